"""Keeps triangles as they were drawn, except those that would run across the world map."""

from __future__ import annotations

import numpy as np

from ...core.geometry.curves import geodesic_edges
from ...core.geometry.drawing import Pen
from ...core.geometry.shapes import LINE, SHELL, Shapes
from ...core.support.arrays import Array
from ..reading.batches import Batch
from ..reading.input_layer import InputLayer
from ..reading.wkb import encode
from .plotter import Plotter


class Wrapping:
    def __init__(self, source: InputLayer) -> None:
        self.kind = source.reader.geometry_type.straight
        self._half_turn = 180 / source.frame.unit
        self._is_needed = False
        if source.frame.is_geographic:
            box = source.extent()
            self._is_needed = max(box.width(), box.xMaximum(), -box.xMinimum()) > self._half_turn
        if self._is_needed and self.kind.role is not None:
            self.kind = self.kind.for_role(self.kind.role)

    def geometries(self, batch: Batch, corners: Array) -> list[bytes]:
        if not self._is_needed:
            return batch.blobs
        source, drawn, blobs = batch.source, batch.drawn, list(batch.blobs)
        jumps = (np.abs(np.diff(drawn.x, append=0)) > self._half_turn) & drawn.begins_edge
        wraps = batch.ok & drawn.any_vertex(jumps | (np.abs(drawn.x) > self._half_turn))
        plotter = Plotter(source.log, source.frame, Pen())
        for role in (LINE, SHELL):
            rows = np.flatnonzero(wraps)
            rows = rows[drawn.role[drawn.first_path[rows]] == role]
            rings = Shapes.regular(corners[rows][:, [0, 1, 2, 0]], role)
            for portion, shapes in plotter.portions(geodesic_edges(source.frame.ellipsoid, rings)):
                cut = encode(shapes, source.geometry_type.for_role(role))
                for row, blob in zip(rows[portion].tolist(), cut):
                    blobs[row] = blob
        return blobs
