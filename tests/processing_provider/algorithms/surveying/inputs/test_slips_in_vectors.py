"""Slips in a table of vectors that GeographicLib's programs simulate, south of the equator."""

import numpy as np
import pytest

from support import outside
from support.outside import WGS84
from support.runs import close, layer, point, run

NAMES = list("ABCPQ")
LAT = -33.4 + np.array([0, 0.004, 0.025, 0.007, 0.012])
LON = -70.6 + np.array([0, 0.032, 0.013, -0.009, 0.022])
HEIGHT = np.array([500.0, 620, 410, 560, 700])  # above the ellipsoid
GEOID = np.array([25.0, 25.12, 24.84])
BASE, ROVER = np.array([(0, 3), (0, 4), (1, 4), (2, 3), (3, 4), (0, 1)]).T


@pytest.fixture(scope="module")
def vectors():
    marks = outside.cartesian(WGS84, LAT, LON, HEIGHT)
    return marks[ROVER] - marks[BASE]


def east_north_up(vectors):
    phi, lam = np.radians([LAT[0], LON[0]])
    east = np.array([-np.sin(lam), np.cos(lam), 0])
    up = np.array([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)])
    return vectors @ np.column_stack([east, np.cross(up, east), up])


def computed(vectors, known=3, ends=(BASE, ROVER), by="adjustnetwork", columns=(), **parameters):
    places = list(map(point, LON, LAT, parameters.pop("heights", HEIGHT)))[:known]
    stations = layer(places, "EPSG:4979", name=NAMES[:known], geoid=GEOID[:known])
    names = {title: [NAMES[s] for s in end] for title, end in zip(("from", "to"), ends)}
    table = layer(**names, **dict(zip(("dx", "dy", "dz"), vectors.T)), **dict(columns))
    found = run(by, STATIONS=stations, VECTORS=table, **parameters)
    found.log.warnings = [text for text in found.log.warnings if "GEOID_FIELD" not in text]
    return found


@pytest.mark.parametrize("known", [1, 3])
def test_a_sound_table_gets_no_warning(vectors, known):
    found = computed(vectors, known)
    close(found["height"], HEIGHT[[NAMES.index(name) for name in found["name"]]], 1e-4)
    assert not found.log.warnings


@pytest.mark.parametrize("by", ["adjustnetwork", "loopclosures"])
@pytest.mark.parametrize(
    ("slip", "words"),
    [
        (np.negative, "reversed"),
        (lambda vectors: vectors / 0.3048, "in feet"),
        (east_north_up, "were local"),
        (lambda vectors: east_north_up(vectors)[:, [1, 0, 2]], "were local"),
    ],
)
def test_the_known_stations_tell_the_slip(vectors, slip, words, by):
    assert words in computed(slip(vectors), by=by).log.warnings[0]


def test_one_reversed_vector_is_no_slip_of_the_table(vectors):
    found = computed(vectors * np.where(np.arange(6) == 4, -1, 1)[:, np.newaxis])
    assert found.warned("very large blunders") and not found.warned("would fit")


def test_local_components_from_a_single_base_are_too_steep(vectors):
    found = computed(east_north_up(vectors), known=1)
    angles = np.abs(east_north_up(east_north_up(vectors))[:, 2]) / np.linalg.norm(vectors, axis=1)
    assert found.warned(f"rise or fall by {np.degrees(np.arcsin(np.median(angles))):.0f}°")


def test_copied_vectors_are_named_until_they_are_excluded(vectors):
    rows = np.vstack([vectors, vectors[1], -vectors[2], vectors[3] + 0.001])
    ends = [*BASE, BASE[1], ROVER[2], BASE[3]], [*ROVER, ROVER[1], BASE[2], ROVER[3]]
    assert computed(rows, ends=ends).warned("features 7, 8 repeat")
    assert not computed(rows, ends=ends, EXCLUDE="7-8").warned("repeat")


@pytest.mark.parametrize(
    ("title", "words"),
    [("ant_rover", "antenna"), ("h2", "antenna"), ("qxx", "default"), ("sd", "default")],
)
def test_a_column_under_another_title_is_not_lost_silently(vectors, title, words):
    (warning,) = computed(vectors, columns={title: [2.0] * 6, "hdop": [1.0] * 6}).log.warnings
    assert words in warning and title in warning and "hdop" not in warning


def test_a_geoid_beside_heights_that_are_ellipsoidal_by_their_crs(vectors):
    assert computed(vectors, GEOID_FIELD="geoid").warned("By their CRS")


def test_a_base_with_the_name_of_another_known_station():
    marks = outside.cartesian(WGS84, LAT, LON, HEIGHT)
    found = computed(marks[2:] - marks[0], ends=([1, 1, 1], [2, 3, 4]))
    assert "put “B” at the known station “A”" in found.log.warnings[0]


def test_known_heights_that_fit_only_as_ellipsoidal_ones():
    hi, ht = 1.2 + 0.3 * BASE, 2.5 - 0.2 * ROVER
    base, rover = (
        outside.cartesian(WGS84, LAT[end], LON[end], HEIGHT[end] + antenna)
        for end, antenna in ((BASE, hi), (ROVER, ht))
    )
    job = {"columns": {"hi": hi, "ht": ht}, "GEOID_FIELD": "geoid"}
    # From C, the geoid rises by 160 mm to A and by 280 mm to B.
    assert computed(rover - base, **job).warned("by 228 mm, but by only 0 mm")
    assert not computed(rover - base, heights=HEIGHT[:3] - GEOID, **job).warned(
        "differ from the known"
    )
