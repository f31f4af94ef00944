"""Geodesic parallels of lines."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.figures.parallels import geodesic_parallels, largest_offset
from ....core.geometry.shapes import LINE
from ....core.support.arrays import Array, chunks
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.pen import chosen_pen, pen_parameters
from ...inputs.per_feature import length_parameters
from ...job import Job
from ...reading.batches import Batch
from ...writing.column import Column
from ...writing.plotter import Plotter

_SIDES = ((-1,), (1,), (-1, 1))
_VERTICES_AT_ONCE = 40_000


class GeodesicParallels(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Geodesic parallels"),
            tr("parallel,offset,corridor,geodesic,limit,nautical mile"),
            tr(
                "Offsets lines at right angles by a geodesic distance.\nOuter corners are rounded, "
                "and inner ones have no loops. Where a line comes back within twice the distance, "
                "its parallel has a gap."
            ),
            tr("The parallel 110 574.389 m north of the equator of WGS 84 is the latitude 1°."),
            tr(
                "Choose the {INPUT}, and type the {DISTANCE}, such as 500 m or 12 NM. Choose the "
                "{SIDE} as seen along the line."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield declare.source(
            "INPUT", tr("Lines"), tr("Each edge is taken as a geodesic."), declare.LINES
        )
        help = tr("In metres: more than zero, and on the Earth up to about 8 900 km.")
        yield from length_parameters("DISTANCE", tr("Distance"), help, 1000)
        help = tr("As seen in the direction of the line.")
        yield declare.choice("SIDE", tr("Side"), help, tr("Left"), tr("Right"), tr("Both"))
        yield from pen_parameters()
        help = tr("A feature for each line and side. A small ring has no inner parallel.")
        yield declare.sink("OUTPUT", tr("Parallels"), help, declare.LINES)

    def columns(self) -> dict[str, list[Column]]:
        side = Column("side", tr("Side: left or right"), str)
        return {"OUTPUT": [side, Column("offset", tr("Distance from the line"), unit="m")]}

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT", [LINE])
        ellipsoid, plotter = source.ellipsoid(), Plotter.for_each(source, chosen_pen(job.settings))
        sink = job.outputs.open(
            "OUTPUT", [source], source.geometry_type.for_role(LINE), source.frame.crs
        )
        signs, limit = _SIDES[job.settings.choice("SIDE")], largest_offset(ellipsoid)
        for batch in source.batches():
            distance = batch.per_feature("DISTANCE")
            reason = tr("The distance must be more than 0 and at most {limit:,.0f} m.")
            batch.reject((distance <= 0) | (distance > limit), reason.format(limit=limit))
            usable = np.unique(batch.segments()[0])
            if not len(usable):
                continue
            vertices = np.diff(batch.located.first_vertex)[usable] * len(signs)
            for portion in chunks(vertices, _VERTICES_AT_ONCE):
                some = usable[portion]
                rows, sign = np.repeat(some, len(signs)), np.tile(signs, len(some))
                offset = sign * distance[rows]
                curves = geodesic_parallels(ellipsoid, batch.located.take(rows), offset)
                _tell_of_empty_sides(batch, some, curves.nodes.is_empty.reshape(len(some), -1))
                values = {"side": np.where(sign < 0, "left", "right"), "offset": distance[rows]}
                plotter.write(sink, [(batch, rows)], values, curves)


def _tell_of_empty_sides(batch: Batch, rows: Array, is_empty: Array) -> None:
    """`is_empty` is (rows, sides). A small ring has no inner parallel, and that is no fault."""
    for row in rows[is_empty.all(axis=1)].tolist():
        batch.reject_result(
            row, tr("On one side, there is no room for a parallel at this distance.")
        )
    if (is_empty.any(axis=1) & ~is_empty.all(axis=1)).any():
        batch.source.log.info(
            tr(
                "Some lines have a parallel on one side only. On the other, as inside a small "
                "ring, there is no room for one at this distance."
            )
        )
