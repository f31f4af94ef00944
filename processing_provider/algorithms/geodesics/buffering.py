"""Unites the core's figures into buffers, and buffers with each other."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import groupby
from operator import itemgetter
from typing import cast

import numpy as np
from qgis.core import QgsGeometry

from ....core.figures.buffers import Buffers, Figures
from ....core.figures.shells import Shells
from ....core.geometry.canvas import refuse_too_many
from ....core.geometry.shapes import Shapes
from ....core.support.arrays import Array, chunks, opens_run
from ...reading.batches import Batch
from ...run.limits import check_vertices
from ...writing import overlay

_VERTICES_AT_ONCE = 100_000


def buffered(buffers: Buffers, features: int) -> Iterator[tuple[slice, list[QgsGeometry]]]:
    """Ranges of shapes with their buffers, in plain longitude and latitude.

    The job is refused if so many `features` like these would be too much.
    """
    counts = buffers.vertex_counts()
    refuse_too_many((counts - 2 * np.diff(buffers.shapes.first_vertex)).max(initial=0))
    check_vertices(counts.mean() * features if len(counts) >= 100 else counts.sum())
    for portion in chunks(counts, _VERTICES_AT_ONCE):
        some = buffers.take(np.arange(portion.start, portion.stop))
        grown, others = _grown_shells(some)
        united = _band_and_interior(others) if len(others.shapes.role) else {}
        for buffer, polygon in grown.items():
            united[buffer] = overlay.union([polygon, united.get(buffer, QgsGeometry())])
        yield portion, [united.get(buffer, QgsGeometry()) for buffer in range(some.shapes.count)]


def _grown_shells(buffers: Buffers) -> tuple[dict[int, QgsGeometry], Buffers]:
    """By buffer: that of its plain shells. With it comes what is still to do."""
    if shells := Shells.of(buffers):
        flat = shells.on_gnomonic_maps()
        shells = shells.only(overlay.are_valid(flat) & (flat.ring_areas() > 0))
    if not shells:
        return {}, buffers
    figures, corners = shells.outlines(), shells.first_corners
    rings, buffer, slack = figures.polygons, figures.buffer, cast(Array, figures.slack)
    low, high = rings.boxes()
    is_alone = (np.bincount(buffer)[buffer] == 1) & (high[:, 0] - low[:, 0] < 180)
    alone, others = np.flatnonzero(is_alone), np.flatnonzero(~is_alone)
    grown = dict(zip(buffer[alone].tolist(), overlay.wound_round(rings.take(alone), slack[alone])))
    for own in np.split(others, np.flatnonzero(opens_run(buffer[others])))[1:]:
        polygon = overlay.wound_round_together(rings.take(own), slack[own[0]], corners[own])
        if polygon is not None:
            grown[int(buffer[own[0]])] = polygon
    return grown, shells.others(np.isin(buffer, list(grown)))


def _band_and_interior(buffers: Buffers) -> dict[int, QgsGeometry]:
    united = _united(buffers.band())
    for buffer, interior in _united(buffers.interior()).items():
        band = united.get(buffer, QgsGeometry())
        shrinks = buffers.distance[buffer] < 0
        united[buffer] = (
            overlay.difference(interior, band) if shrinks else overlay.union([interior, band])
        )
    return united


def _united(portions: Iterable[Figures]) -> dict[int, QgsGeometry]:
    """By buffer: the union of its figures."""
    unions = defaultdict(list)
    for figures in portions:
        if figures.slack is None:
            polygons = overlay.geometries(figures.polygons)
        else:
            polygons = overlay.wound_round(figures.polygons, figures.slack)
        for buffer, pairs in groupby(zip(figures.buffer.tolist(), polygons), key=itemgetter(0)):
            unions[buffer].append(overlay.union([polygon for _, polygon in pairs]))
    return {buffer: overlay.union(polygons) for buffer, polygons in unions.items()}


class Dissolved:
    """Gathers buffers into one, which inherits from the first feature that has any."""

    def __init__(self) -> None:
        self._first: tuple[Batch, Array] | None = None
        self._unions: list[QgsGeometry] = []
        self._sources: list[Shapes] = []
        self._deviation = np.inf

    def add(
        self, batch: Batch, rows: Array, polygons: list[QgsGeometry], of: Shapes, deviation: Array
    ) -> None:
        """`rows`, `polygons`, the shapes that they are buffers `of` and `deviation` run in step."""
        is_left = np.array([not polygon.isEmpty() for polygon in polygons])
        if is_left.any():
            self._first = self._first or (batch, rows[is_left][:1])
            self._unions.append(overlay.union(polygons))
            self._sources.append(of.emptied(~is_left))
            self._deviation = min(self._deviation, deviation[is_left].min())

    def whole(self) -> tuple[Batch, Array, list[QgsGeometry], Shapes, Array] | None:
        """What `add` takes, for one buffer that is all the others."""
        if self._first is None:
            return None
        sources = Shapes.concatenate(self._sources)
        as_one = replace(sources, owner=np.zeros_like(sources.owner), count=1)
        return *self._first, [overlay.union(self._unions)], as_one, np.array([self._deviation])
