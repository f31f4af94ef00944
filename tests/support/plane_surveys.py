"""Simulated surveys in Cartesian coordinates, computed without the code that adjusts them."""

import numpy as np

from classical_geodesy.core.adjustment.adjust import adjust_network
from classical_geodesy.core.adjustment.inputs import Observations, Options, Role, Stations
from classical_geodesy.core.adjustment.kinds import Kind

KINDS = ("direction", "angle", "azimuth", "zenith", "slope", "hdist", "dh")
ANGULAR = KINDS[:4]
SD = dict(zip(KINDS, (2.0, 3.0, 4.0, 5.0, 3.0, 2.5, 1.5)))  # ″ and mm


class Survey:
    """Stations are named by their index. `truth` is (stations, 3): east, north and height."""

    def __init__(self, truth, seed=0, noise=1.0):
        self.truth = np.column_stack([truth, np.zeros(len(truth))])[:, :3].astype(float)
        self.random, self.noise = np.random.default_rng(seed), noise
        self.rows, self._zeros = [], {}

    def exact(self, kind, row, points):
        """What the row would read between `points`; a direction as an azimuth."""
        east, north, rise = points[row["target"]] - points[row["station"]]
        level, up = np.hypot(east, north), rise + row["ht"] - row["hi"]
        bearing = np.degrees(np.arctan2(east, north))
        if kind == "angle":
            back = points[row["back"]] - points[row["station"]]
            return bearing - np.degrees(np.arctan2(back[0], back[1]))
        lengths = {"slope": np.hypot(level, up), "hdist": level, "dh": rise}
        return {**lengths, "zenith": np.degrees(np.arctan2(level, up))}.get(kind, bearing)

    def observe(self, station, target, kinds, back=None, set_label=0, hi=0.0, ht=0.0):
        row = {"station": station, "target": target, "back": back, "set_label": set_label}
        row.update(hi=hi, ht=ht)
        for kind in kinds.split():
            error = self.noise * self.random.normal() * SD[kind]
            value = self.exact(kind, row, self.truth) + error / (3600 if kind in ANGULAR else 1000)
            if kind == "direction":
                value -= self._zeros.setdefault((station, set_label), self.random.uniform(0, 360))
            row[kind] = value % 360 if kind in ANGULAR else value
        self.rows.append(row)
        return row

    def both_ways(self, pairs, kinds):
        for one, other in pairs:
            self.observe(one, other, kinds)
            self.observe(other, one, kinds)
        return self

    def observations(self):
        def column(name):
            return [row.get(name, np.nan) for row in self.rows]

        return Observations(
            *(
                ["" if s is None else str(s) for s in column(c)]
                for c in ("station", "target", "back")
            ),
            column("set_label"),
            **{name: column(name) for name in (*KINDS, "hi", "ht")},
            sd_of={Kind[kind.upper()]: sd for kind, sd in SD.items()},
        )

    def stations(self, fixed, rough=None, role=Role.FIXED):
        """The others are blank, or off by about `rough` metres."""
        known = np.isin(np.arange(len(self.truth)), fixed)
        error = self.random.normal(size=self.truth.shape) * (np.nan if rough is None else rough)
        points = np.where(known[:, np.newaxis], self.truth, self.truth + error)
        names = list(map(str, range(len(points))))
        return Stations(names, *points.T, np.where(known, role, Role.NEW), 20.0, 30.0)

    def adjust(self, fixed, rough=None, role=Role.FIXED, **options):
        stations = self.stations(fixed, rough, role)
        return adjust_network(stations, self.observations(), Options(flat=True, **options))

    def errors(self, result):
        """(stations, 3) in mm."""
        return 1000 * (coordinates(result) - self.truth)

    def design(self, points):
        """The weighted design by central differences: all coordinates, then the orientations."""
        sets, rows = list(self._zeros), []
        for row in self.rows:
            for kind in (kind for kind in KINDS if kind in row):
                line = np.zeros(points.size + len(sets))
                for end in {row["station"], row["target"], row["back"]} - {None}:
                    for axis in range(3):
                        step = np.zeros_like(points)
                        step[end, axis] = 1e-3
                        change = self.exact(kind, row, points + step) - self.exact(
                            kind, row, points - step
                        )
                        line[3 * end + axis] = ((change + 180) % 360 - 180) / 2e-3
                if kind == "direction":
                    line[points.size + sets.index((row["station"], row["set_label"]))] = -1
                rows.append(line * (3600 if kind in ANGULAR else 1000) / SD[kind])
        return np.array(rows)


