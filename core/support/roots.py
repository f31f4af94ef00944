"""Root finding on many brackets at once."""

from __future__ import annotations

from typing import Callable

import numpy as np

from .arrays import Array


def bisect(holds: Callable[[Array], Array], inside: Array, outside: Array) -> Array:
    """The last place from `inside` towards `outside` at which `holds` is true.

    Both are (brackets,). `holds` maps a place in every bracket to a mask of that shape.
    """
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

    Ends, values and zeros are (brackets,). `function(bracket, x)` gets the indices of the brackets
    that are still open, and a place in each. A bracket closes when the function is within
    `tolerance` of zero.
    """
    (old, new), (old_value, new_value) = ends, values
    root = np.where(np.abs(old_value) < np.abs(new_value), old, new)
    bracket = np.arange(len(root))
    still_open = np.minimum(np.abs(old_value), np.abs(new_value)) > tolerance
    for _ in range(80):
        bracket, old, new, old_value, new_value = (
            column[still_open] for column in (bracket, old, new, old_value, new_value)
        )
        if not len(bracket):
            break
        guess = new - new_value * (new - old) / (new_value - old_value)
        guess_value = function(bracket, guess)
        root[bracket] = guess
        crossed = guess_value * new_value < 0
        old, old_value = np.where(crossed, new, old), np.where(crossed, new_value, old_value / 2)
        new, new_value = guess, guess_value
        still_open = (np.abs(new_value) > tolerance) & (np.abs(new - old) > 1e-15)
    return root
