"""A simulated job as it reaches the office: the book, the list of stations, and the options."""

from copy import deepcopy

import numpy as np

from classical_geodesy import core
from classical_geodesy.core.notation.angle_notation import AngleFormat

from ..outside import GRS80
from .crew import Crew, in_the_grid
from .plans import BEARINGS, Plan
from .site import shifted, utm

READINGS = ("direction", "azimuth", "zenith", "slope", "hdist", "dh")


class Job:
    def __init__(self, kind, seed):
        self.seed, self.plan = seed, Plan(np.random.default_rng([seed, 0]))
        kind(self.plan)
        random, marks = self.plan.random, self.plan.marks
        self.listed = {name: marks[name] for name in self.plan.control}
        if random.random() < 0.25:
            self.list_approximately()
        self.options = {name: random.random() < 0.3 for name in ("exclude_outliers", "a_priori")}
        self.grid_columns = [
            c for c in BEARINGS if self.plan.reads == BEARINGS and random.random() < 0.5
        ]
        self.columns = {
            "north": core.North.GRID if "azimuth" in self.grid_columns else core.North.GEODETIC,
            "hdist_kind": core.HdistKind.GRID
            if "hdist" in self.grid_columns
            else core.HdistKind.GROUND,
        }
        self.observe()

    def list_approximately(self):
        for name, place in self.plan.marks.items():
            self.listed.setdefault(name, shifted(place, self.plan.random.normal(0, 0.5, 3)))

    def observe(self):
        crew = Crew(self.plan, [self.seed, 1])
        self.options.update(crew.specification())
        self.rows = crew.book()
        for row in self.rows:
            if self.grid_columns and "hdist" in row:
                grid = in_the_grid(row, self.plan.marks)
                row.update({column: grid[column] for column in self.grid_columns if column in row})

    def copy(self):
        return deepcopy(self)

    def adjust(self, **options):
        def column(name, blank=np.nan):
            return [row.get(name, blank) for row in self.rows]

        roles = [core.Role.FIXED if n in self.plan.control else core.Role.NEW for n in self.listed]
        stations = core.Stations(list(self.listed), *np.transpose([*self.listed.values()]), roles)
        book = core.Observations(
            **{name: column(name, "") for name in ("station", "target", "set_label")},
            **{name: column(name) for name in (*READINGS, "hi", "ht", "length")},
            **self.columns,
            written_in=AngleFormat.DEGREES,
        )
        options = core.Options(core.Ellipsoid(*GRS80), grid=utm, **{**self.options, **options})
        return core.adjust_network(stations, book, options)
