"""The name and height of a new station, in the columns that the list of stations has for them."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsField

from .....core.notation.coordinate_list import rounded
from .....core.notation.names import name_of
from .....core.notation.units import METRES
from .....core.support.arrays import Array
from ....reading.input_layer import InputLayer
from ....run.compat import is_text, make_field, plain_value
from .adjusted_layers import InheritedFields

_DECIMALS = 4  # of a height in a column of text
_REAL = make_field("real", float).type()
_LARGEST_INTEGER = 2**31 - 1


def filled(
    inherited: InheritedFields, rows: Array, names: Array, heights: Array
) -> Iterator[list[object]]:
    """As `inherited.of(rows)`. A cell stays empty if its field cannot hold the value as it is."""
    source = inherited.batch.source if inherited.batch else None
    places = [
        (inherited.columns.index(source.columns[parameter]), values, cell_of, source)
        for parameter, values, cell_of in (
            ("NAME_FIELD", names.tolist(), _name_cell),
            ("HEIGHT_FIELD", heights.tolist(), _height_cell),
        )
        if source and source.columns.get(parameter) in inherited.columns
    ]
    fields = inherited.fields
    for row, cells in enumerate(inherited.of(rows)):
        for at, values, cell_of, source in places:
            if not name_of(plain_value(cells[at])):
                cells[at] = cell_of(values[row], fields[at], source)
        yield cells


def _name_cell(name: str, field: QgsField, source: InputLayer) -> object:
    if 0 < field.length() < len(name.encode()):
        return None
    if is_text(field):
        return name
    is_number = name.isdecimal() and len(name) <= 10 and str(int(name)) == name
    return int(name) if field.isNumeric() and is_number and int(name) <= _LARGEST_INTEGER else None


def _height_cell(metres: float, field: QgsField, source: InputLayer) -> object:
    height = metres / METRES.get(source.unit_of("HEIGHT_FIELD"), 1.0)
    text = rounded(height, _DECIMALS)
    if not text:
        return None
    if not is_text(field):
        return height if field.type() == _REAL else None
    if 0 < field.length() < len(text):
        return None
    return text.replace(".", ",") if source.separators.decimal == {","} else text
