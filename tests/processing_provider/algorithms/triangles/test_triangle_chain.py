import numpy as np
import pytest
from lib.simulation import Triangulation

from support import outside
from support.jobs import JOBS, network_inputs
from support.outside import BESSEL
from support.runs import (
    assert_reasons,
    close,
    points,
    refusal,
    run,
)

NET = Triangulation.lattice(8, 9)


def chain(known, net=NET, readings=None, **more):
    inputs = network_inputs(net, readings or net.readings(net.geodesic_azimuths()), known)
    return run("trianglechain", LINE="memory:", **inputs, **more)


def errors(found, net=NET):
    order = [net.names.index(name.upper()) for name in found["name"]]
    lon, lat = found.out.xy
    return outside.inverse(BESSEL, lat, lon, net.latitude[order], net.longitude[order])[2]


@pytest.mark.parametrize("known", [[0, 1], [0, 71], [4, 40, 66]])
def test_within_two_millimetres_over_200_km(known):
    found = chain(known, START="S1", END="s72")
    assert len(found.out) == 72 and sum(found["known"]) == len(known)
    close(errors(found), 0, 0.002)
    assert 0 < np.nanmax(found["misfit"]) < 0.002
    expected = outside.inverse(
        BESSEL, NET.latitude[0], NET.longitude[0], NET.latitude[71], NET.longitude[71]
    )
    long = found.table("LINE")
    assert expected[2] > 200_000
    close(long["distance"], expected[2], 0.002)
    close([long["azimuth1"], long["azimuth2"]], expected[:2], 0.002 / 3600)


def test_over_the_antimeridian_in_the_south():
    net = Triangulation.lattice(3, 8, centre=(180, -17))
    close(errors(chain([0, 23], net), net), 0, 0.002)


def test_a_wrong_third_known_station_shows_its_misfit():
    inputs = network_inputs(NET, NET.readings(NET.geodesic_azimuths()))
    lat, lon = NET.latitude[[0, 71, 30]], NET.longitude[[0, 71, 30]]
    lat[2:], lon[2:], _ = outside.direct(BESSEL, lat[2], lon[2], 70, 0.5)
    found = run(
        "trianglechain", **{**inputs, "STATIONS": points(lon, lat, name=["S1", "S72", "S31"])}
    )
    close(found["misfit"][found["name"].index("S31")], 0.5, 0.002)


def test_unreached_stations_are_named():
    found = chain(
        [0, 1], readings=[*NET.readings(NET.geodesic_azimuths()), ("S5", "Steeple", 1, 12.0)]
    )
    assert_reasons(found, "“Steeple”")
    assert found.warned("Not reached: “Steeple”") and len(found.out) == 72


def test_letter_case_of_new_stations():
    random = np.random.default_rng(3)
    readings = [
        (*(name.lower() if random.random() < 0.5 else name for name in row[:2]), *row[2:])
        for row in NET.readings(NET.geodesic_azimuths())
    ]
    found = chain([0, 1], readings=readings)
    assert len(found.out) == 72
    close(errors(found), 0, 0.002)
    names = [{"S20": "a", "S60": "A"}.get(name, name) for name in NET.names]
    assert (
        len(
            chain(
                [0, 1], Triangulation(names, NET.longitude, NET.latitude, NET.height, NET.sides)
            ).out
        )
        == 72
    )


def test_one_known_station_is_not_enough():
    inputs = network_inputs(NET, NET.readings(NET.geodesic_azimuths()), [0])
    assert "two known stations" in refusal("trianglechain", **inputs)


def test_unknown_end():
    assert "“X” is unknown" in refusal(
        "trianglechain", **JOBS["trianglechain"][0], START="S1", END="X"
    )


def test_easting_and_northing_in_a_grid_in_feet():
    crs = "PROJ:+proj=tmerc +lon_0=9 +k=0.9996 +x_0=152400 +ellps=bessel +units=ft"
    easting, northing = outside.transverse_mercator(BESSEL, 9, NET.latitude, NET.longitude, 0.9996)[
        :2
    ]
    easting, northing = (easting + 152_400) / 0.3048, northing / 0.3048
    inputs = network_inputs(NET, NET.readings(NET.geodesic_azimuths()), [0, 71])
    known = [NET.names[0], NET.names[71]]
    inputs["STATIONS"] = points(easting[[0, 71]], northing[[0, 71]], crs, name=known)
    found = run("trianglechain", **inputs)
    order = [NET.names.index(name.upper()) for name in found["name"]]
    close([found["easting"], found["northing"]], [easting[order], northing[order]], 0.002)
    assert "easting" not in chain([0, 71]).out.fields
