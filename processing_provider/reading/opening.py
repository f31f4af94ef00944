"""Chooses who reads an input: QGIS itself, or we, where QGIS would garble a table."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from urllib.parse import parse_qsl

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
)

from ...core.notation.encodings import Encoding, known_encoding
from ...core.notation.titles import ColumnRequest
from ...core.support.messages import GeodesyError, quoted, tr
from ..run.compat import unchecked_features, wkb_code
from ..run.ignored import explain_ignored
from ..run.layer_facts import LayerFacts
from ..run.log import Log
from ..run.settings import Settings
from .places import Place, input_place
from .reader import Reader
from .tables.comparing import is_garbled
from .tables.sheets import is_first_row, sheet_reader, unescaping
from .tables.text_reader import text_reader
from .tables.text_tables import CSV_SUFFIXES, TextFile, is_text_table
from .wkb import NO_GEOMETRY, GeometryType

_SPREADSHEETS = (".xlsx", ".xlsm", ".xls", ".ods")
_COLLECTION = 7  # its WKB code


def open_reader(
    settings: Settings, log: Log, name: str, requests: Sequence[ColumnRequest]
) -> Reader:
    """The `requests` are the columns that the job reads; they tell the header."""
    place = input_place(settings, name)
    provider = _text_provider(settings, name, place)
    # GDAL would try its other drivers on a text file, and put their errors into the log.
    is_unknown_to_qgis = place and provider == "ogr" and place.suffix not in CSV_SUFFIXES
    reader = None if is_unknown_to_qgis else _native_reader(settings, name)
    has_geometry = reader is not None and reader.geometry_type.flat != NO_GEOMETRY
    if place and provider and not has_geometry:
        file, is_ours = _text_file(settings, name, place), provider == "ogr"
        if (
            is_ours
            or not reader
            or settings.is_set("ENCODING")
            or is_garbled(reader, file, requests)
        ):
            return text_reader(log, file, requests, reader)
    if reader is None:
        raise GeodesyError(settings.algorithm.invalidSourceError(settings.given, name))
    if settings.is_set("ENCODING") and not _reads_any_text_file(settings, but=name):
        message = tr(
            "{parameter} has no effect, because QGIS reads the table. Set its layer's encoding."
        )
        explain_ignored(settings, log, "ENCODING", message)
    is_text = place is not None and is_text_table(str(place.path))
    if is_text:
        reader = unescaping(reader)
        if has_geometry and is_first_row(reader.fields.names()):
            message = tr(
                "The first row of {table} is lost, because QGIS reads it as the header. Load the "
                "table without a header."
            )
            log.warn(message.format(table=quoted(reader.title)))
    if place and not has_geometry and (is_text or place.suffix in _SPREADSHEETS):
        return sheet_reader(log, reader, requests)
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
        _crs_of(source, layer),
        source,
        is_in_order=is_whole_file and not _is_part(settings.given[name]),
    )


def _crs_of(
    source: QgsProcessingFeatureSource, layer: LayerFacts | None
) -> QgsCoordinateReferenceSystem:
    """QGIS takes a layer of geometry collections for a table, and so hides its data's CRS."""
    crs, registry = source.sourceCrs(), QgsProviderRegistry.instance()
    if (
        crs.isValid()
        or wkb_code(source.wkbType()) % 1000 != _COLLECTION
        or not (layer and registry)
    ):
        return crs
    data = registry.createProvider(layer.provider, layer.source)
    return crs if data is None else data.crs()


def _is_part(value: object) -> bool:
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly
        or value.featureLimit >= 0
        or getattr(value, "filterExpression", None)
    )


def _text_provider(settings: Settings, name: str, place: Place | None) -> str:
    """QGIS's provider for it, if the user means a text file as it is, without filter or edits."""
    if not place or _is_part(settings.given[name]) or not is_text_table(str(place.path)):
        return ""
    if place.suffix in CSV_SUFFIXES and place.path.with_suffix(".csvt").exists():
        return ""
    layer = settings.layers.get(name)
    if layer is None:
        return "ogr"
    options = _options(layer)
    is_tailored = options.get("type") == "regexp" or options.get("skipLines", "0") != "0"
    is_changed = layer.filter or layer.is_edited or layer.has_added_fields or is_tailored
    return layer.provider if layer.provider in ("ogr", "delimitedtext") and not is_changed else ""


def _options(layer: LayerFacts) -> dict[str, str]:
    is_url = layer.provider == "delimitedtext"
    return dict(parse_qsl(layer.source.partition("?")[2])) if is_url else {}


def _reads_any_text_file(settings: Settings, but: str) -> bool:
    names = [d.name() for d in settings.definitions_set() if d.type() == "source"]
    return any(_text_provider(settings, n, input_place(settings, n)) for n in names if n != but)


def _text_file(settings: Settings, name: str, place: Place) -> TextFile:
    """An encoding that the user has set on the layer outranks our guess."""
    file = TextFile.open(place.path, settings.text("ENCODING"))
    layer = settings.layers.get(name)
    if file.encoding.is_guess and layer:
        with suppress(GeodesyError):
            own = known_encoding(_options(layer).get("encoding", layer.encoding))
            if own not in ("utf-8", "ascii"):
                return replace(file, encoding=Encoding(own, is_guess=layer.provider == "ogr"))
    return file
