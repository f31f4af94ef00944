"""Contradictions in the control and the orientation, which leave no residual."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Mapping

from ..instruments.records import FieldBook, Origin
from ..support.messages import listed, quoted, tr
from .reasons import Reason
from .systems import Known

_SAME_MARK = 0.05  # metres: more than rounding, centring or an RTK fix explain
_SAME_AZIMUTH = math.radians(1 / 60)  # An azimuth to a far target is keyed in no better.
_FROM_THE_FILE = (Reason.FIX, Reason.STORED, Reason.SHOTS, Reason.STORED_HEIGHT)


def contradicted_azimuths(book: FieldBook) -> Iterator[str]:
    """Azimuth or coordinates may orient a set-up, depending on the control: they must agree."""
    stored, worst = {point.name: point for point in book.points}, (0.0, "", "", 0)
    station_of = {reading.set: reading.station for reading in book.readings}
    stations = []
    for number, (backsight, azimuth, _, line) in book.orientations.items():
        here, there = stored.get(station_of.get(number, "")), stored.get(backsight)
        if here and there and there.origin is Origin.KEYED and (ray := there.place - here.place):
            turn = abs(cmath.phase(ray * cmath.rect(1, -math.radians(azimuth))))
            if turn > _SAME_AZIMUTH + _SAME_MARK / abs(ray):
                stations.append(here.name)
                worst = max(worst, (turn, here.name, backsight, line))
    if stations:
        turn, station, backsight, line = worst
        yield tr(
            "The recorded azimuth of the backsight contradicts the coordinates in the file at "
            "{names}. The largest difference is {turn:.4f}°, from {station} to {backsight} (line "
            "{line}). Check which of them is right."
        ).format(
            names=listed(list(dict.fromkeys(stations))),
            turn=math.degrees(turn),
            station=quoted(station),
            backsight=quoted(backsight),
            line=line,
        )


def mixed_systems(known: Known, reasons: Mapping[Reason, list[str]]) -> Iterator[str]:
    """The file's coordinates help out beside the user's, though the two do not quite agree."""
    names = [name for reason in _FROM_THE_FILE for name in reasons.get(reason, ())]
    if names and known.shift > _SAME_MARK:
        yield tr(
            "Your stations differ from the file by {shift:.3f} m in the median. But these points "
            "keep the file's coordinates, so they and their targets may be wrong by as much: "
            "{names}. Add them to your stations."
        ).format(shift=known.shift, names=listed(list(dict.fromkeys(names))))
