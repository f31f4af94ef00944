"""Draws the core's curves in an output CRS."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import compress
from typing import Callable

import numpy as np

from ...core.geometry.curves import Curves
from ...core.geometry.drawing import Canvas, DrawingFault, Pen, draw
from ...core.geometry.shapes import Shapes
from ...core.support.arrays import Array
from ...core.support.messages import tr
from ..crs.datum_shift import DatumShift
from ..crs.frames import Frame
from ..reading.batches import Batch
from ..reading.input_layer import InputLayer
from ..reading.wkb import encode
from ..run.limits import check_vertices
from ..run.log import Log
from .sinks import Parents, Sink, Values

_PROBES, _WORST_ROUND_TRIP = 50, 1000.0  # points, metres
# PROJ could put a point exactly on a projection's seam on either side of the map.
_SEAM = 180 - 1e-9
# Words in the names of projection methods, as PROJ gives them.
_VIEWS = re.compile("orthographic|perspective|geostationary|PROJ (ortho|[nt]sper|tpers|geos)", re.I)
_INTERRUPTED = re.compile("interrupted|healpix|PROJ (igh|imoll|isea)", re.I)


class Plotter:
    """Draws in `frame`. Curves come on its datum, unless a `shift` leads there from theirs."""

    def __init__(self, log: Log, frame: Frame, pen: Pen, shift: DatumShift | None = None) -> None:
        self._log, self.pen, self.frame = log, pen, frame
        self.expected_shapes = 0.0  # lets a job of absurd size be refused at its start
        self._canvas = _canvas(log, shift, frame)
        self._shapes, self._added = 0, 0.0

    @classmethod
    def for_each(cls, source: InputLayer, pen: Pen) -> Plotter:
        """For curves in the source's CRS, at least one for each feature."""
        plotter = cls(source.log, source.frame, pen)
        plotter.expected_shapes = source.count
        return plotter

    def portions(
        self, curves: Curves, flaws: Array | None = None
    ) -> Iterator[tuple[slice, Shapes]]:
        """As `draw` gives them."""
        self._shapes += curves.nodes.count
        self._added += self.pen.vertex_counts(curves).sum() - len(curves.nodes.vertices)
        fair_sample = self._shapes >= 100
        check_vertices(
            self._added * max(fair_sample * self.expected_shapes / max(self._shapes, 1), 1)
        )
        return draw(curves, self.pen, self._canvas, flaws)

    def write(
        self,
        sink: Sink,
        parents: Parents,
        values: Values,
        curves: Curves,
        originals: Array | None = None,
        finish: Callable[[bytes], bytes] | None = None,
    ) -> None:
        """A feature for each shape that has a path.

        `originals` are the nodes' own x and y, and `finish` is done to the WKB of each shape.
        """
        if self.frame.is_plain:
            originals = None
        elif originals is not None:  # Each node carries its number through the drawing.
            numbered = np.column_stack([curves.nodes.vertices, np.arange(len(originals))])
            curves = replace(curves, nodes=replace(curves.nodes, vertices=numbered))
        is_empty, flaws = curves.nodes.is_empty, np.zeros(curves.nodes.count, dtype=int)
        for portion, shapes in self.portions(curves, flaws):
            blobs = encode(
                shapes if originals is None else self._restored(shapes, originals), sink.kind
            )
            if finish:
                blobs = list(map(finish, blobs))
            kept = ~is_empty[portion]
            if (flaws[portion] == DrawingFault.CLIPPED).any():
                self._log.warn(
                    tr(
                        "Some lines pass behind the horizon of the output's CRS, and are drawn "
                        "only up to it. Their fields are those of the whole line."
                    )
                )
            if parents:
                batch, rows = parents[0]
                kept &= ~_reject_flawed(batch, rows[portion], flaws[portion])
            sink.write(
                [(batch, rows[portion][kept]) for batch, rows in parents],
                {name: np.asarray(column[portion])[kept] for name, column in values.items()},
                list(compress(blobs, kept.tolist())),
            )

    def _restored(self, shapes: Shapes, originals: Array) -> Shapes:
        """Undo what the way to the ellipsoid and back has done to the last digits of the nodes."""
        vertices, number = shapes.vertices[:, :-1].copy(), shapes.vertices[:, -1]
        nodes = np.flatnonzero(number == np.round(number))
        own = originals[number[nodes].astype(np.intp), :2]
        # Farther off, a node was moved on purpose: to the other side of the seam.
        reach = (1e-6 if self.frame.is_geographic else 10.0) / self.frame.unit
        near = np.abs(own - vertices[nodes, :2]).max(axis=1, initial=0) < reach
        vertices[nodes[near], :2] = own[near]
        return replace(shapes, vertices=vertices)


