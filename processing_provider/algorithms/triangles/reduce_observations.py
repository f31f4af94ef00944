"""Reduces observations from the terrain to the ellipsoid and the grid."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.geometry.curves import geodesic_edges
from ....core.geometry.shapes import LINE, Shapes
from ....core.notation.angle_notation import directions_in_format
from ....core.support.arrays import Array
from ....core.support.messages import tr
from ....core.survey.terrain import Marks, reduce_observations
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare, grid, network
from ...inputs.declare import Parameter
from ...inputs.pen import chosen_pen, pen_parameters
from ...job import Job
from ...reading.batches import Batch
from ...writing.column import Column
from ...writing.line_columns import distance_columns, sight_columns
from ...writing.plotter import Plotter


class ReduceObservations(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Reduce observations to the ellipsoid and the grid"),
            tr("reduction,directions,slope distance,height,skew normal,arc-to-chord,field book"),
            tr(
                "Takes directions and slope distances from the terrain to the ellipsoid and on to "
                "a Gauss conformal grid.\ndir_ell is the reading plus skew_corr and geod_corr; "
                "dir_grid is dir_ell less delta."
            )
            + "\n"
            + _no_deflection(),
            tr(
                "From 45° north, a target 100 km away in azimuth 45° and 1000 m high needs +0.054″ "
                "for its height and −0.014″ to the geodesic."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield from network.parameters(
            tr("Approximate positions are enough."), needs_directions=False
        )
        help = tr("In metres, from mark to mark.")
        label, usual = tr("Slope distance"), "slope distance strecke"
        yield declare.field("DISTANCE_FIELD", label, help, "OBSERVATIONS", usual, optional=True)
        help = tr("In metres. Without it: the Z of the stations.")
        label, usual = tr("Height"), "height elevation h höhe hoehe"
        yield declare.field("HEIGHT_FIELD", label, help, "STATIONS", usual, optional=True)
        help = tr("Added to every height, to give the height above the ellipsoid.")
        yield declare.metres("GEOID_HEIGHT", tr("Geoid height"), help, 0, least=-100_000)
        yield from grid.parameters()
        yield from pen_parameters(rare=True)
        help = tr("A line for each observation.")
        yield declare.sink("OUTPUT", tr("Reduced observations"), help, declare.LINES)

    def columns(self) -> dict[str, list[Column]]:
        return {
            "OUTPUT": [
                *sight_columns(),
                Column("delta", tr("Direction reduction T − t (″)")),
                Column("dir_ell", tr("Direction on the ellipsoid (in the angle format)")),
                Column("dir_grid", tr("Direction in the grid (in the angle format)")),
                *distance_columns(),
            ]
        }

    def compute(self, job: Job) -> None:
        stations, observations = network.sources(job.inputs)
        chosen, marks = grid.grid_for(job.settings, job.log, stations), stations.whole()
        job.log.info(_no_deflection())
        points, height = marks.single_points(), _heights(marks, job.settings.number("GEOID_HEIGHT"))
        marks.reject(
            np.isnan(chosen.grid.to_plane(points[:, 1], points[:, 0])[0]), chosen.beyond_range()
        )
        batch = observations.whole()
        book = network.FieldBook.read(marks, batch)
        slope = _slope_distances(batch, book.reading)

        rows = np.flatnonzero(batch.ok)
        ends = book.station_row[np.stack([book.station[rows], book.target[rows]], axis=-1)]
        here, there = (Marks(points[end, 1], points[end, 0], height[end]) for end in ends.T)
        reduced = reduce_observations(chosen.grid, here, there, book.reading[rows], slope[rows])
        batch.reject_any(
            rows, np.isnan(reduced.delta), tr("Its two stations lie at the same place.")
        )
        batch.reject_any(
            rows,
            np.isnan(reduced.grid_distance) & ~np.isnan(slope[rows]),
            tr("The slope distance is shorter than the difference in height, or far too long."),
        )
        values = {
            "skew_corr": reduced.corrections.skew,
            "geod_corr": reduced.corrections.to_geodesic,
            "delta": reduced.delta,
            "dir_ell": directions_in_format(reduced.ellipsoid_direction, job.settings.angle_format),
            "dir_grid": directions_in_format(reduced.grid_direction, job.settings.angle_format),
            "ell_dist": reduced.ellipsoid_distance,
            "grid_dist": reduced.grid_distance,
        }
        job.log.progress(1, 2)
        frame = stations.frame
        sink = job.outputs.open(
            "OUTPUT",
            [observations],
            stations.geometry_type.for_role(LINE),
            frame.crs,
            one_each=True,
        )
        sights = Shapes.regular(marks.on_own_datum().vertices[marks.drawn.first_vertex[ends]], LINE)
        Plotter(job.log, frame, chosen_pen(job.settings)).write(
            sink, [(batch, rows)], values, geodesic_edges(frame.ellipsoid, sights)
        )


def _no_deflection() -> str:
    return tr("The deflection of the vertical is not applied.")


def _heights(marks: Batch, geoid_height: float) -> Array:
    source = marks.source
    if "HEIGHT_FIELD" in source.columns:
        height = marks.numbers("HEIGHT_FIELD")
    elif source.geometry_type.has_z:
        height = marks.single_points()[:, 2] * source.z_unit()
        marks.reject(~np.isfinite(height), tr("It has no height."))
    else:
        marks.warn(tr("The stations have no heights, so all are taken as 0."))
        height = np.zeros(len(marks.rows))
    return height + geoid_height


def _slope_distances(batch: Batch, reading: Array) -> Array:
    if "DISTANCE_FIELD" not in batch.source.columns:
        return np.full(len(batch.rows), np.nan)
    slope = batch.numbers("DISTANCE_FIELD", required=False)
    batch.reject(np.isnan(slope) & np.isnan(reading), tr("It has neither direction nor distance."))
    batch.reject(slope <= 0, tr("The distance must be longer than zero."))
    return slope
