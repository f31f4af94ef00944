"""Observations, and the sizes of their errors, in words."""

from __future__ import annotations

from ...support.angles import ARCSECONDS_PER_DEGREE
from ...support.arrays import Array
from ...support.messages import quoted, tr
from ..kinds import IN_BLOCKS, RULES, SMALL_UNITS, Kind
from ..measurements import Measurements

_NAMED = 10  # observations in one sentence


def word_for(kind: int) -> str:
    """A vector is named as a whole."""
    return tr("vector") if IN_BLOCKS[kind] else RULES[kind].word()


def described(measured: Measurements, indices: Array | list[int], names: list[str]) -> str:
    def one(index: int) -> str:
        station, target, back = (
            end[index] for end in (measured.station, measured.target, measured.back)
        )
        return (
            f"{word_for(measured.kind[index])} {quoted(names[station])}"
            + f": {quoted(names[back])}" * bool(back >= 0)
            + f" → {quoted(names[target])}" * bool(target != station)
        )

    texts = list(dict.fromkeys(map(one, indices[: 3 * _NAMED + 1])))
    return ", ".join(texts[:_NAMED] + ["…"] * (len(texts) > _NAMED))


def amount_in_words(kind: Kind, amount: float) -> str:
    """`amount` is in radians or metres."""
    return (angle_in_words if kind.rule.angular else length_in_words)(amount * SMALL_UNITS[kind])


def angle_in_words(arcseconds: float, sign: str = "") -> str:
    degrees = arcseconds / ARCSECONDS_PER_DEGREE
    return f"{arcseconds:{sign}.1f}″" if abs(degrees) < 1 else f"{degrees:{sign}.4f}°"


def length_in_words(millimetres: float, sign: str = "") -> str:
    if abs(millimetres) < 1000:
        return f"{millimetres:{sign}.1f} mm"
    return f"{millimetres / 1000:{sign}.3f} m"
