"""The usual titles of columns, separated by spaces and the likeliest first.

A column with such a title may be read unasked, so a longer list can change a released result.
"""

from __future__ import annotations

import re

NAME = "name station point id nr punkt"
CONTROL_POINT_NAME = "name station point punkt nr no id"
ROLE = "role rolle"
CODE = "code"

LONGITUDE, LATITUDE = "longitude lon long", "latitude lat"
_EASTING, _NORTHING = "easting east rechtswert rechts", "northing north hochwert hoch"
# Old lists call the northing x. A list of stations may come from a GIS, where x is the easting.
PLANE_EASTING, PLANE_NORTHING = f"{_EASTING} ordinate y", f"{_NORTHING} abscissa x"
STATION_EASTING = f"{_EASTING} ost e {LONGITUDE}"
STATION_NORTHING = f"{_NORTHING} nord n {LATITUDE}"
# Only in a list of stations is a short title sure to mean the height of the ground.
HEIGHT = "height elevation höhe hoehe"
STATION_HEIGHT = "height elevation elev höhe hoehe h z"

FROM = "from station von standpunkt"
TO = "to target nach ziel zielpunkt"
BACKSIGHT = "back backsight rückblick"
SET = "set round satz"
INSTRUMENT_HEIGHT = "hi ih instrument_height instrumentenhöhe"
TARGET_HEIGHT = "ht th hr target_height zielhöhe"

DIRECTION = "direction reading hz richtung dir"
ANGLE = "angle winkel"
AZIMUTH = "azimuth azimut"
ZENITH = "zenith zenit zenitwinkel za vz v"
SLOPE_DISTANCE = "slope slope_distance schrägstrecke"
ANY_DISTANCE = "distance strecke"
HORIZONTAL_DISTANCE = "hdist hd horizontalstrecke"
HEIGHT_DIFFERENCE = "dh höhenunterschied"

# Parts of titles that hint at an axis. They choose no column, but tell of swapped ones.
_EAST_HINT = re.compile(
    r"east|rechts|^ost|^e$|^rw$|lon(g|gitude)?(?![a-z])|lng|länge", re.IGNORECASE
)
_NORTH_HINT = re.compile(r"north|hoch|nord|^n$|^hw$|lat(itude)?(?![a-z])|breite", re.IGNORECASE)


def look_swapped(easting: str, northing: str) -> bool:
    """Whether each of two titles hints at the other's axis.

    >>> look_swapped("Hochwert", "Rechtswert"), look_swapped("northeast_lon", "northeast_lat")
    (True, False)
    """
    is_in_order = _EAST_HINT.search(easting) and _NORTH_HINT.search(northing)
    return bool(_NORTH_HINT.search(easting) and _EAST_HINT.search(northing) and not is_in_order)
