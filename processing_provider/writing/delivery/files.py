"""Files, and tables in them."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path

from qgis.core import (
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsField,
    QgsProcessingContext,
)

from ....core.support.messages import listed, quoted, tr
from ...reading.places import Place, same_file
from ...reading.wkb import NO_GEOMETRY, GeometryType
from ...run.compat import is_list
from ...run.log import Log
from ..destinations import Destination
from . import formats
from .formats import COUNTABLE, TRANSACTIONAL, WITH_SEVERAL_TABLES
from .geopackage import GeoPackageMerger
from .merging import DraftTable, Merger, SQLiteMerger
from .store import AppendMapping, Draft, Store, WriteError, bare_layer, check_count
from .swap import Swap, check_stored

_MERGERS = {"GPKG": GeoPackageMerger, "SQLite": SQLiteMerger}


class ReportFile(Store):
    rank = 3

    def __init__(self, context: QgsProcessingContext, log: Log, first: Destination) -> None:
        super().__init__(context, log)
        place = first.place or Place(Path(first.file))
        self._place, self._swap = place, Swap(place)
        self._finished: Path | None = None  # the folder whose files are to be swapped in
        if self._swap.copies:
            self.rank = 0

    def write(self, text: str) -> None:
        path = self._swap.new_path()
        path.write_text(text, encoding="utf-8", errors="replace")
        check_stored(path.parent)
        self._finished = path.parent

    def prepare(self) -> None:
        if self._finished and not self._swap.copies:
            self._swap.put_in(self._finished)

    def commit(self) -> None:
        if self._finished and self._swap.copies:
            self._swap.put_in(self._finished)

    def release(self, committed: bool) -> None:
        self._swap.release(committed)


class LayerFile(ReportFile):
    """A database that is there gets its tables in a transaction. Any other file is swapped."""

    def __init__(self, context: QgsProcessingContext, log: Log, first: Destination) -> None:
        super().__init__(context, log, first)
        place = self._place
        self._driver, self._is_there = first.driver, place.path in self._swap.old_files()
        self._tables: dict[str, DraftTable] = {}  # by output
        self._merger: Merger | None = None
        is_blank = place.path.is_file() and not place.path.stat().st_size
        has_rest = first.appending or (first.is_table and first.driver in WITH_SEVERAL_TABLES)
        self._extends = bool(has_rest and self._is_there and not is_blank)
        if self._extends and self._driver in TRANSACTIONAL:
            self.rank = 1

    def takes(self, destination: Destination) -> bool:
        return destination.place is not None and same_file(destination.place.path, self._place.path)

    def reserved(self, destination: Destination, unique: Collection[str]) -> list[str]:
        return formats.reserved_names(destination, unique)

    def holds(self, destination: Destination, field: QgsField) -> bool:
        # GDAL turns the JSON text of a map back into one by itself.
        return self._driver == "GeoJSON" and is_list(field) and not destination.appending

    def admits(self, draft: Draft, kind: GeometryType) -> bool:
        return formats.admits(draft, kind)

    def open(self, draft: Draft) -> QgsFeatureSink:
        destination, transforms = draft.destination, self._context.transformContext()
        is_merged = self._extends or bool(self._tables)
        if self._tables and self._driver not in WITH_SEVERAL_TABLES:
            raise WriteError(tr("A file of this format takes only one table."))
        self._warn_of_losses(draft)
        table = self._tables[destination.name] = DraftTable(
            destination, self._swap.new_path(), _name(destination)
        )
        if destination.appending:
            if not self._extends:
                raise WriteError(tr("The table to append to cannot be opened."))
            table.path = table.path.with_name("rows.gpkg")
            table.name = table.name or self._table_to_append_to()
            layer = bare_layer(f"{destination.file}|layername={table.name}", "ogr")
            appendix = AppendMapping(draft, destination.appending, layer)
            writer = formats.open_writer(
                table.path, destination, appendix, "rows", False, transforms
            )
            return appendix.before(writer, self._context)
        # A merged table gets its index then. FlatGeobuf's would admit no missing geometry.
        indexed = not (is_merged and self._driver == "SQLite") and self._driver != "FlatGeobuf"
        return formats.open_writer(table.path, destination, draft, table.name, indexed, transforms)

    def check(self, draft: Draft) -> None:
        destination, table = draft.destination, self._tables[draft.destination.name]
        if self._driver == "FlatGeobuf" and draft.count and not draft.lacks_geometry:
            check_stored(table.path.parent)
            table.path = formats.with_index(table.path, self._swap.new_path())
        if self._driver == "GPKG" and draft.nested and not destination.appending:
            formats.mark_as_json(table.path, [draft.fields.at(i).name() for i in draft.nested])
        check_stored(table.path.parent)
        table.path = formats.main_file(table.path)
        if self._driver in COUNTABLE and (draft.count or self._driver in TRANSACTIONAL):
            counts = formats.tables_in(table.path)
            check_count(sum(counts.values()), draft.count)
            if table.name and not destination.appending:
                table.name = next(iter(counts), table.name)  # as the driver has spelled it
        draft.result = self._address(draft, table)

    def prepare(self) -> None:
        drafts = [(draft, self._tables[draft.destination.name]) for draft in self.drafts]
        if not self._extends:
            file = drafts.pop(0)[1].path
            self._warn_of_other_tables()
        elif self._driver in TRANSACTIONAL:
            file = self._place.path
        else:
            file = self._swap.copy_of_old()
        if drafts:
            self._merger = _MERGERS.get(self._driver, Merger)(file)
            self._merger.add([table for _, table in drafts])
            if file == self._place.path:
                return
            self._merger.commit()
            self._merger.release()
            self._merger = None
            check_stored(file.parent)
            if self._driver in COUNTABLE:
                counts = {name.lower(): count for name, count in formats.tables_in(file).items()}
                for draft, table in drafts:
                    check_count(counts.get(table.name.lower(), 0), draft.count)
        self._finished = file.parent
        super().prepare()

    def commit(self) -> None:
        if self._merger:
            self._merger.commit()
        super().commit()

    def release(self, committed: bool) -> None:
        if self._merger:
            self._merger.release()
        super().release(committed)
        if committed and self._is_there:
            # QGIS keeps connections to the old file, and would read the result through them.
            for draft in self.drafts:
                if draft.destination.provider == "ogr":
                    bare_layer(draft.result, "ogr").reload()

    def _table_to_append_to(self) -> str:
        names, stem = list(formats.tables_in(self._place.path)), self._place.path.stem
        if len(names) > 1 and stem not in names:
            raise WriteError(tr("It has several tables: name the one to append to."))
        return names[0] if len(names) == 1 else stem

    def _address(self, draft: Draft, table: DraftTable) -> str:
        destination, file = draft.destination, draft.destination.file
        if destination.provider == "spatialite":
            uri = QgsDataSourceUri(destination.uri)
            key, geometry = formats.key_and_geometry(destination)
            geometry *= draft.kind.flat != NO_GEOMETRY
            uri.setDataSource("", table.name, geometry, "", key if uri.keyColumn() else "")
            return f"spatialite://{uri.uri(False)}"
        if not destination.appending:
            file = file[: file.rindex(self._place.path.name)] + table.path.name
        is_named = table.name and self._driver in WITH_SEVERAL_TABLES
        return f"{file}|layername={table.name}" if is_named else file

    def _warn_of_losses(self, draft: Draft) -> None:
        is_coded = draft.kind.flat == NO_GEOMETRY or draft.crs.authid().startswith(("EPSG", "OGC"))
        if self._driver == "GeoJSON" and not is_coded and not draft.destination.appending:
            self._log.warn(
                tr("GeoJSON cannot hold this CRS, and will be taken for WGS 84. Use a GeoPackage.")
            )

    def _warn_of_other_tables(self) -> None:
        if not self._is_there or self._driver not in WITH_SEVERAL_TABLES:
            return
        own = {(table.name or self._place.path.stem).lower() for table in self._tables.values()}
        lost = [name for name in formats.contents(self._place.path) if name.lower() not in own]
        if lost:
            self._log.warn(
                tr(
                    "{file} is replaced as a whole, and loses its tables {tables}. To keep a "
                    "file's other tables, save to a table in it."
                ).format(file=quoted(self._place.path.name), tables=listed(lost, len(lost)))
            )


def _name(destination: Destination) -> str:
    table = destination.place.table if destination.place else ""
    return table or str(destination.options.get("layerName", ""))
