"""Residuals summed up for each sight, over its rounds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...support.arrays import Array
from ..kinds import IN_BLOCKS, Kind
from ..results import Residuals, Status


@dataclass(frozen=True)
class SightSummary:
    """In the order of the book. Each vector is a sight of its own."""

    first: Array  # (sights,) indices into the residuals
    count: Array  # (sights, kinds), like `mean` and `spread`
    mean: Array  # ″ or mm; NaN without an observation
    spread: Array  # the largest residual minus the smallest; NaN without two
    w: Array  # (sights,) the largest |w|; NaN without redundancy
    status: Array  # (sights,) of `Status`: the worst

    @classmethod
    def of(cls, residuals: Residuals, kinds: Sequence[Kind]) -> SightSummary:
        """Of the observations of these kinds that count in the result; there must be one."""
        r = residuals
        chosen = np.flatnonzero(np.isin(r.kind, kinds) & (r.status != Status.EXCLUDED))
        keys = np.column_stack([r.station, r.target, r.back, r.row * IN_BLOCKS[r.kind]])[chosen]
        _, first, sight = np.unique(keys, axis=0, return_index=True, return_inverse=True)
        sight = np.argsort(np.argsort(first))[sight.ravel()]
        column = np.zeros(len(Kind), dtype=np.intp)
        column[list(kinds)] = np.arange(len(kinds))
        cell, shape = (sight, column[r.kind[chosen]]), (len(first), len(kinds))

        def gathered(how: np.ufunc, start: float, values: Array) -> Array:
            cells = np.full(shape, start)
            how.at(cells, cell, values)
            return cells

        v, status = r.residual[chosen], r.status[chosen]
        count = gathered(np.add, 0, np.ones(len(v), dtype=int))
        spread = gathered(np.fmax, np.nan, v) - gathered(np.fmin, np.nan, v)
        worse = Status.OUTLIER, Status.UNCHECKED
        has = [gathered(np.logical_or, False, status == each).any(axis=1) for each in worse]
        return cls(
            chosen[np.sort(first)],
            count,
            gathered(np.add, 0.0, v) / np.where(count > 0, count, np.nan),
            np.where(count > 1, spread, np.nan),
            np.fmax.reduce(gathered(np.fmax, np.nan, np.abs(r.w[chosen])), axis=1),
            np.select(has, worse, Status.OK),
        )
