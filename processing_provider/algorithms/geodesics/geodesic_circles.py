"""Geodesic circles about points."""

from __future__ import annotations

from collections.abc import Iterator

from ....core.figures.circles import geodesic_circles, largest_radius
from ....core.geometry.shapes import POINT, SHELL
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.pen import chosen_pen, pen_parameters
from ...inputs.per_feature import length_parameters, points_input
from ...job import Job
from ...writing.column import Column
from ...writing.plotter import Plotter


class GeodesicCircles(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Geodesic circles"),
            tr("circle,buffer,range rings,radius,geodesic,pole,nautical mile"),
            tr(
                "Draws a circle round each point: all the places at the same geodesic distance "
                "from it.\nA circle may contain a pole, cross 180° or exceed a hemisphere. Area "
                "and perimeter are those of the true circle, not of the drawn polygon."
            ),
            tr("A circle of 10 001 965.729 m about a pole of WGS 84 is the equator."),
            tr(
                "Choose the centres as {INPUT}. Type the {RADIUS}, such as 50 km or 12 NM, or "
                "choose {RADIUS_FIELD}. For several range rings, run once for each radius."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield points_input()
        help = tr("In metres: more than zero, and less than from pole to pole.")
        yield from length_parameters("RADIUS", tr("Radius"), help, 1000)
        yield from pen_parameters()
        help = tr("A polygon for each point.")
        yield declare.sink("OUTPUT", tr("Circles"), help, declare.POLYGONS)

    def columns(self) -> dict[str, list[Column]]:
        return {
            "OUTPUT": [
                Column("radius", tr("Radius"), unit="m"),
                Column("area", tr("Area on the ellipsoid"), unit="m²"),
                Column("perimeter", tr("Perimeter"), unit="m"),
            ]
        }

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT", [POINT])
        ellipsoid, sink = source.ellipsoid(), job.outputs.for_each(source, SHELL)
        plotter, limit = (
            Plotter.for_each(source, chosen_pen(job.settings)),
            largest_radius(ellipsoid),
        )
        for batch in source.batches():
            radius = batch.per_feature("RADIUS")
            reason = tr("The radius must be more than 0 and less than {limit:,.0f} m.")
            batch.reject((radius <= 0) | (radius >= limit), reason.format(limit=limit))
            rows, centres = batch.points()
            circles = geodesic_circles(ellipsoid, centres, radius[rows])
            values = {"radius": radius[rows], "area": circles.area, "perimeter": circles.perimeter}
            plotter.write(sink, [(batch, rows)], values, circles.curves)
