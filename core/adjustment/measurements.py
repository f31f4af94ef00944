"""Single observations, as the adjustment holds them: in radians and metres, stations by number."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..support.arrays import Array
from .graphs import components
from .kinds import Kind


@dataclass(frozen=True)
class Measurements:
    kind: Array  # (measurements,), like all the others
    station: Array
    target: Array
    back: Array  # of an angle, else −1
    set_number: Array  # of a direction, else −1; no two stations share one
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

    @classmethod
    def of(cls, kind: Array, station: Array, target: Array, **given: Array) -> Measurements:
        """With blanks in all columns that are not given."""
        blanks = {"back": -1, "set_number": -1, "row": -1, "second_row": -1, "hi": 0.0, "ht": 0.0}
        blanks.update(centred=False, faceless=False)
        given.update(kind=kind, station=station, target=target)
        columns = {f.name: given.get(f.name, blanks.get(f.name, np.nan)) for f in fields(cls)}
        return cls(**{name: np.full(len(station), column) for name, column in columns.items()})

    def __len__(self) -> int:
        return len(self.kind)

    def __add__(self, other: Measurements) -> Measurements:
        if not len(other):
            return self
        pairs = zip(vars(self).values(), vars(other).values())
        return Measurements(*map(np.concatenate, pairs))

    def take(self, which: Array) -> Measurements:
        """Those that an index array or a mask selects."""
        if which.dtype == bool and which.all():
            return self
        return Measurements(*(column[which] for column in vars(self).values()))

    def are(self, kind: Kind) -> Array:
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
