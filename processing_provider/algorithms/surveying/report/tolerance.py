"""The sides against the user's tolerance."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .....core.adjustment.digest.sides import AdjustedSides, Tolerance
from .....core.adjustment.inputs import Options
from .....core.adjustment.results import Adjustment
from .....core.support.messages import listed, tr
from ....run.log import Log
from ....run.settings import Settings

_PARAMETERS = "TOLERANCE_MM", "TOLERANCE_PPM"
_NAMED = 10  # sides in one sentence


def judged_sides(settings: Settings, adjustment: Adjustment, options: Options) -> AdjustedSides:
    sides = AdjustedSides.of(adjustment, options)
    if not (any(map(settings.is_set, _PARAMETERS)) and sides.has_ellipse.any()):
        return sides
    return replace(sides, tolerance=Tolerance(*map(settings.number, _PARAMETERS)))


def tolerance_in_words(tolerance: Tolerance) -> str:
    return f"{tolerance.millimetres:g} mm + {tolerance.ppm:g} ppm"


def announce_tolerance(log: Log, sides: AdjustedSides, names: list[str]) -> None:
    if not sides.tolerance:
        return
    failed = np.flatnonzero(sides.fails)
    sentence = tr("Sides beyond the tolerance of {tolerance}: {failed} of {count}.").format(
        tolerance=tolerance_in_words(sides.tolerance),
        failed=len(failed),
        count=sides.has_ellipse.sum(),
    )
    if not len(failed):
        log.info(sentence)
        return
    worst = failed[np.argsort((sides.limit - sides.accuracy)[failed])][: _NAMED + 1]
    named = [f"{names[sides.station[side]]} – {names[sides.target[side]]}" for side in worst]
    log.warn(f"{sentence} {tr('The worst first: {sides}.').format(sides=listed(named, _NAMED))}")
