"""The job of the grid factors."""

from ..runs import example

JOBS = {"gridfactors": ({"INPUT": example("stations"), "GRID_CRS": "EPSG:31467"}, 20)}