def scatter(count, seed, size=1000.0):
    """Random stations that keep some distance from each other, on hilly ground."""
    random, side = np.random.default_rng(seed), int(np.ceil(np.sqrt(1.5 * count)))
    cell = np.column_stack(np.divmod(random.permutation(side * side)[:count], side))
    place = (cell + random.uniform(0.1, 0.9, (count, 2))) * size / side
    place += (32_000, 571_000)
    return np.column_stack([place, 400 + random.uniform(0, size / 30, count)])


def nearest_pairs(points, neighbours):
    apart = np.linalg.norm(points[:, np.newaxis, :2] - points[:, :2], axis=-1)
    nearest = np.argsort(apart, axis=1)[:, 1 : neighbours + 1].tolist()
    return sorted({(min(s, t), max(s, t)) for s, targets in enumerate(nearest) for t in targets})


def traverse(legs, seed=0, kinds="direction hdist"):
    """Stations 1 to legs + 1 in a winding line, with 0 and legs + 2 as the ends' backsights."""
    random = np.random.default_rng(seed)
    heading = 0.6 + random.normal(0, 0.5, legs + 3)
    steps = random.uniform(80, 200, legs + 3) * [np.sin(heading), np.cos(heading), heading / 20]
    survey = Survey(np.cumsum(steps.T, axis=0), seed)
    survey.observe(1, 0, "direction")
    survey.both_ways([(s, s + 1) for s in range(1, legs + 1)], kinds)
    survey.observe(legs + 1, legs + 2, "direction")
    return survey


def _sights_both_ways(kinds):
    return lambda survey, pairs: survey.both_ways(pairs, kinds)


def _sights_one_way(kinds):
    def observe(survey, pairs):
        for pair in pairs:
            survey.observe(*survey.random.permutation(pair).tolist(), kinds)

    return observe


def _angles(survey, pairs):
    for station in sorted({end for pair in pairs for end in pair}):
        targets = [sum(pair) - station for pair in pairs if station in pair]
        for back, target in zip(targets, targets[1:]):
            survey.observe(station, target, "angle", back)
    _sights_one_way("hdist")(survey, pairs[::3])


def _total_station(survey, pairs):
    for station, target in pairs + [pair[::-1] for pair in pairs]:
        hi, ht = survey.random.uniform(1, 2, 2)
        survey.observe(station, target, "direction zenith slope", hi=hi, ht=ht)


def _all_kinds(survey, pairs):
    _angles(survey, pairs[::2])
    for station, target in pairs + [pair[::-1] for pair in pairs]:
        kinds = [kind for kind in ("zenith", "slope", "dh") if survey.random.random() < 0.5]
        survey.observe(station, target, " ".join(["direction", *kinds]), hi=1.6, ht=0.4)
    survey.observe(*pairs[0], "azimuth")


def _free_stations(survey, pairs):
    count = len(survey.truth)
    for station in range(count - 4, count):
        for target in survey.random.permutation(count - 4)[:8].tolist():
            survey.observe(station, target, "direction zenith slope")


def _ranges_in_space(survey, pairs):
    survey.truth[:, 2] = 400 + survey.random.uniform(0, 600, len(survey.truth))
    _sights_one_way("slope")(survey, nearest_pairs(survey.truth, 8))


NETWORKS = {
    "directions and distances": _sights_both_ways("direction hdist"),
    "directions": _sights_both_ways("direction"),
    "directions and zenith angles": _sights_both_ways("direction zenith"),
    "one-way sights": _sights_one_way("direction hdist"),
    "azimuths": _sights_one_way("azimuth"),
    "distances": _sights_one_way("hdist"),
    "levelling": _sights_one_way("dh"),
    "angles": _angles,
    "total station": _total_station,
    "free stations": _free_stations,
    "all kinds": _all_kinds,
    "slope distances": _ranges_in_space,
}


