"""A solution with some observations excluded, and how well each observation is checked in it."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...support.arrays import Array
from ..kinds import IN_BLOCKS
from ..statistics.block_test import BLOCK, UNTESTABLE, block_w
from ..statistics.precision import SideIndex
from .iteration import iterate
from .model import Model
from .unknowns import Unknown

# An excluded observation keeps this much of its weight: too little to move anything, yet enough
# to show whether the network can do without it.
TRACE = 1e-10


class Fit:
    def __init__(self, model: Model, points: Array, excluded: Array, most: int = 60) -> None:
        self.model = model
        self.blocks = np.flatnonzero(IN_BLOCKS[model.measured.kind]).reshape(-1, BLOCK)
        self.excluded = excluded = self.whole(excluded)
        self.solution = iterate(model, points, np.where(excluded, TRACE, 1.0), most)
        self.points, self.converged = self.solution.points, self.solution.converged
        self.standardised = self.solution.residual / self.solution.equations.sd
        self.squares = float(np.sum(self.standardised[~excluded] ** 2))

    def whole(self, mask: Array) -> Array:
        """With all of each block that it marks in part."""
        mask = mask.copy()
        mask[self.blocks] = mask[self.blocks].any(axis=1, keepdims=True)
        return mask

    @property
    def dof(self) -> int:
        return int((~self.excluded).sum()) - len(self.model.unknowns)

    @cached_property
    def sides(self) -> SideIndex:
        return SideIndex(self.model)

    @cached_property
    def inverse(self) -> tuple[Array, Array]:
        """As `selected_inverse` gives it: at the measurements of the sides, and then the blocks."""
        wanted, unknowns = self.sides.measurements, self.model.unknowns
        slots = len(unknowns.slots_of(Unknown.COORDINATE))
        if not len(self.blocks):
            return self.solution.factor.selected_inverse(wanted, slots)
        wanted, place = np.unique(np.append(wanted, self.blocks[:, 0]), return_inverse=True)
        slots = unknowns.columns.shape[1] if len(unknowns.of_offset) else slots
        terms, cells = self.solution.factor.selected_inverse(wanted, slots)
        return terms, cells[place]

    @cached_property
    def leverage(self) -> Array:
        return self.inverse[0].sum(axis=1)

    @cached_property
    def block_cofactors(self) -> Array:
        """(blocks, 3, 3): what `variance` is for a single observation."""
        cells = self.inverse[1][len(self.sides.measurements) :]
        design = self.solution.design[self.blocks][..., : cells.shape[-1]]
        leverage = design @ cells @ np.swapaxes(design, 1, 2)
        excluded = self.excluded[self.blocks[:, :1, np.newaxis]]
        return np.eye(BLOCK) + leverage * np.where(excluded, 1 / TRACE, -1)

    @cached_property
    def redundancy(self) -> Array:
        """Near 1 for an excluded observation, unless the others leave it something to determine."""
        return np.clip(1 - self.leverage, 0, 1)

    @cached_property
    def variance(self) -> Array:
        """Of each residual, in units of its observation's variance."""
        return np.where(self.excluded, 1 + np.maximum(self.leverage, 0) / TRACE, self.redundancy)

    @cached_property
    def w(self) -> Array:
        """Baarda's; for an excluded observation what it would be if that alone were let in."""
        testable = self.variance > UNTESTABLE
        w = testable * self.standardised / np.sqrt(np.maximum(self.variance, UNTESTABLE))
        if len(self.blocks):
            significance = self.model.problem.options.significance
            whole = block_w(self.standardised[self.blocks], self.block_cofactors, significance)
            w[self.blocks] = whole[:, np.newaxis]
        return w

    @cached_property
    def blunder(self) -> Array:
        """The error that would explain each residual, in radians or parts of a length."""
        share = np.where(self.excluded, 1, np.maximum(self.redundancy, UNTESTABLE))
        blunder = np.abs(self.solution.residual) / share / self.solution.equations.reach
        blunder[self.blocks] = blunder[self.blocks].max(axis=1, keepdims=True)
        return blunder
