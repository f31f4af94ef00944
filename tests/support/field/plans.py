"""What a crew is sent to do: the marks, the set-ups and their sights, and the levelled lines."""

from dataclasses import dataclass, field

import numpy as np

from .site import MERIDIAN, shifted

IN_SPACE = ("direction", "zenith", "slope")
IN_PLAN = ("direction", "hdist")
BEARINGS = ("azimuth", "hdist")


@dataclass
class Sight:
    target: str
    reads: tuple
    is_detail: bool = False  # shot once, to a pole, in the first face


@dataclass
class SetUp:
    station: str
    sights: list
    rounds: int = 1
    label: str = ""  # of the set, where the crew writes one


@dataclass
class Plan:
    random: np.random.Generator
    marks: dict = field(default_factory=dict)  # name: longitude, latitude, height
    control: list = field(default_factory=list)
    setups: list = field(default_factory=list)
    levelled: list = field(default_factory=list)  # pairs of marks
    forced_centring: bool = False  # Instrument and targets change places on standing tripods.

    def __post_init__(self):
        random = self.random
        self.origin = random.uniform([MERIDIAN - 3, 35, 20], [MERIDIAN + 3, 62, 1500])
        self.incline = random.normal(0, 0.04, 2)
        self.faces = random.choice([1, 2], p=[0.3, 0.7])
        self.reads = IN_SPACE if random.random() < 0.75 else IN_PLAN
        self.spots = {}

    def mark(self, name, spot, known=False):
        """`spot` is north + i east, in metres from the middle of the site."""
        plane = np.array([spot.imag, spot.real])
        rise = self.incline @ plane + self.random.normal(0, 1.5)
        self.marks[name], self.spots[name] = shifted(self.origin, np.append(plane, rise)), spot
        self.control += [name] * known
        return name

    def step(self, shortest, longest, bearing=0, spread=180):
        bearing += self.random.uniform(-spread, spread)
        return self.random.uniform(shortest, longest) * np.exp(1j * np.radians(bearing))

    def backsight(self, name):
        """Sometimes a spire, to which only the direction is read."""
        spire = self.random.random() < 0.3
        return Sight(name, self.reads[:1] if spire else self.reads)

    def details(self, station, fewest, most):
        names = [f"P{len(self.marks) + n}" for n in range(self.random.integers(fewest, most + 1))]
        for name in names:
            self.mark(name, self.spots[station] + self.step(8, 120))
        return [Sight(name, self.reads, is_detail=True) for name in names]

    def around(self, prefix, count, shortest, longest, known):
        """Marks round the middle, no two in the same direction."""
        start, share = self.random.uniform(0, 360), 360 / max(count, 3)
        steps = [self.step(shortest, longest, start + n * share, share / 3) for n in range(count)]
        return [self.mark(f"{prefix}{n + 1}", step, known) for n, step in enumerate(steps)]


def _route(plan):
    """From A over new marks: to another known mark, back to A, or into the open."""
    random, count = plan.random, plan.random.integers(3, 8)
    ending = random.choice(["tied", "loop", "open"], p=[0.6, 0.3, 0.1])
    if ending == "loop":
        ring = plan.around("T", count, 90, 200, known=False)
        first = plan.spots[ring[0]] / abs(plan.spots[ring[0]])
        start = plan.mark("A", 260 * first * np.exp(-1j * np.pi / count), known=True)
        return [start, *ring, start]
    route, bearing = [plan.mark("A", 0j, known=True)], random.uniform(0, 360)
    for name in [f"T{n + 1}" for n in range(count)] + ["C"] * (ending == "tied"):
        spot = plan.spots[route[-1]] + plan.step(50, 250, bearing, 50)
        route.append(plan.mark(name, spot, known=name == "C"))
    return route


def traverse(plan):
    route, rounds = _route(plan), plan.random.integers(1, 3)
    plan.forced_centring = plan.random.random() < 0.3
    far = {"A": plan.mark("B", plan.spots["A"] + plan.step(200, 600), known=True)}
    if "C" in route:
        far["C"] = plan.mark("D", plan.spots["C"] + plan.step(200, 600), known=True)
    for place, station in enumerate(route):
        ends = route[max(place - 1, 0) : place] + route[place + 1 : place + 2]
        sights = [plan.backsight(far[station])] if station in far else []
        sights += [Sight(end, plan.reads) for end in ends]
        if len(sights) > 1:
            label = "closing" if station in route[:place] else ""
            plan.setups.append(SetUp(station, sights + plan.details(station, 0, 2), rounds, label))
    return route


def traverse_of_bearings(plan):
    route, plan.faces, plan.reads = _route(plan), 1, BEARINGS
    plan.setups += [SetUp(start, [Sight(end, BEARINGS)]) for start, end in zip(route, route[1:])]
    return route


def free_station(plan):
    random = plan.random
    known = plan.around("K", random.integers(2, 6), 70, 300, known=True)
    for number in range(random.integers(1, 3)):
        station = plan.mark(f"S{number + 1}", plan.step(10, 35, 180 * number, 60))
        sights = [Sight(name, plan.reads) for name in known[:2]]
        sights += [plan.backsight(name) for name in known[2:]]
        plan.setups.append(SetUp(station, sights + plan.details(station, 3, 8)))


def polar_survey(plan):
    random, station = plan.random, plan.mark("A", 0j, known=True)
    known = plan.around("K", random.integers(1, 4), 120, 600, known=True)
    sights = [plan.backsight(name) for name in known] + plan.details(station, 5, 15)
    if random.random() < 0.5:  # The backsight is checked at the end.
        sights.append(sights[0])
    plan.setups.append(SetUp(station, sights))


def network_in_rounds(plan):
    random, plan.faces = plan.random, 2
    size, rounds = random.choice([70, 200, 450]), random.integers(2, 5)
    ring = plan.around("N", random.integers(4, 7), size / 2, size, known=False)
    plan.control += ring[::2]
    for station in ring:
        others = sorted(ring, key=lambda name: abs(plan.spots[name] - plan.spots[station]))[1:]
        sights = [Sight(name, plan.reads) for name in others[: random.integers(3, 5)]]
        plan.setups.append(SetUp(station, sights, rounds))
    return [*ring, ring[0]]


def with_levelling(plan):
    plan.reads = IN_SPACE
    route = (traverse if plan.random.random() < 0.6 else network_in_rounds)(plan)
    plan.levelled = list(zip(route, route[1:]))
    if plan.random.random() < 0.5:
        plan.levelled += [pair[::-1] for pair in reversed(plan.levelled)]


JOBS = (
    traverse,
    traverse_of_bearings,
    free_station,
    polar_survey,
    network_in_rounds,
    with_levelling,
)
