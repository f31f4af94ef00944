from itertools import combinations

import pytest
from lib.simulation import Triangulation

from support.jobs import ANGLES, field_book, network_inputs
from support.runs import (
    Table,
    assert_reasons,
    close,
    example,
    points,
    refusal,
    run,
)

NET = Triangulation.lattice(8, 9)
JORDAN = [
    ("Inselsberg", "Hohehagen", 1, "0 00 00"),
    ("Inselsberg", "Brocken", 1, "40 39 30"),
    ("Hohehagen", "Brocken", 1, "300 00 00"),
    ("Hohehagen", "Inselsberg", 1, "26 13 59"),
    ("Brocken", "Inselsberg", 1, "10 00 00"),
    ("Brocken", "Hohehagen", 1, "63 06 46"),
]


def closures(readings, net=NET, **more):
    return run("networkclosures", SUSPECTS="memory:", **network_inputs(net, readings), **more)


def jordan(readings=JORDAN, names=("Inselsberg", "Hohehagen", "Brocken")):
    lon, lat = Table(example("gauss_triangle")).vertices()[:3, :2].T
    return {
        "STATIONS": points(lon, lat, name=list(names)),
        **field_book(readings),
        "SUSPECTS": "memory:",
    }


def with_blunders(errors, noise=0.3):
    azimuths, sights = NET.geodesic_azimuths(), NET.sights.tolist()
    for sight, error in errors.items():
        azimuths[sights.index(list(sight))] += error / 3600
    return NET.readings(azimuths, noise=noise)


def test_jordans_triangle():
    found = run("networkclosures", **jordan())
    close([found["excess"], found["misclosure"]], [[14.850], [0.150]], 0.001)
    assert not len(found.table("SUSPECTS"))


def test_error_free_network_closes_and_no_triangle_is_missed():
    found, sides = closures(NET.readings(NET.geodesic_azimuths(), sets=2)), set(NET.sides)
    expected = {
        tuple(NET.names[station] for station in trio)
        for trio in combinations(range(len(NET.names)), 3)
        if sides.issuperset(combinations(trio, 2))
    }
    assert sorted(zip(found["station_a"], found["station_b"], found["station_c"])) == sorted(
        expected
    )
    close(found["misclosure"], 0, 1e-4)
    assert not found.log.warnings


def test_approximate_positions_suffice():
    rough = Triangulation(
        NET.names, NET.longitude.round(3), NET.latitude.round(3), NET.height, NET.sides
    )
    close(closures(NET.readings(NET.geodesic_azimuths()), rough)["misclosure"], 0, 0.02)


def test_ferrero_matches_the_noise():
    # An angle is the difference of two directions. With 150 triangles, 15 % is 2.5 sigma.
    ferrero = closures(with_blunders({})).results["FERRERO"]
    assert ferrero == pytest.approx(0.3 * 2**0.5, rel=0.15)


@pytest.mark.parametrize(
    ("sight", "sign"), [((30, 31), 1), ((31, 30), -1), ((40, 49), 1), ((30, 40), 1)]
)
def test_a_blunder_is_traced_to_its_side_alone(sight, sign):
    found = closures(with_blunders({sight: 20}))
    suspects = found.table("SUSPECTS")
    assert [*suspects["station_a"], *suspects["station_b"]] == [NET.names[s] for s in sorted(sight)]
    close(suspects["error"], sign * 20, 1.5)
    assert suspects["ambiguous"] == [False]
    assert suspects["n_failed"][0] == found.results["FAILED_COUNT"] >= 2


def test_two_blunders():
    suspects = closures(with_blunders({(30, 31): 20, (50, 59): -45})).table("SUSPECTS")
    assert suspects["station_a"] == ["S51", "S31"]
    close(suspects["error"], [-45, 20], 1.5)


