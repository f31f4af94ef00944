"""The unit of a column of lengths. Its title may name one, and each of its cells another."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.notation.length_notation import split_unit
from ...core.notation.titles import without_unit
from ...core.notation.units import EITHER_FOOT, METRES, differs_from
from ...core.support.messages import GeodesyError, quoted, tr
from ..run.log import Log

_SPELLED_OUT = {"miles": "mi", "yards": "yd"}


def unit_in_title(log: Log, title: str, written: str, usual: float, foot: float) -> float:
    """The metres in a bare number. `written` is the title's unit, and `foot` 0 if unknown."""
    names = {"field": quoted(title), "unit": quoted(written)}
    if written in EITHER_FOOT and not foot:
        message = tr(
            "{field} is in feet, but does not say whether international or US survey feet. Write "
            "[ift] or [usft] in its title."
        )
        raise GeodesyError(message.format(**names))
    known = {**METRES, **dict.fromkeys(EITHER_FOOT, foot)}
    if written and written not in known:
        message = tr("{field} is not converted, since {unit} is not a known unit of length.")
        log.warn(message.format(**names))
    if _is_alike(known.get(written, usual), usual):
        return usual
    log.info(tr("{field} is converted from {unit}, as its title says.").format(**names))
    return known[written]


def warn_of_ending(log: Log, title: str, values: Sequence[object], bare: float) -> None:
    """A title such as radius_km is no more than a hint."""
    words = re.findall(r"[A-Z]?[a-z]+|[A-Z]+|\d+", title) or [""]
    ending = _SPELLED_OUT.get(words[-1].lower(), words[-1].lower())
    # By itself, m is as often the old symbol of a standard deviation.
    is_a_hint = title.lower() != "m" and not without_unit(title)[1]
    if is_a_hint and differs_from(ending, bare) and "" in _units(values):
        message = tr("{field} is not converted. If it is in {unit}, put that in [brackets].")
        log.warn(message.format(field=quoted(title), unit=quoted(ending)))


def warn_of_mixed_units(log: Log, label: str, values: Sequence[object], bare: float) -> None:
    """People write a unit once, and mean it for the cells below."""
    units = _units(values)
    if "" in units and any(not _is_alike(METRES.get(unit, bare), bare) for unit in units):
        message = tr(
            "Only some values of {field} have a unit. It is not applied to the others, so write "
            "the unit in every cell."
        )
        log.warn(message.format(field=label))


def _units(values: Sequence[object]) -> set[str]:
    return {split_unit(value)[1].lower() for value in values if str(value or "").strip()}


def _is_alike(metres: float, other: float) -> bool:
    return abs(metres / other - 1) < 1e-12  # A CRS rounds its foot.
