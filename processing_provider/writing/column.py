"""A field that an algorithm adds."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Sequence, Union

import numpy as np
from qgis.core import QgsField

from ...core.support.arrays import Array
from ..run.compat import make_field

Cells = Union[Array, Sequence[object]]

# By unit. They show a tenth of a millimetre, and what a theodolite cannot resolve.
_DECIMALS = {"m": 4, "°": 7, "″": 4}
_OTHER_DECIMALS = 2
FINE_DECIMALS = 9  # for a latitude or longitude, and a scale: 0.1 mm on the ground, or in 100 km
TERM_DECIMALS = 5  # for small corrections, which are there to be compared


@dataclass(frozen=True)
class Column:
    name: str  # at most 10 characters, to survive a Shapefile
    description: str  # without the unit
    kind: type = float
    unit: str = ""  # its symbol, which the label and the field's alias repeat
    decimals: int | None = None  # to show, if not those that suit the unit
    is_editable: bool = False  # a number that users correct, such as a reading

    @property
    def label(self) -> str:
        return f"{self.description} ({self.unit})" if self.unit else self.description

    @property
    def shown_decimals(self) -> int:
        return _DECIMALS.get(self.unit, _OTHER_DECIMALS) if self.decimals is None else self.decimals

    def field(self) -> QgsField:
        return make_field(self.name, self.kind)

    def cells(self, values: Cells) -> Sequence[object]:
        """Python values, with None for what is not finite."""
        if self.kind is not float:
            return values.tolist() if isinstance(values, np.ndarray) else list(values)
        numbers = np.asarray(values, dtype=float) + 0.0  # Adding zero turns −0 into 0.
        missing = ~np.isfinite(numbers)
        return (np.where(missing, np.array(None), numbers) if missing.any() else numbers).tolist()
