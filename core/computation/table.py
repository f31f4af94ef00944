"""Readings and vectors as the observations of an adjustment."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..adjustment.inputs import North, Observations, Options
from ..adjustment.kinds import Kind
from ..instruments.records import Reading, Vector
from ..support.arrays import Array
from ..support.messages import tr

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
    for height in ("hi", "ht"):
        values[height][np.isnan(values["zenith"]) & np.isnan(values["slope"])] = np.nan
    lines = [shot.line for shot in shots]
    return Observations(
        [shot.station for shot in shots],
        [shot.target for shot in shots],
        set_label=[getattr(shot, "set", None) for shot in shots],
        setup_label=[getattr(shot, "setup", None) for shot in shots],
        sd_of={Kind.AZIMUTH: azimuth_sd, Kind.DH: dh_sd},
        north=North.GRID,
        covariance=covariance,
        cite=lambda rows: _in_words([lines[row] for row in rows]),
        **values,  # type: ignore[arg-type]
    )


def _in_words(lines: Sequence[int]) -> str:
    lines = list(dict.fromkeys(lines))
    numbers = [str(line) for line in lines[:_LINES_CITED]] + ["…"] * (len(lines) > _LINES_CITED)
    pattern = tr("line {numbers}") if len(lines) == 1 else tr("lines {numbers}")
    return pattern.format(numbers=", ".join(numbers))
