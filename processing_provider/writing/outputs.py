"""The outputs of a run: the one place that opens and commits them."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Mapping

from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsFieldConstraints

from ..reading.field_names import prefixed
from ..reading.input_layer import InputLayer
from ..reading.wkb import GeometryType
from ..run.log import Log
from ..run.rejects import Rejects
from ..run.settings import Settings
from .column import Column
from .destinations import cannot_write
from .dressing import Style, dress
from .sinks import Sink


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
        self.results: dict[str, object] = {}

    def open(
        self,
        name: str,
        sources: Sequence[InputLayer],
        kind: GeometryType,
        crs: QgsCoordinateReferenceSystem,
        without: Sequence[str] = (),
        one_each: bool = False,
    ) -> Sink:
        """With the sources' fields and the algorithm's columns, less those named in `without`.

        `one_each` promises at most one output feature for each input feature.
        """
        inherited = [
            field
            for position, source in enumerate(sources)
            for field in prefixed(source.fields, "to_" if position else "")
        ]
        columns = [c for c in self.columns[name] if c.name not in without]
        keeps_fid = one_each and _has_unique_fid(sources[0])
        return self.open_with(name, inherited, columns, kind, crs, keeps_fid)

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
        keeps_fid: bool = False,
    ) -> Sink:
        sink = Sink(
            self._settings, self._log, self._rejects, name, inherited, columns, kind, crs, keeps_fid
        )
        # One file takes one writer at a time, so a second table waits for the first to close.
        if not any(map(sink.shares_file_with, self._sinks)):
            sink.open()
        self._sinks.append(sink)
        return sink

    def write_text(self, name: str, text: str) -> None:
        settings = self._settings
        path = settings.algorithm.parameterAsFileOutput(settings.given, name, settings.context)
        try:
            Path(path).write_text(text, encoding="utf-8", errors="replace")
        except OSError as error:
            raise cannot_write(settings, name, f"{error.strerror}.") from None
        self.results[name] = path

    def commit(self) -> None:
        for sink in self._sinks:
            sink.close()
            self.results[sink.name] = sink.destination
            dress(
                self._settings.context, sink.destination, sink.columns, self._styles.get(sink.name)
            )

    def release(self) -> None:
        """Close the files, whether the run has succeeded or not."""
        for sink in self._sinks:
            sink.release()
        self._sinks.clear()


def _has_unique_fid(source: InputLayer) -> bool:
    unique = QgsFieldConstraints.Constraint.ConstraintUnique
    return any(
        field.name().lower() == "fid"
        and field.isNumeric()
        and field.constraints().constraints() & unique
        for field in source.fields.toList()
    )
