"""Whether a line is taken segment by segment, or from corner to corner."""

from __future__ import annotations

import numpy as np

from ...core.figures.sides import runs_straight_on, sides_of
from ...core.support.arrays import Array, rank_in_run
from ...core.support.messages import tr
from ..reading.batches import Batch
from . import declare
from .declare import Parameter


def sides_parameter() -> Parameter:
    help = tr(
        "From corner to corner, a vertex is skipped if it lies on the geodesic: within a "
        "millimetre, or a millionth of the side. Choose that for densified lines, such as those of "
        "“Geodesics between features”."
    )
    options = tr("Each segment"), tr("From corner to corner")
    parameter = declare.choice("SIDES", tr("Sides"), help, *options)
    return declare.optional(parameter)


def chosen_sides(batch: Batch) -> tuple[Array, Array, Array]:
    """Row, (sides, 2) first and last vertex, and number (from 1) of each side."""
    settings, ellipsoid = batch.source.settings, batch.source.frame.ellipsoid
    lines, edge = batch.on_own_datum(), batch.segments()[1]
    ends = np.stack([edge, edge + 1], axis=-1)
    if settings.choice("SIDES"):
        ends = sides_of(ellipsoid, lines, ends)
        doubt = tr(
            "Some sides end at a vertex where the line hardly turns. If that is not a corner, the "
            "line was densified on another datum or along another curve. Draw it with a vertex "
            "spacing of 0."
        )
    else:
        doubt = tr(
            "Some lines look densified: they run straight on at a vertex. Each segment gets its "
            "own result, which is not that of the whole side. For whole sides, set {parameter} to "
            "“From corner to corner”."
        ).format(parameter=settings.label("SIDES"))
    if runs_straight_on(ellipsoid, lines, ends):
        batch.warn(doubt)
    rows = lines.owner_of_vertex[ends[:, 0]]
    return rows, ends, rank_in_run(rows) + 1
