"""Files, and tables in them."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsFeatureSink, QgsField, QgsProcessingContext

from ....core.support.messages import listed, quoted, tr
from ...reading.places import Place, same_file
from ...reading.wkb import NO_GEOMETRY
from ...run.compat import is_list
from ...run.log import Log
from ..destinations import Destination
from . import formats
from .formats import COUNTABLE, TRANSACTIONAL, WITH_SEVERAL_TABLES, DraftTable
from .geopackage import GeoPackageMerger
from .merging import Merger, SQLiteMerger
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

    reserved, admits = staticmethod(formats.reserved_names), staticmethod(formats.admits)

    def __init__(self, context: QgsProcessingContext, log: Log, first: Destination) -> None:
        super().__init__(context, log, first)
        self._driver, self._first, self._is_there = first.driver, first, False
        self._tables: dict[str, DraftTable] = {}  # by output
        self._merger: Merger | None = None
        if self._extends() and self._driver in TRANSACTIONAL:
            self.rank = 1

    def takes(self, destination: Destination) -> bool:
        return destination.place is not None and same_file(destination.place.path, self._place.path)

    def holds(self, destination: Destination, field: QgsField) -> bool:
        # GDAL turns the JSON text of a map back into one by itself.
        return self._driver == "GeoJSON" and is_list(field) and not destination.appending

    def open(self, draft: Draft) -> QgsFeatureSink:
        destination, transforms = draft.destination, self._context.transformContext()
        if self._tables and self._driver not in WITH_SEVERAL_TABLES:
            raise WriteError(tr("A file of this format takes only one table."))
        table = DraftTable(destination, self._swap.new_path(), _name(destination))
        self._tables[destination.name] = table
        if destination.appending:
            table.path = table.path.with_name("rows.gpkg")
            table.name = table.name or self._table_to_append_to()
            layer = bare_layer(f"{destination.file}|layername={table.name}", "ogr")
            appendix = AppendMapping(draft, destination.appending, layer)
            return appendix.before(formats.open_writer(table, appendix, transforms), self._context)
        is_coded = draft.kind.flat == NO_GEOMETRY or draft.crs.authid().startswith(("EPSG", "OGC"))
        if self._driver == "GeoJSON" and not is_coded:
            self._log.warn(
                tr("GeoJSON cannot hold this CRS, and will be read as WGS 84. Use a GeoPackage.")
            )
        return formats.open_writer(table, draft, transforms)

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
        """What is there counts only now: it may have come while the run computed."""
        self._swap.lock()
        state, extends = self._swap.state(), self._extends()
        self._is_there = self._place.path in self._swap.old_files()
        self._check_names(extends)
        drafts = [(draft, self._tables[draft.destination.name]) for draft in self.drafts]
        file = self._place.path if extends else drafts.pop(0)[1].path
        if extends and self._driver not in TRANSACTIONAL:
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
                counts = {_folded(name): count for name, count in formats.tables_in(file).items()}
                for draft, table in drafts:
                    check_count(counts.get(_folded(table.name), 0), draft.count)
        if extends and self._driver in formats.WORKBOOKS:
            formats.check_workbook(self._place.path, file)
        if self._first.is_table and self._swap.state() != state:
            raise WriteError(tr("Another program is writing to it."))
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

    def _extends(self) -> bool:
        """Whether the file is there by now, and has a rest that stays."""
        path, first = self._place.path, self._first
        is_blank = os.path.isfile(path) and not path.stat().st_size
        has_rest = first.is_table and self._driver in WITH_SEVERAL_TABLES and not is_blank
        return bool(first.appending) or (has_rest and path in self._swap.old_files())

    def _check_names(self, extends: bool) -> None:
        """No table goes without a word unless the user has named it."""
        path, tables = self._place.path, self._tables.values()
        if self._driver not in WITH_SEVERAL_TABLES:
            is_at_risk = self._first.is_table and self._is_there and not extends
            if is_at_risk and formats.contents(path) != [self._place.table]:
                raise WriteError(tr("It takes only one table. To replace it, give its path alone."))
            return
        old = formats.contents(path) if self._is_there else []
        new = [_folded(t.name or next(iter(formats.contents(t.path)), path.stem)) for t in tables]
        taken = [*new, *map(_folded, old * extends)]
        for table, name in zip(tables, new):
            if _folded(_name(table.destination)) not in (b"", name) and taken.count(name) > 1:
                cause = tr("This format turns the name into {table}, which is already in use.")
                raise WriteError(cause.format(table=quoted(table.name)))
        if not extends and (lost := [name for name in old if _folded(name) not in new]):
            self._log.warn(
                tr(
                    "{file} is replaced as a whole, and loses its tables {tables}. To keep a "
                    "file's other tables, save to a table in it."
                ).format(file=quoted(path.name), tables=listed(lost, len(lost)))
            )


def _folded(name: str) -> bytes:
    """SQLite and GDAL ignore the case of A to Z alone: to them, Ä and ä differ."""
    return name.encode().lower()


def _name(destination: Destination) -> str:
    table = destination.place.table if destination.place else ""
    return table or str(destination.options.get("layerName", ""))
