"""Makes triangles of points: of three, of three in each group, or Delaunay's of them all."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ....core.earth.triangles import measure_triangles
from ....core.geometry.corners import is_degenerate
from ....core.notation.names import name_of
from ....core.support.arrays import Array
from ....core.support.messages import GeodesyError, quoted, tr
from ....core.survey.delaunay import delaunay_triangles
from ...reading.batches import Batch
from ...run.compat import plain_value


def triangles_of(batch: Batch) -> Array:
    """(triangles, 3) indices of the batch's vertices. A point that is in none is rejected."""
    if "GROUP_FIELD" in batch.source.columns:
        return _proper(batch, _in_groups(batch))
    points, owner = batch.located, batch.located.owner_of_vertex
    usable = np.flatnonzero(batch.ok[owner])
    if len(usable) < 3 and len(batch.rows):
        message = tr("A triangle needs three points, and the layer has {count} that can be used.")
        raise GeodesyError(
            "\n".join([message.format(count=len(usable)), *batch.source.rejects.samples])
        )
    if len(usable) <= 3:
        return _proper(batch, usable.reshape(-1, 3))
    ellipsoid = batch.source.frame.ellipsoid
    triangles = usable[delaunay_triangles(ellipsoid, points.y[usable], points.x[usable])]
    if not batch.source.frame.is_geographic:
        # A straight row of a grid bends on the ellipsoid, which leaves slivers along the hull.
        triangles = triangles[~_is_flat(batch, triangles)]
    batch.source.log.info(
        tr("Delaunay triangles of {points} points: {count}").format(
            points=len(usable), count=len(triangles)
        )
    )
    batch.reject(
        ~np.isin(batch.rows, owner[triangles]),
        tr("It is in no triangle: it lies on another point, or all points lie in one line."),
    )
    return triangles


def point_names(batch: Batch) -> Array:
    """(vertices,): from the first field of text, else of integers, that tells all points apart."""
    source, rows = batch.source, np.flatnonzero(batch.ok).tolist()
    names = [f"#{id}" for id in batch.ids]
    columns = [list(map(plain_value, column)) for column in zip(*batch.attributes)]
    candidates = (
        index
        for kind in (str, int)
        for index, column in enumerate(columns)
        if all(type(column[row]) is kind for row in rows)
        and len({name_of(column[row]) for row in rows} - {""}) == len(rows)
    )
    if (index := next(candidates, None)) is not None:
        names, field = list(map(name_of, columns[index])), quoted(source.fields.at(index).name())
        source.log.info(tr("The corners are named by the field {field}.").format(field=field))
    return np.array(names, dtype=object)[batch.located.owner_of_vertex]


def _in_groups(batch: Batch) -> Array:
    names, owner = batch.names("GROUP_FIELD"), batch.located.owner_of_vertex
    groups = defaultdict(list)
    for vertex in np.flatnonzero(batch.ok[owner]).tolist():
        groups[names[owner[vertex]]].append(vertex)
    reason = tr("A triangle needs three points, and the group {name} has {count}.")
    for name, vertices in groups.items():
        if len(vertices) != 3:
            for row in owner[vertices].tolist():
                batch.reject_row(row, reason.format(name=quoted(name), count=len(vertices)))
    triples = [vertices for vertices in groups.values() if len(vertices) == 3]
    return np.array(triples, dtype=np.intp).reshape(-1, 3)


def _proper(batch: Batch, triangles: Array) -> Array:
    flat = _is_flat(batch, triangles)
    batch.reject(
        np.isin(batch.rows, batch.located.owner_of_vertex[triangles[flat]]),
        tr("The triangle is degenerate: its corners lie in one line."),
    )
    return triangles[~flat]


def _is_flat(batch: Batch, triangles: Array) -> Array:
    longitude, latitude = batch.located.x[triangles], batch.located.y[triangles]
    found = measure_triangles(batch.source.frame.ellipsoid, latitude, longitude)
    return is_degenerate(found, longitude, batch.drawn.vertices[triangles, :2])