def random_network(kind, seed, count=14, details=0, noise=1.0):
    """A survey of one of the `NETWORKS`, with polar `details` from station 5; and those to fix."""
    survey = Survey(scatter(count + details, seed), seed, noise)
    NETWORKS[kind](survey, nearest_pairs(survey.truth[:count], 5))
    for detail in range(count, count + details):
        survey.observe(5, detail, "direction zenith slope")
    return survey, list(range({"distances": 3, "slope distances": 4}.get(kind, 2)))


def coordinates(result, adjusted_only=False):
    """(stations, 3); `adjusted_only` blanks those that were merely handed back."""
    found = result.stations
    points = np.column_stack([found.x, found.y, found.height])
    sd = np.column_stack([found.ellipses.sd_east, found.ellipses.sd_north, found.sd_height])
    return np.where(adjusted_only & np.isnan(sd), np.nan, points)


class FieldDay:
    """A total station on tripods. It errs as in the field: once for each set-up, or each reading.

    `marks` maps names to east, north and height. `noise` multiplies all random errors.
    """

    def __init__(self, marks, seed=0, noise=1.0, collimation=0.0, index=0.0):
        self.marks = {name: np.array(place, dtype=float) for name, place in marks.items()}
        self.random, self.noise, self.rows = np.random.default_rng(seed), noise, []
        self.collimation, self.index = collimation / 3600, index / 3600

    def _error(self, sd, size=None):
        return self.noise * self.random.normal(0, sd, size)

    def set_up(self, station, targets, rounds=1, faces=(1,), hi=1.55, ht=1.8, **cells):
        """Appends the rows, and returns them. The circle stays as it is for all rounds."""
        eye = self.marks[station] + (0, 0, hi) + self._error(0.001, 3)
        rays = {
            t: self.marks[t] + (0, 0, ht) + self._error(0.001, 3) - eye for t in targets.split()
        }
        zero, first = self.random.uniform(0, 360), len(self.rows)
        for _ in range(rounds):
            for face in faces:
                for target, ray in rays.items():
                    readings = self._readings(ray, zero, face, len(faces) ** 0.5)
                    ends = {"station": station, "target": target, "hi": hi, "ht": ht}
                    self.rows.append({**ends, **readings, **cells})
        return self.rows[first:]

    def _readings(self, ray, zero, face, spread):
        """The default standard deviations are those of all faces averaged."""
        slope, sign = np.linalg.norm(ray), 3 - 2 * face
        zenith = np.degrees(np.arccos(ray[2] / slope))
        direction = np.degrees(np.arctan2(ray[0], ray[1])) - zero + 180 * (face - 1)
        direction += sign * self.collimation / np.sin(np.radians(zenith))
        return {
            "direction": (direction + self._error(3 * spread / 3600)) % 360,
            "zenith": (sign * zenith + self.index + self._error(5 * spread / 3600)) % 360,
            "slope": slope + self._error(spread * (0.002 + 2e-6 * slope)),
        }

    def adjust(self, fixed, book=None, **options):
        """`book` are further members of the `Observations`."""
        columns = {key for row in self.rows for key in row}
        blank = {key: None if key.endswith("label") else np.nan for key in columns}
        columns = {key: [row.get(key, blank[key]) for row in self.rows] for key in columns}
        known = Stations(fixed.split(), *np.array([self.marks[name] for name in fixed.split()]).T)
        observations = Observations(**columns, **(book or {}))
        return adjust_network(known, observations, Options(flat=True, **options))

    def errors(self, result):
        """(stations, 3) in mm."""
        truth = np.array([self.marks[name] for name in result.stations.name])
        return 1000 * (coordinates(result) - truth)


def findings(result, topic, warnings=True):
    return [f for f in result.findings if f.topic.name == topic and f.is_warning == warnings]
