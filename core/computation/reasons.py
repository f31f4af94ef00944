"""Why a station is held or oriented as it is."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from enum import Enum, auto

from ..support.messages import listed, tr


class Reason(Enum):
    """For its place, its orientation or its height. `in_words` spells each out."""

    KEYED = auto()
    FIX = auto()
    DUMMY = auto()  # It is not held.
    STORED = auto()
    SHOTS = auto()
    REPEATED = auto()
    LOCAL = auto()
    BACKSIGHT = auto()
    COORDINATES = auto()
    CIRCLE = auto()
    DOUBTFUL_CIRCLE = auto()
    FOREIGN_AZIMUTH = auto()
    STORED_HEIGHT = auto()
    LOCAL_HEIGHT = auto()
    OWN_ZERO = auto()


def in_words(reasons: Mapping[Reason, list[str]]) -> Iterator[tuple[str, bool]]:
    """Each sentence, and whether it is a warning."""
    notes = {
        Reason.KEYED: tr("Held fixed as control points, at the coordinates in the file: {names}."),
        Reason.FIX: tr(
            "These GNSS positions are weighted by their recorded precision, or else by 10 mm in "
            "each coordinate and 20 mm in height: {names}."
        ),
        Reason.STORED: tr(
            "These points are held fixed at the coordinates that the instrument computed, because "
            "there is too little other control. The standard deviations are relative to them: "
            "{names}."
        ),
        Reason.SHOTS: tr(
            "These stations are held fixed at positions computed from the stored coordinates of "
            "their targets: {names}."
        ),
        Reason.LOCAL: tr("The file has no coordinates. The local origin is at {names}."),
        Reason.BACKSIGHT: tr("Oriented by the azimuth of the backsight: {names}."),
        Reason.COORDINATES: tr("Oriented by the stored coordinates of their targets: {names}."),
        Reason.CIRCLE: tr("Oriented by the circle, whose readings are taken as azimuths: {names}."),
        Reason.STORED_HEIGHT: tr("Heights are relative to those that the file has for {names}."),
        Reason.LOCAL_HEIGHT: tr(
            "The file gives no height to start from, so {names} gets the height 0."
        ),
    }
    warnings = {
        Reason.DUMMY: tr(
            "The readings put these points far from their coordinates in the file. Those "
            "coordinates are treated as placeholders, and the points are computed again: {names}."
        ),
        Reason.REPEATED: tr(
            "No observation connects these stations to the rest, so the coordinates that they "
            "repeat from an earlier set-up are used. They and their targets are probably in the "
            "wrong place: {names}."
        ),
        Reason.DOUBTFUL_CIRCLE: tr(
            "No known point orients these set-ups. Their targets are right only if the circle was "
            "set to true azimuths: {names}."
        ),
        Reason.OWN_ZERO: tr(
            "No observation connects these points to the rest, so each is the origin of its own "
            "part of the survey: {names}."
        ),
        Reason.FOREIGN_AZIMUTH: tr(
            "Only the file's azimuth of the backsight orients {names}. Check that it is measured "
            "from the north of your stations."
        ),
    }
    for reason, names in reasons.items():
        sentence = warnings.get(reason) or notes[reason]
        yield sentence.format(names=listed(list(dict.fromkeys(names)))), reason in warnings
