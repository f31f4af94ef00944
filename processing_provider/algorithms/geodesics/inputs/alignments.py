"""Lines and the rims of polygons, made ready to be searched."""

from __future__ import annotations

from .....core.earth.ellipsoid import Ellipsoid
from .....core.geometry.world_shapes import follows_parallel
from .....core.proximity.alignments import Alignments
from .....core.proximity.strip_trees import StripTree
from .....core.support.arrays import Array, any_by
from .....core.support.messages import tr
from ....reading.batches import Batch
from ....reading.outlines import lines_and_rims, sweep_of
from ....reading.sources import Source


def indexed_lines(batch: Batch, ellipsoid: Ellipsoid) -> StripTree | None:
    """Its shapes are the batch's rows. None if no feature is usable."""
    if not batch.ok.any():
        return None
    lines = Alignments(ellipsoid, lines_and_rims(batch))
    batch.reject(~lines.has_length, tr("It has no length."))
    return StripTree(lines) if batch.ok.any() else None


def second_layer(source: Source, first: Source) -> tuple[Batch, StripTree | None]:
    """All its features, on the datum and the ellipsoid of the first layer."""
    if first.reader.crs.isValid() and source.reader.crs.isValid():
        source.bring_to(first.frame)
    batch = source.whole()
    if first.count and not source.features_read:
        label = source.settings.label(source.name)
        source.log.warn(tr("{layer} has no features.").format(layer=label))
    tree = indexed_lines(batch, first.frame.ellipsoid)
    source.refuse_if_nothing_left()
    return batch, tree


def has_parallel(batch: Batch) -> Array:
    """Mask of the features with an edge along a parallel, which short geodesics stand in for."""
    drawn, own = batch.drawn.emptied(~batch.ok), batch.on_own_datum().emptied(~batch.ok)
    follows = follows_parallel(own, sweep_of(batch.source.frame, drawn, own))
    is_bent = follows & (own.latitude[own.edges] != 0)  # The equator is a geodesic.
    return any_by(own.owner_of_vertex[own.edges], is_bent, own.count)
