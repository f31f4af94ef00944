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
    terms = np.full((2, len(middle), len(_TERMS)), np.nan)  # of x and y, for each path
    terms[:, small] = exact @ _FIT
    error = np.hypot(*(terms[:, small] @ _TERMS - exact)).max(axis=1) * canvas.unit
    terms[:, small[~(2 * error < tolerance[degrees.owner[small]])]] = np.nan

    terms /= (half[:, np.newaxis] ** _POWERS).prod(axis=-1)  # Now they are for degrees.

    def each(of_path: Array) -> Array:
        return of_path.take(degrees.path_of_vertex)

    u, v = degrees.x - each(middle[:, 0]), degrees.y - each(middle[:, 1])
    x, y = (
        each(c[0])
        + u * (each(c[1]) + u * each(c[3]) + v * each(c[4]))
        + v * (each(c[2]) + v * each(c[5]))
        for c in terms.transpose(0, 2, 1)
    )
    rest = np.flatnonzero(np.isnan(x))
    x[rest], y[rest] = canvas.project(degrees.x[rest], degrees.y[rest])
    return degrees.moved_to(x, y)
