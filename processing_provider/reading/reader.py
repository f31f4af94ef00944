"""An input's features, whoever reads them, and what readers of tables have in common."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Callable, Iterable, List, Tuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsProcessingFeatureSource,
)

from ...core.notation.number_notation import Separators
from ...core.notation.tables.row_filter import PassedOver
from ...core.notation.titles import ColumnRequest, column_names, columns_called, find_columns
from ...core.support.messages import GeodesyError, quoted, tr
from ..run.log import Log
from .wkb import GeometryType

Rows = Callable[[], Iterable[Tuple[int, List[object]]]]  # starts a reading of ids and attributes


@dataclass(frozen=True)
class Reader:
    title: str
    fields: QgsFields
    features: Callable[[], Iterator[QgsFeature]]
    count: int  # for progress and limits; may be an estimate, or negative if unknown
    geometry_type: GeometryType
    crs: QgsCoordinateReferenceSystem
    native: QgsProcessingFeatureSource | None = None
    is_in_order: bool = True  # The row before a row is the one that the user sees above it.
    separators: Separators = field(default_factory=Separators)
    flaws: dict[int, str] = field(default_factory=dict)  # by feature id, filled while reading
    # Rows that look like data, but are no features: cells and reason, by id. Filled while reading.
    left_out: Mapping[int, tuple[Sequence[object], str]] = field(default_factory=dict)
    is_doubtful: bool = False  # Its encoding or its columns had to be guessed.
    aliases: Mapping[str, int] = field(default_factory=dict)  # other names of columns
    units: Sequence[str] = ()  # by column, from a row below the header
    rows: Rows | None = None  # the features of a table, without the cost of making them


def features_of(rows: Rows) -> Callable[[], Iterator[QgsFeature]]:
    def features() -> Iterator[QgsFeature]:
        for id, attributes in rows():
            feature = QgsFeature(id)
            feature.setAttributes(attributes)  # noqa: QGS202 (returns nothing)
            yield feature

    return features


def by_position(titles: Sequence[str], *offers: Sequence[str]) -> dict[str, int]:
    """Aliases: the names that QGIS may offer for the columns, where no title says otherwise."""
    numbered = column_names([""] * len(titles))
    return {
        name: column
        for names in (numbered, *offers)
        for column, name in enumerate(names[: len(titles)])
        if name and not columns_called(titles, name)
    }


def refuse_doubled(table: str, titles: Sequence[str], requests: Sequence[ColumnRequest]) -> None:
    for column in find_columns(titles, requests):
        if column is not None and titles.count(titles[column]) > 1:
            raise GeodesyError(
                tr("{table} has several columns called {name}. Rename one.").format(
                    table=quoted(table), name=quoted(titles[column])
                )
            )


def note_rows_above(log: Log, table: str, count: int) -> None:
    if count:
        message = tr("{table}: rows above the table are skipped: {count}.")
        log.info(message.format(table=quoted(table), count=count))


def note_passed_over(log: Log, table: str, passed: PassedOver) -> None:
    if passed.count:
        message = tr(
            "{table}: rows that are not data (comments, units, totals) are skipped: {count}, at "
            "{places}."
        )
        log.info(message.format(table=quoted(table), count=passed.count, places=passed.places))
    for doubt in passed.doubts.values():
        log.warn(f"{quoted(table)}: {doubt}")
