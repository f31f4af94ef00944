"""Geometry between well-known binary and arrays, with no Python step for a single vertex."""

from __future__ import annotations

import struct
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Array, offsets, opens_run, sum_by
from ...core.shapes import HOLE, LINE, POINT, SHELL, Shapes

UNKNOWN_TYPE, NO_GEOMETRY = 0, 100
_ROLE_OF_TYPE = {
    **dict.fromkeys((1, 4), POINT),
    **dict.fromkeys((2, 5, 8, 9, 11), LINE),
    **dict.fromkeys((3, 6, 10, 12, 15, 16, 17), SHELL),
}
_STRAIGHT_TYPE = {8: 2, 9: 2, 10: 3, 11: 5, 12: 6}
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


class Decoder:
    """Collects geometries, and gives them back as arrays or with new coordinates."""

    def __init__(self) -> None:
        self.blobs: list[bytes] = []
        self._paths: list[tuple[int, int, int, int, int]] = []  # shape, byte, vertices, role, ZM
        self.size = 0  # bytes

    def add(self, blob: bytes) -> None:
        """Add a geometry, or b"" for none. Raises `CurvedError` and adds nothing if it has arcs."""
        if len(blob) == 21 and blob[1] == 1:
            self._paths.append((len(self.blobs), self.size + 5, 1, POINT, 0))
        elif blob:
            before = len(self._paths)
            try:
                self._scan(blob, 0)
            except CurvedError:
                del self._paths[before:]
                raise
        self.blobs.append(blob)
        self.size += len(blob)

    def shapes(self, wanted: GeometryType) -> Shapes:
        """x, y and the wanted ones of Z and M, which are NaN where a geometry has none."""
        paths = np.array(self._paths, dtype=np.intp).reshape(-1, 5)
        owner, byte, size, role, dimensions = paths.T
        width = 2 + dimensions % 2 + dimensions // 2
        self._bytes = np.frombuffer(b"".join(self.blobs), dtype=np.uint8)
        bounds = np.stack([byte, byte + 8 * width * size], axis=-1).reshape(-1)
        self._is_number = _alternating(np.diff(bounds, prepend=0, append=self.size))
        self._numbers = self._bytes[self._is_number].view(float)
        self._x_at = offsets(np.repeat(width, size))[:-1]
        columns = [self._numbers[self._x_at], self._numbers[self._x_at + 1]]
        for is_wanted, present, place in (
            (wanted.has_z, dimensions % 2 == 1, np.full(len(width), 2)),
            (wanted.has_m, dimensions >= 2, width - 1),
        ):
            if is_wanted:
                values = self._numbers[self._x_at + np.repeat(place * present, size)]
                columns.append(np.where(np.repeat(present, size), values, np.nan))
        return Shapes(np.stack(columns, axis=-1), offsets(size), role, owner, len(self.blobs))

    def rewritten(self, x: Array, y: Array) -> list[bytes]:
        """The same geometries, with the vertices of `shapes()` moved."""
        numbers, at = self._numbers.copy(), self._x_at
        numbers[at], numbers[at + 1] = x, y
        whole = self._bytes.copy()
        whole[self._is_number] = numbers.view(np.uint8)
        return _split(whole, offsets(np.array([len(blob) for blob in self.blobs])))

    def _scan(self, blob: bytes, at: int) -> int:
        (code,) = _read_count(blob, at + 1)
        dimensions, flat = (1, code & 0xFF) if code >> 31 else divmod(code, 1000)
        vertex_bytes, at = (16, 24, 24, 32)[dimensions], at + 5
        if flat == 1:
            self._paths.append((len(self.blobs), self.size + at, 1, POINT, dimensions))
            return at + vertex_bytes
        if flat in _STRAIGHT_TYPE:
            raise CurvedError
        parts = 1
        if flat != 2:
            (parts,), at = _read_count(blob, at), at + 4
        role = LINE if flat == 2 else SHELL
        for _ in range(parts):
            if flat in _COLLECTIONS:
                at = self._scan(blob, at)
                continue
            (count,) = _read_count(blob, at)
            if count:
                self._paths.append((len(self.blobs), self.size + at + 4, count, role, dimensions))
            at, role = at + 4 + count * vertex_bytes, HOLE
        return at


def encode(shapes: Shapes, kind: GeometryType) -> list[bytes]:
    """WKB of a type that `for_role` gives; b"" for an empty shape."""
    begins_part, paths = shapes.role != HOLE, len(shapes.role)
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
    vertex_bytes = 8 * shapes.vertices.shape[1]
    runs = np.stack([needed.sum(axis=1), shapes.sizes * vertex_bytes], axis=-1)
    is_number = _alternating(runs.reshape(-1))
    whole = np.empty(len(is_number), dtype=np.uint8)
    whole[is_number] = np.ascontiguousarray(shapes.vertices).reshape(-1).view(np.uint8)
    whole[~is_number] = headers.view(np.uint8).reshape(paths, 22)[needed]
    return _split(whole, offsets(runs.sum(axis=1))[shapes.first_path])


def _alternating(lengths: Array) -> Array:
    """Runs of these lengths: False, True, False and so on."""
    return np.repeat(np.arange(len(lengths)) % 2 == 1, lengths)


def _split(whole: Array, bounds: Array) -> list[bytes]:
    data, cuts = whole.tobytes(), bounds.tolist()
    return [data[start:stop] for start, stop in zip(cuts, cuts[1:])]
