"""What all kinds of destination have in common."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsProcessingContext,
    QgsRemappingProxyFeatureSink,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from ....core.support.messages import tr
from ...reading.wkb import UNKNOWN_TYPE, GeometryType
from ...run.compat import is_map, make_field, wkb_code
from ...run.log import Log
from ..destinations import Destination

LOCK_WAIT = (
    20  # seconds: enough for another run's delivery, and two cannot block each other forever
)


class WriteError(Exception):
    """Holds the cause alone. Who catches it names the output."""


@contextmanager
def naming_destination(destination: Destination) -> Iterator[None]:
    try:
        yield
    except WriteError as error:
        raise destination.refusal(str(error)) from None
    except OSError as error:
        raise destination.refusal(error.strerror or str(error)) from None


@dataclass
class Draft:
    """An output on its way."""

    destination: Destination
    fields: QgsFields
    kind: GeometryType
    crs: QgsCoordinateReferenceSystem
    input_keys: Collection[str]  # in lower case: the fields that are keys of their inputs
    nested: Mapping[int, QgsField]  # what the fields that come as JSON text were, by index
    binary: Collection[int]  # the indexes of those that come as hexadecimal text
    count: int = 0
    lacks_geometry: bool = False  # in some of its features
    strays: set[GeometryType] = field(default_factory=set)  # kinds in it that it was not made for
    result: str = ""  # what Processing will know it by

    def is_made_for(self, kind: GeometryType) -> bool:
        """Writers turn a single geometry into a collection of one, but not the reverse."""
        is_alike = kind.role == self.kind.role and self.kind.is_multi >= kind.is_multi
        return (is_alike or self.kind.flat == UNKNOWN_TYPE) and self.has_dimensions_of(kind)

    def has_dimensions_of(self, kind: GeometryType) -> bool:
        return self.kind.has_z >= kind.has_z and self.kind.has_m >= kind.has_m


class Store:
    """A file, a database or the memory: whatever takes its drafts in a single step.

    All stores of a run `prepare`, then all `commit`, in the order of their ranks. Whatever may
    fail belongs before `commit`.
    """

    rank: int  # The likelier a commit is to fail, the earlier it comes.

    def __init__(self, context: QgsProcessingContext, log: Log) -> None:
        self._context, self._log = context, log
        self.drafts: list[Draft] = []

    def takes(self, destination: Destination) -> bool:
        """Whether this further output belongs here too."""
        return False

    def reserved(self, destination: Destination, unique: Collection[str]) -> list[str]:
        """In lower case: the names that the format takes for its key and its geometry."""
        return []

    def holds(self, destination: Destination, field: QgsField) -> bool:
        """Whether a field of lists or maps can stay what it is."""
        return False

    def admits(self, draft: Draft, kind: GeometryType) -> bool:
        """Whether a geometry that the draft was not made for can join it all the same."""
        return True

    def open(self, draft: Draft) -> QgsFeatureSink:
        raise NotImplementedError

    def check(self, draft: Draft) -> None:
        """Proves that the draft is whole, now that its writer is closed."""

    def prepare(self) -> None:
        """Does all that `release` can undo."""

    def commit(self) -> None:
        """Does what it cannot."""

    def release(self, committed: bool) -> None:
        """Removes the drafts, and restores the destination unless it was committed."""


def check_count(arrived: int, count: int) -> None:
    if arrived < count:
        cause = tr("Only {arrived} of {count} features were written.")
        raise WriteError(cause.format(arrived=max(arrived, 0), count=count))


def bare_layer(uri: str, provider: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False, False)
    options.skipCrsValidation = True
    return QgsVectorLayer(uri, "", provider, options)


class AppendMapping:
    """Turns a draft's rows into those of the table that they are appended to."""

    def __init__(
        self, draft: Draft, mapping: QgsRemappingSinkDefinition, table: QgsVectorLayer
    ) -> None:
        data = table.dataProvider()
        if data is None or not table.isValid():
            raise WriteError(tr("The table to append to cannot be opened."))
        # The table numbers its new rows itself, and fills the fields that are not mapped.
        is_file = table.providerType() == "ogr"
        own_keys = [k for k in data.pkAttributeIndexes() if is_file or data.defaultValueClause(k)]
        self.fields = QgsFields()
        for index, column in enumerate(data.fields().toList()):
            if index not in own_keys and column.name() in mapping.fieldMap():
                self.fields.append(make_field(column.name(), str) if is_map(column) else column)
        self.kind, self.crs = GeometryType.of_code(wkb_code(table.wkbType())), table.crs()
        self._mapping, self._source_fields = mapping, draft.fields
        mapping.setSourceCrs(draft.crs)
        mapping.setDestinationCrs(self.crs)
        mapping.setDestinationFields(self.fields)
        mapping.setDestinationWkbType(table.wkbType())

    def before(self, writer: QgsFeatureSink, context: QgsProcessingContext) -> QgsFeatureSink:
        proxy = QgsRemappingProxyFeatureSink(self._mapping, writer)
        proxy.writer = writer  # type: ignore[attr-defined]  # It must live as long as the proxy.
        expressions = context.expressionContext()
        expressions.setFields(self._source_fields)
        proxy.setExpressionContext(expressions)
        proxy.setTransformContext(context.transformContext())
        return proxy
