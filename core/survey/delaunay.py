"""Delaunay triangles on the whole ellipsoid, which has no edge at 180° and none at the poles.

The conformal sphere is projected stereographically from the first point. That keeps circles
circles, so the plane's Delaunay triangles are those of the sphere. The first point itself lies at
infinity, and makes a triangle with each edge of the plane's hull. The others are inserted one by
one, by the method of Bowyer and Watson.

A point of the plane is a complex number, and a triangle is three indices of points, anticlockwise.
"""

from __future__ import annotations

import math
from fractions import Fraction

import numpy as np

from ..earth.ellipsoid import Ellipsoid
from ..earth.triangles import measure_triangles
from ..support import angles
from ..support.arrays import Array
from ..support.interruption import checkpoint

_INFINITY = 0  # the index of the point that is the centre of the projection
_ROUNDING = 4e-15  # of the terms of a determinant: thrice the most that floats can lose in it
_LEAST_HEIGHT = 1e-3  # metres: a lower triangle is three points in a row


def delaunay_triangles(ellipsoid: Ellipsoid, latitude: Array, longitude: Array) -> Array:
    """(triangles, 3) indices of the (points,), ascending. Of equal points, the first one counts.

    They fill the points' convex hull: the whole ellipsoid, unless a hemisphere holds them all.

    >>> latitude, longitude = np.array([80, 80, 80, 90.0]), np.array([0, 120, -120, 0.0])
    >>> delaunay_triangles(Ellipsoid(6371000, 0), latitude, longitude).tolist()
    [[0, 1, 3], [0, 2, 3], [1, 2, 3]]
    """
    # To 0.1 mm, so that −180° is 180°, and a pole is one point.
    places = np.round(ellipsoid.to_cartesian(latitude, longitude), 4) + 0.0
    distinct = np.sort(np.unique(places, axis=0, return_index=True)[1])
    if len(distinct) < 3:
        return np.zeros((0, 3), dtype=np.intp)
    sphere = _on_conformal_sphere(ellipsoid, latitude[distinct], longitude[distinct])
    faces = _faces(_stereographic(sphere), _insertion_order(sphere))
    # A face that closes the far side of the hull runs clockwise round its smaller part.
    a, b, c = sphere[faces.T]
    triangles = distinct[faces[(np.cross(b - a, c - a) * a).sum(axis=-1) > 0]]
    found = measure_triangles(ellipsoid, latitude[triangles], longitude[triangles])
    heights = np.roll(found.sides, 1, axis=-1) * angles.sin(np.roll(found.angles, -1, axis=-1))
    is_proper = ~found.clockwise & (np.abs(heights).min(axis=-1) > _LEAST_HEIGHT)
    triangles = np.sort(triangles[is_proper], axis=-1)
    return triangles[np.lexsort(triangles.T[::-1])]


def _on_conformal_sphere(ellipsoid: Ellipsoid, latitude: Array, longitude: Array) -> Array:
    """(points, 3) unit vectors."""
    e, phi = math.sqrt(ellipsoid.eccentricity_squared), np.radians(latitude)
    isometric = np.arcsinh(np.tan(phi)) - e * np.arctanh(e * np.sin(phi))
    across = 1 / np.cosh(isometric)
    x, y = across * angles.cos(longitude), across * angles.sin(longitude)
    return np.stack([x, y, np.tanh(isometric)], axis=-1)


def _stereographic(sphere: Array) -> list[complex]:
    """Seen from the first point. Chords from it keep the digits of a small network."""
    centre, chord = sphere[_INFINITY], sphere[1:] - sphere[_INFINITY]
    first_axis = np.cross(centre, np.eye(3)[np.argmin(np.abs(centre))])
    second_axis = np.cross(first_axis, centre)
    plane = (chord @ first_axis + 1j * (chord @ second_axis)) / (chord**2).sum(axis=-1)
    return [complex(math.inf), *plane.tolist()]


def _insertion_order(sphere: Array) -> list[int]:
    """In random rounds of doubling size, so that an insertion changes little; within a round in
    Morton's order, so that the way to the next point is short.
    """
    ranks = sphere[1:].argsort(axis=0).argsort(axis=0)
    bits = [rank >> bit & 1 for bit in range(len(ranks).bit_length()) for rank in ranks.T]
    rounds = np.log2(np.random.default_rng(0).permutation(len(ranks)) + 1).astype(int)
    order: list[int] = (np.lexsort([*bits, rounds]) + 1).tolist()
    return order


