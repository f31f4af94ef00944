"""One station from those already placed: intersection, resection, arcs and their mixtures."""

from __future__ import annotations

import cmath
import math
from itertools import combinations
from typing import NamedTuple, Union

from .sketch import SLACK


class Ray(NamedTuple):
    """The station lies from `origin` along `heading`."""

    origin: complex
    heading: complex

    def misfit(self, place: complex) -> tuple[float, complex]:
        """In radians or parts of a length, and its gradient."""
        sight = place - self.origin
        return cmath.phase(sight / self.heading), 1j / sight.conjugate()


class Circle(NamedTuple):
    origin: complex
    radius: float

    def misfit(self, place: complex) -> tuple[float, complex]:
        sight = place - self.origin
        return abs(sight) / self.radius - 1, sight / abs(sight) / self.radius


class Arc(NamedTuple):
    """At the station, `turn` leads from the sight to `origin` to the sight to `other`."""

    origin: complex
    other: complex
    turn: complex

    def misfit(self, place: complex) -> tuple[float, complex]:
        back, fore = place - self.origin, place - self.other
        return cmath.phase(fore / back / self.turn), 1j * (1 / fore - 1 / back).conjugate()


Locus = Union[Ray, Circle, Arc]


class Fix(NamedTuple):
    places: list[complex]  # those that fit equally well
    strength: float  # 1 for a cut at right angles, 0 for none
    strain: float  # the misfits, squared and summed; a blunder counts as SLACK


def locate(loci: list[Locus]) -> Fix | None:
    """None if the loci do not cut, or only graze."""
    marks = [locus.origin for locus in loci] + [a.other for a in loci if isinstance(a, Arc)]
    size = max(abs(mark - marks[0]) for mark in marks)
    found: list[tuple[float, complex, float]] = []
    for one, other in combinations(loci[:: len(loci) // 8 + 1], 2):
        fresh = len(found)
        for place in _cuts(_curve(one), _curve(other)):
            if min(abs(place - mark) for mark in marks) > 1e-6 * size + 1e-9 and (
                abs(one.misfit(place)[0]) + abs(other.misfit(place)[0]) < SLACK
            ):
                found.append(_refined(loci, place))
        if any(strain < SLACK**2 / 4 and strength > 0.05 for strain, _, strength in found[fresh:]):
            break
    found = sorted((fit for fit in found if fit[2] > 1e-9), key=lambda fit: fit[0])
    if not found:
        return None
    strain, best, strength = found[0]
    near = SLACK * min(abs(best - mark) for mark in marks)
    equal = min(9 * strain, strain + SLACK**2 / 2) + 1e-9
    rivals = [place for cost, place, _ in found if cost < equal and abs(place - best) > near]
    return Fix([best, *rivals[:1]], strength, strain)


def somewhere_on(locus: Locus, size: float, share: float) -> complex:
    """The place that a `share` between 0 and 1 picks; on a ray mostly about `size` away."""
    if isinstance(locus, Ray):
        return locus.origin + locus.heading * size * 10 ** (1.4 * share - 0.7)
    if isinstance(locus, Circle):
        return locus.origin + cmath.rect(locus.radius, math.tau * share)
    ratio = locus.turn * 10 ** (2 * share - 1)  # of the sights to `other` and to `origin`
    return (ratio * locus.origin - locus.other) / (ratio - 1)


def _refined(loci: list[Locus], place: complex) -> tuple[float, complex, float]:
    """Strain, place and strength after a step of least squares on the loci that agree."""
    misfits = [locus.misfit(place) for locus in loci]
    agreeing = [(misfit, slope) for misfit, slope in misfits if abs(misfit) < SLACK]
    # The normal equations of a complex step s are: total × s + skew × s̄ = −2 × pull.
    total = sum(abs(slope) ** 2 for _, slope in agreeing)
    skew = sum(slope**2 for _, slope in agreeing)
    pull = sum(misfit * slope for misfit, slope in agreeing)
    determinant = total**2 - abs(skew) ** 2
    if determinant <= 1e-14 * total**2:
        return math.inf, place, 0.0
    if len(agreeing) > 2:
        place -= 2 * (total * pull - skew * pull.conjugate()) / determinant
        misfits = [locus.misfit(place) for locus in loci]
    crossing = abs(sum(slope / slope.conjugate() for _, slope in agreeing if slope)) / len(agreeing)
    return sum(min(abs(misfit), SLACK) ** 2 for misfit, _ in misfits), place, 1 - crossing**2


def _curve(locus: Locus) -> Ray | Circle:
    if not isinstance(locus, Arc):
        return locus
    chord = locus.other - locus.origin
    if abs(locus.turn.imag) < 1e-6:
        return Ray(locus.origin, chord / abs(chord))
    centre = locus.origin + chord / 2 * (1 + 1j * locus.turn.real / locus.turn.imag)
    return Circle(centre, abs(centre - locus.origin))


def _cuts(one: Ray | Circle, other: Ray | Circle) -> list[complex]:
    """Here a ray counts as a whole line."""
    apart = other.origin - one.origin
    if isinstance(one, Ray):
        if isinstance(other, Ray):
            sine = (one.heading / other.heading).imag
            return [one.origin + one.heading * (apart / other.heading).imag / sine] if sine else []
        foot = apart / one.heading
        half = math.sqrt(max(other.radius**2 - foot.imag**2, 0))
        return [one.origin + one.heading * (foot.real + side) for side in (half, -half)]
    if isinstance(other, Ray):
        return _cuts(other, one)
    base = abs(apart)
    if not base:
        return []
    along = (one.radius**2 - other.radius**2 + base**2) / (2 * base)
    across = math.sqrt(max(one.radius**2 - along**2, 0))
    return [one.origin + apart / base * complex(along, side) for side in (across, -across)]
