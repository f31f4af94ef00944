"""Bearings from a plan, taken for geodetic azimuths, turn a network and leave no residual."""

from __future__ import annotations

import numpy as np

from ...support.angles import ARCSECONDS_PER_RADIAN
from ...support.messages import tr
from ..book.references import grid_at
from ..estimation.fit import Fit
from ..estimation.wrong_heights import BEYOND_CHANCE
from ..inputs import Observations
from ..kinds import ANGULAR, FROM_NORTH
from .findings import Findings, Topic

_NEGLIGIBLE = 1 / ARCSECONDS_PER_RADIAN  # a convergence


def check_north(book: Observations, fit: Fit, findings: Findings) -> None:
    """Warns of azimuths whose north is not stated, unless other observations bear them out."""
    model, solution, measured = fit.model, fit.solution, fit.model.measured
    these = np.flatnonzero((FROM_NORTH & ANGULAR)[measured.kind])
    these = these[np.isnan(book.column(book.north)[measured.row[these]])]
    convergence = grid_at(fit.points[measured.station[these]], model.problem.options)[0]
    if not (np.abs(convergence) > _NEGLIGIBLE).any():
        return
    # Baarda's test of the hypothesis that all of them are grid bearings.
    error = np.zeros(len(measured))
    error[these] = -convergence / solution.equations.sd[these] * ~fit.excluded[these]
    absorbed = model.gather(solution.design, error)
    visible = error @ error - absorbed @ solution.factor.solve(absorbed)
    if visible > BEYOND_CHANCE**2 and abs(error @ fit.standardised) < visible / 2:
        return
    largest = float(convergence[np.argmax(np.abs(convergence))])
    sentence = tr(
        "The azimuths were taken from geodetic north. If they are grid bearings, as on a plan, the "
        "result is turned by the meridian convergence of {degrees:.4f}°, which is {across:.2f} m "
        "in 100 m. Set NORTH to the north that they refer to."
    )
    findings.warn(Topic.NORTH, sentence, degrees=np.degrees(largest), across=100 * abs(largest))
