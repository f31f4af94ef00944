"""Single observations, as the adjustment holds them: in radians and metres, stations by number."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..support.arrays import Array, ArrayLike
from .graphs import components

_BLANKS = {
    **dict.fromkeys(("back", "set_number", "setup", "row", "second_row"), -1),
    "reference": 0,
    **dict.fromkeys(("hi", "ht"), 0.0),
    **dict.fromkeys(("centred", "faceless"), False),
}


@dataclass(frozen=True)
class Measurements:
    """A column that holds one value throughout takes no memory, and cannot be written to."""

    kind: Array  # (measurements,), like all the others
    station: Array
    target: Array
    back: Array  # of an angle, else −1
    set_number: Array  # of a direction, else −1; no two stations share one
    setup: Array  # the same for all that were read from one tripod; −1 for none
    reference: Array  # of `North` for an azimuth, of `HdistKind` for a horizontal distance
    value: Array
    sd: Array  # without centring
    centred: Array  # mask: centring is still to be added to `sd`
    hi: Array
    ht: Array
    row: Array  # of the field book, or −1 for what the adjustment adds
    second_row: Array  # that of the other face, or −1
    faceless: Array  # mask: a direction that may have been taken for the wrong face
    # Of a sight with both, on its zenith angle, its slope distance, and what they are reduced to:
    slope: Array
    zenith: Array
    partner_sd: Array  # that of the other one
    # For approximate coordinates, where `value` does not tell them: the line on the ground.
    rough_azimuth: Array
    rough_level: Array
    rough_rise: Array
    axis: Array  # (measurements, 3): the Earth-centred unit vector along which a vector is taken

    @classmethod
    def of(cls, kind: ArrayLike, station: Array, target: Array, **given: ArrayLike) -> Measurements:
        """With blanks in all columns that are not given."""
        given.update(kind=kind, station=station, target=target)
        columns = {f.name: given.get(f.name, _BLANKS.get(f.name, np.nan)) for f in fields(cls)}
        count = len(station)
        shapes = {name: (count, 3) if name == "axis" else (count,) for name in columns}
        return cls(**{name: _column(columns[name], shapes[name]) for name in columns})

    def __len__(self) -> int:
        return len(self.kind)

    def __add__(self, other: Measurements) -> Measurements:
        if not len(other):
            return self
        return Measurements(*map(_joined, vars(self).values(), vars(other).values()))

    def take(self, which: Array) -> Measurements:
        """Those that an index array or a mask selects."""
        if which.dtype == bool:
            if which.all():
                return self
            which = np.flatnonzero(which)
        fits = len(which) <= len(self)
        return Measurements(
            *(
                column[: len(which)] if fits and _is_constant(column) else column[which]
                for column in vars(self).values()
            )
        )

    def are(self, kind: int) -> Array:
        return self.kind == int(kind)

    def touch(self, flagged: Array) -> Array:
        """Mask of those with an end among the stations that the mask `flagged` marks."""
        return (
            flagged[self.station] | flagged[self.target] | (flagged[self.back] & (self.back >= 0))
        )

    def stations(self, count: int, among: Array) -> Array:
        """(count,) mask of the ends of the measurements that the mask `among` marks."""
        flagged = np.zeros(count, dtype=bool)
        for ends in self.edges(among):
            flagged[ends] = True
        return flagged

    def edges(self, among: Array) -> tuple[Array, Array]:
        """Station and target of each marked measurement, then station and back of the angles."""
        angle = among & (self.back >= 0)
        return (
            np.concatenate([self.station[among], self.station[angle]]),
            np.concatenate([self.target[among], self.back[angle]]),
        )

    def networks(self, count: int, among: Array) -> Array:
        """(count,): for each station the lowest one that the marked measurements join it to."""
        return components(count, *self.edges(among))


def _column(values: ArrayLike, shape: tuple[int, ...]) -> Array:
    column = np.broadcast_to(values, shape)
    if len(column) and not _is_constant(column) and (column == column[0]).all():
        return np.broadcast_to(column[0].copy(), shape)
    return column


def _is_constant(column: Array) -> bool:
    return column.strides[0] == 0


def _joined(first: Array, second: Array) -> Array:
    if _is_constant(first) and _is_constant(second) and first[:1].tobytes() == second[:1].tobytes():
        return np.broadcast_to(first[0], (len(first) + len(second), *first.shape[1:]))
    return np.concatenate([first, second])
