"""Gives fields new names, so that those of several layers can stand side by side."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsField, QgsFieldConstraints, QgsFields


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
