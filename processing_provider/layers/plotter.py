"""Draws the core's curves in an output CRS."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.curves import Curves
from ...core.drawing import Canvas, Pen, draw
from ...core.messages import GeodesyError, tr
from ...core.shapes import Shapes
from ..job import Job
from .datum_shift import DatumShift
from .frames import Frame
from .limits import check_vertices
from .sinks import Parents, Sink
from .wkb import encode

_FINEST_DEVIATION = 1e-5
# PROJ could put a point exactly on a projection's seam on either side of the map.
_SEAM = 180 - 1e-9


class Plotter:
    """Curves come on the datum of `frame`, and are drawn in `target`, by default the same CRS."""

    def __init__(
        self, job: Job, frame: Frame, target: Frame | None = None, pen: Pen | None = None
    ) -> None:
        self.pen = pen or _pen(job)
        self.frame = target or frame
        self.expected_shapes = 0  # lets a job of absurd size be refused at its start
        self._canvas = _canvas(DatumShift(job, frame, self.frame), self.frame)
        self._shapes, self._added = 0, 0.0

    def portions(self, curves: Curves) -> Iterator[tuple[slice, Shapes]]:
        self._shapes += curves.nodes.count
        self._added += self.pen.vertex_counts(curves).sum() - len(curves.nodes.vertices)
        fair_sample = self._shapes >= 100
        check_vertices(self._added * max(fair_sample * self.expected_shapes / max(self._shapes, 1), 1))
        return draw(curves, self.pen, self._canvas)

    def write(self, sink: Sink, parents: Parents, values: Mapping[str, Any], curves: Curves) -> None:
        for portion, shapes in self.portions(curves):
            sink.write(
                [(batch, rows[portion]) for batch, rows in parents],
                {name: column[portion] for name, column in values.items()},
                encode(shapes, sink.kind),
            )


def _pen(job: Job) -> Pen:
    deviation = job.number("DEVIATION")
    if 0 < deviation < _FINEST_DEVIATION:
        raise GeodesyError(
            tr("{parameter} must be at least 0.00001 m.").format(parameter=job.label("DEVIATION"))
        )
    return Pen(job.number("SPACING"), deviation)


def _canvas(shift: DatumShift, frame: Frame) -> Canvas:
    centre = frame.parameter(
        "Longitude of natural origin",
        "Longitude of false origin",
        "Longitude of origin",
        "Longitude of projection centre",
    )

    def to_degrees(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        longitude, latitude = shift(longitude, latitude)
        return longitude - (frame.prime_meridian + centre), latitude

    if frame.is_geographic:
        return Canvas(to_degrees, frame.from_own, frame.to_own)

    probes = np.array([-60.0, -30.0, 30.0, 60.0])
    west, east = (np.stack(frame.from_own(np.full(4, centre + x), probes)) for x in (-_SEAM, _SEAM))
    has_seam = bool((np.hypot(*(east - west)) * frame.unit > 1000).any())
    limit = _SEAM if has_seam else 180

    def project(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        return frame.from_own(np.clip(longitude, -limit, limit) + centre, latitude)

    def unproject(x: Array, y: Array) -> tuple[Array, Array]:
        longitude, latitude = frame.to_own(x, y)
        return longitude - centre, latitude

    return Canvas(to_degrees, project, unproject, has_seam, frame.unit)
