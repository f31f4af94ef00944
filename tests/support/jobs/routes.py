"""Jobs on routes."""

from ..runs import example

JOBS = {
    "geodesicsfromtable": ({"INPUT": example("routes"), "PLACES": example("cities")}, 6),
    # Gauss's sides are 106, 85 and 69 km long.
    "geodesicpoints": ({"INPUT": example("gauss_sides"), "DISTANCE": 10_000}, 11 + 9 + 7),
    "geodesicintersections": ({"INPUT": example("pipelines")}, 3),
    "geodesiclocate": ({"INPUT": example("stations"), "LINES": example("pipelines")}, 20),
}
