"""Adds Soldner coordinates to points."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ....core.geometry.shapes import POINT
from ....core.support.messages import tr
from ... import common, fields
from ...algorithm import About, GeodesyAlgorithm
from ...crs.projections import bring_to_system
from ...inputs import declare, soldner
from ...job import Job
from ...reading.sources import Source
from ...writing.column import Column
from ...writing.sinks import Sink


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
        )

    def parameters(self) -> Iterator[Any]:
        yield common.points_input()
        yield from soldner.parameters()
        yield common.axes()
        help = tr("The input's points.")
        yield declare.sink("OUTPUT", tr("With Soldner coordinates"), help, declare.POINTS)

    def columns(self) -> dict[str, list[Column]]:
        return {"OUTPUT": [*fields.plane_columns()[::-1], fields.convergence_column()]}

    def compute(self, job: Job) -> None:
        source = Source(job, "INPUT", [POINT])
        chosen = soldner.chosen_system(job, lambda: source.frame)
        bring_to_system(source, chosen.datum)
        sink = Sink.for_each(source, POINT)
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
