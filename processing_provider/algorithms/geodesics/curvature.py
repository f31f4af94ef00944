"""The curvature of the ellipsoid at points."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.earth import geodesic
from ....core.geometry.shapes import POINT
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.per_feature import azimuth_parameters, points_input
from ...job import Job
from ...writing.column import Column


class Curvature(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Radii of curvature"),
            tr("curvature,radius,meridian arc,prime vertical,Euler,ellipsoid"),
            tr(
                "Adds to points the principal radii of curvature M and N, their geometric mean, "
                "and the meridian arc from the equator.\nWith an azimuth, also the radius of the "
                "normal section in that direction."
            ),
            tr("On the equator of WGS 84, N is 6 378 137 m and M is 6 335 439.327 m."),
            tr("Choose the {INPUT}. The radii are in the table of {OUTPUT}."),
        )

    def parameters(self) -> Iterator[Parameter]:
        yield points_input()
        yield from azimuth_parameters(tr("Clockwise from north. Without it there is no radius_az."))
        help = tr("The input's points.")
        yield declare.sink("OUTPUT", tr("Points with curvature"), help, declare.POINTS)

    def columns(self) -> dict[str, list[Column]]:
        return {
            "OUTPUT": [
                Column("radius_m", tr("Radius M of the meridian"), unit="m"),
                Column("radius_n", tr("Radius N across the meridian"), unit="m"),
                Column("radius", tr("Mean radius of curvature"), unit="m"),
                Column("merid_arc", tr("Meridian arc from the equator"), unit="m"),
                Column("radius_az", tr("Radius in the azimuth"), unit="m"),
            ]
        }

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT", [POINT])
        ellipsoid, aimed = (
            source.ellipsoid(),
            job.settings.is_set("AZIMUTH") or job.settings.is_set("AZIMUTH_FIELD"),
        )
        sink = job.outputs.for_each(source, POINT, without=() if aimed else ("radius_az",))
        for batch in source.batches():
            latitude, rows = batch.located.latitude, batch.located.owner_of_vertex
            azimuth = batch.per_feature("AZIMUTH")[rows] if aimed else np.nan
            values = {
                "radius_m": ellipsoid.meridian_radius(latitude),
                "radius_n": ellipsoid.normal_radius(latitude),
                "radius": ellipsoid.mean_radius(latitude),
                "merid_arc": geodesic.meridian_arc(ellipsoid, latitude),
                "radius_az": ellipsoid.radius_in_azimuth(latitude, azimuth),
            }
            sink.write_at_points(batch, values)
