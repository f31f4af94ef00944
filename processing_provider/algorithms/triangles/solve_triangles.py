"""Solves triangles by Legendre's theorem."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....core.earth.triangles import solve_triangles
from ....core.geometry.centroids import centroids
from ....core.notation import usual_titles
from ....core.support.arrays import Array
from ....core.support.messages import tr
from ...algorithm import About, GeodesyAlgorithm
from ...inputs import declare
from ...inputs.angle_formats import angle_fields, triangle_angles
from ...inputs.declare import Parameter
from ...inputs.unused_columns import warn_of_unused
from ...job import Job
from ...reading.batches import Batch
from ...reading.input_layer import ANY_ROLE
from ...reading.outlines import outlines
from ...writing.column import Column
from ...writing.triangle_columns import excess_column, misclosure_column, side_columns

# In radii: where Legendre's theorem begins to cost millimetres, and where it stops making sense.
_LONG_SIDE, _LONGEST_SIDE = 0.05, 0.5


class SolveTriangles(GeodesyAlgorithm):
    def about(self) -> About:
        return About(
            tr("Solve triangles by Legendre's theorem"),
            tr("triangle,Legendre,sine rule,sides,solve,excess,misclosure"),
            tr(
                "Finds the other sides of triangles from one side and the observed angles.\nA "
                "third of the excess and of the misclosure is subtracted from each angle. The "
                "plane sine rule then gives the sides."
            ),
            tr(
                "On Bessel's ellipsoid at 51°22′34″, a side of 105 972.85 m opposite the angle "
                "86°13′59″, with 40°39′30″ and 53°06′46″ beside it, gives 69 193.93 m and 84 "
                "941.16 m."
            ),
            tr(
                "Choose the table of {INPUT}, and the fields of the {SIDE_FIELD} and of two or "
                "three angles. A table without geometry also needs {LATITUDE_FIELD} and, among "
                "the advanced parameters, {REFERENCE_ELLIPSOID}."
            ),
        )

    def parameters(self) -> Iterator[Parameter]:
        help = tr("A row for each triangle. A table without a CRS needs REFERENCE_ELLIPSOID.")
        yield declare.source("INPUT", tr("Triangles"), help, declare.TABLE)
        help = tr("In metres on the ellipsoid. It lies opposite angle A.")
        yield declare.field("SIDE_FIELD", tr("Known side"), help, usual="side side_a base seite")
        help = tr("Without angle C there is no misclosure.")
        yield from angle_fields(help, needed=2)
        help = tr(
            "The mean latitude, in the format of the angles. Without it: that of the geometry."
        )
        usual = f"{usual_titles.LATITUDE} breite"
        yield declare.field("LATITUDE_FIELD", tr("Latitude"), help, usual=usual, optional=True)
        help = tr("The input's rows.")
        yield declare.sink("OUTPUT", tr("Solved triangles"), help, declare.TABLE)

    def columns(self) -> dict[str, list[Column]]:
        plane = tr("Plane angle {letter}")
        return {
            "OUTPUT": [
                *side_columns(),
                *(Column(f"plane_{x}", plane.format(letter=x.upper()), unit="°") for x in "abc"),
                excess_column(),
                misclosure_column(),
            ]
        }

    def compute(self, job: Job) -> None:
        source = job.inputs.open("INPUT")
        warn_of_unused(source, "ANGLE_C")
        kind = source.reader.geometry_type
        if not job.settings.is_set("LATITUDE_FIELD"):
            if not source.has_geometry:
                raise job.settings.missing("LATITUDE_FIELD")
            source.roles, kind = ANY_ROLE, kind.straight
        ellipsoid = source.ellipsoid()
        sink = job.outputs.open("OUTPUT", [source], kind, source.reader.crs, one_each=True)
        for batch in source.batches():
            side, observed = batch.lengths("SIDE_FIELD"), triangle_angles(batch, 2)
            batch.reject(side <= 0, tr("The side must be longer than zero."))
            solved = solve_triangles(ellipsoid, _latitude(batch), side, *observed.T)
            batch.reject(
                ~(solved.plane_angles > 0).all(axis=-1),
                tr("The triangle is degenerate: its angles do not form a plane triangle."),
            )
            size = solved.sides.max(axis=-1) / ellipsoid.semimajor_axis
            batch.reject(~(size < _LONGEST_SIDE), tr("It is too large for Legendre's theorem."))
            if (size[batch.ok] > _LONG_SIDE).any():
                job.log.warn(tr("Legendre's theorem loses accuracy on sides over about 300 km."))
            values = {
                **dict(zip(("side_a", "side_b", "side_c"), solved.sides.T)),
                **dict(zip(("plane_a", "plane_b", "plane_c"), solved.plane_angles.T)),
                "excess": solved.excess,
                "misclosure": solved.misclosure,
            }
            sink.write([(batch, batch.rows)], values, batch.blobs)


def _latitude(batch: Batch) -> Array:
    if batch.source.roles:
        return centroids(batch.source.frame.ellipsoid, outlines(batch))[0]
    latitude = batch.angles("LATITUDE_FIELD", hemispheres="NS")
    batch.reject(np.abs(latitude) > 90, tr("The latitude is over 90°."))
    return latitude
