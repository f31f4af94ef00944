"""Sorts rings into polygons, and sews together what the edge of the world map has cut.

A single ring is a (vertices, 2 + extras) array, and a part is a list of rings with its shell first.
A map's handedness is 1 if anticlockwise on the ground is anticlockwise on it, and else −1.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import Callable, List

import numpy as np

from ..support.arrays import Array, any_by, offsets, sum_by
from ..support.interruption import checkpoint
from .map_edge import on_pole, on_seam
from .shapes import HOLE, SHELL, Shapes

Part = List[Array]


def misfits(polygons: Shapes, handedness: float) -> Array:
    """(paths,) mask of the rings, with their inside on the left, that belie their role on a map."""
    area, is_shell = polygons.ring_areas() * handedness, polygons.role == SHELL
    part_of_path = np.cumsum(is_shell) - 1
    net_area = sum_by(part_of_path, area, int(is_shell.sum()))
    return np.where(is_shell, net_area[part_of_path] < 0, area > 0)


def rebuilt(polygons: Shapes, paths: Array, redo: Callable[[Shapes], list[Part]]) -> Shapes:
    """Each part with a path in the mask is replaced by what `redo` makes of it."""
    if not paths.any():
        return polygons
    rings, parts, shape_of_part = polygons.paths(), [], []
    shell_paths = np.flatnonzero(polygons.role == SHELL).tolist()
    for shell, stop in zip(shell_paths, [*shell_paths[1:], len(rings)]):
        made = [rings[shell:stop]]
        if paths[shell:stop].any():
            checkpoint()
            made = redo(_assembled(polygons, made, [polygons.owner[shell]], polygons.count))
        parts += made
        shape_of_part += [polygons.owner[shell]] * len(made)
    return _assembled(polygons, parts, shape_of_part, polygons.count)


def nested(rings: list[Array], handedness: float) -> tuple[list[Part], list[Array]]:
    """The parts that rings with their inside on the left make, and the holes that lie in none."""
    areas = [Shapes.regular(ring[np.newaxis], SHELL).ring_areas()[0] * handedness for ring in rings]
    parts = {number: [ring] for number, ring in enumerate(rings) if areas[number] > 0}
    smallest_first = sorted(parts, key=areas.__getitem__)
    strays: list[Array] = []
    for hole, area in zip(rings, areas):
        if area < 0:
            # Not a vertex, at which it may touch its shell, and well away from the map's edge.
            middles = (hole[:-1, :2] + hole[1:, :2]) / 2
            inner = middles[np.argmin(np.abs(middles).sum(axis=1))]
            hosts = (
                n for n in smallest_first if areas[n] > -area and winding_number(rings[n], inner)
            )
            next((parts[number] for number in hosts), strays).append(hole)
    return list(parts.values()), strays


def winding_number(ring: Array, point: Array | tuple[float, float]) -> int:
    """How often a ring goes round a point of its plane, anticlockwise."""
    x, y = ring[:, 0] - point[0], ring[:, 1] - point[1]
    rises = np.diff((y > 0).astype(int))
    return int(rises[rises * (x[:-1] * y[1:] - x[1:] * y[:-1]) > 0].sum())


def joined_at_seam(polygons: Shapes) -> Shapes:
    """The true rims of polygons in degrees, whose rings have their inside on the left.

    Edges along a pole go, and so do those along the seam with the shape on both sides. The rims of
    all that was cut become one part, whose roles mean nothing until it is drawn on a map. Of the
    whole world nothing is left.
    """
    on_border = _along_border(polygons.vertices) & polygons.begins_edge[:-1]
    if not on_border.any():
        return polygons
    part_of_path = np.cumsum(polygons.role == SHELL) - 1
    part_of_edge = part_of_path[polygons.path_of_vertex[:-1]]
    is_cut = any_by(part_of_edge, on_border, part_of_path[-1] + 1)[part_of_path]
    cut, shapes = polygons.only(is_cut), np.unique(polygons.owner[is_cut])
    rings = cut.paths()
    rims = [_rims(rings[slice(*cut.first_path[shape : shape + 2])]) for shape in shapes]
    return polygons.only(~is_cut).joined(_assembled(cut, rims, shapes, cut.count))


def _along_border(vertices: Array) -> Array:
    """(vertices − 1,) mask of the steps that run along the seam or along a pole."""
    x, y = vertices[:, 0], vertices[:, 1]
    return (on_seam(x[1:]) & (x[1:] == x[:-1])) | (on_pole(y[1:]) & (y[1:] == y[:-1]))


def _rims(rings: list[Array]) -> list[Array]:
    """On the globe the border is one meridian, on which a latitude names a point."""
    checkpoint()
    rims, pieces, seam_steps = [], [], [np.zeros((0, 2, rings[0].shape[1]))]
    for ring in rings:
        border = np.flatnonzero(_along_border(ring))  # indices of steps
        if not len(border):
            rims.append(ring)
            continue
        seam_steps.append(np.stack([ring[border], ring[border + 1]], axis=1))
        first, *others, last = np.split(ring, border + 1)
        pieces += [piece for piece in (*others, np.vstack([last, first[1:]])) if len(piece) > 1]
    steps = np.concatenate(seam_steps)  # (steps, start and end, 2 + extras)
    marks, first_end, mark_of_end = np.unique(steps[..., 1].ravel(), True, True)
    northward = np.cumsum(sum_by(mark_of_end, np.tile([1, -1], len(steps)), len(marks)))
    for mark in np.flatnonzero(northward):
        piece = np.concatenate(steps)[first_end[mark : mark + 2]]
        piece[:, 0] = np.copysign(180, northward[mark])
        pieces += [piece if northward[mark] > 0 else piece[::-1]] * abs(int(northward[mark]))

    beginning_at = defaultdict(list)
    for piece in pieces:
        beginning_at[piece[0, 1]].append(piece)
    for latitude, waiting in list(beginning_at.items()):
        while waiting:
            chain = [waiting.pop()]
            while (reached := chain[-1][-1, 1]) != latitude:
                chain.append(beginning_at[reached].pop())
            rims.append(np.vstack([*(piece[:-1] for piece in chain), chain[0][:1]]))
    return rims


def _assembled(
    like: Shapes, parts: list[Part], shape_of_part: Sequence[int] | Array, count: int
) -> Shapes:
    rings = [ring for part in parts for ring in part]
    return Shapes(
        np.concatenate([like.vertices[:0], *rings]),
        offsets(np.array([len(ring) for ring in rings], dtype=int)),
        np.array([HOLE if n else SHELL for part in parts for n in range(len(part))], dtype=int),
        np.repeat(np.array(shape_of_part, dtype=int), [len(part) for part in parts]),
        count,
    )
