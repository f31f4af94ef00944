"""The parameters that choose a Soldner system."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, Callable

from ...core.grids.grid_axes import GridAxes
from ...core.grids.soldner import SoldnerSystem
from ...core.grids.soldner_presets import PRUSSIAN, WUERTTEMBERG, SoldnerPreset
from ...core.notation.angle_notation import format_dms
from ...core.support.messages import GeodesyError, quoted, tr
from .. import common
from ..crs.frames import Frame
from ..crs.projections import plane_of, refuse_unused
from ..job import Job
from ..reading.sources import announced, reference_ellipsoid
from . import declare

CUSTOM, FROM_CRS = 0, 1
_PRESETS = (WUERTTEMBERG, *PRUSSIAN)
_OWN = ("ORIGIN_LATITUDE", "CENTRAL_MERIDIAN", "FALSE_EASTING", "FALSE_NORTHING", "UNIT")


def parameters() -> Iterator[Any]:
    yield declare.choice(
        "SYSTEM",
        tr("Soldner system"),
        tr("A preset brings its own origin, unit, ellipsoid and datum."),
        tr("Custom: origin and unit below"),
        tr("The Cassini–Soldner CRS below"),
        tr("Württemberg: Tübingen, in survey feet"),
        *(
            tr("Prussia {number}: {origin}").format(number=number, origin=preset.origin)
            for number, preset in enumerate(PRUSSIAN, 1)
        ),
    )
    yield declare.crs("GRID_CRS", tr("Cassini–Soldner CRS"), tr("For example EPSG:3068, Berlin."))
    yield common.origin_latitude(None)
    yield common.central_meridian(tr("The longitude of a custom system's origin."))
    help = tr("The length of a custom system's unit, such as 0.3048 for feet.")
    unit = declare.number("UNIT", tr("Unit (metres)"), help, 1, 1e-6, 1e6, decimals=10)
    yield from map(declare.advanced, (*common.false_origin(), unit))


@dataclass(frozen=True)
class ChosenSystem:
    system: SoldnerSystem
    datum: Frame
    kind: int  # CUSTOM, FROM_CRS, or a preset's number


def chosen_system(job: Job, custom_datum: Callable[[], Frame]) -> ChosenSystem:
    kind = job.choice("SYSTEM")
    # A CRS and no origin leaves no doubt of what is meant.
    if kind == CUSTOM and job.crs("GRID_CRS") is not None and not job.is_set("CENTRAL_MERIDIAN"):
        kind = FROM_CRS
    unused = {CUSTOM: ("GRID_CRS",), FROM_CRS: _OWN}.get(kind, ("GRID_CRS", *_OWN))
    refuse_unused(job, tr("The system chosen in SYSTEM does not use it."), *unused)
    if kind == CUSTOM:
        job.require("ORIGIN_LATITUDE", "CENTRAL_MERIDIAN")
        latitude, meridian, easting, northing, unit = map(job.number, _OWN)
        datum, axes = custom_datum(), GridAxes(unit, easting, northing)
        system = SoldnerSystem(datum.ellipsoid, latitude, meridian, axes)
    elif kind == FROM_CRS:
        system, datum = _of_crs(job)
    else:
        system, datum = _of_preset(job, _PRESETS[kind - 2])
    system = replace(system, axes=common.chosen_axes(job, system.axes))
    announced(job, system.ellipsoid)
    job.info(
        tr(
            "Soldner system: origin at latitude {latitude}, longitude {longitude} from Greenwich; "
            "unit {unit:.10g} m"
        ).format(
            latitude=format_dms(system.origin_latitude, 4),
            longitude=format_dms(system.central_meridian, 4),
            unit=system.axes.unit,
        )
    )
    return ChosenSystem(system, datum, kind)


def _of_crs(job: Job) -> tuple[SoldnerSystem, Frame]:
    crs = job.crs("GRID_CRS")
    if crs is None:
        raise job.missing("GRID_CRS")
    frame = Frame(crs, reference_ellipsoid(job))
    if frame.method != "Cassini-Soldner":
        message = (
            tr("{crs} is a Hyperbolic Cassini–Soldner CRS, which is another construction.")
            if "Hyperbolic" in frame.method
            else tr("{crs} is no Cassini–Soldner CRS.")
        )
        raise GeodesyError(f"{job.label('GRID_CRS')}: {message.format(crs=quoted(frame.name))}")
    plane = plane_of(frame)
    origin = plane.origin_latitude, plane.central_meridian
    return SoldnerSystem(frame.ellipsoid, *origin, plane.axes), frame


def _of_preset(job: Job, preset: SoldnerPreset) -> tuple[SoldnerSystem, Frame]:
    job.info(
        tr("Origin {origin}, after {source}").format(origin=preset.origin, source=preset.source)
    )
    if preset.geographic_crs:
        datum = Frame.of_code(preset.geographic_crs)
    else:
        datum = Frame.without_datum(preset.system.ellipsoid, f"Survey of {preset.origin}")
    ellipsoid = reference_ellipsoid(job) or preset.system.ellipsoid
    return replace(preset.system, ellipsoid=ellipsoid), Frame(datum.crs, ellipsoid)
