"""Transforms a layer to Gauss conformal coordinates."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.geometry.centroids import plane_centroids
from ....core.geometry.polygons.doubts import may_change_form
from ....core.geometry.world_shapes import follows_parallel
from ....core.grids.gauss import GridPoints
from ....core.grids.gauss_series import SeriesPoints, forward_by_series
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare, grid
from ...inputs.declare import Parameter
from ...job import Job
from ...reading.batches import Batch
from ...reading.input_layer import ANY_ROLE
from ...reading.outlines import as_drawn
from ...writing.column import TERM_DECIMALS, Column
from ...writing.point_columns import convergence_column, plane_columns, scale_column
from ...writing.repairs import repaired

_ORDERS = (0, 4, 2)  # by METHOD; 0 is exact
_WORTH_A_WARNING = 0.01  # metres


class GaussConformal(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("To Gauss conformal coordinates"),
            tr(
                "Gauss-Krüger,Gauss-Kruger,Krueger,conformal,transverse Mercator,UTM,zone,"
                "reproject,convergence,scale factor,fourth order"
            ),
            tr(
                "Transforms a layer to a Gauss conformal (transverse Mercator) grid, exactly or by "
                "Jordan's series, with the corrections as fields.\nThe fields belong to the point, "
                "or to the centroid of any other geometry. u is the Soldner ordinate. The range is "
                "3,900 km from the central meridian."
            ),
            tr(
                "At u = 300 km on a sphere of 6383 km, the second-order correction is 110.449 m "
                "and the fourth-order one 0.061 m."
            ),
            tr(
                "Choose the {INPUT}, and the CRS of the result as {GRID_CRS}. For a grid that has "
                "no CRS, type its {CENTRAL_MERIDIAN} instead."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        help = tr("Any geometry in any CRS, also in another zone.")
        yield declare.source("INPUT", tr("Input layer"), help, declare.ANY_GEOMETRY)
        yield from grid.parameters()
        help = tr("The series reproduce classical computations.")
        options = tr("Exact"), tr("Fourth order"), tr("Second order")
        yield declare.choice("METHOD", tr("Method"), help, *options)
        help = tr("The layer in the grid, with its CRS set.")
        yield declare.sink(
            "OUTPUT", tr("In Gauss conformal coordinates"), help, declare.ANY_GEOMETRY
        )

    def columns(self) -> dict[str, list[Column]]:
        return {
            "OUTPUT": [
                *plane_columns(),
                convergence_column(),
                scale_column(),
                Column(
                    "corr_2", tr("Second-order correction u³/6r²"), unit="m", decimals=TERM_DECIMALS
                ),
                Column(
                    "corr_4",
                    tr("Fourth-order correction u⁵/24r⁴"),
                    unit="m",
                    decimals=TERM_DECIMALS,
                ),
                Column("residual", tr("From the fourth-order position to the exact one"), unit="m"),
            ]
        }

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT", ANY_ROLE)
        chosen, order = (
            grid.grid_for(job.settings, job.log, source),
            _ORDERS[job.settings.choice("METHOD")],
        )
        plane, kind = chosen.grid, source.reader.geometry_type.straight
        sink = job.outputs.open("OUTPUT", [source], kind, chosen.frame.crs, one_each=True)
        for batch in source.batches():
            shapes = batch.located
            easting, northing = plane.written(*plane.to_plane(shapes.latitude, shapes.longitude))
            batch.reject(shapes.any_vertex(np.isnan(easting)), chosen.beyond_range())
            _reject_parallels(batch)
            centre = plane.inverse(*plane_centroids(shapes.moved_to(easting, northing)))
            fourth = forward_by_series(plane, centre.latitude, centre.longitude)
            shown: GridPoints | SeriesPoints = centre
            if order:
                shown = forward_by_series(plane, centre.latitude, centre.longitude, order)
                vertices = forward_by_series(plane, shapes.latitude, shapes.longitude, order)
                easting, northing = vertices.easting, vertices.northing
                if (batch.ok & shapes.any_vertex(vertices.error > _WORTH_A_WARNING)).any():
                    job.log.warn(
                        tr(
                            "The series leaves a residual of over 1 cm: the layer lies too far "
                            "from the central meridian for it. The exact method has no such limit."
                        )
                    )
            values = {
                "easting": shown.easting,
                "northing": shown.northing,
                "converg": centre.convergence,
                "scale": shown.scale,
                "corr_2": fourth.second_order_term,
                "corr_4": fourth.fourth_order_term,
                "residual": fourth.error,
            }
            blobs = batch.decoder.rewritten(*chosen.on_map(easting, northing))
            for row in np.flatnonzero(may_change_form(shapes) & batch.ok).tolist():
                blobs[row] = repaired(job.log, blobs[row])
            sink.write([(batch, batch.rows)], values, blobs)


def _reject_parallels(batch: Batch) -> None:
    """Only the vertices are transformed, and these edges have none along them."""
    own, sweep = as_drawn(batch)
    reason = tr(
        "It has an edge across the whole world map, which is a circle in the grid. Add vertices "
        "with “Densify along geodesics” first."
    )
    batch.reject_any(own.owner_of_vertex[own.edges], follows_parallel(own, sweep), reason)