def _faces(plane: list[complex], order: list[int]) -> Array:
    """(faces, 3): the triangles of the whole sphere."""
    a, b = order[:2]
    c = next((c for c in order[2:] if _turn(plane[a], plane[b], plane[c])), None)
    if c is None:  # All lie on one circle, and any triangles on either side of it will do.
        row = sorted(order, key=lambda point: (plane[point].real, plane[point].imag))
        fan = np.array([(_INFINITY, *pair) for pair in zip(row, row[1:])])
        return np.vstack([fan, fan[:, ::-1]])
    mesh = _Triangulation(
        plane, *((a, b, c) if _turn(plane[a], plane[b], plane[c]) > 0 else (b, a, c))
    )
    for count, point in enumerate(order[2:]):
        if not count % 1000:
            checkpoint()
        if point != c:
            mesh.insert(point)
    return np.array([(*edge, apex) for edge, apex in mesh.apex.items() if apex < min(edge)])


class _Triangulation:
    """`apex` gives for each directed edge the third corner of the triangle on its left."""

    def __init__(self, plane: list[complex], a: int, b: int, c: int) -> None:
        self._plane, self._last_edge = plane, (a, b)
        self.apex: dict[tuple[int, int], int] = {}
        for triangle in ((a, b, c), (b, a, _INFINITY), (c, b, _INFINITY), (a, c, _INFINITY)):
            self._add(*triangle)

    def insert(self, point: int) -> None:
        """Clears the triangles whose circles hold the point, and joins it to the rim of the gap."""
        a, b, c = self._triangle_at(self._plane[point])
        self._remove(a, b, c)
        rim = [(a, b), (b, c), (c, a)]
        while rim:
            a, b = rim.pop()
            c = self.apex[b, a]
            if self._circle_holds(b, a, c, self._plane[point]):
                self._remove(b, a, c)
                rim += [(a, c), (c, b)]
            else:
                self._add(a, b, point)
                if _INFINITY not in (a, b):
                    self._last_edge = a, b

    def _triangle_at(self, place: complex) -> tuple[int, int, int]:
        """Walks over each edge that has the place beyond it."""
        plane, (a, b) = self._plane, self._last_edge
        if _turn(plane[a], plane[b], place) < 0:
            a, b = b, a
        while (c := self.apex[a, b]) != _INFINITY:
            if _turn(plane[b], plane[c], place) < 0:
                a = c
            elif _turn(plane[c], plane[a], place) < 0:
                b = c
            else:
                break
        return a, b, c

    def _circle_holds(self, a: int, b: int, c: int, place: complex) -> bool:
        plane = self._plane
        if _INFINITY not in (a, b, c):
            return _in_circle(plane[a], plane[b], plane[c], place)
        # A circle through infinity is a straight line.
        a, b = (b, c) if a == _INFINITY else (c, a) if b == _INFINITY else (a, b)
        side = _turn(plane[a], plane[b], place)
        return side > 0 if side else ((plane[a] - place) / (plane[b] - place)).real < 0

    def _add(self, a: int, b: int, c: int) -> None:
        self.apex[a, b], self.apex[b, c], self.apex[c, a] = c, a, b

    def _remove(self, a: int, b: int, c: int) -> None:
        del self.apex[a, b], self.apex[b, c], self.apex[c, a]


def _turn(a: complex, b: complex, c: complex) -> float | Fraction:
    """Positive if the points run anticlockwise. The sign is exact."""
    u, v = a - c, b - c
    left, right = u.real * v.imag, u.imag * v.real
    if abs(left - right) > _ROUNDING * (abs(left) + abs(right)):
        return left - right
    (ux, uy), (vx, vy) = _exact_step(c, a), _exact_step(c, b)
    return ux * vy - uy * vx


def _in_circle(a: complex, b: complex, c: complex, place: complex) -> bool:
    """Whether the place lies inside the circle round an anticlockwise triangle. It is exact."""
    u, v, w = a - place, b - place, c - place
    p, q, r = abs(u), abs(v), abs(w)
    terms = p * p * v.conjugate() * w + q * q * w.conjugate() * u + r * r * u.conjugate() * v
    if abs(terms.imag) > _ROUNDING * p * q * r * (p + q + r):
        return terms.imag > 0
    steps = [_exact_step(place, corner) for corner in (a, b, c, a, b)]
    rotations = zip(steps, steps[1:], steps[2:])
    return sum((x * x + y * y) * (s[0] * t[1] - s[1] * t[0]) for (x, y), s, t in rotations) > 0


def _exact_step(start: complex, end: complex) -> tuple[Fraction, Fraction]:
    return Fraction(end.real) - Fraction(start.real), Fraction(end.imag) - Fraction(start.imag)
