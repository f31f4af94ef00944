"""Values that go on in the columns beside the chosen one: signs, minutes, seconds, hemispheres."""

from __future__ import annotations

from collections.abc import Collection
from functools import cached_property
from itertools import islice

from ....core.notation.length_notation import split_unit
from ....core.notation.names import name_of
from ....core.notation.tables.signs import Signs, judge_signs, with_sign
from ....core.notation.tables.split_angles import SplitAngle, split_angle
from ....core.notation.units import Quantity, differs_from, quantity_of
from ....core.support.messages import listed, quoted, tr
from ...run.compat import plain_value
from ...run.log import Log
from ..reader import Reader

_ROWS_TO_JUDGE_BY = 200
_QUADRANTS = frozenset(("N", "E", "S", "W", "NE", "SE", "SW", "NW"))


class AdjacentColumns:
    """Each column is judged once. Those that are `used` have a meaning of their own."""

    def __init__(self, log: Log, reader: Reader, used: Collection[int]) -> None:
        self._log, self._reader, self._used = log, reader, used
        self._titles = reader.fields.names()
        self._angles: dict[int, SplitAngle | None] = {}
        self._signs: dict[int, Signs] = {}

    def split_angle(self, column: int, in_gon: bool, hemispheres: str) -> SplitAngle | None:
        if column not in self._angles:
            found = split_angle(self._titles, self._sample, column, self._used, in_gon, hemispheres)
            if found:
                self._note_angle(found)
            self._angles[column] = found if found and found.is_evident else None
        return self._angles[column]

    def warn_of_quadrants(self, column: int) -> None:
        """Beside an azimuth, or beside its minutes and seconds."""
        for other in range(max(column - 1, 0), min(column + 4, len(self._titles))):
            letters = {name_of(row[other]).upper() for row in self._sample} - {""}
            is_quadrant = letters <= _QUADRANTS and letters - {"N", "E", "NE"}
            is_numbered = "quad" in self._titles[other].lower() and letters & set("234")
            if (is_quadrant or is_numbered) and other not in self._used:
                message = tr(
                    "{letters} is not read. If it has the quadrants of {field}, write each "
                    "bearing in one cell, such as N45-00-00W."
                )
                titles = quoted(self._titles[other]), quoted(self._titles[column])
                self._log.warn(message.format(letters=titles[0], field=titles[1]))

    def warn_of_units(self, column: int, bare: float) -> None:
        """In the column after a length, whose bare numbers are read as so many metres."""
        other = column + 1
        if other == len(self._titles) or other in self._used:
            return
        pairs = ((split_unit(row[column])[1], name_of(row[other]).lower()) for row in self._sample)
        units = {unit for own, unit in pairs if unit and not own}
        are_units = all(quantity_of(unit) is Quantity.LENGTH for unit in units)
        if are_units and any(differs_from(unit, bare) for unit in units):
            message = tr(
                "{units} is not read. If it has the units of {field}, write each length in one "
                "cell, such as 5km, or put the unit in [brackets] in the title."
            )
            field, beside = map(quoted, self._titles[column : other + 1])
            self._log.warn(message.format(units=beside, field=field))

    def signed(self, column: int, values: list[object], rows: list[list[object]]) -> list[object]:
        """The `values` of the column in these rows, with the signs from the column before it."""
        if column == 0 or column - 1 in self._used:
            return values
        signs = (plain_value(row[column - 1]) for row in rows)
        if self._signs.get(column, Signs.OPEN) is Signs.OPEN:
            self._signs[column] = judge_signs(signs, *self._titles[column - 1 : column + 1])
            self._note_signs(column)
        if self._signs[column] is not Signs.EVIDENT:
            return values
        return [with_sign(plain_value(row[column - 1]), value) for row, value in zip(rows, values)]

    @cached_property
    def _sample(self) -> list[list[object]]:
        features = islice(self._reader.features(), _ROWS_TO_JUDGE_BY)
        return [list(map(plain_value, feature.attributes())) for feature in features]

    def _note_angle(self, angle: SplitAngle) -> None:
        fields = listed([self._titles[column] for column in angle.columns])
        if angle.is_evident:
            message = tr("The columns {fields} are read as one angle.")
            self._log.info(message.format(fields=fields))
            return
        if angle.parts == 1:
            message = tr(
                "Only the first of {fields} is read. If the other is its hemisphere, give it the "
                "title hemisphere."
            )
        else:
            message = tr(
                "Only the first of {fields} is read. If the others are its minutes and seconds, "
                "call them min and sec."
            )
        self._log.warn(message.format(fields=fields))

    def _note_signs(self, column: int) -> None:
        signs, field = map(quoted, self._titles[column - 1 : column + 1])
        if self._signs[column] is Signs.EVIDENT:
            message = tr("The column {signs} is read as the sign of {field}.")
            self._log.info(message.format(signs=signs, field=field))
        elif self._signs[column] is Signs.DOUBTFUL:
            message = tr(
                "The dashes in {signs} are not read as the signs of {field}. If they are, write "
                "them with the numbers, or give their column the title ±."
            )
            self._log.warn(message.format(signs=signs, field=field))
