"""Makes the edges of lines and polygons follow geodesics or rhumb lines."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from ....core.figures.routes import curved_edges
from ....core.geometry.shapes import LINE, SHELL
from ....core.geometry.world_shapes import following_parallels
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.pen import chosen_pen, pen_parameters
from ...job import Job
from ...reading.outlines import marked_outlines
from ...writing.plotter import Plotter
from ...writing.repairs import repaired
from .inputs.curve_kind import chosen_curve, curve_parameter


class GeodesicDensify(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Densify along geodesics"),
            tr("densify,geodesic,great circle,vertices,antimeridian,split,rhumb line,loxodrome"),
            tr(
                "Adds vertices so that every edge follows the shortest geodesic or rhumb line "
                "between its ends.\nVertices, holes and parts are kept, and Z and M are "
                "interpolated. What crosses 180° is split there. A ring round the globe encloses "
                "the nearer pole, and an edge from −180° to 180° follows its parallel."
            ),
            tr("A line of 132 315 m gets 13 new vertices at a spacing of 10 km."),
            tr("Choose the {INPUT}. Type the longest step between two vertices as {SPACING}."),
        )

    def parameters(self) -> Iterator[Parameter]:
        help = tr("Curves are converted to straight segments first.")
        yield declare.source(
            "INPUT", tr("Lines or polygons"), help, declare.LINES, declare.POLYGONS
        )
        yield from pen_parameters()
        yield curve_parameter()
        help = tr("The same features, as multi-part geometries.")
        yield declare.sink("OUTPUT", tr("Densified"), help, declare.ANY_GEOMETRY)

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT", [LINE, SHELL])
        role = source.geometry_type.role or LINE
        source.roles = [role]  # One output layer takes one kind, whatever the input mixes.
        ellipsoid, plotter = source.ellipsoid(), Plotter.for_each(source, chosen_pen(job.settings))
        kind = source.geometry_type.for_role(role)
        sink = job.outputs.open("OUTPUT", [source], kind, source.frame.crs, one_each=True)
        curve = chosen_curve(job.settings)
        finish = partial(repaired, job.log) if role == SHELL else None
        for batch in source.batches():
            drawn = batch.drawn.vertices[:, :2]
            shapes, on_parallel = marked_outlines(batch, None, np.arange(len(drawn)))
            number, shapes = (
                shapes.vertices[:, -1],
                replace(shapes, vertices=shapes.vertices[:, :-1]),
            )
            # A vertex that was added along a parallel has no whole number, and no original.
            originals = np.where(
                (number % 1 == 0)[:, np.newaxis], drawn[number.astype(int)], np.inf
            )
            curves = following_parallels(curved_edges(ellipsoid, shapes, curve), on_parallel)
            plotter.write(sink, [(batch, batch.rows)], {}, curves, originals, finish)
