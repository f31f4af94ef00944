"""The direct problem: from a point, by azimuth and distance."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.earth import geodesic
from ....core.geometry.curves import geodesics_from
from ....core.geometry.shapes import LINE, POINT, Shapes
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.pen import chosen_pen, pen_parameters
from ...inputs.per_feature import azimuth_parameters, length_parameters, points_input
from ...job import Job
from ...writing.column import Column
from ...writing.line_columns import clairaut_column, geodesic_columns
from ...writing.plotter import Plotter


class GeodesicDirect(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Geodesics by azimuth and distance"),
            tr("direct problem,azimuth,bearing,distance,geodesic,project point,meridian arc"),
            tr(
                "Follows the geodesic from each point, in an azimuth and for a distance.\nA "
                "negative distance goes backwards, and a long one round the globe. On a pole the "
                "azimuth counts from the meridian of the point's longitude."
            ),
            tr(
                "On Bessel's ellipsoid, 132 315.3752 m in azimuth 32°25′21.5109″ lead from 49°30′ "
                "N, 0° to 50°30′ N, 1° E."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield points_input()
        yield from azimuth_parameters(tr("Clockwise from north."))
        help = tr("In metres along the geodesic; it may be negative.")
        yield from length_parameters("DISTANCE", tr("Distance"), help, None, least=-1e15)
        yield from pen_parameters()
        yield declare.sink("OUTPUT", tr("Geodesics"), tr("A line for each point."), declare.LINES)
        help = tr("The end of each line.")
        yield declare.sink("POINTS", tr("End points"), help, declare.POINTS, by_default=False)

    def columns(self) -> dict[str, list[Column]]:
        columns = [
            Column("end_lat", tr("Latitude of the end (°)")),
            Column("end_lon", tr("Longitude of the end, from Greenwich (°)")),
            geodesic_columns()[-1],
            clairaut_column(),
            Column("vertex_lat", tr("Highest latitude of the whole geodesic (°)")),
        ]
        return {"OUTPUT": columns, "POINTS": columns}

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT", [POINT])
        ellipsoid, plotter = source.ellipsoid(), Plotter.for_each(source, chosen_pen(job.settings))
        lines = job.outputs.for_each(source, LINE)
        points = (
            job.outputs.for_each(source, POINT, "POINTS") if job.settings.is_set("POINTS") else None
        )
        for batch in source.batches():
            azimuth, distance = batch.per_feature("AZIMUTH"), batch.per_feature("DISTANCE")
            rows, start = batch.points()
            azimuth, distance, latitude = azimuth[rows], distance[rows], start[:, 1]
            arrival = geodesic.direct(ellipsoid, latitude, start[:, 0], azimuth, distance)
            end = np.column_stack([arrival.longitude, arrival.latitude, start[:, 2:]])
            values = {
                "end_lat": arrival.latitude,
                "end_lon": arrival.longitude,
                "azimuth2": arrival.azimuth,
                "clairaut": geodesic.clairaut_constant(ellipsoid, latitude, azimuth),
                "vertex_lat": geodesic.vertex_latitude(ellipsoid, latitude, azimuth),
            }
            curves = geodesics_from(ellipsoid, Shapes.segments(start, end), azimuth, distance)
            plotter.write(lines, [(batch, rows)], values, curves)
            if points:
                points.write_points([(batch, rows)], values, source.frame, end)
