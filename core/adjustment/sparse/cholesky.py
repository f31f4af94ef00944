"""The multifrontal Cholesky factor of AᵀA, and the entries of its inverse that A itself selects."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array, sum_by
from ...support.interruption import checkpoint
from .pattern import Front, Pattern
from .shelf import shelf_for


class Factor:
    """Of AᵀA + `damping` × its diagonal, or + `ridge`. Raises LinAlgError unless that is definite.

    `design` (equations, slots) holds the entries of A at the pattern's columns.
    """

    def __init__(
        self, pattern: Pattern, design: Array, damping: float = 0.0, ridge: float = 0.0
    ) -> None:
        self.pattern, self._design = pattern, design
        checkpoint()
        diagonal = np.zeros(pattern.unknowns)
        for column, turns, filled in zip(design.T, pattern.turns, pattern.filled):
            diagonal += sum_by(turns, (column[pattern.equation] * filled) ** 2, pattern.unknowns)
        extra = damping * np.where(diagonal > 0, diagonal, 1) + ridge
        if not (np.isfinite(diagonal) & (diagonal + extra > 0)).all():
            raise np.linalg.LinAlgError
        # With a diagonal of ones, neither the units nor the weights cost any digits.
        self._scale = 1 / np.sqrt(diagonal + extra)
        self._inverses = shelf_for(pattern.entries)  # L⁻¹ (own, own) of each front
        self._couplings = shelf_for(pattern.entries)  # L⁻¹ N (own, border)
        self._eliminate(extra * self._scale**2 if damping or ridge else None)

    def _rows(self, front: Front) -> tuple[Array, Array, Array]:
        """(slots, equations) that enter there: entries, their scales, and places in the block."""
        pattern, here = self.pattern, front.equations
        scale = self._scale.take(pattern.turns[:, here]) * pattern.filled[:, here]
        rows = self._design.take(pattern.equation[here], axis=0).T
        return scale * rows, scale, pattern.in_front[:, here].astype(np.intp)

    def _eliminate(self, extra: Array | None) -> None:
        updates: dict[int, list[tuple[Array, Array]]] = {}
        for number, front in enumerate(self.pattern.fronts):
            checkpoint()
            own = front.own.stop - front.own.start
            size = own + len(front.border)
            rows, _, at = self._rows(front)
            products = rows[:, np.newaxis] * rows
            block = np.bincount(_cells(at, size).ravel(), products.ravel(), size * size)
            block = block.astype(float, copy=False)
            for in_parent, update in updates.pop(number, ()):
                block[_cells(in_parent, size)] += update
            if extra is not None:
                block[: own * size : size + 1] += extra[front.own]
            block = block.reshape(size, size)
            inverse = _invert_lower(np.linalg.cholesky(block[:own, :own]))
            coupling = inverse @ block[:own, own:]
            self._inverses.add(inverse)
            self._couplings.add(coupling)
            if size > own:
                update = block[own:, own:] - coupling.T @ coupling
                updates.setdefault(front.parent, []).append((front.in_parent, update))

    def solve(self, right: Array) -> Array:
        """N⁻¹ `right`, which is (unknowns,) or (unknowns, several)."""
        scale = self._scale.reshape(-1, *[1] * (right.ndim - 1))
        values = right[self.pattern.unknown] * scale
        fronts = list(enumerate(self.pattern.fronts))
        for number, front in fronts:
            values[front.own] = own = self._inverses[number] @ values[front.own]
            values[front.border] -= self._couplings[number].T @ own
        checkpoint()
        for number, front in reversed(fronts):
            own = values[front.own] - self._couplings[number] @ values[front.border]
            values[front.own] = self._inverses[number].T @ own
        solution = np.empty_like(values)
        solution[self.pattern.unknown] = values * scale
        return solution

    def selected_inverse(self, wanted: Array, leading: int) -> tuple[Array, Array]:
        """(equations, slots) terms that add up to a N⁻¹ aᵀ for each equation a, and N⁻¹ (wanted,
        leading, leading) at the unknowns in the `leading` slots of some.

        Takahashi's recurrence: the inverse on a front follows from that on its border. `wanted`
        holds distinct equations.
        """
        pattern = self.pattern
        index = np.full(len(self._design), -1)
        index[wanted] = np.arange(len(wanted))
        forms, cells = np.zeros(self._design.shape), np.zeros((len(wanted), leading, leading))
        first_child = {front.parent: n for n, front in reversed(list(enumerate(pattern.fronts)))}
        inverses: dict[int, Array] = {}
        for number in reversed(range(len(pattern.fronts))):
            checkpoint()
            front = pattern.fronts[number]
            inverse, coupling = self._inverses[number], self._couplings[number]
            own = len(inverse)
            block = np.empty((own + len(front.border),) * 2)
            block[:own, :own] = inverse.T @ inverse
            if len(front.border):
                above = inverses[front.parent]
                block[own:, own:] = border = above.take(front.in_parent, 0).take(front.in_parent, 1)
                gain = inverse.T @ coupling
                block[:own, own:] = mixed = -gain @ border
                block[own:, :own] = mixed.T
                block[:own, :own] -= mixed @ gain.T
            if first_child[front.parent] == number:
                inverses.pop(front.parent, None)
            if number in first_child:
                inverses[number] = block
            (rows, scale, at), here = self._rows(front), pattern.equation[front.equations]
            found = block.take(_cells(at, len(block)))
            forms[here] = (np.einsum("ste,te->se", found, rows) * rows).T
            kept = np.flatnonzero(index[here] >= 0)
            scale, found = scale[:leading].take(kept, 1), found[:leading, :leading].take(kept, 2)
            cells[index[here[kept]]] = (found * scale * scale[:, np.newaxis]).T
        return forms, cells


def _cells(at: Array, size: int) -> Array:
    """(k, k, ...) flat indices into a square block, of the rows and columns `at` (k, ...)."""
    return (at * size)[:, np.newaxis] + at


def _invert_lower(lower: Array) -> Array:
    """By halves, since numpy inverts a triangle as slowly as a full matrix."""
    if np.count_nonzero(lower) <= 2 * len(lower):
        # Polar points share no equation. With blocks of at most 3, the Neumann series ends early.
        one, diagonal = np.eye(len(lower)), lower.diagonal()
        below = one - lower / diagonal[:, np.newaxis]
        square = below @ below
        if not square.any() or not (square @ below).any():
            return (one + below + square) / diagonal
    if len(lower) <= 56:
        return np.linalg.inv(lower)
    half = len(lower) // 2
    inverse = np.zeros_like(lower)
    inverse[:half, :half] = first = _invert_lower(lower[:half, :half])
    inverse[half:, half:] = second = _invert_lower(lower[half:, half:])
    inverse[half:, :half] = -second @ (lower[half:, :half] @ first)
    return inverse
