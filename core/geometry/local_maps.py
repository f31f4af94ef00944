"""Over a small path a projection is all but a quadratic, which is much quicker to work out."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array
from .canvas import Canvas
from .shapes import Shapes

_FEWEST_VERTICES, _LARGEST_BOX = 50, 0.2  # degrees
# Four by four places in a box from −1 to 1, where the next terms of a series are at their largest.
_U, _V = (axis.ravel() for axis in np.meshgrid(*[[-1, -0.5, 0.5, 1]] * 2))
_POWERS = np.array([(0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)])  # of u and v
_TERMS = _U ** _POWERS[:, :1] * _V ** _POWERS[:, 1:]
_FIT = np.linalg.pinv(_TERMS)


def projected(degrees: Shapes, canvas: Canvas, tolerance: Array) -> Shapes:
    """The shapes on the map, each to within its `tolerance` in metres.

    A quadratic is fitted over each path's box, and serves if it errs by less than half of that.
    """
    low, high = degrees.boxes()
    middle, half = (low + high) / 2, np.maximum((high - low) / 2, 1e-9)  # (paths, 2)
    is_small = (degrees.sizes >= _FEWEST_VERTICES) & (2 * half < _LARGEST_BOX).all(axis=1)
    small = np.flatnonzero(is_small)
    grid = (middle[small, i, None] + half[small, i, None] * at for i, at in enumerate((_U, _V)))
    exact = np.reshape(canvas.project(*map(np.ravel, grid)), (2, len(small), len(_U)))
    terms = exact @ _FIT  # (x and y, small paths, terms)
    error = np.hypot(*(terms @ _TERMS - exact)).max(axis=1) * canvas.unit
    serves = 2 * error < tolerance[degrees.owner[small]]
    terms /= (half[small, np.newaxis] ** _POWERS).prod(axis=-1)  # Now they are for degrees.

    u, v = (degrees.vertices[:, i] - np.repeat(middle[:, i], degrees.sizes) for i in (0, 1))
    powers = np.stack([np.ones(len(u)), u, v, u * u, u * v, v * v])
    drawn, fitted = np.full((2, len(u)), np.nan), small[serves]
    firsts, stops = degrees.starts[fitted].tolist(), degrees.starts[fitted + 1].tolist()
    for quadratic, first, stop in zip(terms[:, serves].swapaxes(0, 1), firsts, stops):
        drawn[:, first:stop] = quadratic @ powers[:, first:stop]
    rest = np.flatnonzero(np.isnan(drawn[0]))
    if len(rest):
        drawn[:, rest] = canvas.project(degrees.x[rest], degrees.y[rest])
    return degrees.moved_to(*drawn)
