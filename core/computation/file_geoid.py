"""The geoid that the field computer used: ellipsoidal minus stored height, at each fix."""

from __future__ import annotations

import math
from statistics import mean, median

from ..instruments.records import FieldBook
from ..support.messages import listed, tr
from .bodies import joined

_HIGHEST = 150.0  # metres; beyond, the file's heights are local ones
_NOISE, _STEEPEST = 0.1, 5e-4  # metres, and a slope of 100″


class FileGeoid:
    def __init__(self, book: FieldBook) -> None:
        self._book = book
        named = {name for shot in (*book.readings, *book.vectors) for name in shot[:2]}
        self.at_fixes = {
            point.name: point.ellipsoidal_height - point.height
            for point in book.points
            if point.ellipsoidal_height is not None and point.height is not None
        }
        used = {name: height for name, height in self.at_fixes.items() if name in named}
        self.at_fixes = used or self.at_fixes
        self.is_absurd = any(abs(height) > _HIGHEST for height in self.at_fixes.values())

    def heights(self, names: list[str]) -> list[float]:
        """The ends of vectors have their own. All others share the mean of their part of the
        survey, since a total station measures from the level surface.
        """
        book, typical = self._book, median(self.at_fixes.values())
        found = {}
        for group in joined([reading[:2] for reading in book.readings]):
            own = [self.at_fixes[name] for name in group if name in self.at_fixes]
            found.update(dict.fromkeys(group, mean(own or [typical])))
        ends = {name for vector in book.vectors for name in vector[:2]}
        found.update({name: self.at_fixes[name] for name in ends & set(self.at_fixes)})
        return [found.get(name, typical) for name in names]

    def note(self) -> str:
        note = tr(
            "The geoid heights are those of the file's GNSS positions: {least:.3f} to {most:.3f} m."
        )
        return note.format(least=min(self.at_fixes.values()), most=max(self.at_fixes.values()))

    def warnings(self) -> list[str]:
        at = self.at_fixes
        steep = [
            vector.target
            for vector in self._book.vectors
            if abs(at.get(vector.target, math.nan) - at.get(vector.station, math.nan))
            > _NOISE + _STEEPEST * math.hypot(vector.dx, vector.dy, vector.dz)
        ]
        warning = tr(
            "The stored heights of these GNSS positions differ from their vectors by more than a "
            "geoid can explain. They are kept, but check the job's heights, or give GEOID: {names}."
        )
        return [warning.format(names=listed(steep))] if steep else []
