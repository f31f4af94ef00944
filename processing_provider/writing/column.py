"""The fields that an algorithm adds, and how they join those of its input."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsFieldConstraints, QgsFields

from ..run.compat import make_field


@dataclass(frozen=True)
class Column:
    name: str  # at most 10 characters, to survive a Shapefile
    label: str  # with its unit; becomes the field's alias
    kind: type = float

    def field(self) -> QgsField:
        return make_field(self.name, self.kind)

    def cells(self, values: Any) -> list[Any]:
        """Python values, with None for what is not finite."""
        if self.kind is not float:
            return values.tolist() if isinstance(values, np.ndarray) else list(values)
        numbers = np.asarray(values, dtype=float) + 0.0  # Adding zero turns −0 into 0.
        missing = ~np.isfinite(numbers)
        return (np.where(missing, np.array(None), numbers) if missing.any() else numbers).tolist()


def prefixed(fields: QgsFields, prefix: str) -> list[QgsField]:
    return [renamed(field, prefix + field.name()) for field in fields.toList()]


def renamed(field: QgsField, name: str) -> QgsField:
    copy = QgsField(field)
    if name != field.name():
        copy.setName(name)
        copy.setAlias("")  # noqa: QGS202 (returns nothing)
    # What was unique in the input may be repeated in the output.
    copy.setConstraints(QgsFieldConstraints())
    return copy


def without_clashes(fields: Iterable[QgsField], reserved: Iterable[str] = ()) -> QgsFields:
    """A later field whose name is taken gets _2, _3 and so on, as everywhere in QGIS."""
    fields, taken, result = list(fields), set(reserved), QgsFields()
    wanted = {field.name().lower() for field in fields}
    for field in fields:
        name, number = field.name(), 1
        while name.lower() in taken or (number > 1 and name.lower() in wanted):
            number += 1
            name = f"{field.name()}_{number}"
        taken.add(name.lower())
        result.append(renamed(field, name))
    return result
