"""Where to look for blunders: the fewest sides whose errors explain the failed triangles.

An error in the direction A→B enters every triangle on that side exactly as the opposite error in
B→A does, so closures can point to a side but never to one of its ends.
"""

from __future__ import annotations

import heapq
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ..support.arrays import Array
from ..support.interruption import checkpoint
from .closures import Closures
from .network import ObservedTriangles

# Trials for each group of neighbouring failures. Past them, one good explanation is given.
_MOST_TRIALS = 3000
_MOST_FAILURES_TO_SEARCH = 24


@dataclass(frozen=True)
class Suspect:
    station_a: int
    station_b: int
    error: float  # arcseconds too large in the direction a→b, or too small in b→a
    failed_triangles: int
    ambiguous: bool  # the failures can be explained as well without this side


def find_suspects(
    triangles: ObservedTriangles, closures: Closures, tolerance: float
) -> list[Suspect]:
    """The sides of all the smallest explanations, the certain ones and the large errors first.

    Errors explain the failures if, taken off, they leave every triangle within the tolerance.
    """
    stations_of_side, sides_of_triangle = triangles.sides
    # A larger reading towards the next station narrows the angle of a clockwise triangle.
    signs = np.where(closures.clockwise, -1, 1)[:, np.newaxis] * np.array([1, 1, -1])
    evidence = _Evidence(sides_of_triangle, signs, closures.misclosure, tolerance)
    suspects = []
    for failures in evidence.groups_of_failures():
        explanations = evidence.smallest_explanations(failures)
        certain = set.intersection(*map(set, explanations)) if explanations else set()
        errors: dict[int, float] = {}
        for explanation in reversed(explanations or [evidence.greedy_explanation(failures)]):
            errors.update(explanation)
        for side, error in errors.items():
            failed = len(failures.intersection(evidence.on_side[side]))
            a, b = stations_of_side[side].tolist()
            suspects.append(Suspect(a, b, error, failed, side not in certain))
    return sorted(suspects, key=lambda suspect: (suspect.ambiguous, -abs(suspect.error)))


class _Evidence:
    """Triangles and sides go by their indices in `ObservedTriangles` and its `sides`.

    `sides` and `signs` are (triangles, 3): the sides of each, and the sign with which their errors
    enter its misclosure. `misclosure`, (triangles,), and `tolerance` are in arcseconds. An
    explanation maps sides to their errors.
    """

    def __init__(self, sides: Array, signs: Array, misclosure: Array, tolerance: float) -> None:
        self.sides: list[list[int]] = sides.tolist()
        self.misclosure, self.tolerance = misclosure, tolerance
        self.failed = set(np.flatnonzero(np.abs(misclosure) > tolerance).tolist())
        self.on_side: dict[int, dict[int, int]] = defaultdict(dict)  # side → triangle → sign
        for triangle, own_signs in enumerate(signs.tolist() if self.failed else []):
            for side, sign in zip(self.sides[triangle], own_signs):
                self.on_side[side][triangle] = sign

    def groups_of_failures(self) -> list[set[int]]:
        """Failures belong together if they touch, or one triangle lies between them."""
        groups, unplaced = [], set(self.failed)
        for seed in sorted(self.failed):
            if seed not in unplaced:
                continue
            unplaced.remove(seed)
            group = [seed]
            for triangle in group:
                checkpoint()
                near = {far for close in self._beside(triangle) for far in self._beside(close)}
                group += near & unplaced
                unplaced -= near
            groups.append(set(group))
        return groups

    def smallest_explanations(self, failures: set[int]) -> list[dict[int, float]]:
        """Every smallest set of sides with their errors, the best fit first; [] if out of reach."""
        trials = 0
        level: set[frozenset[int]] = {frozenset()}
        while level and len(failures) <= _MOST_FAILURES_TO_SEARCH:
            trials += len(level)
            if trials > _MOST_TRIALS:
                break
            found, larger = [], set()
            for chosen in sorted(level, key=sorted):
                checkpoint()
                untouched = [t for t in failures if chosen.isdisjoint(self.sides[t])]
                if untouched:
                    unexplained = [min(untouched)]
                else:
                    errors, unexplained, gain = self._fit(sorted(chosen))
                    if not unexplained:
                        found.append((-gain, errors))
                larger |= {
                    chosen | {s} for t in unexplained for s in self.sides[t] if s not in chosen
                }
            if found:
                return [errors for _, errors in sorted(found, key=lambda fit: fit[0])]
            level = larger
        return []

    def greedy_explanation(self, failures: set[int]) -> dict[int, float]:
        """Again and again, blame the side that takes most off the sum of squares."""
        taken_off: dict[int, float] = defaultdict(float)

        def left(triangle: int) -> float:
            return float(self.misclosure[triangle]) - taken_off[triangle]

        def rated(side: int) -> tuple[float, int, float]:
            signs = self.on_side[side]
            error = sum(sign * left(triangle) for triangle, sign in signs.items()) / len(signs)
            return -(error**2) * len(signs), side, error

        errors = {}
        queue = sorted(map(rated, {side for t in failures for side in self.sides[t]}))
        while queue:
            checkpoint()
            entry = heapq.heappop(queue)
            _, side, error = now = rated(entry[1])
            if now != entry:
                heapq.heappush(queue, now)
            elif any(t in failures and abs(left(t)) > self.tolerance for t in self.on_side[side]):
                errors[side] = error
                for triangle, sign in self.on_side[side].items():
                    taken_off[triangle] += sign * error
        return errors

    def _beside(self, triangle: int) -> set[int]:
        return {other for side in self.sides[triangle] for other in self.on_side[side]}

    def _fit(self, chosen: list[int]) -> tuple[dict[int, float], list[int], float]:
        """Least-squares errors, the triangles that still fail, and the fall in the squares."""
        touched = sorted({triangle for side in chosen for triangle in self.on_side[side]})
        design = np.array(
            [[self.on_side[side].get(t, 0) for side in chosen] for t in touched], float
        )
        observed = self.misclosure[touched]
        errors = np.linalg.lstsq(design, observed, rcond=None)[0]
        left = observed - design @ errors
        failing = [t for t, rest in zip(touched, left) if abs(rest) > self.tolerance + 1e-9]
        return dict(zip(chosen, errors.tolist())), failing, float(observed @ observed - left @ left)
