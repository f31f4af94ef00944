"""Which columns a job requests of an input: those that the user chose, else the usual ones."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from qgis.core import QgsProcessingParameterField

from ...core.notation.titles import ColumnRequest, find_columns, without_unit
from ...core.support.messages import GeodesyError, listed, quoted, tr
from ..run.log import Log
from ..run.settings import Settings
from .reader import Reader


@dataclass(frozen=True)
class FieldRequest(ColumnRequest):
    parameter: str = ""
    label: str = ""
    caption: str = ""  # the label as the dialog has it
    has_parameter: bool = True


def field_requests(settings: Settings, *inputs: str) -> list[FieldRequest]:
    requests = []
    for field in settings.algorithm.parameterDefinitions():
        if isinstance(field, QgsProcessingParameterField) and (
            field.parentLayerParameterName() in inputs
        ):
            name, traits = field.name(), field.metadata()
            usual, needed = tuple(traits.get("usual_names", ())), bool(traits.get("needed"))
            naming = name, settings.label(name), field.description()
            if chosen := settings.peek(name):
                requests.append(FieldRequest((chosen,), True, True, usual, *naming))
            elif needed or traits.get("by_name"):
                requests.append(FieldRequest(usual, False, needed, usual, *naming))
    return requests


def resolve_columns(log: Log, requests: list[FieldRequest], reader: Reader) -> dict[str, int]:
    """By parameter: the index of its column."""
    columns, titles = {}, reader.fields.names()
    for request, column in zip(requests, find_columns(titles, requests, reader.aliases)):
        if column is not None:
            columns[request.parameter] = column
            if request.has_parameter and (
                not request.is_chosen or request.names[0] in reader.aliases
            ):
                log.note_column(reader.title, request.caption, titles[column])
                _warn_of_doubt(log, request, titles[column], titles)
        elif request.is_needed:
            raise GeodesyError(_not_found(request, reader.title, titles))
    return columns


def _warn_of_doubt(log: Log, request: FieldRequest, title: str, titles: list[str]) -> None:
    message = tr("{parameter} takes the column {name}.")
    message = message.format(parameter=request.label, name=quoted(title))
    if not request.is_chosen and f"{title}_2".lower() in map(str.lower, titles):
        doubt = tr(
            "There is also {name}, which a later step may have added. Choose the field to be sure."
        )
        log.warn(f"{message} {doubt.format(name=quoted(f'{title}_2'))}")
    elif not request.is_chosen and without_unit(title)[0].lower() in ("x", "y"):
        doubt = tr(
            "In a surveyor's list x is the northing, but in a GIS table the easting. Choose the "
            "field to be sure."
        )
        log.warn(f"{message} {doubt}")


def _not_found(request: FieldRequest, table: str, titles: list[str]) -> str:
    if not titles:
        message = tr("{parameter}: {layer} is empty, or has no fields.")
    elif not request.has_parameter:
        message = tr("{parameter}: {layer} needs a column called {name}. Its fields are: {fields}.")
    elif request.is_chosen:
        message = tr("{parameter}: {layer} has no field {name}. Its fields are: {fields}.")
    else:
        message = tr(
            "{parameter} is needed, since {layer} has no column of a usual name ({name}). "
            "Choose one of its fields: {fields}."
        )
    return message.format(
        parameter=request.label,
        layer=quoted(table),
        name=listed([*request.names]),
        fields=listed(titles),
    )


def titled_requests(
    label: str, needed: Mapping[str, str], optional: Mapping[str, str]
) -> list[FieldRequest]:
    """For a table without field parameters. Each key has its titles, between blanks."""
    return [
        FieldRequest(names, False, key in needed, names, key, label, has_parameter=False)
        for key, titles in {**needed, **optional}.items()
        if (names := tuple(titles.split()))
    ]
