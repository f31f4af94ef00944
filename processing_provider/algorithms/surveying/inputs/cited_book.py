"""The observations of an adjustment, and the way back to where the user has them."""

from __future__ import annotations

from dataclasses import dataclass

from .....core.adjustment.inputs import Observations
from .....core.support.arrays import Array


@dataclass(frozen=True)
class CitedBook:
    """Tables, or an instrument's file."""

    observations: Observations
    number: Array  # for each row of `observations`: by which it is cited

    def reject(self, index: int, reason: str) -> None:
        raise NotImplementedError

    def codes(self) -> dict[str, str]:
        """By target: the first that a row to it has."""
        raise NotImplementedError
