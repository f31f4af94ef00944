"""Points at even distances along lines, measured on the ellipsoid."""

from __future__ import annotations

from collections.abc import Iterator

from ....core.figures.chainage import Chainage
from ....core.geometry.shapes import LINE, POINT, SHELL
from ....core.support.messages import GeodesyError, tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.per_feature import length_parameters
from ...job import Job
from ...reading.outlines import lines_and_rims
from ...styles.route_styles import chainage_style
from ...writing.column import Column
from ...writing.loading import Style

_MOST_POINTS = 50_000_000


class GeodesicPoints(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Points along geodesics"),
            tr(
                "chainage,station,kilometre post,KP,interval,points along line,cable,pipeline,"
                "nautical mile"
            ),
            tr(
                "Sets points at equal distances along lines or the boundaries of polygons, "
                "measured on the ellipsoid.\nEach edge is taken as a geodesic, and Z and M are "
                "interpolated. The chainage continues from one part or ring to the next. The end "
                "of a line gets a point only if one falls on it. Where a polygon is only cut open "
                "for the map, as at 180° or towards a pole, it gets no points."
            ),
            tr("A line of 132 315 m gets 14 points at 10 km, with chainages from 0 to 130 000 m."),
            tr(
                "Choose the {INPUT}. Type the step from one point to the next as {DISTANCE}, such "
                "as 100 m or 1 NM."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        help = tr("Curves are converted to straight segments first.")
        yield declare.source(
            "INPUT", tr("Lines or polygons"), help, declare.LINES, declare.POLYGONS
        )
        help = tr("In metres on the ellipsoid, from one point to the next.")
        yield from length_parameters("DISTANCE", tr("Distance"), help, 1000)
        help = tr("The chainage of the first point, in metres from the start of the line.")
        yield declare.metres("START_OFFSET", tr("Start offset"), help, 0)
        help = tr("On a vertex, the azimuth is that of the edge which begins there.")
        yield declare.sink("OUTPUT", tr("Chainage points"), help, declare.POINTS)

    def columns(self) -> dict[str, list[Column]]:
        return {
            "OUTPUT": [
                Column("chainage", tr("Distance from the start of the line"), unit="m"),
                Column("azimuth", tr("Azimuth of the line"), unit="°", is_editable=True),
            ]
        }

    def styles(self) -> dict[str, Style]:
        return {"OUTPUT": chainage_style}

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT", [LINE, SHELL])
        ellipsoid, offset = source.ellipsoid(), job.settings.number("START_OFFSET")
        kind = source.geometry_type.for_role(POINT)
        sink = job.outputs.open("OUTPUT", [source], kind, source.frame.crs)
        planned = written = 0.0
        for batch in source.batches():
            interval = batch.per_feature("DISTANCE")
            batch.reject(interval <= 0, tr("The distance between points must be more than 0."))
            chainage = Chainage(ellipsoid, lines_and_rims(batch))
            counts = chainage.counts(interval, offset)
            batch.reject(chainage.length == 0, tr("It has no length."))
            batch.reject(counts == 0, tr("It is shorter than the start offset."))
            planned += counts.sum()
            expected = planned * max(source.count / source.features_read, 1)
            _check_size(expected if source.features_read >= 100 else planned)
            for marks in chainage.marks(interval, offset):
                values = {"chainage": marks.chainage, "azimuth": marks.azimuth}
                sink.write_points([(batch, marks.shape)], values, source.frame, marks.vertices)
                written += len(marks.shape)
                job.log.progress(written, expected)


def _check_size(points: float) -> None:
    if points > _MOST_POINTS:
        raise GeodesyError(
            tr(
                "This would give about {count:,.0f} points; the limit is {limit:,}. Choose a "
                "larger distance; it is in metres."
            ).format(count=points, limit=_MOST_POINTS)
        )
