"""Values that a destination cannot take as they are."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Callable, List, Tuple

from qgis.core import QgsField
from qgis.PyQt.QtCore import QByteArray

from ...core.notation.formulas import escape_formula
from ...core.support.messages import quoted, tr
from ..reading.field_names import renamed
from ..run.compat import is_list, is_map, is_text, make_field, plain_value
from ..run.log import Log
from .destinations import Destination

Row = Tuple[List[object], bytes]  # attributes and WKB
_BINARY = ("binary", "blob", "bytea")  # as the providers call the type
_LONGEST_SHAPEFILE_TEXT = 254  # bytes


class Adapter:
    """Turns lists and maps into JSON text, and keeps a spreadsheet from running a text."""

    def __init__(
        self,
        fields: list[QgsField],
        holds: Callable[[QgsField], bool],
        destination: Destination,
        log: Log,
    ) -> None:
        self.fields: list[QgsField] = []
        self._steps: list[tuple[int, Callable[[object], object]]] = []  # by the field's index
        self.nested: dict[int, QgsField] = {}  # those that have become JSON text, by index
        self.binary: list[int] = []  # the indexes of those that have become hexadecimal text
        is_csv = destination.driver == "CSV"
        has_json_type = destination.provider == "postgres" or destination.driver == "GPKG"
        as_json = partial(_as_json, quotes_text=has_json_type)
        for index, field in enumerate(fields):
            # A column of mixed JSON values claims to be text.
            is_nested = is_list(field) or is_map(field) or field.typeName() == "JSON"
            if is_nested and (is_text(field) or not holds(field)):
                self.nested[index] = field
                field = make_field(field.name(), str)
                self._steps.append((index, as_json))
            elif destination.provider == "postgres" and field.typeName().lower() in _BINARY:
                self.binary.append(index)  # QGIS would end the value at its first zero byte.
                field = make_field(field.name(), str)
                self._steps.append((index, _as_hex))
            if is_csv and is_text(field):
                self._steps.append((index, _escaped))
            elif destination.driver == "ODS" and is_text(field):
                self._steps.append((index, _escaped_for_ods))
            elif destination.driver == "ESRI Shapefile" and is_text(field):
                self._steps.append((index, partial(_watched_for_length, log, field.name())))
            self.fields.append(renamed(field, escape_formula(field.name())) if is_csv else field)

    def adapted(self, rows: Iterable[Row]) -> Iterable[Row]:
        return self._adapting(rows) if self._steps else rows

    def _adapting(self, rows: Iterable[Row]) -> Iterator[Row]:
        for inherited, blob in rows:
            attributes = list(inherited)
            for index, step in self._steps:
                attributes[index] = step(attributes[index])
            yield attributes, blob


def _as_json(value: object, quotes_text: bool) -> object:
    value = plain_value(value)
    if value is None or (isinstance(value, str) and not quotes_text):
        return value
    return json.dumps(value, ensure_ascii=False, default=_plain_or_text)


def _plain_or_text(value: object) -> object:
    plain = plain_value(value)
    return str(value) if plain is value else plain


def _as_hex(value: object) -> str | None:
    if not isinstance(value, QByteArray) or value.isNull():
        return None
    return f"\\x{value.data().hex()}"


def _escaped(value: object) -> object:
    return escape_formula(value) if isinstance(value, str) else value


def _escaped_for_ods(value: object) -> object:
    """GDAL writes every text as text, but for this beginning."""
    return f"'{value}" if isinstance(value, str) and value.startswith("of:=") else value


def _watched_for_length(log: Log, field: str, value: object) -> object:
    if isinstance(value, str) and len(value.encode(errors="replace")) > _LONGEST_SHAPEFILE_TEXT:
        text = tr("Texts of {field} are too long for a Shapefile, and are cut. Use a GeoPackage.")
        log.warn(text.format(field=quoted(field)))
    return value
