"""Adds Soldner coordinates to points."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.geometry.shapes import POINT
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.per_feature import points_input
from ...inputs.plane import axes_parameter
from ...job import Job
from ...writing.column import Column
from ...writing.point_columns import convergence_column, plane_columns
from .inputs import soldner


class ToSoldner(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("To Soldner coordinates"),
            tr("Soldner,Cassini,cadastre,Prussia,Württemberg,abscissa,ordinate"),
            tr(
                "Adds Soldner (Cassini) coordinates to points, by the exact construction.\nThe "
                "northing runs along the origin's meridian, the easting on the geodesic at right "
                "angles to it. The points are first brought to the system's datum."
            ),
            tr(
                "In the Württemberg system, 49°06′46.68″ N, 9°44′04.30″ E has x = +230 941 and "
                "y = +175 064 feet."
            ),
            tr(
                "Choose the {INPUT}. Choose the {SYSTEM}, or type your own origin. The coordinates "
                "are in the table of the result."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield points_input()
        yield from soldner.parameters()
        yield axes_parameter()
        help = tr("The input's points.")
        yield declare.sink("OUTPUT", tr("With Soldner coordinates"), help, declare.POINTS)

    def columns(self) -> dict[str, list[Column]]:
        return {"OUTPUT": [*plane_columns()[::-1], convergence_column()]}

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT", [POINT])
        chosen = soldner.chosen_system(job.settings, job.log, lambda: source.frame)
        source.bring_to_system(chosen.datum)
        sink = job.outputs.for_each(source, POINT)
        for batch in source.batches():
            found = chosen.system.forward(batch.located.latitude, batch.located.longitude)
            batch.reject(
                batch.located.any_vertex(np.isnan(found.easting)),
                tr("It lies too far from the origin's meridian."),
            )
            values = {
                "northing": found.northing,
                "easting": found.easting,
                "converg": found.convergence,
            }
            sink.write_at_points(batch, values)
