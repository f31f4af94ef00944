"""Which columns a job wishes of an input: those that the user chose, else the usual ones."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsProcessingParameterField

from ...core.notation.titles import Wish, find_columns, without_unit
from ...core.support.messages import GeodesyError, listed, quoted, tr
from ..run.log import Log
from ..run.settings import Settings
from .reader import Reader


@dataclass(frozen=True)
class FieldWish(Wish):
    parameter: str = ""
    label: str = ""


def wishes_of(settings: Settings, *inputs: str) -> list[FieldWish]:
    wishes = []
    for field in settings.algorithm.parameterDefinitions():
        if isinstance(field, QgsProcessingParameterField) and (
            field.parentLayerParameterName() in inputs
        ):
            name, traits = field.name(), field.metadata()
            usual, needed = tuple(traits.get("usual_names", ())), bool(traits.get("needed"))
            was_used, chosen = name in settings.used, settings.text(name)
            if not was_used:
                settings.used.discard(name)  # A field is used when its values are read.
            if chosen:
                wishes.append(FieldWish((chosen,), True, True, usual, name, settings.label(name)))
            elif needed or traits.get("by_name"):
                wishes.append(FieldWish(usual, False, needed, usual, name, settings.label(name)))
    return wishes


def granted(log: Log, wishes: list[FieldWish], reader: Reader) -> dict[str, int]:
    """By parameter: the index of its column."""
    columns, titles = {}, reader.fields.names()
    for wish, column in zip(wishes, find_columns(titles, wishes, reader.aliases)):
        if column is not None:
            columns[wish.parameter] = column
            if not wish.is_chosen or wish.names[0] in reader.aliases:
                _announce(log, wish, titles[column])
        elif wish.is_needed:
            raise GeodesyError(_not_found(wish, reader.title, titles))
    return columns


def _announce(log: Log, wish: FieldWish, title: str) -> None:
    message = tr("{parameter} takes the column {name}.")
    message = message.format(parameter=wish.label, name=quoted(title))
    if wish.is_chosen or without_unit(title)[0].lower() not in ("x", "y"):
        log.info(message)
    else:
        doubt = tr(
            "In a surveyor's list x is the northing, but in a GIS table the easting. Choose the "
            "field to be sure."
        )
        log.warn(f"{message} {doubt}")


def _not_found(wish: FieldWish, table: str, titles: list[str]) -> str:
    if not titles:
        message = tr("{parameter}: {layer} is empty, or has no fields.")
    elif wish.is_chosen:
        message = tr("{parameter}: {layer} has no field {name}. Its fields are: {fields}.")
    else:
        message = tr(
            "{parameter} is needed, since {layer} has no column of a usual name ({name}). "
            "Choose one of its fields: {fields}."
        )
    return message.format(
        parameter=wish.label, layer=quoted(table), name=listed([*wish.names]), fields=listed(titles)
    )
