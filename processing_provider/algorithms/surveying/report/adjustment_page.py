"""The report of an adjustment."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from .....core.adjustment.diagnosis import verdicts
from .....core.adjustment.diagnosis.findings import Topic
from .....core.adjustment.inputs import Options, Role
from .....core.adjustment.kinds import ANGULAR, RULES
from .....core.adjustment.results import Adjustment, Status
from .....core.adjustment.statistics.outlines import Outlines
from .....core.notation.angle_notation import AngleFormat, directions_in_format
from .....core.support.arrays import Array
from .....core.support.messages import tr
from ....crs.site import Site
from ....report.page import Record, heading, page, paragraph, table
from ....report.svg import Sheet
from ..inputs.cited_book import CitedBook

_ROWS, _SKETCHED_SIDES, _SKETCHED_ELLIPSES, _LABELLED_STATIONS = 2000, 3000, 400, 80
_NAMED_OUTLIERS = 25
_TESTS = Topic.SIZE, Topic.GLOBAL_TEST, Topic.OUTLIERS
_TABULATED = Topic.VARIANCE_FACTOR, Topic.OUTLIER


def adjustment_page(
    record: Record,
    site: Site,
    options: Options,
    adjustment: Adjustment,
    book: CitedBook,
    stations: Mapping[str, Array],
    outlines: Outlines,
    exaggeration: float,
) -> str:
    """`record` holds the warnings up to the adjustment.

    `stations` are the output's columns.
    """
    facts = [
        (tr("CRS"), site.frame.name if site.frame else tr("local")),
        (tr("Deviations where the table gives none"), _weights(options, adjustment)),
    ]
    findings, worst = adjustment.findings, adjustment.residuals.worst()[:_NAMED_OUTLIERS].tolist()
    tests = [finding for finding in findings if finding.topic in _TESTS]
    tests += [verdicts.outlier_finding(adjustment, site.ellipsoid, each) for each in worst]
    rest = [finding for finding in findings if finding.topic not in (*_TESTS, *_TABULATED)]
    results = [
        *_sketch(adjustment, outlines, exaggeration),
        *_coordinates(site, stations),
        heading(tr("Datum, reductions and scaling")),
        *(paragraph(findings.text(finding)) for finding in rest if not finding.is_warning),
        *_residuals(adjustment, book),
    ]
    doubts = [findings.text(finding) for finding in rest if finding.is_warning]
    record = replace(record, warnings=[*record.warnings, *doubts])
    opening = [
        heading(tr("Tests")),
        *map(paragraph, map(findings.text, tests)),
        _factors(adjustment),
    ]
    return page(record, facts, opening, after_warnings=results)


def _weights(options: Options, adjustment: Adjustment) -> str:
    """Of the kinds that were observed."""
    words = (RULES[kind].weights_in_words(options) for kind in np.unique(adjustment.residuals.kind))
    return ", ".join(dict.fromkeys(filter(None, words)))


def _factors(adjustment: Adjustment) -> str:
    head = tr("Kind of observation"), tr("Number"), tr("Redundancy"), "σ₀", tr("Variance factor")
    rows = (
        (
            f.kind.rule.word(),
            str(f.count),
            _number(f.redundancy, 1),
            _number(f.sigma0, 3),
            _number(f.sigma0**2, 3),
        )
        for f in adjustment.factors
    )
    return table(head, rows)


def _sketch(adjustment: Adjustment, outlines: Outlines, exaggeration: float) -> Iterator[str]:
    stations, residuals, sides = adjustment.stations, adjustment.residuals, adjustment.sides
    points = np.column_stack([stations.x, stations.y])
    placed = np.flatnonzero(stations.used & ~np.isnan(stations.x))
    if len(placed) < 2:
        return
    is_crowded = len(outlines.station) > _SKETCHED_ELLIPSES
    drawn = np.flatnonzero((outlines.target < 0) | (not is_crowded))
    drawn = drawn[:: len(drawn) // _SKETCHED_ELLIPSES + 1]
    rings, is_relative = outlines.rings(exaggeration, drawn), outlines.target[drawn] >= 0
    sheet = Sheet(outlines.ellipsoid, np.vstack([points[placed], rings.reshape(-1, 2)]))

    def sights(station: Array, target: Array, style: str) -> str:
        ends = points[np.column_stack([station, target])[:: len(station) // _SKETCHED_SIDES + 1]]
        return sheet.path(ends[~np.isnan(ends).any(axis=(1, 2))], style)

    parts = [sights(sides.station, sides.target, "sight")]
    for status in (Status.OUTLIER, Status.EXCLUDED):
        bad = residuals.status == status
        parts.append(sights(residuals.station[bad], residuals.target[bad], status.name.lower()))
    parts += [
        sheet.path(rings[is_relative], "relative"),
        sheet.path(rings[~is_relative], "absolute"),
    ]
    parts += [
        sheet.station(stations.name[s], points[s], stations.role[s] != Role.NEW)
        for s in _labelled(adjustment, placed)
    ]
    yield heading(tr("Sketch of the network"))
    yield sheet.finished(tr("Sketch of the network"), parts)
    legend = [tr("Triangles are known stations. Thick sides hold an outlier, dashed if excluded.")]
    if len(drawn):
        legend.append(
            tr(
                "The ellipses hold 95 %, and are enlarged {times:.10g} times. Those in the middle "
                "of a side are relative."
            ).format(times=exaggeration)
        )
    if is_crowded or len(sides.station) > _SKETCHED_SIDES:
        legend.append(tr("The sketch shows an even sample; the layers have all."))
    yield paragraph(" ".join(legend))


def _labelled(adjustment: Adjustment, placed: Array) -> Array:
    """All stations if there is room, else the known ones and the set-ups, else the known ones."""
    is_known = adjustment.stations.role[placed] != Role.NEW
    is_set_up = np.isin(placed, adjustment.residuals.station)
    choices = placed, placed[is_known | is_set_up], placed[is_known], placed[:0]
    return next(choice for choice in choices if len(choice) <= _LABELLED_STATIONS)


def _coordinates(site: Site, stations: Mapping[str, Array]) -> Iterator[str]:
    position = {"easting": (tr("Easting"), 4), "northing": (tr("Northing"), 4)}
    if not site.has_grid:
        position = {"latitude": (tr("Latitude (°)"), 9), "longitude": (tr("Longitude (°)"), 9)}
    numbers = {
        **position,
        "height": (tr("Height (m)"), 4),
        "sd_east": ("σE", 1),
        "sd_north": ("σN", 1),
        "sd_height": ("σH", 1),
        "semi_major": ("a", 1),
        "semi_minor": ("b", 1),
        "major_az": ("θ", 0),
    }
    numbers = {name: form for name, form in numbers.items() if np.isfinite(stations[name]).any()}
    columns = [stations["name"][:_ROWS], stations["role"][:_ROWS]] + [
        [_number(value, decimals) for value in stations[name][:_ROWS]]
        for name, (_, decimals) in numbers.items()
    ]
    yield heading(tr("Coordinates"))
    yield table([tr("Station"), tr("Role"), *(t for t, _ in numbers.values())], zip(*columns))
    legend = [tr("σ are standard deviations in mm.")]
    if "semi_major" in numbers:
        legend.append(
            tr(
                "a and b are the semi-axes of the standard ellipse in mm, and θ is the bearing of "
                "a in degrees."
            )
        )
    if "easting" in numbers and site.unit != 1:
        legend.append(
            tr("Easting and northing are in units of {unit:.9g} m.").format(unit=site.unit)
        )
    yield paragraph(" ".join(legend))
    if len(stations["name"]) > _ROWS:
        more = tr("The first {shown} of {count} are listed.")
        yield paragraph(more.format(shown=_ROWS, count=len(stations["name"])))


def _residuals(adjustment: Adjustment, book: CitedBook) -> Iterator[str]:
    residuals, count = adjustment.residuals, len(adjustment.residuals.row)
    shown = np.sort(np.argsort(-np.nan_to_num(np.abs(residuals.w)), kind="stable")[:_ROWS])
    verdict = ["", tr("outlier"), tr("excluded"), tr("unchecked")]
    in_gon = book.observations.written_in == AngleFormat.GON

    def observed(observation: int) -> str:
        value = residuals.observed[observation]
        if not ANGULAR[residuals.kind[observation]]:
            return _number(value, 4) + " m" * bool(np.isfinite(value))
        if in_gon:
            return _number(float(directions_in_format(value, AngleFormat.GON)), 5) + "ᵍ"
        return _number(value, 5) + "°"

    def row(observation: int) -> list[str]:
        faces = sorted([residuals.row[observation], residuals.second_row[observation]])
        return [
            verdicts.sight_of(adjustment, observation),
            ", ".join(str(book.number[face]) for face in faces if face >= 0),
            RULES[residuals.kind[observation]].word(),
            observed(observation),
            _number(residuals.residual[observation], 1, "+"),
            _number(residuals.sd[observation], 1),
            _number(residuals.redundancy[observation], 2),
            _number(residuals.w[observation], 1, "+"),
            _number(residuals.mdb[observation], 1),
            verdict[residuals.status[observation]],
        ]

    yield heading(tr("Residuals of the observations"))
    yield paragraph(
        tr(
            "v is adjusted less observed, and σ the deviation a priori. r is the share of an error "
            "that shows in v, and w is Baarda's test value. MDB is the blunder that the test finds "
            "four times in five. v, σ and MDB are in ″ or mm. Two faces are shown as their mean."
        )
    )
    if count > _ROWS:
        more = tr("Of {count} observations, the {shown} with the largest |w| are listed.")
        yield paragraph(more.format(shown=_ROWS, count=count))
    place = tr("Line") if book.is_cited_by_line else tr("Feature")
    head = tr("Sight"), place, tr("Kind"), tr("Observed"), "v", "σ", "r", "w", "MDB", tr("Verdict")
    yield table(head, map(row, shown.tolist()))


def _number(value: float, decimals: int, sign: str = "") -> str:
    if not np.isfinite(value):
        return "–"
    return f"{round(float(value), decimals) + 0.0:{sign}.{decimals}f}".replace("-", "−")
