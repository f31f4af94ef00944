"""The file checks us: the result beside the coordinates that the instrument stored."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..adjustment.results import Adjustment
from ..instruments.records import Point
from ..support.arrays import Array
from ..support.messages import listed, quoted, tr
from ..support.similarity import fit_similarity
from .plan import Plan
from .systems import SAME_SYSTEM

# A point disagrees beyond these mm plus three of its a priori standard deviations. An instrument
# computes from single readings, and may leave out the Earth's curvature.
_SHOT, _LEVELLED, _SCATTER = 10.0, 1.0, 3
_EXPLAINED = 4  # how many times better a transformation must fit, to be named as the cause


@dataclass
class Comparison:
    position: Array  # (stations,) mm from the stored position; NaN where either has none
    height: Array  # (stations,) mm, the result minus the stored height
    passed: list[Point]  # the file's points without a result, in its system or without coordinates
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def distance(self) -> Array:
        """mm: in position, or else in height."""
        return np.where(np.isnan(self.position), np.abs(self.height), self.position)


def compare_with_file(plan: Plan, adjustment: Adjustment | None) -> Comparison:
    """`adjustment` is None if there was nothing to adjust."""
    found = Comparison(np.zeros(0), np.zeros(0), list(plan.points))
    shares_system = plan.shares_system
    if adjustment:
        stations = adjustment.stations
        computed = {name for name, used in zip(stations.name, stations.used) if used}
        found.passed = [point for point in plan.points if point.name not in computed]
        distance = _compare(found, plan, adjustment)
        shares_system |= plan.grid.is_the_files and bool(
            len(distance) and np.median(distance) < 1000 * SAME_SYSTEM
        )
    stored = [p.name for p in found.passed if (p.easting, p.height) != (None, None)]
    names = listed(stored)
    if stored and shares_system:
        note = tr("Taken from the file as they are, with the role “stored”: {count} ({names}).")
        found.notes.append(note.format(count=len(stored), names=names))
    elif stored:
        found.passed = [p._replace(easting=None, northing=None, height=None) for p in found.passed]
        warning = tr(
            "No reading determines these points, and the file may not be in the system of your "
            "stations, so they get no coordinates: {names}."
        )
        found.warnings.append(warning.format(names=names))
    return found


def _compare(found: Comparison, plan: Plan, adjustment: Adjustment) -> Array:
    """Returns the differences that check something."""
    stations = adjustment.stations
    of_name = {point.name: point for point in plan.points}
    points = [of_name.get(name) for name in stations.name]
    stored = np.array([point.place if point else np.nan for point in points], dtype=complex)
    if not plan.grid.is_the_files:
        stored[:] = np.nan
    heights = np.array([_height(point) for point in points], dtype=float)
    east, north = plan.grid.from_stations(np.column_stack([stations.x, stations.y])).T
    result = np.where(stations.used, north + 1j * east, np.nan)
    found.position = 1000 * np.abs(result - stored)
    found.height = 1000 * np.where(stations.used, stations.height - heights, np.nan)

    names = np.array(stations.name, dtype=object)
    checks = np.array([name not in plan.unchecked for name in stations.name], dtype=bool)
    placed = checks & np.isfinite(found.position)
    raised = checks & np.isfinite(found.height) & ((stations.sd_height > 0) | (found.height != 0))
    if not (placed.any() or raised.any()):
        found.notes.append(tr("The file stores no coordinates that could check the result."))
        return np.zeros(0)

    in_position = tr(
        "Positions compared with the file: {count}. They differ by {median:.1f} mm in the median, "
        "and by {most:.1f} mm at most, at {name}."
    )
    in_height = tr(
        "Heights compared with the file: {count}. They differ by {median:.1f} mm in the median, "
        "and by {most:.1f} mm at most, at {name}."
    )
    for sentence, these, size in (
        (in_position, placed, found.position),
        (in_height, raised, found.height),
    ):
        if these.any():
            size = np.abs(size[these])
            figures = {"count": len(size), "median": np.median(size), "most": size.max()}
            found.notes.append(sentence.format(**figures, name=quoted(names[these][size.argmax()])))

    scatter = _SCATTER / (adjustment.sigma0 if adjustment.scaled and adjustment.sigma0 else 1)
    with np.errstate(invalid="ignore"):
        limit = _SHOT + scatter * np.nan_to_num(stations.ellipses.semi_major)
        moved = placed & (found.position > limit)
        limit = np.where(np.isnan(result), _LEVELLED, _SHOT)
        lifted = raised & (
            np.abs(found.height) > limit + scatter * np.nan_to_num(stations.sd_height)
        )
    positions = tr("Positions disagree with the file, by up to {most:.3f} m: {count} ({names}).")
    levels = tr("Heights disagree with the file, by up to {most:.3f} m: {count} ({names}).")
    if moved.any():
        cause = _cause(stored[placed], result[placed], plan.shares_system)
        found.warnings.append(f"{_worst_first(positions, names, found.position, moved)} {cause}")
    if lifted.any():
        cause = tr(
            "Check the heights of instruments and targets, and the misclosures. An instrument "
            "that leaves out curvature and refraction is 17 mm too low at 500 m."
        )
        found.warnings.append(f"{_worst_first(levels, names, found.height, lifted)} {cause}")
    return found.distance[placed | raised]


def _height(point: Point | None) -> float | None:
    """Among control points, a height of 0 stands for none."""
    return None if not point or (point.role == "fixed_xy" and not point.height) else point.height


def _worst_first(sentence: str, names: Array, difference: Array, these: Array) -> str:
    size = np.abs(difference[these])
    order = names[these][np.argsort(-size, kind="stable")].tolist()
    return sentence.format(count=len(size), most=size.max() / 1000, names=listed(order, 10))


def _cause(stored: Array, result: Array, shares_system: bool) -> str:
    if len(stored) > 2:
        shift, factor = fit_similarity(stored, result)
        left = np.linalg.norm(shift + factor * stored - result)
        if left < np.linalg.norm(stored - result) / _EXPLAINED:
            return tr(
                "The shape is the same, but the result is shifted by {shift:.3f} m, turned by "
                "{turn:+.4f}° and scaled by {ppm:+.0f} ppm. Was the job in this CRS, and on these "
                "control points?"
            ).format(
                shift=abs(result.mean() - stored.mean()),
                turn=round(np.degrees(np.angle(factor)), 4) + 0.0,  # never −0
                ppm=round((abs(factor) - 1) * 1e6),
            )
    if not shares_system:
        return tr("The file may be in another system than your stations.")
    return tr("The instrument may have had another station, orientation or scale there.")
