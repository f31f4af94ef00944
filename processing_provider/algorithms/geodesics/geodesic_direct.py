"""The direct problem: from a point, by azimuth and distance."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.earth import geodesic, rhumb
from ....core.figures.routes import CurveKind, routes_from
from ....core.geometry.shapes import LINE, POINT
from ....core.support.arrays import Array
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.pen import chosen_pen, pen_parameters
from ...inputs.per_feature import azimuth_parameters, length_parameters, points_input
from ...job import Job
from ...reading.batches import Batch
from ...writing.column import FINE_DECIMALS, Column
from ...writing.line_columns import clairaut_column, geodesic_columns
from ...writing.plotter import Plotter
from .inputs.curve_kind import chosen_curve, curve_parameter


class GeodesicDirect(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Geodesics by azimuth and distance"),
            tr(
                "direct problem,azimuth,bearing,distance,geodesic,project point,meridian arc,"
                "rhumb line,loxodrome,nautical mile"
            ),
            tr(
                "Follows the geodesic from each point, in an azimuth and for a distance.\nA "
                "negative distance goes backwards, and a long one round the globe. On a pole the "
                "azimuth counts from the meridian of the point's longitude.\nA rhumb line ends "
                "on a pole, and one that would go farther is rejected. Its clairaut and "
                "vertex_lat are null."
            ),
            tr(
                "On Bessel's ellipsoid, 132 315.3752 m in azimuth 32°25′21.5109″ lead from 49°30′ "
                "N, 0° to 50°30′ N, 1° E."
            ),
            tr(
                "Choose the {INPUT} to start from. Type {AZIMUTH} and {DISTANCE}, or take each "
                "from a field. To get the ends as points, give {POINTS} a destination."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield points_input()
        yield from azimuth_parameters(tr("Clockwise from north."))
        help = tr("In metres along the geodesic; it may be negative.")
        yield from length_parameters("DISTANCE", tr("Distance"), help, None, least=-1e15)
        yield from pen_parameters()
        yield curve_parameter()
        yield declare.sink("OUTPUT", tr("Geodesics"), tr("A line for each point."), declare.LINES)
        help = tr("The end of each line.")
        yield declare.sink("POINTS", tr("End points"), help, declare.POINTS, by_default=False)

    def columns(self) -> dict[str, list[Column]]:
        columns = [
            Column("end_lat", tr("Latitude of the end"), unit="°", decimals=FINE_DECIMALS),
            Column(
                "end_lon",
                tr("Longitude of the end, from Greenwich"),
                unit="°",
                decimals=FINE_DECIMALS,
            ),
            geodesic_columns()[-1],
            clairaut_column(),
            Column(
                "vertex_lat",
                tr("Highest latitude of the whole geodesic"),
                unit="°",
                decimals=FINE_DECIMALS,
            ),
        ]
        return {"OUTPUT": columns, "POINTS": columns}

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT", [POINT])
        ellipsoid, plotter = source.ellipsoid(), Plotter.for_each(source, chosen_pen(job.settings))
        lines = job.outputs.for_each(source, LINE)
        points = (
            job.outputs.for_each(source, POINT, "POINTS") if job.settings.is_set("POINTS") else None
        )
        curve = chosen_curve(job.settings)
        for batch in source.batches():
            azimuth, distance = batch.per_feature("AZIMUTH"), batch.per_feature("DISTANCE")
            if curve == CurveKind.RHUMB:
                _reject_at_poles(batch, azimuth, distance)
            rows, start = batch.points()
            routes = routes_from(ellipsoid, start, azimuth[rows], distance[rows], curve)
            vertex = geodesic.vertex_latitude(ellipsoid, start[:, 1], azimuth[rows])
            values = {
                "end_lat": routes.end[:, 1],
                "end_lon": routes.end[:, 0],
                "azimuth2": routes.azimuth2,
                "clairaut": routes.clairaut,
                "vertex_lat": np.where(curve == CurveKind.GEODESIC, vertex, np.nan),
            }
            plotter.write(lines, [(batch, rows)], values, routes.curves)
            if points:
                points.write_points([(batch, rows)], values, source.frame, routes.end)


def _reject_at_poles(batch: Batch, azimuth: Array, distance: Array) -> None:
    """Rejects the rhumb lines that do not exist. `azimuth` and `distance` are (rows,)."""
    ellipsoid, (rows, start) = batch.source.frame.ellipsoid, batch.points()
    latitude, azimuth, distance = start[:, 1], azimuth[rows], distance[rows]
    lost = np.isnan(rhumb.advance(ellipsoid, latitude, azimuth, distance)[0])
    longest = rhumb.distance_to_pole(ellipsoid, latitude, azimuth + 180 * (distance < 0))
    for point in np.flatnonzero(lost).tolist():
        if abs(latitude[point]) == 90 and abs(distance[point]) <= longest[point]:
            reason = tr("From a pole, a rhumb line can only follow a meridian.")
        else:
            reason = tr("The rhumb line ends on a pole after {distance:.4f} m.")
        batch.reject_row(rows[point], reason.format(distance=longest[point]))
