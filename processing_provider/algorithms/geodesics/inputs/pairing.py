"""Which features the geodesics join: all, those with matching keys, the nearest, or the next."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import Iterator, cast

import numpy as np
from qgis.core import QgsProcessingParameterEnum

from .....core.earth.ellipsoid import Ellipsoid
from .....core.figures.routes import centres
from .....core.notation.names import AMBIGUOUS, Names, loose_form
from .....core.proximity.closest import IndexedShapes, shortest_links
from .....core.proximity.nearest import Neighbours, NeighbourSearch
from .....core.support.arrays import Array, chunks, offsets
from .....core.support.messages import quoted, tr
from ....reading.batches import Batch
from ....reading.outlines import marked_outlines
from ....reading.polygon_checks import check_centroids
from ....reading.sources import Source
from ....reading.wkb import GeometryType
from ....run.ignored import explain_ignored
from ....run.limits import check_lines
from ....run.log import Log
from ....run.settings import Settings
from .ordering import sort_keys

ALL_PAIRS, MATCHING, NEAREST, SEQUENCE = range(4)
_MODE_OF_PARAMETER = {
    "INPUT_FIELD": MATCHING,
    "TARGET_FIELD": MATCHING,
    "NEIGHBORS": NEAREST,
    "ORDER_FIELD": SEQUENCE,
    "GROUP_FIELD": SEQUENCE,
}
_LINKS_AT_ONCE = 20_000
_SAMPLE = 32
Pairs = Iterator["tuple[Array, Array]"]


class Ends:
    """The features of a batch that have a usable geometry, numbered from 0.

    `z_factor` brings their Z to the unit of the lines.
    """

    def __init__(
        self, batch: Batch, ellipsoid: Ellipsoid, kind: GeometryType, z_factor: float = 1.0
    ) -> None:
        self._z_factor = z_factor
        self.batch, self.ellipsoid, self.kind = batch, ellipsoid, kind
        self.rows = np.flatnonzero(batch.ok)
        self.every = np.arange(len(self.rows))

    def parents(self, ends: Array) -> tuple[Batch, Array]:
        return self.batch, self.rows[ends]

    @cached_property
    def index(self) -> IndexedShapes:
        shapes, on_parallel = marked_outlines(self.batch, self.rows)
        kept = [0, 1] + [2] * self.kind.has_z + [-1] * self.kind.has_m
        shapes = replace(shapes, vertices=shapes.vertices[:, kept])
        if self.kind.has_z:
            shapes.vertices[:, 2] *= self._z_factor
        has_extent = (np.diff(shapes.first_vertex) > 1).any()
        if has_extent and self.batch.source.settings.choice("ANCHOR"):
            check_centroids(self.batch, self.rows, shapes)
            shapes = centres(self.ellipsoid, shapes)
        return IndexedShapes(self.ellipsoid, shapes, on_parallel)


class Pairing:
    def __init__(self, settings: Settings, log: Log, targets: Ends) -> None:
        self._settings, self._log = settings, log
        self.targets, self._mode = targets, settings.choice("MODE")
        self._limit = settings.number("MAX_DISTANCE") or np.inf
        self.expected = 0.0  # lines in the whole job, as far as that can be foreseen
        self._planned = 0.0
        self._out_of_reach = 0  # features with no line within the limit
        _warn_of_other_modes(settings, log, self._mode)
        if self._mode == MATCHING:
            settings.require(
                "INPUT_FIELD", *["TARGET_FIELD"] * (targets.batch.source.name == "TARGET")
            )

    def starts(self, inputs: Source) -> Iterator[Ends]:
        targets = self.targets
        if inputs is targets.batch.source:
            yield targets
        else:
            for batch in inputs.batches(size=16_384):
                yield Ends(batch, targets.ellipsoid, targets.kind)
        if self._out_of_reach:
            message = tr("Features that have no line within the maximum distance: {count}.")
            self._log.info(message.format(count=self._out_of_reach))

    def pairs(self, ends: Ends) -> Iterator[Neighbours]:
        if not len(ends.rows) or not len(self.targets.rows):
            return
        source, is_own = ends.batch.source, ends is self.targets
        if is_own and len(ends.rows) == 1 and self._mode in (ALL_PAIRS, NEAREST):
            self._log.warn(tr("There is only one feature, and none to join it to."))
            return
        joined, before = (
            np.zeros(len(ends.rows), dtype=bool),
            source.features_read - len(ends.batch.rows),
        )
        for found in self._nearest(ends) if self._mode == NEAREST else self._measured(ends):
            if len(found.source):
                joined[found.source] = True
                if is_own:
                    joined[found.target] = True
                yield found
                self._log.progress(before + ends.rows[found.source[-1]], source.count)
        if self._limit < np.inf:
            self._out_of_reach += int((~joined & ends.batch.ok[ends.rows]).sum())
            self._log.info(tr("Lines longer than the maximum distance are left out."))

    def _nearest(self, ends: Ends) -> Iterator[Neighbours]:
        count = int(self._settings.number("NEIGHBORS"))
        each: float = min(count, len(self.targets.rows))
        if self._limit < np.inf and each > 10:
            each = min(each, self._within_limit_of_each(ends))
        self._plan(ends, each * len(ends.rows))
        return self._search.nearest(ends.index, count, self._limit)

    def _measured(self, ends: Ends) -> Iterator[Neighbours]:
        choose = {ALL_PAIRS: self._all, MATCHING: self._matching, SEQUENCE: self._in_sequence}
        for source, target in choose[self._mode](ends):
            links = shortest_links(ends.index, source, self.targets.index, target, self._limit)
            kept = np.flatnonzero(links.line.distance <= self._limit)
            yield Neighbours(source[kept], target[kept], np.ones_like(kept), links.take(kept))

    def _all(self, ends: Ends) -> Pairs:
        own = ends is self.targets
        if self._limit == np.inf:
            first = ends.every + 1 if own else np.zeros_like(ends.every)
            yield from self._ranges(ends, first, len(self.targets.rows) - first)
            return
        each = self._within_limit_of_each(ends)
        self._plan(ends, each * len(ends.rows) / (1 + own))
        for portion in chunks(np.full(len(ends.rows), each + 1), _LINKS_AT_ONCE):
            source, target = self._search.within(ends.index, ends.every[portion], self._limit)
            kept = (source < target) | (not own)
            yield source[kept], target[kept]

    def _matching(self, ends: Ends) -> Pairs:
        names, by_key, first = self._keys
        batch, written = ends.batch, ends.batch.names("INPUT_FIELD")
        key = np.array([names.find(name) for name in written], dtype=np.intp)
        unknown, ambiguous = (
            tr("No target has the key {key}."),
            tr("The key {key} matches several keys. Write it exactly like one of them."),
        )
        batch.reject(
            key < 0,
            lambda row: (ambiguous if key[row] == AMBIGUOUS else unknown).format(
                key=quoted(written[row])
            ),
        )
        key = np.maximum(key[ends.rows], 0)
        counts = np.diff(first, append=0)[key] * batch.ok[ends.rows]
        if ends is self.targets:
            single = np.flatnonzero(counts == 1)
            for row in ends.rows[single[by_key[first[key[single]]] == single]].tolist():
                reason = tr("No other feature has the key {key}, and none is joined to itself.")
                batch.reject_row(row, reason.format(key=quoted(written[row])))
        for source, place in self._ranges(ends, first[key], counts):
            kept = (source != by_key[place]) | (ends is not self.targets)
            yield source[kept], by_key[place][kept]

    def _in_sequence(self, ends: Ends) -> Pairs:
        batch, fields = ends.batch, ends.batch.source.columns
        groups = batch.names("GROUP_FIELD") if "GROUP_FIELD" in fields else [""] * len(batch.rows)
        order = sort_keys(batch, "ORDER_FIELD") if "ORDER_FIELD" in fields else batch.rows.tolist()
        _, first, group = np.unique(
            [loose_form(g) for g in groups], return_index=True, return_inverse=True
        )
        group = first[group]
        members = np.bincount(group[batch.ok], minlength=len(group))
        batch.reject(members[group] == 1, tr("It is alone in its sequence."))
        rows, numbers = ends.rows.tolist(), group.tolist()
        usable = ends.every[batch.ok[ends.rows]].tolist()
        chain = np.array(
            sorted(usable, key=lambda e: (numbers[rows[e]], order[rows[e]])), dtype=int
        )
        goes_on = np.flatnonzero(np.diff(group[ends.rows[chain]]) == 0)
        self._plan(ends, len(goes_on))
        for portion in chunks(np.ones(len(goes_on)), _LINKS_AT_ONCE):
            yield chain[goes_on[portion]], chain[goes_on[portion] + 1]

    def _ranges(self, ends: Ends, first: Array, counts: Array) -> Pairs:
        """Each end with the `counts` numbers from its `first`, in portions of bounded size."""
        starts = offsets(counts)
        self._plan(ends, starts[-1])
        for start in range(0, starts[-1], _LINKS_AT_ONCE):
            link = np.arange(start, min(start + _LINKS_AT_ONCE, starts[-1]))
            source = np.searchsorted(starts, link, "right") - 1
            yield source, first[source] + link - starts[source]

    def _plan(self, ends: Ends, lines: float) -> None:
        self._planned += lines
        check_lines(self._planned)
        source = ends.batch.source
        self.expected = self._planned * max(source.count / source.features_read, 1)

    def _within_limit_of_each(self, ends: Ends) -> float:
        """About how many targets lie within the limit, by a sample."""
        sample = ends.every[:: -(-len(ends.rows) // _SAMPLE)]
        return len(self._search.within(ends.index, sample, self._limit)[0]) / len(sample)

    @cached_property
    def _search(self) -> NeighbourSearch:
        return NeighbourSearch(self.targets.index)

    @cached_property
    def _keys(self) -> tuple[Names, Array, Array]:
        """The targets' keys, the targets ordered by key, and where each key's targets begin."""
        batch = self.targets.batch
        field = "TARGET_FIELD" if "TARGET_FIELD" in batch.source.columns else "INPUT_FIELD"
        written = batch.names(field, required=batch.source.name == "TARGET")
        written = [written[row] for row in self.targets.rows.tolist()]
        names = Names(written)
        key = np.array([names.find(name) for name in written], dtype=np.intp)
        by_key = np.argsort(key, kind="stable")
        return names, by_key, np.searchsorted(key[by_key], np.arange(len(names.names) + 1))


def _warn_of_other_modes(settings: Settings, log: Log, mode: int) -> None:
    """Whoever fills in the keys and leaves the mode at all pairs gets far too many lines."""
    modes = cast(QgsProcessingParameterEnum, settings.definition("MODE")).options()
    for name, needed in _MODE_OF_PARAMETER.items():
        is_set = settings.differs_from_default if name == "NEIGHBORS" else settings.is_set
        if needed != mode and is_set(name):
            message = tr(
                "{parameter} has no effect, because {mode} is {chosen}. To use it, choose {needed}."
            )
            options = {"chosen": quoted(modes[mode]), "needed": quoted(modes[needed])}
            explain_ignored(settings, log, name, message, mode=settings.label("MODE"), **options)
