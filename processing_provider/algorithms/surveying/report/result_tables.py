"""The results in an adjustment's report: coordinates, sides, and the grid's scale."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .....core.adjustment.digest.intervals import height_factor
from .....core.adjustment.digest.scales import station_scales
from .....core.adjustment.inputs import Role
from .....core.notation.coordinate_list import natural_order
from .....core.notation.printed_angles import printed
from .....core.support.messages import tr
from ....crs.distortion import measured_grid
from ....report.page import heading, paragraph
from .subject import Subject, capped_table
from .tolerance import tolerance_in_words

_SCALED_STATIONS = 12  # The scale changes so evenly that a few tell it all.


def coordinates(subject: Subject) -> Iterator[str]:
    site, stations, adjustment = subject.site, subject.stations, subject.adjustment
    roles = {
        "fixed": tr("fixed"),
        "fixed_xy": tr("fixed position"),
        "fixed_h": tr("fixed height"),
        "weighted": tr("weighted"),
        "datum": tr("datum"),
        "new": tr("new"),
        "stored": tr("copied from the file"),
    }
    position = {"easting": (tr("Easting"), 4), "northing": (tr("Northing"), 4)}
    if not site.has_grid:
        position = {"latitude": (tr("Latitude (°)"), 9), "longitude": (tr("Longitude (°)"), 9)}
    numbers = {title: (stations[name], decimals) for name, (title, decimals) in position.items()}
    numbers[tr("Height (m)")] = stations["height"], 4
    factor = height_factor(adjustment)
    accuracies = {
        "σE": stations["sd_east"],
        "σN": stations["sd_north"],
        "σH": stations["sd_height"],
        "H 95 %": stations["sd_height"] * factor,
        "a 95 %": stations["semi_major"] * adjustment.confidence_factor,
        "b 95 %": stations["semi_minor"] * adjustment.confidence_factor,
    }
    numbers.update({title: (values, 1) for title, values in accuracies.items()})
    rows = (
        [
            stations["name"][at],
            roles.get(stations["role"][at], stations["role"][at]),
            *(printed(values[at], decimals) for values, decimals in numbers.values()),
            subject.angles.axis(stations["major_az"][at]),
        ]
        for at in natural_order(stations["name"].tolist())
    )
    yield heading(tr("Coordinates"))
    head = [tr("Station"), tr("Role"), *numbers, "θ"]
    yield from capped_table(head, rows, len(stations["name"]), texts=2)
    legend = [tr("σ are standard deviations in mm.")]
    if np.isfinite(stations["sd_height"]).any():
        sentence = tr("H 95 % is the accuracy of the height in mm: {factor:.2f} times σH.")
        legend.append(sentence.format(factor=factor))
    if np.isfinite(stations["semi_major"]).any():
        sentence = tr(
            "a and b are the semi-axes of the 95 % ellipse in mm: {factor:.2f} times those of the "
            "standard ellipse. θ is the bearing of a in {unit}."
        )
        unit = tr("gon") if subject.angles.in_gon else tr("degrees")
        legend.append(sentence.format(factor=adjustment.confidence_factor, unit=unit))
    if site.unit != 1 and np.isfinite(stations["easting"]).any():
        sentence = tr("Easting and northing are in units of {unit:.9g} m.")
        legend.append(sentence.format(unit=site.unit))
    yield paragraph(" ".join(legend))


def sides(subject: Subject) -> Iterator[str]:
    sides, names, site = subject.sides, subject.adjustment.stations.name, subject.site
    placed, levelled = (bool(part.any()) for part in subject.adjustment.stations.adjusted.T)
    shown = np.flatnonzero((placed & ~np.isnan(sides.length)) | (levelled & ~np.isnan(sides.dh)))
    if not len(shown):
        return
    rank = np.argsort(natural_order(names))
    shown = shown[np.lexsort((rank[sides.target[shown]], rank[sides.station[shown]]))]
    ratio, limit, fails = sides.ratio, sides.limit, sides.fails
    shown = shown[np.argsort(~fails[shown], kind="stable")]

    def row(at: int) -> list[str]:
        position = [
            subject.angles.direction(sides.bearing[at]),
            printed(sides.length[at], 4),
            "" if site.flat else printed(sides.ground[at], 4),
            printed(sides.accuracy[at], 1),
            ratio_in_words(ratio[at]),
            printed(limit[at], 1),
            "" if np.isnan(limit[at]) else tr("fails") if fails[at] else tr("passes"),
        ]
        height = [printed(sides.dh[at], 4, "+"), printed(sides.dh_accuracy[at], 1)]
        return [
            f"{names[sides.station[at]]} → {names[sides.target[at]]}",
            *(cell * placed for cell in position),
            *(cell * levelled for cell in height),
        ]

    line = [tr("Grid bearing"), tr("Grid (m)")]
    if not site.has_grid:
        line = [tr("Azimuth"), tr("Ellipsoid (m)")]
    head = [tr("Side"), *line, tr("Ground (m)"), "a 95 %", tr("Relative"), tr("Limit")]
    head += [tr("Verdict"), "ΔH (m)", "ΔH 95 %"]
    yield heading(tr("Adjusted sides"))
    legend = [tr("Accuracies are in mm, of one end relative to the other.")]
    if placed and not site.flat:
        legend.append(tr("The ground distance is horizontal, at the mean height of the ends."))
    if sides.tolerance:
        sentence = tr("The limit of a is {tolerance}. Sides that fail come first.")
        legend.append(sentence.format(tolerance=tolerance_in_words(sides.tolerance)))
    yield paragraph(" ".join(legend))
    yield from capped_table(head, map(row, shown.tolist()), len(shown))


def ratio_in_words(ratio: float) -> str:
    """Rounded down to three digits, so that it claims no more than is true."""
    if not 1 <= ratio < np.inf:
        return "–"
    step = 10 ** max(len(str(int(ratio))) - 3, 0)
    return f"1 : {int(ratio) // step * step:,}".replace(",", "\N{NARROW NO-BREAK SPACE}")


def scales(subject: Subject) -> Iterator[str]:
    frame, stations = subject.site.curved_frame, subject.adjustment.stations
    if frame is None or frame.is_geographic or not stations.adjusted[:, 0].any():
        return
    placed = np.flatnonzero(stations.used & ~np.isnan(stations.x))
    if is_sample := len(placed) > _SCALED_STATIONS:
        axes = [axis[placed] for axis in (stations.x, stations.y, stations.height)]
        ends = np.nanargmin, np.nanargmax
        outermost = [end(axis) for axis in axes if np.isfinite(axis).any() for end in ends]
        known = placed[stations.role[placed] != Role.NEW][: _SCALED_STATIONS - len(outermost)]
        placed = np.union1d(placed[outermost], known)
    placed = placed[natural_order([stations.name[at] for at in placed])]
    found = station_scales(stations, placed, measured_grid(frame), subject.options.geoid_height)
    rows = (
        [
            stations.name[station],
            *(printed(factor[at], 8) for factor in (found.grid, found.height, found.combined)),
            subject.angles.angle(found.convergence[at], "+"),
        ]
        for at, station in enumerate(placed.tolist())
    )
    head = tr("Grid scale factor"), tr("Height factor"), tr("Combined factor"), tr("Convergence")
    yield heading(tr("Scale factor and convergence"))
    yield from capped_table([tr("Station"), *head], rows, len(placed))
    legend = [
        tr(
            "A ground distance times the combined factor is the grid distance. An azimuth minus "
            "the convergence is the grid bearing."
        )
    ]
    if not found.is_conformal:
        legend.append(tr("This grid is not conformal: its scale differs with the direction."))
    if is_sample:
        legend.append(
            tr(
                "The table lists known stations, and the outermost, the highest and the lowest "
                "stations."
            )
        )
    yield paragraph(" ".join(legend))