def test_a_lone_triangle_singles_out_no_side():
    found = run("networkclosures", **jordan([*JORDAN[:5], ("Brocken", "Hohehagen", 1, "63 07 06")]))
    assert found.table("SUSPECTS")["ambiguous"] == [True] * 3
    assert found.said("cannot distinguish")


def test_faces_repeats_and_sets():
    readings = [
        ("Inselsberg", "Hohehagen", 1, "359 59 59"),
        ("Inselsberg", "Hohehagen", 1, "0 00 03"),
        ("Inselsberg", "Hohehagen", 1, "179 59 59"),
        ("Inselsberg", "Brocken", 1, "220 39 32"),
        ("Inselsberg", "Hohehagen", 2, "90 00 00"),
        ("Inselsberg", "Brocken", 2, "130 39 28"),
        ("Inselsberg", "Brocken", 3, "7 00 00"),
        *JORDAN[2:],
    ]
    found = run("networkclosures", **jordan(readings))
    close(found["misclosure"], 0.150, 0.001)
    assert not found.log.warnings
    assert run("networkclosures", **jordan(readings), SPREAD=3).warned("spread") == 2


def test_bad_rows_are_named_and_the_rest_computed():
    bad = [
        ("Brocken", "Kyffhäuser", 1, "1"),
        ("Brocken", "Hohehagen", 2, "6O"),
        ("Brocken", "Brocken", 1, "5"),
        ("Brocken", "Hohehagen", 3, "390"),
    ]
    found = run("networkclosures", **jordan(JORDAN + bad))
    assert_reasons(found, "“Kyffhäuser” is unknown", "“6O”", "is its own target", "gon")
    close(found["misclosure"], 0.150, 0.001)


def test_degenerate_triangle():
    inputs = {
        **jordan(),
        "STATIONS": points([10, 10, 10], [50, 51, 52], name=["Inselsberg", "Hohehagen", "Brocken"]),
    }
    assert_reasons(run("networkclosures", **inputs), "“Hohehagen”, “Brocken” is degenerate")


def test_gon():
    in_gon = [(*row[:3], row[3] / 0.9) for row in NET.readings(NET.geodesic_azimuths())]
    assert "like gon" in refusal("networkclosures", **network_inputs(NET, in_gon))
    close(closures(in_gon, ANGLE_FORMAT=1)["misclosure"], 0, 1e-4)


def test_report_keeps_names_as_text(tmp_path):
    name = '<script>alert("x")</script> & {0} </svg>'
    readings = [tuple(name if cell == "Brocken" else cell for cell in row) for row in JORDAN]
    inputs = jordan(readings, ("Inselsberg", "Hohehagen", name))
    found = run("networkclosures", TOLERANCE=0.1, REPORT=str(tmp_path / "r.html"), **inputs)
    page = (tmp_path / "r.html").read_text("utf-8")
    assert found.results["REPORT"] == str(tmp_path / "r.html")
    assert "<script" not in page and "&lt;script&gt;" in page
    assert page.count("<svg") == page.count("</svg>") == 2
    for fact in ("Bessel 1841", "0.1", "0.087", "+0.150", "one of several"):
        assert fact in page
    assert "http" not in page and "src=" not in page


def test_report_stays_small(tmp_path):
    net = Triangulation.lattice(70, 70, spacing=3000)
    found = closures(
        net.readings(net.geodesic_azimuths(), noise=1.5), net, REPORT=str(tmp_path / "r.html")
    )
    assert found.results["FAILED_COUNT"] > 3000
    assert (tmp_path / "r.html").stat().st_size < 150_000


@pytest.mark.parametrize("angles", [ANGLES, {}])
def test_report_of_triangle_excess(tmp_path, angles):
    run("triangleexcess", example("gauss_triangle"), REPORT=str(tmp_path / "r.html"), **angles)
    page = (tmp_path / "r.html").read_text("utf-8")
    assert "14.850" in page and ("Ferrero" in page) == bool(angles)
