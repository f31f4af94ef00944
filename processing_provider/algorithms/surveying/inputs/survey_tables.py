"""The stations and the tables of a survey, opened and read together."""

from __future__ import annotations

from dataclasses import dataclass

from .....core.adjustment.adjust import check_size
from ....crs.site import Site
from ....inputs.lengths import warn_of_bare_lengths
from ....reading.batches import Batch
from ....reading.sources import Inputs, Source
from ....run.settings import Settings
from . import joined_book, station_list
from .joined_book import JoinedBook
from .station_list import StationList


@dataclass(frozen=True)
class SurveyTables:
    site: Site
    marks: Batch | None
    known: StationList
    tables: list[Source]
    batches: list[Batch]

    @classmethod
    def read(cls, settings: Settings, inputs: Inputs) -> SurveyTables:
        stations = inputs.open("STATIONS") if settings.is_set("STATIONS") else None
        tables = joined_book.open_tables(settings, inputs)
        check_size(stations.count if stations else 0, sum(table.count for table in tables))
        site = station_list.site_of(settings, stations)
        lengths = joined_book.length_columns(tables)
        warn_of_bare_lengths(
            lengths + ([(stations, "HEIGHT_FIELD")] if stations else []), site.unit
        )
        marks, batches = stations.whole() if stations else None, [t.whole() for t in tables]
        needs_positions = joined_book.needs_positions(tables)
        known = StationList.read(marks, site, needs_positions) if marks else StationList.none()
        return cls(site, marks, known, tables, batches)

    @property
    def is_empty(self) -> bool:
        return not any(batch.ids for batch in self.batches)

    def book(self) -> JoinedBook:
        return JoinedBook.read(self.batches, list(self.known.stations.name))
