"""The field book as it grows. It knows what all formats share: set-ups, heights and notes."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import Callable, Optional, Tuple, TypeVar

from ..notation.names import name_of
from ..support.interruption import checkpoint
from ..support.messages import GeodesyError, listed, tr
from .levels import LevelLines
from .points import PointList
from .records import FieldBook, Orientation, Origin, Point, Reading, Rejection
from .rounds import in_rounds, reused_names
from .units import Units

Progress = Callable[[float, float], None]  # done, total
Position = Tuple[Optional[float], Optional[float]]  # easting, northing
_LONGEST_RECORD = 250  # characters kept of a rejected one
_LINES_IN_A_NOTE = 10
_LEAST_SCALE, _MOST_SCALE = 0.9, 1.1  # far beyond those of any map grid
_SAME_SCALE = 1e-5  # 1 mm in 100 m
_Value = TypeVar("_Value")


class Recorder:
    """A reader sets `line`, `hi` and `ht`; each holds until it is set again."""

    def __init__(self, units: Units, progress: Progress) -> None:
        self.units, self._progress = units, progress
        self.book, self.points = FieldBook(), PointList()
        self.readings, self.levels = self.book.readings, LevelLines()
        self.line, self.set, self.setup, self.station = 0, 0, 0, ""
        self.scale = 1.0
        self.hi: float | None = None
        self.ht: float | None = None
        self.sighted: set[str] = set()  # the targets of this set-up
        self.ever_sighted: set[str] = set()
        self._scales: Counter[float] = Counter()  # how many distances each applies to
        self._odd_word: GeodesyError | None = None  # of this record
        self._orientations: dict[int, Orientation] = {}  # by set
        self._placeholders: list[str] = []
        self._backsights: dict[int, Reading] = {}  # by set
        self._remarks: dict[str, list[int]] = defaultdict(list)  # the lines of each
        self._cautions: dict[str, list[int]] = defaultdict(list)

    def read_lines(self, lines: list[str], read: Callable[[str], None]) -> None:
        """Hand each line that is not blank to `read`, and reject it if that raises."""
        for self.line, text in enumerate(lines, 1):
            if not self.line % 1024:
                self.advance(self.line, len(lines))
            if text and not text.isspace():
                self.read_record(read, text, text)

    def read_record(self, read: Callable[[_Value], None], record: _Value, text: str) -> None:
        """`text` stands for the record if it, or a word of it, is rejected."""
        self._odd_word = None
        try:
            read(record)
        except GeodesyError as error:
            self.reject(text, str(self._odd_word or error))
        else:
            if self._odd_word:
                reason = tr("{fault} The rest of the record is used.")
                self.reject(text, reason.format(fault=self._odd_word))

    def word(self, parse: Callable[..., _Value], *text: str) -> _Value | None:
        """One odd word costs only itself. With a second, the record is damaged as a whole."""
        try:
            return parse(*text)
        except GeodesyError as error:
            self.lose_word(error)
            return None

    def lose_word(self, error: GeodesyError) -> None:
        if self._odd_word and str(error) != str(self._odd_word):
            raise error
        self._odd_word = error

    def length(self, text: str) -> float | None:
        return self.word(self.units.length, text)

    def angle(self, text: str) -> float | None:
        return self.word(self.units.angle, text)

    def position(self, first: str, second: str) -> Position:
        return self.word(self.units.position, first, second) or (None, None)

    def set_scale(self, scale: float | None) -> None:
        """The factor by which the instrument brought horizontal distances into its grid."""
        if scale and not _LEAST_SCALE < scale < _MOST_SCALE:
            raise GeodesyError(tr("A scale factor cannot be {value:g}.").format(value=scale))
        self.scale = scale or 1.0

    def advance(self, done: float, total: float) -> None:
        checkpoint()
        self._progress(done, total)

    def set_up(self, station: str) -> None:
        """Without a name, the next reading gets a placeholder."""
        self.station, self.sighted = name_of(station), set()
        self.setup += 1
        self.orient()

    def placeholder(self) -> str:
        """A new name for a station that has none."""
        self._placeholders.append(f"?{len(self._placeholders) + 1}")
        return self._placeholders[-1]

    def set_up_again(self) -> None:
        """For a set-up without a record. An unnamed station may be another place now."""
        self.set_up("" if self.station.startswith("?") else self.station)

    def stand_on(self, station: str) -> None:
        """For a record that names its station, which need not have been set up."""
        if station != self.station and name_of(station) not in ("", self.station):
            self.set_up(station)

    def orient(
        self, backsight: str = "", circle: float | None = None, azimuth: float | None = None
    ) -> None:
        """Begin a set. `circle` is what the horizontal circle read on the backsight, and
        `azimuth` is that of the backsight in the file's grid.
        """
        self.set += 1
        backsight = "" if name_of(backsight) == self.station else name_of(backsight)
        if backsight and circle is not None:
            self._backsights[self.set] = Reading("", backsight, self.set, self.line, circle % 360)
        if azimuth is not None and circle is not None:
            self._orientations[self.set] = Orientation(backsight, azimuth % 360, circle, self.line)

    def sight(
        self,
        target: str,
        code: str,
        direction: float | None = None,
        zenith: float | None = None,
        slope: float | None = None,
        hdist: float | None = None,
        dh: float | None = None,
        azimuth: float | None = None,
        length: float | None = None,
    ) -> None:
        target = name_of(target)
        if not target:
            raise GeodesyError(tr("The target has no name."))
        if target == self.station:
            raise GeodesyError(
                tr(
                    "The target has the name of its station. If the instrument was moved without "
                    "a station record, the points that follow are wrong."
                )
            )
        if zenith is not None and not 0 <= zenith <= 360:
            raise GeodesyError(tr("A zenith angle cannot be {value:g}°.").format(value=zenith))
        if abs(direction or 0) > 360 or abs(azimuth or 0) > 360:
            raise GeodesyError(tr("The horizontal angle exceeds a full circle."))
        if (slope or 0) < 0 or (hdist or 0) < 0:
            raise GeodesyError(tr("A distance cannot be negative."))
        if self._odd_word and zenith is None:  # The distance would pass for a horizontal one.
            slope = None
        # What the instrument derived from its other values is not a second observation.
        values = (
            direction and direction % 360,
            zenith,
            slope or None,
            None if slope else hdist or None,
            dh if zenith is None else None,
            azimuth and azimuth % 360,
        )
        if values.count(None) == len(values):
            raise GeodesyError(tr("The record holds no reading."))
        self.station = self.station or self.placeholder()
        self.sighted.add(target)
        self.ever_sighted.add(target)
        self._scales[self.scale] += bool(slope or hdist)
        rest = self.hi, self.ht, code.strip(), self.setup, length
        self.readings.append(Reading(self.station, target, self.set, self.line, *values, *rest))

    def point(
        self,
        name: str,
        position: Position,
        height: float | None,
        code: str,
        origin: Origin,
    ) -> None:
        """Without a position or a name there is no point."""
        if None not in position and (name := name_of(name)):
            point = Point(name, "new", *position, height, code.strip(), self.line, origin)
            self.points.add(point)

    def occupy(self, position: Position, height: float | None, code: str) -> None:
        """The station's coordinates. Before any reading, they cannot be the instrument's result."""
        if None in position or not self.station:
            return
        origin = Origin.COMPUTED if self.station in self.ever_sighted else Origin.OCCUPIED
        if not self.readings and self.station not in self.points.by_name:
            origin = Origin.KEYED
        point = Point(self.station, "new", *position, height, code.strip(), self.line, origin)
        self.points.occupy(point)

    def reject(self, text: str, reason: str) -> None:
        shown = "".join(c if c.isprintable() else " " for c in text[:_LONGEST_RECORD])
        self.book.rejections.append(Rejection(self.line, shown.strip(), reason))

    def remark(self, sentence: str, line: int = 0) -> None:
        """Say something of this line, or of another. One note sums up all lines of a sentence."""
        self._remarks[sentence].append(line or self.line)

    def caution(self, sentence: str, line: int = 0) -> None:
        """A remark that is summed up as a warning."""
        self._cautions[sentence].append(line or self.line)

    def leave_out_mean(self) -> None:
        self.remark(tr("Left out, because they are means or results stored beside their readings"))

    def leave_out_deleted(self) -> None:
        self.remark(tr("Left out, because they were deleted or replaced in the field"))

    def warn(self, message: str) -> None:
        if message not in self.book.warnings:
            self.book.warnings.append(message)

    def finish(self) -> FieldBook:
        book, assumed = self.book, self.units.what_was_assumed()
        readings = list(self._with_backsights())
        book.readings = _in_set_ups(in_rounds(readings))
        for before, after in zip(readings, book.readings):
            if before.set in self._orientations and before.direction is not None:
                book.orientations[after.set] = self._orientations.pop(before.set)
        book.points, book.assumed = self.points.points(), set(assumed)
        book.superseded = self.points.superseded
        self.levels.finish(book)
        self._choose_scale()
        book.notes += assumed.values()
        book.notes += _summed_up(self._remarks)
        book.warnings += [*_summed_up(self._cautions), *self.points.warnings()]
        farthest = max((abs(p.place) for p in book.points if p.easting is not None), default=0)
        book.warnings += self.units.doubt_of_foot(farthest)
        stations = {reading.station for reading in book.readings}
        if placeholders := [name for name in self._placeholders if name in stations]:
            message = tr("The file names no station for some readings. Their placeholder: {names}.")
            self.warn(message.format(names=listed(placeholders)))
        if reused := reused_names(book.readings):
            message = tr("Each of these names stands for different points. Rename them: {names}.")
            self.warn(message.format(names=listed(reused)))
        return book

    def _choose_scale(self) -> None:
        scales = [scale for scale, count in self._scales.most_common() if count]
        self.book.scale = scales[0] if scales else 1.0
        if scales and max(scales) - min(scales) > _SAME_SCALE:
            message = tr(
                "The job's scale factor changes, between {least:.7f} and {most:.7f}. Most "
                "distances have {scale:.7f}, which is used for all."
            )
            self.warn(message.format(least=min(scales), most=max(scales), scale=scales[0]))

    def _with_backsights(self) -> Iterable[Reading]:
        """A set that never reads its backsight is tied to it by the circle of its orientation."""
        wanted = dict(self._backsights)
        for reading in self.readings:
            backsight = wanted.get(reading.set)
            if backsight and backsight.target == reading.target and reading.direction is not None:
                del wanted[reading.set]
        for reading in self.readings:
            if reading.direction is not None and (backsight := wanted.pop(reading.set, None)):
                sentence = tr("Directions to the backsight, taken from the orientation record")
                self.remark(sentence, backsight.line)
                yield backsight._replace(
                    station=reading.station, hi=reading.hi, setup=reading.setup
                )
            yield reading


def _in_set_ups(readings: list[Reading]) -> list[Reading]:
    """Numbered from 1, without the set-ups that have no reading."""
    number = {key: n for n, key in enumerate(dict.fromkeys(r.setup for r in readings), 1)}
    return [
        r if r.setup == number[r.setup] else r._replace(setup=number[r.setup]) for r in readings
    ]


def _summed_up(lines_of_sentence: dict[str, list[int]]) -> Iterable[str]:
    for sentence, lines in lines_of_sentence.items():
        first = ", ".join(map(str, lines[:_LINES_IN_A_NOTE]))
        first += ", …" * (len(lines) > _LINES_IN_A_NOTE)
        note = tr("{remark}: {count} (line {lines}).")
        yield note.format(remark=sentence, count=len(lines), lines=first)
