"""Chooses who reads an input: QGIS itself, or we, where QGIS would garble a table."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from qgis.core import QgsFeatureRequest, QgsProcessingFeatureSourceDefinition

from ...core.notation.encodings import Encoding, known_encoding
from ...core.notation.titles import Wish
from ...core.support.messages import GeodesyError, tr
from ..run.compat import unchecked_features, wkb_code
from ..run.log import Log
from ..run.settings import Settings
from .places import Place, input_place
from .reader import Reader
from .sheets import sheet_reader, unescaping
from .text_reader import text_reader
from .text_tables import CSV_SUFFIXES, TextFile, is_text_table
from .wkb import NO_GEOMETRY, GeometryType

_SPREADSHEETS = (".xlsx", ".xlsm", ".xls", ".ods")


def open_reader(settings: Settings, log: Log, name: str, wishes: Sequence[Wish]) -> Reader:
    """The `wishes` are the columns that the job reads; they tell the header."""
    place = input_place(settings, name)
    is_bare = place is not None and _is_bare_text_file(settings, name, place)
    # GDAL would try its other drivers on a text file, and put their errors into the log.
    is_unknown_to_qgis = place is not None and is_bare and place.suffix not in CSV_SUFFIXES
    reader = None if is_unknown_to_qgis else _native_reader(settings, name)
    has_geometry = reader is not None and reader.geometry_type.flat != NO_GEOMETRY
    if place and is_bare and not has_geometry:
        return text_reader(log, _text_file(settings, name, place), wishes, reader)
    if reader is None:
        raise GeodesyError(settings.algorithm.invalidSourceError(settings.given, name))
    if settings.is_set("ENCODING") and not _reads_any_text_file(settings, but=name):
        message = tr(
            "{parameter} has no effect, for QGIS reads the table. Set its layer's encoding."
        )
        log.warn(message.format(parameter=settings.label("ENCODING")))
    is_text = place is not None and is_text_table(str(place.path))
    if is_text:
        reader = unescaping(reader)
    if place and not has_geometry and (is_text or place.suffix in _SPREADSHEETS):
        return sheet_reader(log, reader, wishes)
    return reader


def _native_reader(settings: Settings, name: str) -> Reader | None:
    source = settings.algorithm.parameterAsSource(settings.given, name, settings.context)
    if source is None:
        return None
    request, layer = QgsFeatureRequest(), settings.layers.get(name)
    if getattr(settings.given[name], "selectedFeaturesOnly", False):
        request.addOrderBy("$id")  # A selection has no order of its own.
    is_whole_file = layer is None or (
        layer.provider in ("ogr", "delimitedtext", "memory") and not layer.filter
    )
    return Reader(
        source.sourceName(),
        source.fields(),
        lambda: unchecked_features(source, request),
        source.featureCount(),
        GeometryType.of_code(wkb_code(source.wkbType())),
        source.sourceCrs(),
        source,
        is_in_order=is_whole_file and not _is_part(settings.given[name]),
    )


def _is_part(value: object) -> bool:
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly
        or value.featureLimit >= 0
        or getattr(value, "filterExpression", None)
    )


def _is_bare_text_file(settings: Settings, name: str, place: Place) -> bool:
    """Whether the user means the file as it is, with no types, selection, filter or edits."""
    if _is_part(settings.given[name]) or not is_text_table(str(place.path)):
        return False
    if place.suffix in CSV_SUFFIXES and place.path.with_suffix(".csvt").exists():
        return False
    layer = settings.layers.get(name)
    return layer is None or (
        layer.provider == "ogr" and not (layer.filter or layer.is_edited or layer.has_added_fields)
    )


def _reads_any_text_file(settings: Settings, but: str) -> bool:
    names = [d.name() for d in settings.definitions_set() if d.type() == "source"]
    places = {name: input_place(settings, name) for name in names if name != but}
    return any(place and _is_bare_text_file(settings, n, place) for n, place in places.items())


def _text_file(settings: Settings, name: str, place: Place) -> TextFile:
    """An encoding that the user has set on the layer outranks our guess."""
    file = TextFile.open(place.path, settings.text("ENCODING"))
    layer = settings.layers.get(name)
    if file.encoding.is_guess and layer and layer.encoding:
        with suppress(GeodesyError):
            if (own := known_encoding(layer.encoding)) not in ("utf-8", "ascii"):
                return replace(file, encoding=Encoding(own, is_guess=True))
    return file
