"""Coordinates that were keyed in only because the instrument asked for some."""

from __future__ import annotations

import cmath
from collections.abc import Mapping

import numpy as np

from .bodies import RigidBody

# Metres, and part of the distance. Between the two lie slips, which the adjustment names better.
_FITS, _ABSURD = (0.5, 0.001), (1.0, 0.1)
_MOST_COMPARED = 500  # known points of one body, each with each


def find_dummies(
    bodies: list[RigidBody], known: Mapping[str, complex], trusted: set[str]
) -> list[str]:
    """Those of the `known` points whose distances from sound ones are nothing like the measured.

    A point is sound if it is `trusted`, or fits another. Where none is, the first station is.
    """
    confirmed: set[str] = set()
    suspects: dict[str, None] = {}
    for body in bodies:
        names = [n for n, place in body.places.items() if n in known and cmath.isfinite(place)]
        names = names[:_MOST_COMPARED]
        if len(names) < 2:
            continue
        measured, given = (
            np.abs(np.subtract.outer(*[[places[name] for name in names]] * 2))
            for places in (body.places, known)
        )
        misfit = np.abs(measured - given)
        fits = (misfit < _FITS[0] + _FITS[1] * measured).sum(axis=1) > 1  # beside itself
        stations = {bundle.station for bundle in body.bundles}
        is_station = np.array([name in stations for name in names])
        sound = fits | [name in trusted for name in names]
        if not sound.any():
            sound[np.argmax(is_station)] = True
        absurd = (misfit > _ABSURD[0] + _ABSURD[1] * measured)[:, sound].any(axis=1)
        # If the rest fits, a lone target may as well have been sighted by mistake.
        absurd &= ~sound & (is_station | ~fits.any())
        confirmed.update(name for name, fit in zip(names, fits) if fit)
        suspects.update((name, None) for name, dummy in zip(names, absurd) if dummy)
    return [name for name in suspects if name not in confirmed]
