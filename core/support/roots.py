"""Root finding on many brackets at once."""

from __future__ import annotations

from typing import Callable

import numpy as np

from .arrays import Array


def bisect(holds: Callable[[Array], Array], inside: Array, outside: Array) -> Array:
    """The last place from `inside` towards `outside` at which `holds` is true."""
    for _ in range(54):
        middle = (inside + outside) / 2
        good = holds(middle)
        inside, outside = np.where(good, middle, inside), np.where(good, outside, middle)
    return inside


def false_position(
    function: Callable[[Array, Array], Array],
    ends: tuple[Array, Array],
    values: tuple[Array, Array],
    tolerance: float,
) -> Array:
    """Zeros between ends at which the values differ in sign, by the Illinois method.

    `function(which, x)` is evaluated only for the brackets that are still open. A bracket closes
    when the function is within `tolerance` of zero.
    """
    (old, new), (at_old, at_new) = ends, values
    root = np.where(np.abs(at_old) < np.abs(at_new), old, new)
    which = np.arange(len(root))
    still_open = np.minimum(np.abs(at_old), np.abs(at_new)) > tolerance
    for _ in range(80):
        which, old, new, at_old, at_new = (
            column[still_open] for column in (which, old, new, at_old, at_new)
        )
        if not len(which):
            break
        guess = new - at_new * (new - old) / (at_new - at_old)
        at_guess = function(which, guess)
        root[which] = guess
        crossed = at_guess * at_new < 0
        old, at_old = np.where(crossed, new, old), np.where(crossed, at_new, at_old / 2)
        new, at_new = guess, at_guess
        still_open = (np.abs(at_new) > tolerance) & (np.abs(new - old) > 1e-15)
    return root
