"""Geometry between well-known binary and arrays, with no Python step for a single vertex."""

from __future__ import annotations

import struct
from dataclasses import dataclass
from operator import add
from typing import List, TypeVar

import numpy as np
from qgis.core import QgsGeometry

from ...core.geometry.shapes import HOLE, LINE, POINT, SHELL, Shapes
from ...core.support.arrays import Array, offsets, opens_run, sum_by

_Whole = TypeVar("_Whole", bytes, List[bytes])
UNKNOWN_TYPE, _MIXED, NO_GEOMETRY = 0, 7, 100
_ROLE_OF_TYPE = {
    **dict.fromkeys((1, 4), POINT),
    **dict.fromkeys((2, 5, 8, 9, 11, 21), LINE),
    **dict.fromkeys((3, 6, 10, 12, 15, 16, 17), SHELL),
}
_STRAIGHT_TYPE = {8: 2, 9: 2, 10: 3, 11: 5, 12: 6, 21: 2}  # 21 is QGIS 4's NURBS curve.
_COLLECTIONS = frozenset((4, 5, 6, 7, 15, 16))
# QGIS writes WKB in the machine's byte order, which is little-endian wherever QGIS runs.
_read_count = struct.Struct("<I").unpack_from


class CurvedError(Exception):
    """The geometry has arcs, and must be segmentized first."""


@dataclass(frozen=True)
class GeometryType:
    flat: int  # the ISO code without Z and M
    has_z: bool = False
    has_m: bool = False

    @classmethod
    def of_code(cls, code: int) -> GeometryType:
        dimensions, flat = divmod(code, 1000)
        return cls(flat, dimensions in (1, 3), dimensions >= 2)

    @property
    def code(self) -> int:
        return self.flat + 1000 * self.has_z + 2000 * self.has_m

    @property
    def role(self) -> int | None:
        """POINT, LINE or SHELL; None for a table or a mixture."""
        return _ROLE_OF_TYPE.get(self.flat)

    @property
    def is_multi(self) -> bool:
        return self.straight.flat in _COLLECTIONS

    @property
    def straight(self) -> GeometryType:
        return GeometryType(_STRAIGHT_TYPE.get(self.flat, self.flat), self.has_z, self.has_m)

    def for_role(self, role: int) -> GeometryType:
        """What we write, with this Z and M: single points; lines and polygons that may be cut."""
        return GeometryType({POINT: 1, LINE: 5, SHELL: 6}[role], self.has_z, self.has_m)


FLAT = GeometryType(UNKNOWN_TYPE)


