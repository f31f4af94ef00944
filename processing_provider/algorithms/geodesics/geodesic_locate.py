"""The chainage and offset of points along lines, measured on the ellipsoid."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ....core.geometry.shapes import LINE, POINT, SHELL, Shapes
from ....core.proximity.locating import Foot, Locations, locate
from ....core.support.arrays import Array
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.declare import Parameter
from ...job import Job
from ...reading.batches import Batch
from ...reading.wkb import encode
from ...run.log import Log
from ...styles.route_styles import foot_style, location_style
from ...writing.column import Column
from ...writing.loading import Style
from ...writing.sinks import NO_PARENT, Sink
from .inputs.alignments import has_parallel, second_layer

_FEET = ("perpendicular", "corner", "start", "end")  # by `Foot`


class GeodesicLocate(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Chainage and offset of points"),
            tr("chainage,station,offset,locate,linear referencing,cross track,KP,nearest line"),
            tr(
                "Gives each point its chainage along the nearest line, and its offset from that "
                "line, measured on the ellipsoid.\nEach edge is taken as a geodesic. The offset is "
                "positive to the right. Where no perpendicular meets the line, the foot is a "
                "corner or an end of the line, and the offset is the distance from there."
            ),
            tr(
                "On WGS 84, along the equator from 0° to 10° E, the point 1° N, 3° E has the "
                "chainage 333 958.472 m and the offset −110 574.389 m."
            ),
            tr(
                "Choose the {INPUT}, and the {LINES} along which to measure. The chainage starts "
                "at the first vertex of each line. To see where the points meet the lines, give "
                "{FEET} a destination."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        help = tr("Each point of a multipoint is located by itself.")
        yield declare.source("INPUT", tr("Points"), help, declare.POINTS)
        help = tr(
            "Lines, or polygons for their boundaries. The chainage continues from one part or ring "
            "to the next. Of lines that are equally near, the first is taken."
        )
        yield declare.source("LINES", tr("Lines"), help, declare.LINES, declare.POLYGONS)
        help = tr("A point that is farther from all lines gets empty fields. 0 sets no limit.")
        yield declare.metres("MAX_DISTANCE", tr("Maximum distance"), help, None)
        help = tr("The line's fields have the prefix to_.")
        yield declare.sink("OUTPUT", tr("Located points"), help, declare.POINTS)
        help = tr("The nearest point of the line, with the line's Z and M.")
        yield declare.sink("FEET", tr("Foot points"), help, declare.POINTS, by_default=False)

    def columns(self) -> dict[str, list[Column]]:
        columns = [
            Column("chainage", tr("Distance from the start of the line"), unit="m"),
            Column("offset", tr("Distance from the line, positive to the right"), unit="m"),
            Column("azimuth", tr("Azimuth of the line"), unit="°"),
            Column("foot", tr("Kind of foot point: perpendicular, corner, start or end"), str),
        ]
        return {"OUTPUT": columns, "FEET": columns}

    def styles(self) -> dict[str, Style]:
        return {"OUTPUT": location_style, "FEET": foot_style}

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT", [POINT])
        other = job.inputs.open("LINES", [LINE, SHELL], "to_")
        source.ellipsoid()
        limit, frame = job.settings.number("MAX_DISTANCE") or np.inf, source.frame
        kind = source.geometry_type.for_role(POINT)
        sink, feet = job.outputs.open("OUTPUT", [source, other], kind, frame.crs), None
        if job.settings.is_set("FEET"):
            kind = other.geometry_type.for_role(POINT)
            feet = job.outputs.open("FEET", [source, other], kind, frame.crs)
        lines, tree = second_layer(other, source)
        doubts = _Doubts(has_parallel(lines) if tree else np.zeros(0, dtype=bool))
        for batch in source.batches():
            rows, points = batch.points()
            found = locate(tree, points[:, 1::-1], limit) if tree else None
            _write_points(sink, batch, lines, found)
            if found:
                doubts.add(found, len(rows))
            if found and feet:
                parents = [(batch, rows[found.point]), (lines, found.shape)]
                feet.write_points(parents, _values(found), frame, found.vertices)
        doubts.warn(job.log)


@dataclass
class _Doubts:
    """Counts the points that get no plain perpendicular."""

    line_has_parallel: Array
    too_far: int = 0
    past_ends: int = 0
    beside_parallels: int = 0

    def add(self, found: Locations, points: int) -> None:
        self.too_far += points - len(found.point)
        self.past_ends += int(np.isin(found.foot, (Foot.START, Foot.END)).sum())
        self.beside_parallels += int(self.line_has_parallel[found.shape].sum())

    def warn(self, log: Log) -> None:
        if self.too_far:
            message = tr("Points with no line within the maximum distance: {count}.")
            log.warn(message.format(count=self.too_far))
        if self.past_ends:
            message = tr(
                "Points before the start or beyond the end of their line: {count}. Their offset is "
                "the distance from that end, and the field “foot” marks them."
            )
            log.warn(message.format(count=self.past_ends))
        if self.beside_parallels:
            message = tr(
                "Points whose line follows a parallel across the whole world map: {count}. Short "
                "geodesics replace the parallel, so a chainage can be wrong by a few centimetres "
                "for each kilometre of offset."
            )
            log.warn(message.format(count=self.beside_parallels))


def _values(found: Locations) -> dict[str, Array]:
    return {
        "chainage": found.chainage,
        "offset": found.offset,
        "azimuth": found.azimuth,
        "foot": np.array(_FEET)[found.foot],
    }


def _write_points(sink: Sink, batch: Batch, lines: Batch, found: Locations | None) -> None:
    """All the usable points, exactly as drawn. Those that were not located get nulls."""
    drawn = batch.drawn.emptied(~batch.ok)
    count = len(drawn.vertices)
    line_rows = np.full(count, NO_PARENT)
    values = {column.name: np.full(count, None) for column in sink.columns}
    if found:
        line_rows[found.point] = found.shape
        for name, located in _values(found).items():
            values[name][found.point] = located
    blobs = encode(Shapes.points(drawn.vertices), sink.kind)
    sink.write([(batch, drawn.owner_of_vertex), (lines, line_rows)], values, blobs)
