"""A free network fits any listed coordinates, so one that is wrong shifts it without a residual."""

from __future__ import annotations

import numpy as np

from ...support.messages import tr
from ..control import HEIGHT, POSITION
from ..estimation.fit import Fit
from ..inputs import Role
from ..observations.rule import Motion
from ..results import Adjustment
from ..statistics.outlines import rays
from .findings import Topic

_ROUGH = 0.1  # metres, by which old or rounded coordinates may be off
_BEYOND_NOISE = 5  # standard deviations


def check_datum_stations(found: Adjustment, fit: Fit) -> None:
    if fit.model.datum is None:
        return
    problem, stations = fit.model.problem, found.stations
    listed, adjusted = problem.control.points, np.column_stack([stations.x, stations.y])
    in_datum = np.zeros((len(listed), 2), dtype=bool)
    for freedom in fit.model.datum.freedoms:
        if freedom.motion in (Motion.NORTH, Motion.UP):
            part = HEIGHT if freedom.motion == Motion.UP else POSITION
            in_datum[freedom.station[freedom.in_datum], part] = True
    in_datum[problem.control.role == Role.NEW] = False  # Theirs are approximate anyway.
    level = rays(problem.options.ellipsoid, listed[:, :2], adjusted)[1]
    shift = np.column_stack([level, np.abs(stations.height - listed[:, 2])])
    sd = np.column_stack([stations.ellipses.semi_major, stations.sd_height]) / 1000
    shift = np.where(in_datum & (shift > np.maximum(_ROUGH, _BEYOND_NOISE * sd)), shift, 0)
    if shift.any():
        sentence = tr(
            "The datum stations do not fit their listed coordinates: {names} moves by "
            "{shift:.3f} m. An error in those coordinates shifts the whole free network. Give "
            "the role datum only to stations whose coordinates are good."
        )
        worst = int(np.argmax(shift.max(axis=1)))
        found.findings.warn(Topic.CONTROL, sentence, worst, shift=float(shift.max()))