def geometry_of(blob: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    if blob:
        geometry.fromWkb(blob)
    return geometry


def straightened(blob: bytes) -> bytes:
    if not blob or _read_count(blob, 1)[0] % 1000 not in (_MIXED, *_STRAIGHT_TYPE):
        return blob
    geometry = geometry_of(blob)  # It owns the curve, and must outlive it.
    curve = geometry.constGet()
    return b"" if curve is None else QgsGeometry(curve.segmentize()).asWkb().data()


class Decoder:
    """Gives geometries back as arrays, or with new coordinates. b"" stands for no geometry."""

    def __init__(self, blobs: list[bytes]) -> None:
        """Raises `CurvedError` if any has arcs."""
        self._starts = offsets(np.fromiter(map(len, blobs), np.intp, len(blobs)))
        # The padding lets the headers of a short last geometry be read like any others.
        self._whole = b"".join([*blobs, bytes(24)])
        simple = self._single_paths()
        # shape, byte, vertices, role, ZM
        self._paths: list[tuple[int, int, int, int, int]] = []
        others = np.diff(self._starts) > 0
        others[simple[:, 0]] = False
        for shape in np.flatnonzero(others).tolist():
            self._scan(shape, blobs[shape], 0)
        paths = np.vstack([simple, np.array(self._paths, dtype=np.intp).reshape(-1, 5)])
        self._table = paths[np.argsort(paths[:, 0], kind="stable")]

    def shapes(self, wanted: GeometryType) -> Shapes:
        """x, y and the wanted ones of Z and M, which are NaN where a geometry has none."""
        owner, byte, size, role, dimensions = self._table.T
        width = _width(dimensions)
        # Between these cuts, headers and numbers take turns.
        cuts = np.stack([byte, byte + 8 * width * size], axis=-1).reshape(-1)
        self._pieces = _split(self._whole, np.concatenate([[0], cuts, self._starts[-1:]]))
        self._number_starts = offsets(8 * width * size)
        self._numbers = np.frombuffer(b"".join(self._pieces[1::2]))
        paths = offsets(size), role, owner, len(self._starts) - 1
        if (width == 2).all() and not (wanted.has_z or wanted.has_m):
            self._x_at = np.arange(0, len(self._numbers), 2)
            return Shapes(self._numbers.reshape(-1, 2).copy(), *paths)
        self._x_at = offsets(np.repeat(width, size))[:-1]
        columns = [self._numbers[self._x_at], self._numbers[self._x_at + 1]]
        for is_wanted, present, place in (
            (wanted.has_z, dimensions % 2 == 1, np.full(len(width), 2)),
            (wanted.has_m, dimensions >= 2, width - 1),
        ):
            if is_wanted:
                values = self._numbers[self._x_at + np.repeat(place * present, size)]
                columns.append(np.where(np.repeat(present, size), values, np.nan))
        return Shapes(np.stack(columns, axis=-1), *paths)

    def rewritten(self, x: Array, y: Array) -> list[bytes]:
        """The same geometries, with the vertices of `shapes()` moved."""
        numbers, at = self._numbers.copy(), self._x_at
        numbers[at], numbers[at + 1] = x, y
        pieces = self._pieces.copy()
        pieces[1::2] = _split(numbers.tobytes(), self._number_starts)
        return _split(b"".join(pieces), self._starts)

    def _single_paths(self) -> Array:
        """The geometries that are one point, line or ring, found all at once: the usual case."""

        def word(at: Array) -> Array:
            octets = np.frombuffer(self._whole, dtype=np.uint8)
            return octets[at[:, np.newaxis] + np.arange(4)].view("<u4")[:, 0].astype(np.int64)

        start, stop = self._starts[:-1], self._starts[1:]
        is_multi = np.isin(word(start + 1) % 1000, (4, 5, 6))
        part = start + 9 * is_multi
        dimensions, flat = np.divmod(word(part + 1), 1000)
        byte = part + 1 + 4 * np.minimum(flat, 3)
        size = np.where(flat == 1, 1, word(byte - 4))
        fits = (flat >= 1) & (flat <= 3) & (dimensions <= 3) & (size > 0)
        fits &= byte + 8 * _width(dimensions) * size == stop
        role = flat - 1 + POINT  # LINE and SHELL follow, as in WKB.
        return np.stack([np.arange(len(start)), byte, size, role, dimensions], axis=-1)[fits]

    def _scan(self, shape: int, blob: bytes, at: int) -> int:
        base = int(self._starts[shape])
        (code,) = _read_count(blob, at + 1)
        dimensions, flat = (1, code & 0xFF) if code >> 31 else divmod(code, 1000)
        vertex_bytes, at = (16, 24, 24, 32)[dimensions], at + 5
        if flat == 1:
            self._paths.append((shape, base + at, 1, POINT, dimensions))
            return at + vertex_bytes
        if flat in _STRAIGHT_TYPE:
            raise CurvedError
        parts = 1
        if flat != 2:
            (parts,), at = _read_count(blob, at), at + 4
        role = LINE if flat == 2 else SHELL
        for _ in range(parts):
            if flat in _COLLECTIONS:
                at = self._scan(shape, blob, at)
                continue
            (count,) = _read_count(blob, at)
            if count:
                self._paths.append((shape, base + at + 4, count, role, dimensions))
            at, role = at + 4 + count * vertex_bytes, HOLE
        return at


def encode(shapes: Shapes, kind: GeometryType) -> list[bytes]:
    """WKB of a type that `for_role` gives; b"" for an empty shape."""
    begins_part, paths = shapes.role != HOLE, len(shapes.role)
    one_each = paths == shapes.count and not shapes.is_empty.any()
    if one_each and paths > 1 and (shapes.sizes == shapes.sizes[0]).all():
        return _encode_alike(shapes, kind)
    part = np.cumsum(begins_part) - 1
    # Every path gets all the headers that one can need, and then loses those that it does not.
    headers = np.zeros(paths, dtype="u1, <u4, <u4, u1, <u4, <u4, <u4")
    headers["f0"] = headers["f3"] = 1
    headers["f1"] = kind.code
    headers["f2"] = sum_by(shapes.owner, begins_part, shapes.count)[shapes.owner]
    headers["f4"] = kind.code - 3 * kind.is_multi
    headers["f5"] = np.bincount(part)[part]
    headers["f6"] = shapes.sizes
    needs = opens_run(shapes.owner) & kind.is_multi, begins_part, shapes.role == SHELL
    needed = np.repeat(np.stack([*needs, shapes.role != POINT], axis=-1), [9, 5, 4, 4], axis=1)
    heads = _split(
        headers.view(np.uint8).reshape(paths, 22)[needed].tobytes(), offsets(needed.sum(axis=1))
    )
    numbers = shapes.vertices.tobytes()
    pieces = list(map(add, heads, _split(numbers, shapes.starts * 8 * shapes.vertices.shape[1])))
    if one_each:
        return pieces
    return list(map(b"".join, _split(pieces, shapes.first_path)))


def _encode_alike(shapes: Shapes, kind: GeometryType) -> list[bytes]:
    """Shapes of one path and one size, such as points, differ only in their last bytes."""
    numbers = np.ascontiguousarray(shapes.vertices).reshape(shapes.count, -1).view(np.uint8)
    first = encode(shapes.take(np.zeros(1, dtype=np.intp)), kind)[0]
    rows = np.tile(np.frombuffer(first, np.uint8), (shapes.count, 1))
    rows[:, -numbers.shape[1] :] = numbers
    return rows.view(f"V{len(first)}")[:, 0].tolist()


def _width(dimensions: Array) -> Array:
    """How many numbers a vertex has, by the thousands of its type code."""
    return 2 + dimensions % 2 + dimensions // 2


def _split(whole: _Whole, bounds: Array) -> list[_Whole]:
    cuts = bounds.tolist()
    return [whole[start:stop] for start, stop in zip(cuts, cuts[1:])]
