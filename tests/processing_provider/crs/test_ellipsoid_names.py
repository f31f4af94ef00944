import re

import pytest
from qgis.core import QgsCoordinateReferenceSystem

from support.jobs import XY
from support.runs import MARS_CRS, close, layer, points, refusal, run


def logged(found):
    (line,) = (info for info in found.log.infos if info.startswith("Ellipsoid: "))
    return line[len("Ellipsoid: ") :]


def radii(found):
    return [found["radius_m"], found["radius_n"]]


@pytest.mark.parametrize(
    "crs",
    [
        *(f"EPSG:{code}" for code in (4326, 4314, 4258, 4284, 4275, 4267, 4302, 4243, 4293, 4047)),
        "ESRI:104905",
        "ESRI:104801",
        "EPSG:4009",
        "PROJ:+proj=longlat +ellps=krass",
        "PROJ:+proj=longlat +ellps=evrst48",
        MARS_CRS,
    ],
)
def test_what_the_log_prints_is_accepted(crs):
    assert QgsCoordinateReferenceSystem(crs).isValid()
    own = run("curvature", points([9], [50], crs))
    whole = logged(own)
    name, figures = re.fullmatch(r"(.*) \((a = .*)\)", whole).groups()
    for text in {whole, figures, name, name.upper()} - {"unknown", "UNKNOWN"}:
        again = run("curvature", points([9], [50], "EPSG:4277"), REFERENCE_ELLIPSOID=text)
        close(radii(again), radii(own), 1e-5)


def test_bohnenberger():
    wuerttemberg = logged(run("fromsoldner", layer(x=[0], y=[0]), SYSTEM=2, **XY))
    assert wuerttemberg.startswith("Bohnenberger")
    found = run("curvature", points([9], [0]), REFERENCE_ELLIPSOID="Bohnenberger")
    close(found["radius_n"], 10**6.5147696 * 1.949036310, 1e-6)
    assert logged(found) == wuerttemberg


def test_a_model_globe_is_told_to_grow():
    message = refusal("curvature", points([9], [0]), REFERENCE_ELLIPSOID="0.15,3")
    assert "between 1 m" in message and "oblate" not in message
    found = run("curvature", points([9], [0]), REFERENCE_ELLIPSOID="150,3")
    close(radii(found), [[100**2 / 150], [150]], 1e-12)


def test_two_spheres_of_one_name():
    for name, radius in (("sphere", 6_370_997), ("Sphere", 6_371_000)):
        close(radii(run("curvature", points([9], [50]), REFERENCE_ELLIPSOID=name)), radius, 1e-6)


@pytest.mark.parametrize(
    ("name", "axis", "inverse_flattening"),
    [
        ("GRS 80", 6_378_137, 298.257222101),
        ("WGS-72", 6_378_135, 298.26),
        ("Hayford", 6_378_388, 297),
        ("Krassowsky", 6_378_245, 298.3),
    ],
)
def test_names_as_people_write_them(name, axis, inverse_flattening):
    found = run("curvature", points([9], [0]), REFERENCE_ELLIPSOID=name)
    close(radii(found), [[axis * (1 - 1 / inverse_flattening) ** 2], [axis]], 1e-6)
