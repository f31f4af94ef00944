"""LIST, and the columns that OUTPUT inherits, for a polar survey on the plane."""

import pytest

from support.runs import close, example, layer, refusal, run

# Name, azimuth, distance and rise from A at (100, 200, 10).
SHOTS = [("P10", 90.0, 50.1236, 1.25), ("p2", 180.0, 200.0004, -10.0003), ("7", 0.0, 5.0, 0.5)]
A = {"name": ["A"], "easting": [100.0], "northing": [200.0], "height": [10.0]}


def polar(stations, shots=SHOTS, codes=None, **more):
    columns = dict(zip(("to", "azimuth", "hdist", "dh"), map(list, zip(*shots))))
    book = layer(**{"from": ["A"] * len(shots)}, **columns, **({"code": codes} if codes else {}))
    return run("adjustnetwork", STATIONS=stations, OBSERVATIONS=book, SURFACE=1, **more)


def listed(tmp_path, *arguments, job=polar, **more):
    path = tmp_path / "list.csv"
    assert job(*arguments, LIST=str(path), **more).results["LIST"] == str(path)
    return path.read_text("utf-8").splitlines()


def test_the_list_is_in_natural_order_and_rounded(tmp_path):
    assert listed(tmp_path, layer(**A), codes=["wall, corner", "=1+1", None]) == [
        "name,easting,northing,height,code",
        "7,100.000,205.000,10.500,",
        "A,100.000,200.000,10.000,",
        "p2,100.000,0.000,0.000,'=1+1",
        'P10,150.124,200.000,11.250,"wall, corner"',
    ]
    assert listed(tmp_path, layer(**A), DECIMALS=4)[3] == "p2,100.0000,-0.0004,-0.0003,"
    assert listed(tmp_path, layer(**A), DECIMALS=0)[4] == "P10,150,200,11,"


def test_the_list_is_blank_where_nothing_was_adjusted(tmp_path):
    stations = layer(
        name=["A", "7"],
        easting=[100.0, 99.0],
        northing=[200.0, 204.0],
        height=[10.0, 12.0],
        role=["fixed", "new"],
    )
    assert listed(tmp_path, stations, DIMENSION=1)[1:3] == ["7,,,10.500,", "A,,,10.000,"]
    assert listed(tmp_path, stations, DIMENSION=2)[1] == "7,100.000,205.000,,"


def test_a_list_in_degrees(tmp_path):
    def job(**more):
        stations = layer(name=["A"], longitude=[9.0], latitude=[0.0], height=[0.0])
        book = layer(**{"from": ["A"]}, to=["P"], azimuth=[90.0], hdist=[1113.1949])
        return run("adjustnetwork", STATIONS=stations, OBSERVATIONS=book, **more)

    head, _, new = listed(tmp_path, job=job, STATIONS_CRS="EPSG:4326")
    # A degree of the equator is 111 319.49 m.
    assert (head, new) == ("name,longitude,latitude,height,code", "P,9.01000000,0.00000000,,")


def test_the_list_serves_as_the_stations_of_the_next_job(tmp_path):
    first = polar(layer(**A), LIST=str(tmp_path / "list.csv"), DECIMALS=4)
    second = polar(first.results["LIST"])
    assert set(second["role"]) == {"fixed"} and second.results["DOF"] == 9
    close(second["easting"][second["name"].index("P10")], 150.1236, 1e-9)


def test_the_list_never_replaces_an_input(tmp_path):
    path = tmp_path / "control.csv"
    path.write_text(text := "name,easting,northing\nFP1,1,2\n")
    job = {"STATIONS": str(path), "OBSERVATIONS": example("total_station_book")}
    assert "(LIST)" in refusal("adjustnetwork", **job, LIST=str(path))
    assert path.read_text() == text


def test_decimals_without_a_list():
    assert polar(layer(**A), DECIMALS=2).warned("(DECIMALS) has no effect")


@pytest.mark.parametrize(
    ("text", "title", "heights"),
    [
        ("Punkt,e,n,z\nA,100,200,10.0\n", "z", ["10.0", "11.2500", "-0.0003", "10.5000"]),
        ("Punkt;e;n;z\nA;100;200;10,0\n", "z", ["10,0", "11,2500", "-0,0003", "10,5000"]),
        ("Punkt,e,n,z [mm]\nA,100,200,10000\n", "z [mm]", ["10000", "11250.0000", "-0.3000"]),
    ],
)
def test_new_points_fill_the_name_and_height_columns_of_a_file(tmp_path, text, title, heights):
    (tmp_path / "control.csv").write_text(text)
    found = polar(str(tmp_path / "control.csv"))
    assert found["Punkt"] == found["name"] == ["A", "P10", "p2", "7"]
    assert found[title][: len(heights)] == heights


def test_a_column_is_filled_only_with_what_it_can_hold():
    shots = [("7", 0.0, 5.0, 0.5), ("P1", 90.0, 5.0, 0.25), ("08", 180.0, 5.0, 0.125)]
    book = layer(
        **{"from": ["1"] * 3}, **dict(zip(("to", "azimuth", "hdist", "dh"), map(list, zip(*shots))))
    )
    for known, heights in (10.0, [10, 10.5, 10.25, 10.125]), (10, [10, None, None, None]):
        stations = layer(nr=[1], easting=[0.0], northing=[0.0], z=[known])
        found = run("adjustnetwork", STATIONS=stations, OBSERVATIONS=book, SURFACE=1)
        assert found["nr"] == pytest.approx([1, 7, float("nan"), float("nan")], nan_ok=True)
        expected = [float("nan") if height is None else height for height in heights]
        assert found["z"] == pytest.approx(expected, nan_ok=True)
