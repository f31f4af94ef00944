"""The parameters that choose a Gauss conformal grid."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import numpy as np

from ...core.grids.gauss import GaussGrid
from ...core.grids.grid_axes import GridAxes
from ...core.grids.zones import THREE_DEGREE
from ...core.support import angles
from ...core.support.arrays import Array
from ...core.support.messages import GeodesyError, quoted, tr
from ..crs import wkt
from ..crs.ellipsoids import announced, reference_ellipsoid
from ..crs.frames import Frame
from ..crs.projections import conversion_text, plane_of
from ..reading.sources import Source
from ..run.log import Log
from ..run.settings import Settings
from . import declare
from .declare import Parameter
from .plane import central_meridian, false_origin, origin_latitude

DETAILS = ("SCALE_FACTOR", "ORIGIN_LATITUDE", "FALSE_EASTING", "FALSE_NORTHING")
_WIDEST_EXTENT = 20.0  # degrees; a wider one may span the antimeridian or hold a stray point


def parameters(help: str = "") -> Iterator[Parameter]:
    yield declare.crs(
        "GRID_CRS",
        tr("Grid"),
        help
        or tr(
            "Any transverse Mercator CRS. Without it and without a central meridian: the input's "
            "own CRS if that is one, else the 3° Gauss–Krüger zone at the layer's centre."
        ),
    )
    yield central_meridian(tr("Defines a grid of your own, in place of a CRS."))
    help = tr("Along the central meridian of a grid of your own.")
    scale = declare.number("SCALE_FACTOR", tr("Scale factor"), help, 1, 1e-6, 1e3, decimals=10)
    yield from map(declare.advanced, (scale, origin_latitude(0), *false_origin()))


@dataclass(frozen=True)
class ChosenGrid:
    grid: GaussGrid
    datum: Frame  # the grid's own CRS if `is_named`, else any CRS on its datum
    is_named: bool = False
    x_is_northing: bool = False

    @cached_property
    def frame(self) -> Frame:
        """A CRS that is true of the grid's coordinates."""
        datum, grid = self.datum.on_chosen_ellipsoid(), self.grid
        if self.is_named:
            return datum
        meridian = float(angles.signed(grid.central_meridian - datum.prime_meridian))
        conversion = conversion_text(
            "Transverse Mercator",
            9807,
            ("Latitude of natural origin", 8801, grid.origin_latitude, wkt.DEGREE),
            ("Longitude of natural origin", 8802, meridian, wkt.DEGREE),
            ("Scale factor at natural origin", 8805, grid.scale_factor, 'SCALEUNIT["unity",1]'),
            ("False easting", 8806, grid.axes.false_easting, wkt.METRE),
            ("False northing", 8807, grid.axes.false_northing, wkt.METRE),
        )
        return datum.projected(
            f"Gauss conformal, meridian {grid.central_meridian:.10g}", conversion
        )

    def on_map(self, easting: Array, northing: Array) -> tuple[Array, Array]:
        return (northing, easting) if self.x_is_northing else (easting, northing)

    def beyond_range(self) -> str:
        return tr("It lies more than {reach:,.0f} km from the grid's central meridian.").format(
            reach=self.grid.reach / 1000
        )

    def announce(self, log: Log) -> None:
        grid = self.grid
        announced(log, grid.ellipsoid)
        log.info(
            tr(
                "Grid: {name}, central meridian {meridian:.10g}° from Greenwich, scale "
                "{scale:.10g}, origin latitude {latitude:.10g}°, false easting {easting:.12g}, "
                "false northing {northing:.12g}"
            ).format(
                name=self.datum.name if self.is_named else tr("Gauss conformal"),
                meridian=grid.central_meridian,
                scale=grid.scale_factor,
                latitude=grid.origin_latitude,
                easting=grid.axes.false_easting + 0.0,
                northing=grid.axes.false_northing + 0.0,
            )
        )


def grid_for(settings: Settings, log: Log, source: Source) -> ChosenGrid:
    """The grid for a layer, which from now on delivers its points on the grid's datum."""
    frame = source.frame
    chosen = named_grid(settings)
    if chosen:
        source.bring_to_system(chosen.datum)
    elif settings.is_set("CENTRAL_MERIDIAN"):
        chosen = own_grid(settings, frame, settings.number("CENTRAL_MERIDIAN"))
    else:
        settings.refuse_unused(tr("It needs a central meridian."), *DETAILS)
        if is_transverse_mercator(frame):
            log.info(tr("No grid was chosen, so the input's own CRS is the grid."))
            chosen = grid_of(frame)
        else:
            zone = THREE_DEGREE.zone_at(_centre_longitude(source))
            log.info(
                tr(
                    "No grid was chosen, so it is the 3° Gauss–Krüger zone {zone} at the layer's "
                    "centre."
                ).format(zone=zone)
            )
            chosen = ChosenGrid(THREE_DEGREE.grid(frame.ellipsoid, zone), frame)
    chosen.announce(log)
    return chosen


def named_frame(settings: Settings) -> Frame | None:
    crs = settings.crs("GRID_CRS")
    if crs is None:
        return None
    settings.refuse_unused(
        tr("The CRS in GRID_CRS defines the grid."), "CENTRAL_MERIDIAN", *DETAILS
    )
    return Frame(crs, reference_ellipsoid(settings))


def named_grid(settings: Settings) -> ChosenGrid | None:
    frame = named_frame(settings)
    if frame is None:
        return None
    if not is_transverse_mercator(frame):
        raise GeodesyError(
            tr("{parameter}: {crs} is not a transverse Mercator CRS.").format(
                parameter=settings.label("GRID_CRS"), crs=quoted(frame.name)
            )
        )
    return grid_of(frame)


def own_grid(settings: Settings, datum: Frame, meridian: float) -> ChosenGrid:
    scale, latitude, easting, northing = map(settings.number, DETAILS)
    axes = GridAxes(1.0, easting, northing)
    return ChosenGrid(GaussGrid(datum.ellipsoid, meridian, scale, latitude, axes), datum)


def grid_of(frame: Frame) -> ChosenGrid:
    plane, scale = plane_of(frame), frame.parameter("Scale factor at natural origin", default=1)
    grid = GaussGrid(
        frame.ellipsoid, plane.central_meridian, scale, plane.origin_latitude, plane.axes
    )
    return ChosenGrid(grid, frame, True, plane.x_is_northing)


def is_transverse_mercator(frame: Frame) -> bool:
    return frame.method.startswith("Transverse Mercator") and "Zoned" not in frame.method


def _centre_longitude(source: Source) -> float:
    box = source.extent()
    x = np.array([box.xMinimum(), box.center().x(), box.xMaximum()])
    longitude, _ = source.frame.to_ellipsoid(x, np.full(3, box.center().y()))
    if np.abs(np.diff(longitude)).sum() <= _WIDEST_EXTENT:
        return float(longitude[1])
    features = islice(source.reader.features(), 10_000)
    vertices = [f.geometry().vertexAt(0) for f in features if not f.geometry().isEmpty()]
    x, y = np.array([(vertex.x(), vertex.y()) for vertex in vertices]).reshape(-1, 2).T
    longitude, _ = source.frame.to_ellipsoid(x, y)
    longitude = longitude[~np.isnan(longitude)]
    return angles.middle_longitude(longitude) if len(longitude) else 0.0
