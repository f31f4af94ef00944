"""Gives fields new names, so that those of several layers can stand side by side."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import count

from qgis.core import QgsField, QgsFieldConstraints, QgsFields

from ...core.support.messages import quoted, tr
from ..run.log import Log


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


def free_name(name: str, taken: Iterable[str]) -> str:
    lower = {each.lower() for each in taken}
    candidates = (f"{name}_{number}" if number > 1 else name for number in count(1))
    return next(each for each in candidates if each.lower() not in lower)


def note_renamed_key(log: Log, old: str, new: str) -> None:
    text = tr("The field {old} cannot be the key of the result, and is called {new} there.")
    log.info(text.format(old=quoted(old), new=quoted(new)))
