"""Reduces observations from the terrain to the ellipsoid and the grid."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.earth import geodesic
from ....core.geometry.curves import geodesic_edges
from ....core.geometry.shapes import LINE, Shapes
from ....core.notation import usual_titles
from ....core.notation.angle_notation import directions_in_format
from ....core.support.messages import tr
from ....core.survey.terrain import Marks, reduce_observations
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import conformal_grid, declare, network
from ...inputs.declare import Parameter
from ...inputs.geoid import chosen_geoid, geoid_raster_parameter
from ...inputs.ground_heights import geoid_parameter, vertex_heights
from ...inputs.pen import chosen_pen, pen_parameters
from ...inputs.unused_columns import warn_of_unused
from ...job import Job
from ...writing.column import TERM_DECIMALS, Column
from ...writing.line_columns import distance_columns, sight_columns
from ...writing.plotter import Plotter
from . import sightings


class ReduceObservations(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Reduce observations to the ellipsoid and the grid"),
            tr(
                "reduction,directions,slope distance,zenith angle,height,skew normal,arc-to-chord,"
                "field book,total station"
            ),
            tr(
                "Takes directions and slope distances from the terrain to the ellipsoid and on to "
                "any conformal grid.\ndir_ell is the reading plus skew_corr and geod_corr; "
                "dir_grid is dir_ell minus delta."
            )
            + "\n"
            + _no_deflection(),
            tr(
                "From 45° north, a target 100 km away in azimuth 45° and 1000 m high needs +0.054″ "
                "for its height and −0.014″ to the geodesic."
            ),
            tr(
                "Choose the {STATIONS} and the {OBSERVATIONS}. Check the fields {DIRECTION_FIELD}, "
                "{DISTANCE_FIELD} and {HEIGHT_FIELD}. The others, such as {ZENITH_FIELD} and "
                "{INSTRUMENT_HEIGHT_FIELD}, are found by their titles, and are among the advanced "
                "parameters. Choose the {GRID_CRS}, unless the stations are in it already."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield from network.parameters(
            tr("Approximate coordinates are enough."), needs_directions=False
        )
        yield from sightings.parameters()
        help = tr("In metres. Without it: the Z of the stations.")
        label, usual = tr("Height"), usual_titles.STATION_HEIGHT
        yield declare.field("HEIGHT_FIELD", label, help, "STATIONS", usual, optional=True)
        yield geoid_parameter()
        yield geoid_raster_parameter()
        yield from conformal_grid.parameters()
        yield from pen_parameters(rare=True)
        help = tr("A line for each observation.")
        yield declare.sink("OUTPUT", tr("Reduced observations"), help, declare.LINES)

    def columns(self) -> dict[str, list[Column]]:
        return {
            "OUTPUT": [
                *sight_columns(),
                Column("delta", tr("Direction reduction T − t"), unit="″", decimals=TERM_DECIMALS),
                # Eight decimals reach 0.0001″ in DDD.MMSS.
                Column(
                    "dir_ell", tr("Direction on the ellipsoid (in the angle format)"), decimals=8
                ),
                Column("dir_grid", tr("Direction in the grid (in the angle format)"), decimals=8),
                *distance_columns(),
                Column(
                    "trig_dh",
                    tr("Height difference from mark to mark, from the zenith angle"),
                    unit="m",
                ),
            ]
        }

    def compute(self, job: Job) -> None:
        stations, observations = network.sources(job.inputs)
        chosen, marks = conformal_grid.grid_for(job.settings, job.log, stations), stations.whole()
        job.log.info(_no_deflection())
        points = marks.single_points()
        geoid = chosen_geoid(job.settings, job.log, chosen.grid.ellipsoid)
        if_none = tr("The stations have no heights, so all are taken as 0.")
        heights = vertex_heights(marks, if_none, geoid)
        has_heights = "HEIGHT_FIELD" in stations.columns or stations.geometry_type.has_z
        if not has_heights:
            warn_of_unused(stations, "HEIGHT_FIELD")
        marks.reject(chosen.admit(marks, points[:, 0], points[:, 1]), chosen.beyond_range)
        batch = observations.whole()
        height_by_row = np.full(len(marks.rows), np.nan)
        height_by_row[marks.located.owner_of_vertex] = heights
        book = network.ObservedNetwork.read(marks, batch, heights=height_by_row)
        seen = sightings.Sightings.read(batch, book.reading)

        rows = np.flatnonzero(batch.ok)
        ends = book.station_row[np.stack([book.station[rows], book.target[rows]], axis=-1)]
        slope, zenith = seen.slope[rows], seen.zenith[rows]
        height1, height2 = height_by_row[ends.T]
        start, end = points[ends.T, 1::-1]
        here = Marks(start[:, 0], start[:, 1], height1 + seen.instrument_height[rows])
        there = Marks(end[:, 0], end[:, 1], height2 + seen.target_height[rows])
        reduced = reduce_observations(
            chosen.grid,
            here,
            there,
            book.reading[rows],
            slope,
            zenith,
            job.settings.number("REFRACTION"),
        )
        apart = geodesic.inverse(chosen.grid.ellipsoid, *start.T, *end.T).distance
        batch.reject_any(rows, apart == 0, tr("Its two stations lie at the same place."))
        batch.reject_any(rows, np.isnan(reduced.delta), conformal_grid.torn())
        batch.reject_any(
            rows,
            np.isnan(reduced.grid_distance) & ~np.isnan(slope),
            tr("The slope distance is shorter than the difference in height, or far too long."),
        )
        sightings.check_reciprocals(book, rows, reduced.ellipsoid_distance)
        if has_heights:
            sightings.check_zeniths(book, rows, reduced.target_height - there.height, slope)
        values = {
            "skew_corr": reduced.corrections.skew,
            "geod_corr": reduced.corrections.to_geodesic,
            "delta": reduced.delta,
            "dir_ell": directions_in_format(reduced.ellipsoid_direction, job.settings.angle_format),
            "dir_grid": directions_in_format(reduced.grid_direction, job.settings.angle_format),
            "ell_dist": reduced.ellipsoid_distance,
            "grid_dist": reduced.grid_distance,
            "trig_dh": reduced.target_height - seen.target_height[rows] - height1,
        }
        job.log.progress(1, 2)
        frame = stations.frame
        sink = job.outputs.open(
            "OUTPUT",
            [observations],
            stations.geometry_type.for_role(LINE),
            frame.crs,
            without=() if "ZENITH_FIELD" in observations.columns else ("trig_dh",),
            one_each=True,
        )
        sights = Shapes.regular(marks.on_own_datum().vertices[marks.drawn.first_vertex[ends]], LINE)
        Plotter(job.log, frame, chosen_pen(job.settings)).write(
            sink, [(batch, rows)], values, geodesic_edges(frame.ellipsoid, sights)
        )


def _no_deflection() -> str:
    return tr("The deflection of the vertical is not applied.")
