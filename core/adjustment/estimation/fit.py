"""A solution with some observations excluded, and how well each observation is checked in it."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...support.arrays import Array
from ..statistics.precision import SideIndex
from .iteration import iterate
from .model import Model

# An excluded observation keeps this much of its weight: too little to move anything, yet enough
# to show whether the network can do without it.
TRACE = 1e-10
UNTESTABLE = 1e-6  # A smaller redundancy number is rounding.


class Fit:
    def __init__(self, model: Model, points: Array, excluded: Array, most: int = 60) -> None:
        self.model, self.excluded = model, excluded
        self.solution = iterate(model, points, np.where(excluded, TRACE, 1.0), most)
        self.points, self.converged = self.solution.points, self.solution.converged
        self.standardised = self.solution.residual / self.solution.equations.sd
        self.squares = float(np.sum(self.standardised[~excluded] ** 2))

    @cached_property
    def sides(self) -> SideIndex:
        return SideIndex(self.model)

    @cached_property
    def inverse(self) -> tuple[Array, Array]:
        return self.solution.factor.selected_inverse(self.sides.measurements)

    @cached_property
    def redundancy(self) -> Array:
        """Near 1 for an excluded observation, unless the others leave it something to determine."""
        return np.clip(1 - self.inverse[0], 0, 1)

    @cached_property
    def variance(self) -> Array:
        """Of each residual, in units of its observation's variance."""
        return np.where(self.excluded, 1 + np.maximum(self.inverse[0], 0) / TRACE, self.redundancy)

    @cached_property
    def w(self) -> Array:
        """Baarda's; for an excluded observation what it would be if that alone were let in."""
        testable = self.variance > UNTESTABLE
        return testable * self.standardised / np.sqrt(np.maximum(self.variance, UNTESTABLE))

    @cached_property
    def blunder(self) -> Array:
        """The error that would explain each residual, in radians or parts of a length."""
        share = np.where(self.excluded, 1, np.maximum(self.redundancy, UNTESTABLE))
        return np.abs(self.solution.residual) / share / self.solution.equations.reach
