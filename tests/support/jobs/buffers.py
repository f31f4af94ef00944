"""The job of the buffer."""

from ..runs import example

JOBS = {"geodesicbuffer": ({"INPUT": example("gauss_sides"), "DISTANCE": 5000}, 3)}
