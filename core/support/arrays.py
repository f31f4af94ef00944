"""Array types, and index arithmetic for ragged data: many short runs held in one long array.

Throughout the core, `a_of_b` has an entry for each b, which is an index into the a's. An index
array with a singular name, such as `edge`, holds indices of such things, and runs in step with the
arrays that are passed with it. Shapes are written (edges, 2); a mask is boolean.

On Windows, numpy 1 counts in 32 bits unless it is told otherwise. So sums and products of indices
name their type, as `offsets` and `pair_keys` do.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import ArrayLike, NDArray

    Array = NDArray[Any]
else:  # numpy.typing is younger than the numpy of some QGIS 3.22 installations.
    Array, ArrayLike = np.ndarray, object

__all__ = ["Array", "ArrayLike"]


def floats(*values: ArrayLike) -> tuple[Array, ...]:
    """The values as float arrays of one common shape."""
    return tuple(np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in values)))


def offsets(counts: Array) -> Array:
    """(runs + 1,): where runs of these lengths start, and where the last one ends."""
    return np.concatenate([[0], np.cumsum(counts, dtype=np.intp)])


def spans(starts: ArrayLike, counts: Array) -> tuple[Array, Array]:
    """All the ranges start … start + count in one array: (range of each index, index).

    >>> [part.tolist() for part in spans([10, 20], np.array([2, 3]))]
    [[0, 0, 1, 1, 1], [10, 11, 20, 21, 22]]
    """
    range_of_index = np.repeat(np.arange(len(counts), dtype=np.intp), counts)
    shift = np.asarray(starts, dtype=np.intp) - offsets(counts)[:-1]
    return range_of_index, np.arange(len(range_of_index)) + shift[range_of_index]


def pair_keys(first: ArrayLike, second: ArrayLike, second_count: int) -> Array:
    """One 64-bit number for each pair of indices, which sorts by the first and then the second."""
    return np.asarray(first, dtype=np.int64) * second_count + np.asarray(second, dtype=np.int64)


def matches(wanted: Array, sorted_keys: Array) -> tuple[Array, Array]:
    """(i, j), each (matches,): every wanted[i] == sorted_keys[j], by i and then by j."""
    first = np.searchsorted(sorted_keys, wanted, "left")
    return spans(first, np.searchsorted(sorted_keys, wanted, "right") - first)


def opens_run(keys: Array) -> Array:
    """True at the first of each run of equal keys."""
    opens = np.ones(len(keys), dtype=bool)
    opens[1:] = keys[1:] != keys[:-1]
    return opens


def rank_in_run(keys: Array) -> Array:
    """0, 1, 2 … within each run of equal keys."""
    position = np.arange(len(keys))
    return position - np.maximum.accumulate(np.where(opens_run(keys), position, 0))


def smallest_of_each(groups: Array, values: Array, count: int = 1) -> Array:
    """Indices of the `count` smallest values of each group, by group and then by value.

    `groups` holds the group of each value. Equal values keep their order.
    """
    order = np.lexsort((values, groups))
    return order[rank_in_run(groups[order]) < count]


def sum_by(groups: Array, values: Array, count: int) -> Array:
    """(count,) sums by group; `groups` holds the group of each value, in [0, count)."""
    return np.bincount(groups, values, minlength=count).astype(float)


def sums_before(groups: Array, lengths: Array) -> Array:
    """For each length, the sum of those before it in its run of equal `groups`.

    Whole metres add up exactly, so that a sum loses no digits to the groups that precede it.
    """
    first = np.maximum.accumulate(np.where(opens_run(groups), np.arange(len(groups)), 0))
    whole = np.round(lengths)
    sums = [np.cumsum(part) - part for part in (whole, lengths - whole)]
    return (sums[0] - sums[0][first]) + (sums[1] - sums[1][first])


def any_by(groups: Array, flags: Array, count: int) -> Array:
    """(count,) mask of the groups with a flag set; `groups` holds the group of each flag."""
    return np.bincount(groups[flags], minlength=count) > 0


def chunks(weights: Array, limit: float) -> Iterator[slice]:
    """Consecutive slices that weigh at most `limit` each, unless they hold a single item."""
    total = np.concatenate([[0], np.cumsum(weights, dtype=float)])
    start = 0
    while start < len(weights):
        stop = max(start + 1, int(np.searchsorted(total, total[start] + limit, "right")) - 1)
        yield slice(start, stop)
        start = stop
