"""Makes the edges of lines and polygons follow geodesics or rhumb lines."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.figures.routes import CurveKind, curved_edges
from ....core.geometry.map_edge import only_spans_map
from ....core.geometry.shapes import LINE, SHELL
from ....core.geometry.world_shapes import along_parallels
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.pen import chosen_pen, pen_parameters
from ...job import Job
from ...writing.plotter import Plotter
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
                "the nearer pole."
            ),
            tr("A line of 132 315 m gets 13 new vertices at a spacing of 10 km."),
        )

    def parameters(self) -> Iterator[Parameter]:
        help = tr("Curves are segmentized first.")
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
        # There, an edge right across the map is a rhumb line as it stands.
        keeps_parallels = curve == CurveKind.RHUMB and source.frame.is_plain
        for batch in source.batches():
            if keeps_parallels:
                shapes, _ = along_parallels(ellipsoid, batch.shapes(), None, np.inf)
                originals = None
            else:
                reason = tr(
                    "An edge from −180° to 180° ends where it begins, so no geodesic follows it. "
                    "Add vertices along it first."
                )
                batch.reject(only_spans_map(batch.located), reason)
                shapes, originals = batch.shapes(), batch.drawn.emptied(~batch.ok).vertices
            curves = curved_edges(ellipsoid, shapes, curve)
            plotter.write(sink, [(batch, batch.rows)], {}, curves, originals)
