"""Jobs on coordinates."""

from ..runs import example

XY = {"NORTHING_FIELD": "x", "EASTING_FIELD": "y"}
_POINTS, _LINES = {"INPUT": example("prussian_origins")}, {"INPUT": example("gauss_sides")}

JOBS = {
    "gaussconformal": (_POINTS, 40),
    "gaussreductions": (_LINES, 3),
    "fromgauss": (
        {
            "INPUT": example("gauss_krueger_list"),
            "NORTHING_FIELD": "northing",
            "EASTING_FIELD": "easting",
            "GRID_CRS": "EPSG:31467",
            "ZONE_PREFIX": 1,
        },
        6,
    ),
    "fromsoldner": ({"INPUT": example("soldner_list"), **XY, "SYSTEM": 24}, 20),
    "tosoldner": ({**_POINTS, "SYSTEM": 24}, 40),
}