def _reject_flawed(batch: Batch, rows: Array, flaws: Array) -> Array:
    """The mask of the shapes that are rejected; `rows` and `flaws` are (shapes,)."""
    flawed = flaws > DrawingFault.CLIPPED
    for row, flaw in zip(rows[flawed].tolist(), flaws[flawed].tolist()):
        reason = {
            DrawingFault.HIDDEN: tr(
                "Its result reaches behind the horizon of the output's CRS, and cannot be drawn "
                "there. Use a geographic CRS."
            ),
            DrawingFault.TORN: tr(
                "Its result crosses an interruption of the output's CRS, and cannot be drawn "
                "there. Use a geographic CRS."
            ),
            DrawingFault.INSIDE_OUT: tr(
                "Its result covers the far side of the globe, and cannot be drawn in the output's "
                "CRS without turning inside out. Use a geographic CRS."
            ),
        }[flaw]
        if batch.ok[row]:
            batch.reject_result(row, reason)
    return flawed


def _canvas(log: Log, shift: DatumShift | None, frame: Frame) -> Canvas:
    centre = frame.parameter(
        "Longitude of natural origin",
        "Longitude of false origin",
        "Longitude of origin",
        "Longitude of projection centre",
    )

    def to_degrees(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        if shift:
            longitude, latitude = shift(longitude, latitude)
        return longitude - (frame.prime_meridian + centre), latitude

    if frame.is_geographic:
        return Canvas(to_degrees, frame.from_own, frame.to_own)

    probes = np.array([-60.0, -30.0, 30.0, 60.0])
    west, east = (np.stack(frame.from_own(np.full(4, centre + x), probes)) for x in (-_SEAM, _SEAM))
    has_seam = bool((np.hypot(*(east - west)) * frame.unit > 1000).any())
    limit = _SEAM if has_seam else 180
    is_view, is_interrupted = (bool(words.search(frame.method)) for words in (_VIEWS, _INTERRUPTED))

    def project(longitude: Array, latitude: Array) -> tuple[Array, Array]:
        if is_interrupted:  # Lest a line along a gap should flicker between its sides.
            longitude = np.round(longitude, 11)
        longitude = np.clip(longitude, -limit, limit) + centre
        x, y = frame.from_own(longitude, latitude)
        probes = _outermost_and_some(x, y)
        back = frame.to_own(x[probes], y[probes])
        _warn_if_unreliable(log, frame, (longitude[probes], latitude[probes]), back)
        return x, y

    def unproject(x: Array, y: Array) -> tuple[Array, Array]:
        longitude, latitude = frame.to_own(x, y)
        return longitude - centre, latitude

    return Canvas(to_degrees, project, unproject, has_seam, frame.unit, is_view, is_interrupted)


def _outermost_and_some(x: Array, y: Array) -> Array:
    """Indices of points on a map. If it draws any in the wrong place, it is those far out."""
    drawn = np.flatnonzero(np.isfinite(x))
    if len(drawn) <= _PROBES:
        return drawn
    outermost = [end(axis) for axis in (x[drawn], y[drawn]) for end in (np.argmin, np.argmax)]
    return np.append(drawn[outermost], drawn[:: len(drawn) // _PROBES])


def _warn_if_unreliable(
    log: Log, frame: Frame, there: tuple[Array, Array], back: tuple[Array, Array]
) -> None:
    """Far from their area, some projections give numbers that stand for another place."""
    first, second = (frame.ellipsoid.to_cartesian(y, x) for x, y in (there, back))
    if (np.linalg.norm(first - second, axis=-1) > _WORST_ROUND_TRIP).any():
        log.warn(
            tr(
                "Some results reach so far beyond the area of the output's CRS that it draws them "
                "in the wrong place. Their fields are right. Use a geographic CRS."
            )
        )
