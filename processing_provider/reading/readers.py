"""Where an input's features come from: QGIS itself, or a table that QGIS would garble."""

from __future__ import annotations

import codecs
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
)

from ...core.notation.names import name_of
from ...core.notation.number_notation import Separators
from ...core.notation.titles import Wish
from ...core.support.messages import GeodesyError, quoted, tr
from ..run.compat import make_field, plain_value, unchecked_features, wkb_code
from ..run.log import Log
from ..run.settings import Settings
from .field_names import renamed, without_clashes
from .places import Place, input_layer, input_place
from .text_tables import ROWS_ABOVE_A_HEADER, TextTable, has_all, is_text_table
from .wkb import NO_GEOMETRY, GeometryType

_SHEETS = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")


@dataclass(frozen=True)
class Reader:
    title: str
    fields: QgsFields
    features: Callable[[], Iterator[QgsFeature]]
    count: int  # for progress and limits; may be an estimate, or negative if unknown
    geometry_type: GeometryType
    crs: QgsCoordinateReferenceSystem
    flaws: dict[int, str]  # by feature id, filled while the features are read
    separators: Separators
    native: QgsProcessingFeatureSource | None = None
    is_in_order: bool = True  # The row before a row is the one that the user sees above it.


def open_reader(settings: Settings, log: Log, name: str, wanted: Sequence[Wish]) -> Reader:
    """`wanted` are the fields that the job needs; they tell the header."""
    place = input_place(settings, name)
    source = settings.algorithm.parameterAsSource(settings.given, name, settings.context)
    has_geometry = source is not None and wkb_code(source.wkbType()) != NO_GEOMETRY
    if place and not has_geometry and _is_bare_text_file(settings, name, place):
        return _text_reader(settings, log, name, place, wanted)
    if source is None:
        raise GeodesyError(settings.algorithm.invalidSourceError(settings.given, name))
    request = QgsFeatureRequest()
    if getattr(settings.given[name], "selectedFeaturesOnly", False):
        request.addOrderBy("$id")  # A selection has no order of its own.
    reader = Reader(
        source.sourceName(),
        source.fields(),
        lambda: unchecked_features(source, request),
        source.featureCount(),
        GeometryType.of_code(wkb_code(source.wkbType())),
        source.sourceCrs(),
        {},
        Separators(),
        source,
        _is_in_order(settings, name),
    )
    if place and not has_geometry and place.suffix in _SHEETS:
        return _sheet_reader(log, reader, wanted)
    return reader


def _is_part(value: object) -> bool:
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly
        or value.featureLimit >= 0
        or getattr(value, "filterExpression", None)
    )


def _is_in_order(settings: Settings, name: str) -> bool:
    layer = input_layer(settings, name)
    if layer is None or layer.subsetString() or _is_part(settings.given[name]):
        return False
    return layer.providerType() in ("ogr", "delimitedtext", "memory")


def _is_bare_text_file(settings: Settings, name: str, place: Place) -> bool:
    """Whether the user means the file as it is, with no types, selection, filter or edits."""
    if _is_part(settings.given[name]):
        return False
    if not is_text_table(str(place.path)) or place.path.with_suffix(".csvt").exists():
        return False
    layer = input_layer(settings, name)
    if layer is None:
        return is_text_table(settings.unwrapped(name))
    provider = layer.dataProvider()
    untouched = not layer.subsetString() and not layer.isModified()
    own_fields = provider is not None and layer.fields().count() == provider.fields().count()
    return layer.providerType() == "ogr" and untouched and own_fields


def _text_reader(
    settings: Settings, log: Log, name: str, place: Place, wanted: Sequence[Wish]
) -> Reader:
    table = TextTable.open(place.path, wanted, _legacy_encoding(settings, name))
    if table.encoding_is_guess:
        log.warn(
            tr("{file} is not in UTF-8 and is read as {encoding}. Check accented names.").format(
                file=quoted(place.path.name), encoding=table.encoding
            )
        )
    _note_header(log, place.path.name, table.header_line, table.header, wanted)
    width, flaws = len(table.header), {}

    def features() -> Iterator[QgsFeature]:
        for line, cells in table.rows():
            if "".join(cells).strip():
                if "".join(cells[width:]).strip():
                    flaws[line] = tr(
                        "Line {line} has more cells than the header; a decimal comma needs "
                        "quotes in a comma-separated file. It reads {text}."
                    ).format(line=line, text=quoted(table.delimiter.join(cells)))
                feature = QgsFeature(line)
                feature.setAttributes([cell or None for cell in (cells + [""] * width)[:width]])
                yield feature

    fields = without_clashes(
        make_field(title or f"field_{number}", str) for number, title in enumerate(table.header, 1)
    )
    # Semicolons stand between the cells because the comma is taken.
    separators = Separators(frozenset("," if table.delimiter == ";" else ""))
    no_crs, kind = QgsCoordinateReferenceSystem(), GeometryType(NO_GEOMETRY)
    return Reader(place.path.name, fields, features, table.lines, kind, no_crs, flaws, separators)


def _sheet_reader(log: Log, reader: Reader, wanted: Sequence[Wish]) -> Reader:
    """Passes over empty rows, and over a title that QGIS has taken for the header."""
    fields, skipped = reader.fields, 0
    if not has_all(fields.names(), wanted):
        for row, feature in enumerate(islice(reader.features(), ROWS_ABOVE_A_HEADER), 1):
            titles = [name_of(plain_value(value)) for value in feature.attributes()]
            if has_all(titles, wanted):
                _note_header(log, reader.title, row, titles, wanted)
                pairs = zip(fields.toList(), titles)
                fields = without_clashes(renamed(old, new or old.name()) for old, new in pairs)
                skipped = row
                break

    def features() -> Iterator[QgsFeature]:
        for feature in islice(reader.features(), skipped, None):
            if any(name_of(plain_value(value)) for value in feature.attributes()):
                yield feature

    return replace(reader, fields=fields, features=features)


def _note_header(log: Log, table: str, row: int, titles: list[str], wanted: Sequence[Wish]) -> None:
    for name in (wish.names[0] for wish in wanted if wish.is_chosen):
        if titles.count(name) > 1:
            raise GeodesyError(
                tr("{table} has several columns called {name}. Rename one.").format(
                    table=quoted(table), name=quoted(name)
                )
            )
    if row > 1:
        log.info(
            tr("The rows above the header of {table} are passed over.").format(table=quoted(table))
        )


def _legacy_encoding(settings: Settings, name: str) -> str:
    """The encoding that the user has set on the layer, else Windows-1252."""
    layer = input_layer(settings, name)
    provider = layer.dataProvider() if layer is not None else None
    chosen = provider.encoding() if provider is not None else ""
    try:
        return "windows-1252" if codecs.lookup(chosen).name in ("utf-8", "ascii") else chosen
    except LookupError:
        return "windows-1252"
