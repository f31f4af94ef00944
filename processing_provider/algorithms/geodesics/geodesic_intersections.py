"""The points at which lines cross, each edge being a geodesic."""

from __future__ import annotations

from collections.abc import Iterator

from ....core.geometry.shapes import LINE, POINT, SHELL
from ....core.proximity.intersections import FLATTEST_CROSSING, Intersections, intersections
from ....core.support.messages import GeodesyError, tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.declare import Parameter
from ...job import Job
from ...reading.batches import Batch
from ...reading.sources import Source
from ...run.log import Log
from ...run.settings import Settings
from ...styles.route_styles import intersection_style
from ...writing.column import Column
from ...writing.loading import Style
from ...writing.sinks import Values
from .inputs.alignments import indexed_lines, second_layer

_MEETINGS = ("crossing", "touch", "overlap")  # by `Meeting`
_MOST_POINTS = 50_000_000
_POINTS_TO_JUDGE_BY = 200_000  # Fewer take seconds, and may come from one crowded place.
_FEATURES_AT_ONCE = 16_384


class GeodesicIntersections(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Intersections of geodesics"),
            tr("intersection,crossing,line intersections,great circle,chainage,cable,route,border"),
            tr(
                "Finds the points at which lines or the boundaries of polygons meet, with the "
                "chainage along both and the angle between them.\nEach edge is taken as a "
                "geodesic. A shared end, or a vertex within 1 µm of the other line, gives one "
                "point. Lines that overlap give a point at each end of the stretch that they share."
            ),
            tr(
                "On WGS 84, the geodesic from 10° S, 170° E to 10° N, 170° W crosses the equator "
                "at 180°, after 1 565 109.099 m, at an angle of 45.25°."
            ),
            tr(
                "Choose one layer as {INPUT}, and the other as {INTERSECT}. To find the crossings "
                "within one layer, leave the second empty."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        kinds = declare.LINES, declare.POLYGONS
        help = tr("These are the lines a. Curves are converted to straight segments first.")
        yield declare.source("INPUT", tr("Lines or polygons"), help, *kinds)
        help = tr(
            "These are the lines b. Without it, the input's features are intersected with each "
            "other, each pair once, and each with itself."
        )
        yield declare.source("INTERSECT", tr("Intersect with"), help, *kinds, optional=True)
        help = tr(
            "The fields of b have the prefix to_. Z and M are those of a. On a vertex, the "
            "azimuth is that of the edge which begins there."
        )
        yield declare.sink("OUTPUT", tr("Intersections"), help, declare.POINTS)

    def columns(self) -> dict[str, list[Column]]:
        return {
            "OUTPUT": [
                Column("chainage_a", tr("Distance from the start of line a"), unit="m"),
                Column("chainage_b", tr("Distance from the start of line b"), unit="m"),
                Column("angle", tr("Angle between their directions, from 0 to 180"), unit="°"),
                Column("azimuth_a", tr("Azimuth of line a"), unit="°"),
                Column("azimuth_b", tr("Azimuth of line b"), unit="°"),
                Column("meeting", tr("How they meet: crossing, touch or overlap"), str),
            ]
        }

    def styles(self) -> dict[str, Style]:
        return {"OUTPUT": intersection_style}

    def compute(self, job: Job) -> None:
        source = other = job.inputs.open("INPUT", [LINE, SHELL])
        if job.settings.is_set("INTERSECT"):
            other = job.inputs.open("INTERSECT", [LINE, SHELL], "to_")
            _warn_of_same_layer(job.settings, job.log)
        kind = source.geometry_type.for_role(POINT)
        sink = job.outputs.open("OUTPUT", [source, other], kind, source.frame.crs)
        count = flat = 0
        for batch, others, found in _portions(source, other):
            done = source.features_read - len(batch.rows) + found.shapes_done
            count, flat = count + len(found.meeting), flat + int(found.is_flat.sum())
            _check_size(count, done / max(source.count, done), other is source)
            values: Values = {
                "chainage_a": found.chainage_a,
                "chainage_b": found.chainage_b,
                "angle": found.angle,
                "azimuth_a": found.azimuth_a,
                "azimuth_b": found.azimuth_b,
                "meeting": [_MEETINGS[each] for each in found.meeting.tolist()],
            }
            parents = [(batch, found.shape_a), (others, found.shape_b)]
            sink.write_points(parents, values, source.frame, found.vertices)
            job.log.progress(done, source.count)
        job.log.info(tr("Points at which lines meet: {count}.").format(count=count))
        if flat:
            message = tr(
                "Crossings at less than {angle}°: {count}. These lines nearly overlap, so the "
                "last digits of their coordinates decide where they cross."
            )
            job.log.warn(message.format(angle=FLATTEST_CROSSING, count=flat))


def _portions(source: Source, other: Source) -> Iterator[tuple[Batch, Batch, Intersections]]:
    """With the batches whose rows are the shapes a and b."""
    ellipsoid = source.ellipsoid()
    if other is source:
        batch = source.whole()
        if tree := indexed_lines(batch, ellipsoid):
            yield from ((batch, batch, found) for found in intersections(tree, tree))
        return
    others, other_tree = second_layer(other, source)
    for batch in source.batches(_FEATURES_AT_ONCE):
        if (tree := indexed_lines(batch, ellipsoid)) and other_tree:
            yield from ((batch, others, found) for found in intersections(tree, other_tree))


def _warn_of_same_layer(settings: Settings, log: Log) -> None:
    """QGIS's own algorithm needs the layer twice, so users will give it twice."""
    if settings.given["INPUT"] == settings.given["INTERSECT"]:
        message = tr(
            "Both inputs are the same layer, so each crossing comes twice, and each line overlaps "
            "itself. Leave {parameter} empty to get each crossing once."
        )
        log.warn(message.format(parameter=settings.label("INTERSECT")))


def _check_size(points: int, share_done: float, with_itself: bool) -> None:
    if with_itself:  # The first features have the most partners left.
        share_done = 1 - (1 - share_done) ** 2
    if points > _POINTS_TO_JUDGE_BY and points / share_done > _MOST_POINTS:
        raise GeodesyError(
            tr(
                "This would give about {count:,.0f} points; the limit is {limit:,}. Select fewer "
                "features."
            ).format(count=points / share_done, limit=_MOST_POINTS)
        )
