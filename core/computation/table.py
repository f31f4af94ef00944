"""Readings and vectors as the observations of an adjustment."""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..adjustment.book.excluding import excluded_rows
from ..adjustment.inputs import Observations, Options
from ..adjustment.kinds import IN_BLOCKS, OBSERVED, Kind
from ..instruments.records import FieldBook, Reading, Vector
from ..notation.exclusions import parse_exclusions
from ..support.arrays import Array
from ..support.messages import GeodesyError, tr

_DATUM_AZIMUTH = 0.01  # ″: next to nothing, for it only turns the whole
_LINES_CITED = 10


def observations_of(
    readings: list[Reading], vectors: list[Vector], azimuths: int, options: Options
) -> Observations:
    """The last `azimuths` of the readings are conditions of the datum."""
    shots: list[Reading | Vector] = [*readings, *vectors]
    count = len(readings)

    def column(name: str) -> Array:
        return np.array([getattr(shot, name, None) for shot in shots], dtype=float)

    measured = "direction azimuth zenith slope hdist dh hi ht length dx dy dz"
    values = {name: column(name) for name in measured.split()}
    covariance = np.full((len(shots), 3, 3), np.nan)
    for row, vector in enumerate(vectors, count):
        if vector.covariance:
            covariance[row] = np.take(vector.covariance, [[0, 1, 2], [1, 3, 4], [2, 4, 5]])
    azimuth_sd = np.full(len(shots), np.nan)
    azimuth_sd[count - azimuths : count] = _DATUM_AZIMUTH
    # A height difference beside a horizontal distance was reduced from a zenith angle.
    by_zenith = 1000 * values["hdist"] * np.radians(options.sigma_zenith / 3600)
    dh_sd = np.hypot(by_zenith, np.sqrt(2) * options.centering)
    is_sight = np.isfinite(values["zenith"]) | np.isfinite(values["slope"])
    for height in ("hi", "ht"):
        values[height] = np.where(is_sight, np.nan_to_num(values[height]), np.nan)
    lines = [shot.line for shot in shots]
    return Observations(
        [shot.station for shot in shots],
        [shot.target for shot in shots],
        set_label=[getattr(shot, "set", None) for shot in shots],
        setup_label=[getattr(shot, "setup", None) for shot in shots],
        sd_of={Kind.AZIMUTH: azimuth_sd, Kind.DH: dh_sd},
        covariance=covariance,
        cite=lambda rows: _in_words([lines[row] for row in rows]),
        **values,  # type: ignore[arg-type]
    )


def missing_heights(readings: list[Reading], held: Container[str]) -> Iterator[str]:
    """A lone sight without a distance to an unknown point needs none."""
    times = Counter(name for reading in readings for name in reading[:2])
    sights = [
        r
        for r in readings
        if r.slope
        or (r.zenith is not None and (r.hdist or r.target in held or times[r.target] > 1))
    ]
    instrument = tr("The file has no instrument height for {rows}. It is taken as 0.")
    target = tr("The file has no target height for {rows}. It is taken as 0.")
    for height, sentence in (("hi", instrument), ("ht", target)):
        lines = [r.line for r in sights if getattr(r, height) is None]
        if lines and any(r.hi or r.ht for r in sights):
            yield sentence.format(rows=_in_words(lines))


def kinds_weighted(observed: Observations) -> set[Kind]:
    """Those whose standard deviations count. A reduced height difference has a zenith angle's."""
    kinds = {kind for kind in OBSERVED if np.isfinite(observed.values(kind)).any()}
    return kinds | ({Kind.ZENITH} if {Kind.DH, Kind.HDIST} <= kinds else set())


class ExclusionError(GeodesyError):
    """The list of readings to exclude cannot be read, or names none."""


def excluded(book: FieldBook, text: str) -> dict[Kind, Array]:
    """Masks of the readings and then the vectors, from a list such as `17, 40-43 slope`."""
    try:
        if not (items := parse_exclusions(text)):
            return {}
        lines = np.array([r.line for r in book.readings] + [v.line for v in book.vectors])
        observed = observations_of(book.readings, book.vectors, 0, Options())
        return excluded_rows(observed, items, lines, np.zeros(len(lines)))[0]
    except GeodesyError as error:
        raise ExclusionError(str(error)) from None


def without(book: FieldBook, masks: dict[Kind, Array]) -> FieldBook:
    """What is left to tie and orient the survey."""
    readings, vectors, count = list(book.readings), book.vectors, len(book.readings)
    for kind, mask in masks.items():
        if IN_BLOCKS[kind]:
            vectors = [vector for vector, out in zip(vectors, mask[count:]) if not out]
        elif kind.column in Reading._fields:
            blank: dict[str, Any] = {kind.column: None}
            for row in np.flatnonzero(mask[:count]).tolist():
                readings[row] = readings[row]._replace(**blank)
    return replace(book, readings=readings, vectors=vectors)


def _in_words(lines: Sequence[int]) -> str:
    lines = list(dict.fromkeys(lines))
    numbers = [str(line) for line in lines[:_LINES_CITED]] + ["…"] * (len(lines) > _LINES_CITED)
    pattern = tr("line {numbers}") if len(lines) == 1 else tr("lines {numbers}")
    return pattern.format(numbers=", ".join(numbers))
