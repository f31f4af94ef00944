"""The outputs of a run: the one place that opens and commits them."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from contextlib import suppress
from functools import partial
from typing import Mapping

from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsFieldConstraints

from ...core.support.messages import GeodesyError, tr
from ..reading.field_names import prefixed, without_clashes
from ..reading.input_layer import InputLayer
from ..reading.wkb import GeometryType
from ..run.log import Log
from ..run.rejects import Rejects
from ..run.settings import Settings
from .cells import Adapter
from .column import Column
from .delivery.files import LayerFile, ReportFile
from .delivery.gdal_faults import gdal_faults
from .delivery.memory import Memory, OtherServer
from .delivery.postgis import PostGIS
from .delivery.store import Draft, Store, WriteError, naming_destination
from .destinations import Destination, check_file, destination_of
from .loading import Presentation, Style, load_on_completion
from .overlaps import refuse_overlaps
from .sinks import Sink
from .z_labels import true_of_z

SWAPPING_SERVERS = {"postgres": PostGIS}  # by provider


class Outputs:
    """`columns` and `styles` are by output; `results` is what Processing gets back."""

    def __init__(
        self,
        settings: Settings,
        log: Log,
        rejects: Rejects,
        columns: Mapping[str, list[Column]],
        styles: Mapping[str, Style],
    ) -> None:
        self._settings, self._log, self._rejects = settings, log, rejects
        self.columns, self._styles = columns, styles
        self._sinks: list[Sink] = []
        self._stores: dict[Store, Destination] = {}  # with the first output of each
        self._committed: list[Store] = []
        self.results: dict[str, object] = {}
        self.presentations: dict[str, Presentation] = {}  # by the result's address

    def check(self) -> None:
        """Refuses what can be told before anything is computed."""
        names = [d.name() for d in self._settings.definitions_set() if d.isDestination()]
        destinations = [destination_of(self._settings, name) for name in names]
        refuse_overlaps(self._settings, destinations)
        for destination in destinations:
            if destination.place:
                check_file(destination, destination.place)

    def open(
        self,
        name: str,
        sources: Sequence[InputLayer],
        kind: GeometryType,
        crs: QgsCoordinateReferenceSystem,
        without: Sequence[str] = (),
        one_each: bool = False,
    ) -> Sink:
        """With the sources' fields and the algorithm's columns, except those named in `without`.

        `one_each` promises at most one output feature for each input feature.
        """
        if kind.has_z and sources and sources[0].roles and sources[0].reader.crs.isValid():
            crs = true_of_z(self._log, crs, sources[0].frame)
        inherited = [
            field
            for position, source in enumerate(sources)
            for field in prefixed(source.fields, "to_" if position else "")
        ]
        columns = [c for c in self.columns[name] if c.name not in without]
        keys = _keys_of(sources[0]) if sources else []
        return self.open_with(name, inherited, columns, kind, crs, keys, one_each)

    def for_each(
        self, source: InputLayer, role: int, name: str = "OUTPUT", without: Sequence[str] = ()
    ) -> Sink:
        """For one result to each point of the source, in its CRS."""
        kind, one_each = source.geometry_type.for_role(role), source.reader.geometry_type.flat == 1
        return self.open(name, [source], kind, source.frame.crs, without, one_each)

    def open_with(
        self,
        name: str,
        inherited: list[QgsField],
        columns: list[Column],
        kind: GeometryType,
        crs: QgsCoordinateReferenceSystem,
        keys: Collection[str] = (),
        one_each: bool = False,
    ) -> Sink:
        """`keys` are the inherited fields that do not repeat in their input, in lower case."""
        destination = destination_of(self._settings, name)
        with naming_destination(destination):
            store = self._store_for(destination)
            fields = [*inherited, *(column.field() for column in columns)]
            adapter = Adapter(fields, partial(store.holds, destination), destination, self._log)
            reserved = store.reserved(destination, keys if one_each else ())
            named = without_clashes(adapter.fields, reserved)
            draft = Draft(destination, named, kind, crs, keys, adapter.nested, adapter.binary)
            store.drafts.append(draft)
            sink = Sink(self._log, self._rejects, draft, store, columns, adapter)
        self._sinks.append(sink)
        return sink

    def write_text(self, name: str, text: str) -> None:
        destination = destination_of(self._settings, name)
        with naming_destination(destination):
            store = ReportFile(self._settings.context, self._log, destination)
            self._stores[store] = destination
            store.write(text)
        self.results[name] = destination.file

    @property
    def counts(self) -> dict[str, int]:
        """The features written so far, by the outputs' labels and in the order of the dialog."""
        written = {sink.name: sink.draft.count for sink in self._sinks}
        definitions = self._settings.definitions_set()
        return {d.description(): written[d.name()] for d in definitions if d.name() in written}

    def refuse_if_nothing_left(self) -> None:
        """An output may be empty because there is no result, but not because all were rejected."""
        for sink in self._sinks:
            if sink.name == "OUTPUT" and self._rejects.has_lost_results and not sink.draft.count:
                summary = tr("Every feature of {layer} was rejected.")
                summary = summary.format(layer=sink.draft.destination.label)
                raise GeodesyError("\n".join([summary, *self._rejects.samples]))

    def commit(self) -> None:
        """All that can fail or be cancelled comes before the first step that is final."""
        for sink in self._sinks:
            self._log.stop_if_cancelled()
            with naming_destination(sink.draft.destination):
                sink.close()
                sink.store.check(sink.draft)
        stores = sorted(self._stores, key=lambda store: store.rank)
        for store in stores:
            with naming_destination(self._stores[store]):
                store.prepare()
            self._log.stop_if_cancelled()
        for store in stores:
            with naming_destination(self._stores[store]):
                store.commit()
            self._committed.append(store)
        for sink in self._sinks:
            result = self.results[sink.name] = sink.draft.result
            load_on_completion(self._settings, self._log, sink.draft)
            fields, style = sink.draft.fields.names(), self._styles.get(sink.name)
            names, destination = fields[len(fields) - len(sink.columns) :], sink.draft.destination
            self.presentations[result] = Presentation(
                sink.columns, style, names, destination, self._log
            )

    def release(self) -> None:
        """Clears the drafts away, whether the run has succeeded or not."""
        for sink in self._sinks:
            with suppress(WriteError), gdal_faults():
                sink.release()
        for store, destination in self._stores.items():
            if store in self._committed and len(self._committed) < len(self._stores):
                text = tr("{output} was written before the run failed, and stays.")
                for label in [d.destination.label for d in store.drafts] or [destination.label]:
                    self._log.warn(text.format(output=label))
            try:
                store.release(store in self._committed)
            except WriteError as error:
                self._log.warn(f"{destination.label}: {error}")
        self._sinks, self._stores, self._committed = [], {}, []

    def _store_for(self, destination: Destination) -> Store:
        for store in self._stores:
            if store.takes(destination):
                return store
        context, log = self._settings.context, self._log
        if destination.place:
            store = LayerFile(context, log, destination)
        elif destination.provider == "memory":
            store = Memory(context, log)
        elif destination.provider in SWAPPING_SERVERS:
            store = SWAPPING_SERVERS[destination.provider](context, log, destination)
        else:
            store = OtherServer(context, log, self._settings)
        self._stores[store] = destination
        return store


def _keys_of(source: InputLayer) -> list[str]:
    unique = QgsFieldConstraints.Constraint.ConstraintUnique
    return [
        field.name().lower()
        for field in source.fields.toList()
        if field.isNumeric() and field.constraints().constraints() & unique
    ]
