"""Many even steps along a smooth curve from a few exact points, where that loses nothing.

A short geodesic is so smooth that a polynomial through a dozen of its points follows it to the
last digits. Each polynomial is checked by its own highest terms, and dropped if they are not nil.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Callable

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from .arrays import Array, opens_run

# (piece, fraction of it from 0 to 1) → (longitude, latitude)
Locator = Callable[[Array, Array], "tuple[Array, Array]"]

_DEGREE = 12
_FEWEST_STEPS, _MOST_STEPS = 16, 400
_NIL = 1e-13  # degrees: ten nanometres, which is the noise of the exact points
_NODES = -np.cos(np.pi * np.arange(_DEGREE + 1) / _DEGREE)
_TO_TERMS = np.linalg.inv(chebvander(_NODES, _DEGREE)).T


def fill_smooth(at: Locator, piece: Array, steps: Array, first: Array, out: Array) -> Array:
    """Write the inner points of smooth pieces to out[:, first + 1 : first + steps].

    `piece`, `steps` and `first` are (pieces,): the number by which `at` knows each, its count of
    steps, and the column of its start in `out`, which is (2, samples) longitudes and latitudes.
    Returns the (pieces,) mask of those that were written.
    """
    tried = np.flatnonzero((steps >= _FEWEST_STEPS) & (steps <= _MOST_STEPS))
    tried = tried[np.argsort(steps[tried], kind="stable")]
    exact = at(np.repeat(piece[tried], len(_NODES)), np.tile((_NODES + 1) / 2, len(tried)))
    points = np.reshape(exact, (2, len(tried), len(_NODES)))
    origin = points[..., :1]  # Counted from here, a meridian or the equator stays exact.
    terms = (points - origin) @ _TO_TERMS  # (2, tried pieces, degree + 1)
    smooth = (np.abs(terms[..., -1]) < _NIL).all(axis=0)
    smooth &= (np.abs(terms[..., -2]) < 30 * _NIL).all(axis=0)
    tried, origin, terms = tried[smooth], origin[:, smooth], terms[:, smooth]
    run_starts = np.flatnonzero(opens_run(steps[tried])).tolist()
    for alike in map(slice, run_starts, [*run_starts[1:], len(tried)]):
        count = int(steps[tried[alike.start]])
        columns = first[tried[alike], np.newaxis] + np.arange(1, count)
        out[:, columns] = origin[:, alike] + terms[:, alike] @ _at_even_steps(count)
    done = np.zeros(len(steps), dtype=bool)
    done[tried] = True
    return done


@lru_cache(maxsize=_MOST_STEPS)
def _at_even_steps(count: int) -> Array:
    """(degree + 1, count − 1): the Chebyshev polynomials at the inner ends of `count` steps."""
    return np.ascontiguousarray(chebvander(2 * np.arange(1, count) / count - 1, _DEGREE).T)
