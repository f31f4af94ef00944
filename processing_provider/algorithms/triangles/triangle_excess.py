"""Checks triangles against their spherical excess."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from ....core.earth.ellipsoid import Ellipsoid
from ....core.earth.triangles import Triangles, measure_triangles, misclosure, triangle_areas
from ....core.geometry.corners import find_corners, is_degenerate
from ....core.geometry.curves import geodesic_edges
from ....core.geometry.drawing import Pen
from ....core.geometry.shapes import LINE, POINT, SHELL, Shapes
from ....core.support.arrays import Array
from ....core.support.messages import GeodesyError, tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.angle_formats import ANGLE_FIELDS, angle_fields, triangle_angles
from ...inputs.declare import Parameter
from ...job import Job
from ...reading.batches import Batch
from ...reading.sources import Source
from ...report import tally
from ...report.closure_page import closure_page
from ...styles.layer_styles import closure_style
from ...writing.column import Column
from ...writing.loading import Style
from ...writing.plotter import Plotter
from ...writing.repairs import repaired
from ...writing.triangle_columns import excess_column, side_columns, station_columns
from .closure_inputs import report_parameter, tolerance_parameter
from .point_triangles import point_names, triangles_of
from .wrapping import Wrapping

_STATIONS, _OBSERVED = ("station_a", "station_b", "station_c"), ("misclosure", "status")


class TriangleExcess(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Spherical excess of triangles"),
            tr("triangle,excess,misclosure,closure,Ferrero,triangulation,angles,check"),
            tr(
                "Computes the sides, angles and spherical excess of triangles, and checks observed "
                "angles against it.\nThe exact excess is the sum of the angles between geodesics, "
                "minus 180°. The misclosure is the observed sum, minus 180°, minus the excess."
            ),
            tr(
                "Gauss's triangle Inselsberg–Hohehagen–Brocken has an excess of 14.85″. Its angles "
                "add up to 180°00′15″, so the misclosure is +0.15″."
            ),
            tr(
                "Choose the {INPUT}. Three points make one triangle. More points are joined to a "
                "net of triangles, unless {GROUP_FIELD} says which three belong together. If "
                "drawn triangles have observed angles, choose the three fields and the "
                "{TOLERANCE}."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        help = tr(
            "Polygons or closed lines of three corners, or points. More than three points are "
            "joined to their Delaunay triangles on the ellipsoid. Side a lies opposite the first "
            "vertex."
        )
        kinds = declare.POLYGONS, declare.LINES, declare.POINTS
        yield declare.source("INPUT", tr("Triangles or points"), help, *kinds)
        help = tr("For points: the three that have the same value make a triangle.")
        yield declare.field("GROUP_FIELD", tr("Group by"), help, optional=True)
        help = tr("Give all three or none, in any order.")
        yield from angle_fields(help, needed=0)
        yield tolerance_parameter()
        help = tr(
            "The misclosure and the status appear only with observed angles, and the stations "
            "only with points. A triangle of points has the fields of the first."
        )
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
                *station_columns(),
            ]
        }

    def numbers(self) -> dict[str, str]:
        return tally.numbers()

    def styles(self) -> dict[str, Style]:
        return {"OUTPUT": closure_style}

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT", [SHELL, LINE, POINT])
        closures = tally.Tally(job.settings.number("TOLERANCE"), job.settings.is_set("REPORT"))
        # One output layer takes one kind, whatever the input mixes.
        source.roles = [POINT] if source.geometry_type.role == POINT else [SHELL, LINE]
        (_of_points if POINT in source.roles else _of_outlines)(job, source, closures)
        closures.log_excesses(job.log)
        job.results.update(closures.finish(job.log))
        if job.settings.is_set("REPORT"):
            page = closure_page(job.record, source.frame.ellipsoid, closures)
            job.outputs.write_text("REPORT", page)


def _of_outlines(job: Job, source: Source, closures: tally.Tally) -> None:
    observed = any(map(job.settings.is_set, ANGLE_FIELDS))
    if observed:
        job.settings.require(*ANGLE_FIELDS)
    ellipsoid, wrapping = source.ellipsoid(), Wrapping(source)
    without = _STATIONS if observed else _STATIONS + _OBSERVED
    sink = job.outputs.open("OUTPUT", [source], wrapping.kind, source.frame.crs, without, True)
    for batch in source.batches():
        corners, found = _measured(batch)
        closure = np.full(len(batch.rows), np.nan)
        if observed:
            closure = misclosure(triangle_angles(batch, 3, found.excess), found.excess)
        values = {**_values(ellipsoid, corners, found), **closures.judged(closure)}
        closures.add(corners, found.excess, closure, batch.title, batch.ok)
        sink.write([(batch, batch.rows)], values, wrapping.geometries(batch, corners))


def _of_points(job: Job, source: Source, closures: tally.Tally) -> None:
    if any(map(job.settings.is_set, ANGLE_FIELDS)):
        raise GeodesyError(
            tr(
                "Observed angles belong to triangles, not to points. Draw the triangles first and "
                "add the angles to them, or use “Triangle closures of a network”."
            )
        )
    ellipsoid, batch = source.ellipsoid(), source.whole()
    triangles = triangles_of(batch)
    corners, names = batch.located.vertices[triangles], point_names(batch)[triangles]
    found = measure_triangles(ellipsoid, corners[..., 1], corners[..., 0])
    unobserved = np.full(len(triangles), np.nan)
    closures.add(corners, found.excess, unobserved, lambda each: " – ".join(names[each]))

    kind = source.geometry_type.for_role(SHELL)
    sink = job.outputs.open("OUTPUT", [source], kind, source.frame.crs, _OBSERVED)
    values = {**_values(ellipsoid, corners, found), **dict(zip(_STATIONS, names.T))}
    rings = triangles[:, [0, 1, 2, 0]]
    curves = geodesic_edges(ellipsoid, Shapes.regular(batch.located.vertices[rings], SHELL))
    Plotter(job.log, source.frame, Pen()).write(
        sink,
        [(batch, batch.located.owner_of_vertex[rings[:, 0]])],
        values,
        curves,
        batch.drawn.vertices[rings.reshape(-1)],
        partial(repaired, job.log),
    )


def _values(ellipsoid: Ellipsoid, corners: Array, found: Triangles) -> dict[str, Array]:
    return {
        **dict(zip(("side_a", "side_b", "side_c"), found.sides.T)),
        **dict(zip(("alpha", "beta", "gamma"), found.angles.T)),
        "area": triangle_areas(ellipsoid, corners[..., 1], corners[..., 0], found),
        "radius": found.radius,
        "excess": found.excess,
        "excess_sph": found.classical_excess,
    }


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
    batch.reject(
        is_degenerate(found, points[..., 0], on_map),
        tr("The triangle is degenerate: its corners lie in one line."),
    )
    return points, found
