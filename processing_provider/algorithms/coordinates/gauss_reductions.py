"""Direction and distance reductions of lines in a Gauss conformal grid."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.geometry.curves import geodesic_edges
from ....core.geometry.drawing import Pen
from ....core.geometry.shapes import LINE, Shapes
from ....core.grids.gauss_series import reduce_lines
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare, grid
from ...inputs.declare import Parameter
from ...job import Job
from ...writing.column import Column
from ...writing.line_columns import distance_columns, segment_column
from ...writing.plotter import Plotter


class GaussReductions(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Direction and distance reductions"),
            tr("reduction,arc-to-chord,T-t,line scale,grid distance,Gauss,Krüger,UTM,fourth order"),
            tr(
                "Relates each segment's geodesic to its chord in a Gauss conformal grid: exactly, "
                "and by Jordan's series of the second and fourth order.\nδ = T − t, where T is the "
                "grid bearing of the geodesic's image and t that of the chord."
            ),
            tr(
                "From Flinders Peak to Buninyong in EPSG:28355, 54 972.271 m on the ellipsoid are "
                "54 992.279 m in the grid, with δ₁ = −19.459″ and δ₂ = +20.667″."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        help = tr("Each segment is reduced on its own, so do not densify the lines.")
        yield declare.source("INPUT", tr("Lines"), help, declare.LINES)
        yield from grid.parameters()
        help = tr("A line for each segment, in the input's CRS.")
        yield declare.sink("OUTPUT", tr("Reductions"), help, declare.LINES)

    def columns(self) -> dict[str, list[Column]]:
        on_ellipsoid, in_grid = distance_columns()
        length = tr("Distance on the ellipsoid, order {order} (m)")
        delta = tr("δ at end {end}, order {order} (″)")
        return {
            "OUTPUT": [
                in_grid,
                Column("bearing", tr("Grid bearing t of the chord (°)")),
                Column("converg1", tr("Meridian convergence at the start (°)")),
                Column("line_scale", tr("Line scale s/S")),
                on_ellipsoid,
                Column("delta1", tr("δ at the start, exact (″)")),
                Column("delta2", tr("δ at the end, exact (″)")),
                *(Column(f"ell_o{order}", length.format(order=order)) for order in (2, 4)),
                *(
                    Column(f"delta{end}_o{order}", delta.format(end=end, order=order))
                    for end in (1, 2)
                    for order in (2, 4)
                ),
                segment_column(),
            ]
        }

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT", [LINE])
        chosen, frame = grid.grid_for(job.settings, job.log, source), source.frame
        sink = job.outputs.open("OUTPUT", [source], source.geometry_type.for_role(LINE), frame.crs)
        plotter = Plotter(job.log, frame, Pen(spacing=0))
        for batch in source.batches():
            rows, edge, number = batch.segments()
            ends = np.stack([edge, edge + 1], axis=-1)
            start, end = batch.located.vertices[ends.T, 1::-1]
            line = reduce_lines(chosen.grid, *start.T, *end.T)
            batch.reject_any(rows, np.isnan(line.chord), chosen.beyond_range())
            values = {
                "grid_dist": line.chord,
                "bearing": line.bearing,
                "converg1": line.convergence1,
                "line_scale": line.line_scale,
                "ell_dist": line.exact.distance,
                "delta1": line.exact.delta1,
                "delta2": line.exact.delta2,
                "segment": number,
            }
            for order, series in ((2, line.second_order), (4, line.fourth_order)):
                values[f"ell_o{order}"] = series.distance
                values[f"delta1_o{order}"] = series.delta1
                values[f"delta2_o{order}"] = series.delta2
            segments = Shapes.regular(batch.on_own_datum().vertices[ends], LINE)
            curves, drawn = geodesic_edges(frame.ellipsoid, segments), batch.drawn.vertices
            plotter.write(sink, [(batch, rows)], values, curves, drawn[ends.reshape(-1)])
