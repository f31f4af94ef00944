"""A box from 170° W to 170° E is wide on the map, but narrow if its edges are geodesics."""

from __future__ import annotations

import numpy as np

from ....core.geometry.map_edge import on_pole
from ....core.geometry.shapes import SHELL
from ....core.geometry.world_shapes import follows_parallel
from ....core.support.messages import tr
from ...reading.batches import Batch
from ...reading.outlines import sweep_of


def warn_of_wide_polygons(batch: Batch) -> None:
    """Nothing tells such a box from one that is meant to cross 180°, so the user must."""
    drawn = batch.drawn.emptied(~batch.ok)
    if not (drawn.role == SHELL).any():
        return
    own, edges = batch.on_own_datum().emptied(~batch.ok), drawn.edges
    sweep = sweep_of(batch.source.frame, drawn, own)
    is_wide = (np.abs(sweep) > 180) & (np.abs(sweep) < 360) & ~follows_parallel(own, sweep)
    is_wide &= (drawn.role[drawn.path_of_vertex[edges]] == SHELL) & ~on_pole(own.latitude[edges])
    if is_wide.any():
        batch.warn(
            tr(
                "Some polygons have an edge that spans over 180° of longitude on the map. It is "
                "taken the short way round the globe. If it is meant as the map shows it, add "
                "vertices with “Densify by interval” first."
            )
        )
