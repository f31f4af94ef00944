"""Jobs on geodesics."""

from ..runs import example

_POINTS, _LINES = {"INPUT": example("prussian_origins")}, {"INPUT": example("gauss_sides")}

JOBS = {
    "geodesiclines": ({**_POINTS, "MODE": 2, "NEIGHBORS": 2}, 80),
    "geodesicdirect": ({**_POINTS, "AZIMUTH": 30, "DISTANCE": 50_000}, 40),
    "geodesicdensify": (_LINES, 3),
    "geodesiccircles": ({**_POINTS, "RADIUS": 20_000}, 40),
    "geodesicparallels": ({**_LINES, "DISTANCE": 2000, "SIDE": 2}, 6),
    "normalsections": (_LINES, 9),
    "curvature": ({**_POINTS, "AZIMUTH": 45}, 40),
}
