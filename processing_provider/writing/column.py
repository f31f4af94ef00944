"""A field that an algorithm adds."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Sequence, Union

import numpy as np
from qgis.core import QgsField

from ...core.support.arrays import Array
from ..run.compat import make_field

Cells = Union[Array, Sequence[object]]


@dataclass(frozen=True)
class Column:
    name: str  # at most 10 characters, to survive a Shapefile
    label: str  # ends in its unit, in brackets, which the field's alias repeats
    kind: type = float

    def field(self) -> QgsField:
        return make_field(self.name, self.kind)

    def cells(self, values: Cells) -> Sequence[object]:
        """Python values, with None for what is not finite."""
        if self.kind is not float:
            return values.tolist() if isinstance(values, np.ndarray) else list(values)
        numbers = np.asarray(values, dtype=float) + 0.0  # Adding zero turns −0 into 0.
        missing = ~np.isfinite(numbers)
        return (np.where(missing, np.array(None), numbers) if missing.any() else numbers).tolist()
