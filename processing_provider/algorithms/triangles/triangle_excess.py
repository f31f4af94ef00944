"""Checks triangles against their spherical excess."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.earth.triangles import Triangles, measure_triangles, misclosure, triangle_areas
from ....core.geometry.corners import drawn_flat, find_corners
from ....core.geometry.shapes import LINE, SHELL
from ....core.support.arrays import Array
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.angle_formats import ANGLE_FIELDS, angle_fields, triangle_angles
from ...inputs.declare import Parameter
from ...job import Job
from ...reading.batches import Batch
from ...report import tally
from ...report.closure_page import closure_page
from ...styles.layer_styles import closure_style
from ...writing.column import Column
from ...writing.loading import Style
from ...writing.triangle_columns import excess_column, side_columns
from .closure_inputs import report_parameter, tolerance_parameter
from .wrapping import Wrapping

_ALMOST_STRAIGHT = 179.0  # degrees


class TriangleExcess(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Spherical excess of triangles"),
            tr("triangle,excess,misclosure,closure,Ferrero,triangulation,angles,check"),
            tr(
                "Computes the sides, angles and spherical excess of triangles, and checks observed "
                "angles against it.\nThe exact excess is the sum of the angles between geodesics, "
                "less 180°. The misclosure is the observed sum, less 180° and the excess."
            ),
            tr(
                "Gauss's triangle Inselsberg–Hohehagen–Brocken has an excess of 14.85″. Its angles "
                "add up to 180°00′15″, so the misclosure is +0.15″."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        help = tr("Polygons or closed lines of three corners. Side a faces the first vertex.")
        yield declare.source("INPUT", tr("Triangles"), help, declare.POLYGONS, declare.LINES)
        help = tr("Give all three or none, in any order.")
        yield from angle_fields(help, needed=0)
        yield tolerance_parameter()
        help = tr("The misclosure and the status appear only with observed angles.")
        yield declare.sink("OUTPUT", tr("Checked triangles"), help, declare.ANY_GEOMETRY)
        yield report_parameter()

    def columns(self) -> dict[str, list[Column]]:
        return {
            "OUTPUT": [
                *side_columns(),
                Column("alpha", tr("Angle at vertex 1"), unit="°"),
                Column("beta", tr("Angle at vertex 2"), unit="°"),
                Column("gamma", tr("Angle at vertex 3"), unit="°"),
                Column("area", tr("Area on the ellipsoid"), unit="m²"),
                Column("radius", tr("Mean radius of curvature"), unit="m"),
                excess_column(),
                Column("excess_sph", tr("Classical excess F/r²"), unit="″"),
                *tally.columns(),
            ]
        }

    def numbers(self) -> dict[str, str]:
        return tally.numbers()

    def styles(self) -> dict[str, Style]:
        return {"OUTPUT": closure_style}

    def compute(self, job: Job) -> None:
        observed = any(map(job.settings.is_set, ANGLE_FIELDS))
        if observed:
            job.settings.require(*ANGLE_FIELDS)
        source = job.inputs.open("INPUT", [SHELL, LINE])
        ellipsoid, wrapping = source.ellipsoid(), Wrapping(source)
        closures = tally.Tally(job.settings.number("TOLERANCE"), job.settings.is_set("REPORT"))
        without = () if observed else ("misclosure", "status")
        sink = job.outputs.open("OUTPUT", [source], wrapping.kind, source.frame.crs, without, True)
        for batch in source.batches():
            corners, found = _measured(batch)
            closure = np.full(len(batch.rows), np.nan)
            if observed:
                closure = misclosure(triangle_angles(batch, 3, found.excess), found.excess)
            values = {
                **dict(zip(("side_a", "side_b", "side_c"), found.sides.T)),
                **dict(zip(("alpha", "beta", "gamma"), found.angles.T)),
                "area": triangle_areas(ellipsoid, corners[..., 1], corners[..., 0], found),
                "radius": found.radius,
                "excess": found.excess,
                "excess_sph": found.classical_excess,
                **closures.judged(closure),
            }
            closures.add(corners, found.excess, closure, batch.title, batch.ok)
            sink.write([(batch, batch.rows)], values, wrapping.geometries(batch, corners))
        job.results.update(closures.finish(job.log))
        if job.settings.is_set("REPORT"):
            job.outputs.write_text("REPORT", closure_page(job.record, ellipsoid, closures))


def _measured(batch: Batch) -> tuple[Array, Triangles]:
    """(rows, 3, 2 + extras) corners and their triangles, NaN for what is none."""
    frame, drawn = batch.source.frame, batch.drawn.emptied(~batch.ok).vertices[:, :2]
    shapes = batch.shapes()
    corners = find_corners(frame.ellipsoid, shapes, drawn)
    for row, problem in corners.problems.items():
        batch.reject_row(row, problem)
    points, on_map = (
        np.vstack([vertices, np.full(vertices.shape[1], np.nan)])[corners.vertices]
        for vertices in (shapes.vertices, drawn)
    )
    found = measure_triangles(frame.ellipsoid, points[..., 1], points[..., 0])
    wraps = np.ptp(points[..., 0], axis=-1) > 180
    # A straight line of the map bends on the ellipsoid: a little is a slip, much is a triangle.
    slipped = drawn_flat(on_map) & ~wraps & (found.angles.max(axis=-1) > _ALMOST_STRAIGHT)
    batch.reject(
        found.degenerate | slipped,
        tr("The triangle is degenerate: its corners lie in one line."),
    )
    return points, found
