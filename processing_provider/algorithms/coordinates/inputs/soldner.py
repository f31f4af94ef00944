"""The parameters that choose a Soldner system."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable

from .....core.grids.grid_axes import GridAxes
from .....core.grids.soldner import SoldnerSystem
from .....core.grids.soldner_presets import PRUSSIAN, WUERTTEMBERG, SoldnerPreset
from .....core.notation.angle_notation import format_dms
from .....core.support.messages import GeodesyError, quoted, tr
from ....crs.ellipsoids import announced, reference_ellipsoid
from ....crs.frames import Frame
from ....crs.projections import plane_of
from ....inputs import declare
from ....inputs.declare import Parameter
from ....inputs.plane import central_meridian, chosen_axes, false_origin, origin_latitude
from ....run.log import Log
from ....run.settings import Settings

CUSTOM, FROM_CRS = 0, 1
_PRESETS = (WUERTTEMBERG, *PRUSSIAN)
_OWN = ("ORIGIN_LATITUDE", "CENTRAL_MERIDIAN", "FALSE_EASTING", "FALSE_NORTHING", "UNIT")


def parameters() -> Iterator[Parameter]:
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
    yield origin_latitude(None)
    yield central_meridian(tr("The longitude of a custom system's origin."))
    help = tr("The length of a custom system's unit, such as 0.3048 for feet.")
    unit = declare.number("UNIT", tr("Unit (metres)"), help, 1, 1e-6, 1e6, decimals=10)
    yield from map(declare.advanced, (*false_origin(), unit))


@dataclass(frozen=True)
class ChosenSystem:
    system: SoldnerSystem
    datum: Frame
    kind: int  # CUSTOM, FROM_CRS, or a preset's number


def chosen_system(settings: Settings, log: Log, custom_datum: Callable[[], Frame]) -> ChosenSystem:
    kind = settings.choice("SYSTEM")
    # A CRS and no origin leaves no doubt of what is meant.
    if (
        kind == CUSTOM
        and settings.crs("GRID_CRS") is not None
        and not settings.is_set("CENTRAL_MERIDIAN")
    ):
        kind = FROM_CRS
    unused = {CUSTOM: ("GRID_CRS",), FROM_CRS: _OWN}.get(kind, ("GRID_CRS", *_OWN))
    settings.refuse_unused(tr("The system chosen in SYSTEM does not use it."), *unused)
    if kind == CUSTOM:
        settings.require("ORIGIN_LATITUDE", "CENTRAL_MERIDIAN")
        latitude, meridian, easting, northing, unit = map(settings.number, _OWN)
        datum, axes = custom_datum(), GridAxes(unit, easting, northing)
        system = SoldnerSystem(datum.ellipsoid, latitude, meridian, axes)
    elif kind == FROM_CRS:
        system, datum = _of_crs(settings)
    else:
        system, datum = _of_preset(settings, log, _PRESETS[kind - 2])
    system = replace(system, axes=chosen_axes(settings, system.axes))
    announced(log, system.ellipsoid)
    log.info(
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


def _of_crs(settings: Settings) -> tuple[SoldnerSystem, Frame]:
    crs = settings.crs("GRID_CRS")
    if crs is None:
        raise settings.missing("GRID_CRS")
    frame = Frame(crs, reference_ellipsoid(settings))
    if frame.method != "Cassini-Soldner":
        message = (
            tr(
                "{crs} is a Hyperbolic Cassini–Soldner CRS, which is a different projection. "
                "Choose an ordinary Cassini–Soldner CRS."
            )
            if "Hyperbolic" in frame.method
            else tr("{crs} is not a Cassini–Soldner CRS.")
        )
        raise GeodesyError(
            f"{settings.label('GRID_CRS')}: {message.format(crs=quoted(frame.name))}"
        )
    plane = plane_of(frame)
    origin = plane.origin_latitude, plane.central_meridian
    return SoldnerSystem(frame.ellipsoid, *origin, plane.axes), frame


def _of_preset(settings: Settings, log: Log, preset: SoldnerPreset) -> tuple[SoldnerSystem, Frame]:
    log.info(
        tr("Origin {origin}, according to {source}").format(
            origin=preset.origin, source=preset.source
        )
    )
    if preset.geographic_crs:
        datum = Frame.of_code(preset.geographic_crs)
    else:
        datum = Frame.without_datum(preset.system.ellipsoid, f"Survey of {preset.origin}")
    ellipsoid = reference_ellipsoid(settings) or preset.system.ellipsoid
    return replace(preset.system, ellipsoid=ellipsoid), Frame(datum.crs, ellipsoid)
