"""The residuals and the ellipses of an adjustment as layers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from itertools import repeat
from operator import add

import numpy as np
from qgis.core import QgsField

from .....core.adjustment.digest.sides import AdjustedSides
from .....core.adjustment.kinds import Kind
from .....core.adjustment.results import Adjustment, Ellipses, Status
from .....core.adjustment.statistics.outlines import Outlines
from .....core.geometry.curves import geodesic_edges
from .....core.geometry.drawing import Pen
from .....core.geometry.shapes import LINE, SHELL, Shapes
from .....core.support.arrays import Array, pair_keys
from .....core.support.messages import tr
from ....crs.site import Site
from ....reading.batches import Batch
from ....reading.wkb import GeometryType, encode
from ....run.log import Log
from ....writing.column import Cells, Column
from ....writing.plotter import Plotter
from ....writing.sinks import Sink, Values

_ELLIPSES_AT_ONCE = 4096


def adjustment_columns() -> dict[str, list[Column]]:
    a, b = Column("station_a", tr("Station"), str), Column("station_b", tr("Target"), str)
    return {
        "RESIDUALS": [
            a,
            b,
            Column("kind", tr("Kind of observation"), str),
            Column("residual", tr("Adjusted minus observed"), unit=tr("″ or mm")),
            Column("sigma", tr("Standard deviation a priori"), unit=tr("″ or mm")),
            Column("redundancy", tr("Redundancy number (0 to 1)")),
            Column("w_test", tr("Baarda's w (σ)")),
            Column("mdb", tr("Smallest detectable blunder"), unit=tr("″ or mm")),
            Column("status", tr("Status: ok, outlier, excluded or unchecked"), str),
        ],
        "ELLIPSES": [
            a,
            Column("station_b", tr("Other end, of a relative ellipse"), str),
            Column("kind", tr("Kind: absolute or relative"), str),
            Column("semi_major", tr("Semi-major axis at 95 %"), unit="mm"),
            Column("semi_minor", tr("Semi-minor axis at 95 %"), unit="mm"),
            bearing_column(),
            Column("enlarged", tr("Drawn enlarged (times)"), decimals=0),
            Column("status", tr("Side within the tolerance: ok or fail"), str),
        ],
    }


def bearing_column() -> Column:
    return Column("major_az", tr("Bearing of the major axis"), unit="°", decimals=1)


@dataclass(frozen=True)
class InheritedFields:
    """Those that results take over from an input."""

    batch: Batch | None = None
    columns: Sequence[int] = ()

    @property
    def fields(self) -> list[QgsField]:
        return [self.batch.source.fields.at(column) for column in self.columns if self.batch]

    def of(self, rows: Array) -> Iterator[list[object]]:
        """Nulls for the row −1."""
        attributes, nulls = self.batch.attributes if self.batch else [], [None] * len(self.columns)
        for row in rows.tolist():
            yield [*nulls] if row < 0 else [attributes[row][column] for column in self.columns]


def write_residuals(
    sink: Sink, log: Log, site: Site, adjustment: Adjustment, inherited: Iterable[list[object]]
) -> None:
    stations, residuals = adjustment.stations, adjustment.residuals
    ends, name = (
        np.column_stack([residuals.station, residuals.target]),
        np.array(stations.name, dtype=object),
    )
    _, first, sight = np.unique(
        pair_keys(residuals.station, residuals.target, len(name)),
        return_index=True,
        return_inverse=True,
    )
    points = np.column_stack([stations.x, stations.y])
    blobs = _drawn(log, site, points[ends[first]], LINE, sink.kind)
    values = {
        "station_a": name[residuals.station],
        "station_b": name[residuals.target],
        "kind": as_words(Kind, residuals.kind),
        "residual": residuals.residual,
        "sigma": residuals.sd,
        "redundancy": residuals.redundancy,
        "w_test": residuals.w,
        "mdb": residuals.mdb,
        "status": as_words(Status, residuals.status),
    }
    add_rows(sink, inherited, values, map(blobs.__getitem__, sight.tolist()))


def write_ellipses(
    sink: Sink,
    log: Log,
    site: Site,
    outlines: Outlines,
    sides: AdjustedSides,
    names: list[str],
    exaggeration: float,
) -> None:
    name = np.array([*names, None], dtype=object)
    status = np.full(len(outlines.station), None, dtype=object)
    if sides.tolerance:
        failed = pair_keys(sides.station, sides.target, len(name))[sides.fails]
        relative = outlines.target >= 0
        drawn = pair_keys(outlines.station[relative], outlines.target[relative], len(name))
        status[relative] = np.where(np.isin(drawn, failed), "fail", "ok").tolist()
    values = {
        "station_a": name[outlines.station],
        "station_b": name[outlines.target],
        "kind": np.where(outlines.target < 0, "absolute", "relative"),
        **axis_values(outlines.ellipses.turned(site.convergence(outlines.centre))),
        "enlarged": np.full(len(outlines.station), exaggeration),
        "status": status,
    }
    for start in range(0, len(outlines.station), _ELLIPSES_AT_ONCE):
        chosen = slice(start, start + _ELLIPSES_AT_ONCE)
        blobs = _drawn(log, site, outlines.rings(exaggeration, chosen), SHELL, sink.kind)
        add_rows(sink, repeat([]), {key: column[chosen] for key, column in values.items()}, blobs)


def axis_values(ellipses: Ellipses) -> dict[str, Array]:
    return {
        "semi_major": ellipses.semi_major,
        "semi_minor": ellipses.semi_minor,
        "major_az": np.where(ellipses.semi_major > 0, ellipses.azimuth, np.nan),
    }


def as_words(kind: type[IntEnum], members: Array) -> Array:
    return np.array([member.name.lower() for member in kind], dtype=object)[members]


def _drawn(log: Log, site: Site, paths: Array, role: int, kind: GeometryType) -> list[bytes]:
    """`paths` are (shapes, vertices, 2). A levelled line may have no place, and is left empty."""
    shapes = Shapes.regular(paths, role).emptied(np.isnan(paths.sum(axis=(1, 2))))
    return drawn(log, site, shapes, kind)


def drawn(log: Log, site: Site, shapes: Shapes, kind: GeometryType) -> list[bytes]:
    if frame := site.curved_frame:
        portions = Plotter(log, frame, Pen()).portions(geodesic_edges(frame.ellipsoid, shapes))
        return [blob for _, portion in portions for blob in encode(portion, kind)]
    return encode(shapes.moved_to(*site.to_map(shapes.vertices).T), kind)


def add_rows(
    sink: Sink, inherited: Iterable[list[object]], values: Values, blobs: Iterable[bytes]
) -> None:
    cells: list[Cells] = [column.cells(values[column.name]) for column in sink.columns]
    sink.add(zip(map(add, inherited, map(list, zip(*cells))), blobs))
