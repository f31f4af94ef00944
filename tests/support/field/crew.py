"""A crew with a total station and a level. It carries out a plan, and writes the book."""

import numpy as np

from .site import AXIS, level_distance, seen, shifted, utm

CENTRING = 0.001  # metres, of a tripod along each axis, and of the tape that measures its height
LEVEL = 0.001  # metres in a kilometre
PPM = 2


class Crew:
    """Two crews of one seed make the same random errors, wherever the marks lie."""

    def __init__(self, plan, seed):
        self.plan, self.random = plan, np.random.default_rng(seed)
        random = self.random
        # Of one pointing in one face, in degrees and metres.
        self.sd_direction = random.choice([1.5, 3, 5]) / 3600
        self.sd_zenith = self.sd_direction * 1.5
        self.sd_distance = random.choice([0.001, 0.002])
        # Whoever reads a circle in one face only has had the instrument adjusted.
        main = [sight for setup in plan.setups for sight in setup.sights if not sight.is_detail]
        self.collimation, self.index_error = (
            random.normal(0, 15 / 3600)
            if plan.faces == 2 and any(circle in sight.reads for sight in main)
            else random.normal(0, self.sd_direction / 3)
            for circle in ("direction", "zenith")
        )
        self.refraction = random.normal(0.13, 0.1)
        self.turns_circle = random.random() < 0.5  # between rounds, which are then numbered
        self.zeroes_backsight = random.random() < 0.5
        self._standing = {}

    def specification(self):
        """What the surveyor states: the precision of two faces, if all is read in two."""
        shots = [sight.is_detail for setup in self.plan.setups for sight in setup.sights]
        gain = 1 if any(shots) else np.sqrt(self.plan.faces)
        return {
            "sigma_direction": self.sd_direction * 3600 / gain,
            "sigma_zenith": self.sd_zenith * 3600 / gain,
            "sigma_distance": self.sd_distance * 1000 / gain,
            "sigma_ppm": PPM / gain,
            "sigma_level": LEVEL * 1000,
            "centering": CENTRING * 1000,
        }

    def book(self):
        """Rows. Beside its columns, each knows its `setup`, `round` and `face`."""
        rows = [row for n, setup in enumerate(self.plan.setups) for row in self._occupy(setup, n)]
        return rows + [self._level(*pair) for pair in self.plan.levelled]

    def _tripod(self, mark, is_pole=False):
        """Where the instrument or the prism really is, and the height that is written down."""
        if self.plan.forced_centring and mark in self._standing:
            return self._standing[mark]
        height = 1.8 if is_pole else round(self.random.uniform(1.3, 1.75), 3)
        shift = self.random.normal([0, 0, height], CENTRING)
        self._standing[mark] = shifted(self.plan.marks[mark], shift), height
        return self._standing[mark]

    def _occupy(self, setup, number):
        instrument, hi = self._tripod(setup.station)
        targets = {sight.target: sight.is_detail for sight in setup.sights}
        prisms = {name: self._tripod(name, is_pole) for name, is_pole in targets.items()}
        zero = self.random.uniform(0, 360)
        if self.zeroes_backsight:
            spots = self.plan.spots
            zero = np.angle(spots[setup.sights[0].target] - spots[setup.station], deg=True)
        for turn, sight, face in self._pointings(setup):
            prism, ht = prisms[sight.target]
            circle = zero - self.turns_circle * turn * 180 / setup.rounds
            readings = self._point(instrument, prism, circle, face)
            row = {"station": setup.station, "target": sight.target}
            is_numbered = self.turns_circle and setup.rounds > 1
            row["set_label"] = setup.label + (str(turn + 1) if is_numbered else "")
            row.update({column: readings[column] for column in sight.reads})
            if "zenith" in row:
                row.update(hi=hi, ht=ht)
            yield {**row, "setup": number, "round": turn, "face": face}

    def _pointings(self, setup):
        """Rounds go out in the first face and back in the second; a single one sight by sight."""
        faces = (1, 2)[: self.plan.faces]
        if setup.rounds == 1:
            return [(0, s, face) for s in setup.sights for face in faces[: 2 - s.is_detail]]
        main = [sight for sight in setup.sights if not sight.is_detail]
        rounds = [
            (turn, sight, face)
            for turn in range(setup.rounds)
            for face in faces
            for sight in (main if face == 1 else main[::-1])
        ]
        return rounds + [(setup.rounds - 1, s, 1) for s in setup.sights if s.is_detail]

    def _point(self, instrument, prism, circle, face):
        east, north, up = seen(instrument, prism)
        level, side = np.hypot(east, north), 1 if face == 1 else -1
        azimuth, slope = np.degrees(np.arctan2(east, north)), np.hypot(level, up)
        zenith = np.arctan2(level, up) - self.refraction * level / (2 * AXIS)
        sideways, upwards, along = self.random.normal(
            0, [self.sd_direction, self.sd_zenith, self.sd_distance + PPM * 1e-6 * slope]
        )
        direction = azimuth - circle + side * self.collimation / np.sin(zenith) + sideways
        return {
            "direction": _to_the_second(direction + 180 * (face - 1)),
            "azimuth": _to_the_second(azimuth + sideways),
            "zenith": _to_the_second(side * np.degrees(zenith) + self.index_error + upwards),
            "slope": round(slope + along, 3),
            "hdist": round(level_distance(instrument, prism) + along, 3),
        }

    def _level(self, start, end):
        marks = self.plan.marks
        length = abs(self.plan.spots[end] - self.plan.spots[start]) * self.random.uniform(1.05, 1.4)
        dh = marks[end][2] - marks[start][2] + self.random.normal(0, LEVEL * np.sqrt(length / 1000))
        return {"station": start, "target": end, "dh": round(dh, 4), "length": round(length)}


def _to_the_second(degrees):
    return round(degrees * 3600) % (360 * 3600) / 3600


def in_the_grid(row, marks):
    """The row's azimuth and distance as a plan would give them."""
    start, end = marks[row["station"]], marks[row["target"]]
    (east, north), true = np.diff(utm([start, end]), axis=0)[0], seen(start, end)
    turn = np.degrees(np.arctan2(east, north) - np.arctan2(*true[:2]))
    return {
        "azimuth": _to_the_second(row.get("azimuth", 0) + turn),
        "hdist": round(row["hdist"] * np.hypot(east, north) / level_distance(start, end), 3),
    }
