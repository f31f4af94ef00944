"""Geodesic buffers of points, lines and polygons."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingParameterBoolean

from ....core.figures.buffer_rims import anticlockwise, areas, is_finished, rims, with_extras
from ....core.figures.buffers import GIVEN, Buffers, deviations
from ....core.geometry.shapes import SHELL, Shapes
from ....core.support.arrays import Array, any_by
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.declare import Parameter
from ...inputs.declare.traits import with_help
from ...inputs.pen import chosen_pen, pen_parameters
from ...inputs.per_feature import length_parameters
from ...job import Job
from ...reading.batches import Batch
from ...reading.input_layer import ANY_ROLE
from ...reading.outlines import outlines
from ...reading.wkb import encode
from ...styles.buffer_style import buffer_style
from ...writing import overlay
from ...writing.column import Column
from ...writing.loading import Style
from ...writing.plotter import Plotter
from .buffering import Dissolved, buffered

_LEAST_DISTANCE = 0.001  # metres


class GeodesicBuffer(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Geodesic buffer"),
            tr(
                "buffer,geodesic,corridor,zone,range,dissolve,shrink,pole,antimeridian,"
                "nautical mile"
            ),
            tr(
                "Draws all the places within a geodesic distance of points, lines or polygons.\nA "
                "buffer may be of any size, contain a pole and cross 180°. A negative distance "
                "shrinks a polygon and widens its holes. The area is that of the drawn polygon. Z "
                "and M are those of the nearest point of the feature."
            ),
            tr("A distance of 370 400 m round a coast gives its limit of 200 nautical miles."),
            tr(
                "Choose a layer in any CRS, and type the {DISTANCE}, such as 500 m or 12 NM. For "
                "one zone round all features, tick {DISSOLVE}."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        label, help = tr("Points, lines or polygons"), tr("Each edge is taken as a geodesic.")
        yield declare.source("INPUT", label, help, declare.ANY_GEOMETRY)
        help = tr("In metres, whatever the CRS. A negative one shrinks a polygon.")
        yield from length_parameters("DISTANCE", tr("Distance"), help, 1000, least=-1e15)
        yield with_help(
            QgsProcessingParameterBoolean("DISSOLVE", tr("Dissolve the buffers"), False),
            tr("Unites them into one feature, with the attributes of the first."),
        )
        yield from pen_parameters(
            deviation=tr(
                "How many metres the drawn boundary may lie from the true one. By default 0.1 % of "
                "the distance."
            )
        )
        help = tr("A polygon for each feature, or one for all.")
        yield declare.sink("OUTPUT", tr("Buffers"), help, declare.POLYGONS)

    def columns(self) -> dict[str, list[Column]]:
        return {"OUTPUT": [Column("area", tr("Area on the ellipsoid"), unit="m²")]}

    def styles(self) -> dict[str, Style]:
        return {"OUTPUT": buffer_style}

    def compute(self, job: Job) -> None:
        source, pen = job.inputs.open("INPUT", ANY_ROLE), chosen_pen(job.settings)
        ellipsoid, plotter = source.ellipsoid(), Plotter.for_each(source, pen)
        kind = source.geometry_type.for_role(SHELL)
        sink = job.outputs.open("OUTPUT", [source], kind, source.frame.crs, one_each=True)
        dissolves = job.settings.flag("DISSOLVE")
        dissolved = Dissolved()

        def write(
            batch: Batch, rows: Array, polygons: list[QgsGeometry], of: Shapes, deviation: Array
        ) -> None:
            shapes = anticlockwise(overlay.shapes(polygons))
            area, is_plain = areas(ellipsoid, shapes), source.frame.is_plain
            # In plain degrees the rims are straight, and often need no further vertex.
            curves = with_extras(rims(ellipsoid, shapes, deviation * (not is_plain)), of)
            if is_plain and is_finished(shapes, curves, pen.spacing):
                left = np.flatnonzero(~shapes.is_empty)
                blobs = encode(curves.nodes.take(left), sink.kind)
                sink.write([(batch, rows[left])], {"area": area[left]}, blobs)
            else:
                plotter.write(
                    sink, [(batch, rows)], {"area": area}, curves, finish=overlay.made_valid
                )

        for batch in source.batches():
            usable, distance = _distances(batch)
            deviation = deviations(ellipsoid, distance, pen.deviation)
            shapes = outlines(batch, GIVEN * deviation, usable)
            flat = replace(shapes, vertices=shapes.vertices[:, :2])
            buffers = Buffers(ellipsoid, flat, distance, deviation, pen.spacing)
            for portion, polygons in buffered(buffers, source.count):
                rows, is_left = usable[portion], np.array([not p.isEmpty() for p in polygons])
                for row in rows[~is_left].tolist():
                    batch.reject_result(row, tr("Nothing is left of it at this distance."))
                of = shapes.take(np.arange(portion.start, portion.stop))
                result = batch, rows, polygons, of, deviation[portion]
                (dissolved.add if dissolves else write)(*result)
        if whole := dissolved.whole():
            write(*whole)


def _distances(batch: Batch) -> tuple[Array, Array]:
    """The rows that can be buffered, and the distance of each."""
    distance, shapes = batch.per_feature("DISTANCE"), batch.located
    has_area = any_by(shapes.owner, shapes.role == SHELL, shapes.count)
    reason = tr("The distance must be more than 0 for a point or a line.")
    batch.reject((distance <= 0) & ~has_area, reason)
    reason = tr("The distance is less than a millimetre. It is in metres, not in degrees.")
    batch.reject((distance != 0) & (np.abs(distance) < _LEAST_DISTANCE), reason)
    return np.flatnonzero(batch.ok), distance[batch.ok]
