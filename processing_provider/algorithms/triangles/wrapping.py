"""Keeps triangles as they were drawn, except those that their map shows wrongly or not at all."""

from __future__ import annotations

import numpy as np

from ....core.geometry.corners import drawn_flat
from ....core.geometry.curves import geodesic_edges
from ....core.geometry.drawing import Pen
from ....core.geometry.shapes import LINE, SHELL, Shapes
from ....core.support.arrays import Array
from ...reading.batches import Batch
from ...reading.input_layer import InputLayer
from ...reading.wkb import encode
from ...writing.plotter import Plotter

_FIXED_FORMS = 15  # From this WKB code on, a type such as Triangle takes no further vertices.


class Wrapping:
    """In degrees, a triangle may run across the world map, or lie flat along a parallel."""

    def __init__(self, source: InputLayer) -> None:
        self.kind = source.reader.geometry_type.straight
        self._half_turn = 180 / source.frame.unit
        self._may_wrap = False
        if source.frame.is_geographic:
            box = source.extent()
            self._may_wrap = max(box.width(), box.xMaximum(), -box.xMinimum()) > self._half_turn
        if self._may_wrap and self.kind.role is not None:
            self.kind = self.kind.for_role(self.kind.role)

    def geometries(self, batch: Batch, corners: Array) -> list[bytes]:
        source, drawn = batch.source, batch.drawn
        if not source.frame.is_geographic:
            return batch.blobs
        redrawn = drawn_flat(corners[..., :2]) & (self.kind.flat < _FIXED_FORMS)
        if self._may_wrap:
            jumps = (np.abs(np.diff(drawn.x, append=0)) > self._half_turn) & drawn.begins_edge
            redrawn |= drawn.any_vertex(jumps | (np.abs(drawn.x) > self._half_turn))
        redrawn &= batch.ok
        if not redrawn.any():
            return batch.blobs
        blobs, plotter = list(batch.blobs), Plotter(source.log, source.frame, Pen())
        for role in (LINE, SHELL):
            kind = self.kind if self.kind.role == role else source.geometry_type.for_role(role)
            rows = np.flatnonzero(redrawn)
            rows = rows[drawn.role[drawn.first_path[rows]] == role]
            rings = Shapes.regular(corners[rows][:, [0, 1, 2, 0]], role)
            for portion, shapes in plotter.portions(geodesic_edges(source.frame.ellipsoid, rings)):
                for row, blob in zip(rows[portion].tolist(), encode(shapes, kind)):
                    blobs[row] = blob
        return blobs
