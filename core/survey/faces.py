"""In which face of the telescope a reading was taken. Angles are in degrees.

In face II the horizontal circle reads half a turn more, and the zenith angle is 360° minus that of
face I. So the zenith angle tells the face. Without one, only another reading of the target can.
"""

from __future__ import annotations

from typing import overload

import numpy as np

from ..support import angles
from ..support.arrays import Array, any_by, opens_run

# A reading this far from another of its target is in the other face. Anything nearer, such as a
# slip of 100° or 100 gon, stays a blunder in the same face.
_LEAST_TURN_BETWEEN_FACES = 150


@overload
def is_face_two(zenith: float) -> bool: ...
@overload
def is_face_two(zenith: Array) -> Array: ...
def is_face_two(zenith: float | Array) -> bool | Array:
    """False for NaN.

    >>> is_face_two(89.0), is_face_two(271.0), is_face_two(-89.0)
    (False, True, True)
    """
    return zenith % 360 > 180


def zenith_in_face_one(zenith: Array) -> Array:
    """
    >>> zenith_in_face_one(np.array([89.0, 271.0])).tolist()
    [89.0, 89.0]
    """
    return np.abs(angles.signed(zenith))


def are_opposite_faces(direction: Array, other: Array) -> Array:
    """Of two readings of one target in one set."""
    return np.abs(angles.signed(direction - other)) > _LEAST_TURN_BETWEEN_FACES


def difference_in_one_face(direction: Array | float, other: Array | float) -> Array | float:
    """`direction` minus `other`, within ±90°, whatever their faces.

    >>> difference_in_one_face(190.5, 10.0)
    0.5
    """
    return (direction - other + 90) % 180 - 90


def faces_of_rows(
    set_number: Array, target: Array, direction: Array, zenith: Array
) -> tuple[Array, Array]:
    """Masks of the rows in face II, and of those whose face is a guess.

    Without a zenith angle, a target's first reading in a set counts as face I.
    """
    by_zenith = np.isfinite(zenith)
    second = is_face_two(np.where(by_zenith, zenith, 0.0))
    row = np.flatnonzero(np.isfinite(direction))
    row = row[np.lexsort((~by_zenith[row], target[row], set_number[row]))]
    opens = opens_run(set_number[row]) | opens_run(target[row])
    leader = row[opens][np.cumsum(opens) - 1]
    opposite = are_opposite_faces(direction[row], direction[leader])
    second[row] = np.where(by_zenith[row], second[row], second[leader] ^ opposite)
    guessed = np.zeros(len(target), dtype=bool)
    two_faced = any_by(set_number, second, int(set_number.max(initial=0)) + 1)
    guessed[row] = ~by_zenith[row] & two_faced[set_number[row]]
    return second, guessed
