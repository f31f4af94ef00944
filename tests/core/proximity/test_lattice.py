"""Lines on a small lattice share vertices and stretches in every way that lines can.

The gnomonic map of a sphere shows geodesics straight, so fractions give the exact answer.
"""

from collections import Counter, defaultdict
from fractions import Fraction
from itertools import product

import numpy as np
import pytest

from classical_geodesy.core import Ellipsoid
from classical_geodesy.core.geometry.shapes import LINE, Shapes
from classical_geodesy.core.proximity.alignments import Alignments
from classical_geodesy.core.proximity.intersections import Meeting, intersections
from classical_geodesy.core.proximity.strip_trees import StripTree

EDGES = 3


def cross(first, second):
    return int((first.conjugate() * second).imag)


def dot(first, second):
    return int((first.conjugate() * second).real)


def shared(p, u, q, v):
    """The fractions (s, t) of p + s u = q + t v: none, a point, or the ends of a stretch."""
    if cross(u, v):
        found = [(Fraction(cross(q - p, v), cross(u, v)), Fraction(cross(q - p, u), cross(u, v)))]
    elif cross(q - p, u):
        return []
    else:
        found = [(s, Fraction(dot(p + s * u - q, v), dot(v, v))) for s in (0, 1)]
        found += [(Fraction(dot(q + t * v - p, u), dot(u, u)), t) for t in (0, 1)]
    return sorted({(s, t) for s, t in found if 0 <= s <= 1 and 0 <= t <= 1})


def meetings(a, b):
    """(x, y, whether it is an end of an overlap) for two open lines of complex vertices"""
    rays = defaultdict(set)
    for i, j in product(range(EDGES), repeat=2):
        u, v = a[i + 1] - a[i], b[j + 1] - b[j]
        ends = shared(a[i], u, b[j], v)
        for (s, t), way in zip(ends, (1, -1)):
            rays[i + s, j + t] |= {(way, way * np.sign(dot(u, v)))} if len(ends) == 2 else set()
    for (s, _), ways in rays.items():
        if not any((-x, -y) in ways for x, y in ways):
            place = np.interp(float(s), range(EDGES + 1), a)
            yield round(place.real, 5), round(place.imag, 5), bool(ways)


@pytest.mark.parametrize(("latitude", "mesh"), [(48, 1e-6), (0, 0.1), (90, 1e-3)])
def test_every_meeting_once(latitude, mesh):
    """The lattice has its middle on 180°, and its mesh is in radii."""
    paths = np.random.default_rng(4).integers(-1, 3, (50, EDGES + 1, 2)) @ [1, 1j]
    paths = paths[np.diff(paths).all(axis=1) & (paths[:, 0] != paths[:, -1])]
    sine, cosine = np.sin(np.radians(latitude)), np.cos(np.radians(latitude))
    axes = np.array([(0, -1, 0), (sine, 0, cosine), (-cosine, 0, sine)])  # east, north, up
    sphere = Ellipsoid(6_371_000, 0)
    on_map = np.stack([paths.real * mesh, paths.imag * mesh, np.ones(paths.shape)], axis=-1)
    degrees = np.stack(sphere.from_cartesian(on_map @ axes)[::-1], axis=-1)
    tree = StripTree(Alignments(sphere, Shapes.regular(degrees, LINE)))

    found = Counter()
    for some in intersections(tree, tree):
        east, north, up = axes @ sphere.to_cartesian(*some.vertices[:, 1::-1].T).T
        x, y = np.round([east, north] / up / mesh, 5)
        rows = zip(some.shape_a, some.shape_b, x, y, some.meeting == Meeting.OVERLAP)
        found.update(row for row in rows if row[0] != row[1])
    expected = Counter(
        (first, second, *meeting)
        for second in range(len(paths))
        for first in range(second)
        for meeting in meetings(paths[first], paths[second])
    )
    assert sum(row[-1] for row in expected) > 100
    assert found == expected
