"""Geodesic parallels of lines."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.figures.parallels import geodesic_parallels, largest_offset
from ....core.geometry.shapes import LINE
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.pen import chosen_pen, pen_parameters
from ...inputs.per_feature import length_parameters
from ...job import Job
from ...writing.column import Column
from ...writing.plotter import Plotter

_SIDES = ((-1,), (1,), (-1, 1))


class GeodesicParallels(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Geodesic parallels"),
            tr("parallel,offset,corridor,geodesic,limit"),
            tr(
                "Offsets lines at right angles by a geodesic distance.\nOuter corners are rounded, "
                "and inner ones have no loops. Where a line comes back within twice the distance, "
                "its parallel has a gap."
            ),
            tr("The parallel 110 574.389 m north of the equator of WGS 84 is the latitude 1°."),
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
        help = tr("A feature for each line and side.")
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
        for batch in source.batches(size=1024):
            distance = batch.per_feature("DISTANCE")
            reason = tr("The distance must be more than 0 and at most {limit:,.0f} m.")
            batch.reject((distance <= 0) | (distance > limit), reason.format(limit=limit))
            usable = np.unique(batch.segments()[0])
            if not len(usable):
                continue
            rows, sign = np.repeat(usable, len(signs)), np.tile(signs, len(usable))
            curves = geodesic_parallels(ellipsoid, batch.located.take(rows), sign * distance[rows])
            values = {"side": np.where(sign < 0, "left", "right"), "offset": distance[rows]}
            for row in rows[curves.nodes.is_empty].tolist():
                reason = tr("On one side, no place is that far from all of the line.")
                batch.reject_result(row, reason)
            plotter.write(sink, [(batch, rows)], values, curves)
