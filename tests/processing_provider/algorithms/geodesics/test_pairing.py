import json

import pytest

from support.runs import WGS, assert_reasons, layer, points, polygon, refusal, run

END_OF_SUMMER = [
    f"2024-10-27T02:{t}" for t in ("40:00+02:00", "55:00+02:00", "10:00+01:00", "25:00+01:00")
]


def in_sequence(times):
    """They are listed in their true order, and stored backwards."""
    k = list(range(len(times)))[::-1]
    return run("geodesiclines", points(k, k, k=k, t=times[::-1]), MODE=3, ORDER_FIELD="t")


def visited(found):
    return [*found["k"], found["to_k"][-1]]


@pytest.mark.parametrize(
    "times",
    [
        END_OF_SUMMER,
        ["31.12.2023", "30.01.2024", "01.02.2024"],
        ["04/03/2024", "03/04/2024", "13/04/2024"],
        ["03/04/2024", "04/03/2024", "04/13/2024"],
        ["-2", "1,25", "1,5"],
        ["1.2.10", "1.10.11", "2.1.10"],
    ],
)
def test_a_sequence_runs_in_order(times):
    found = in_sequence(times)
    assert (visited(found), found.log.warnings) == (list(range(len(times))), [])


@pytest.mark.parametrize(
    "times",
    [END_OF_SUMMER, [f"2024-01-01T{t}" for t in ("09:00:00+05:45", "03:20:00Z", "00:00:00-03:30")]],
)
def test_a_field_of_times_with_zones(tmp_path, times):
    features = [
        {
            "type": "Feature",
            "properties": {"k": k, "t": time},
            "geometry": {"type": "Point", "coordinates": [k, 0]},
        }
        for k, time in enumerate(times)
    ]
    path = tmp_path / "track.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features[::-1]}))
    found = run("geodesiclines", str(path), MODE=3, ORDER_FIELD="t")
    assert (visited(found), found.log.warnings) == (list(range(len(times))), [])


def test_dates_that_can_be_read_either_way():
    found = in_sequence(["04/03/2024", "03/04/2024"])
    assert visited(found) == [0, 1] and found.warned("“03/04/2024” is read as 2024-04-03")
    mixed = points([0, 1], [0, 0], t=["13/04/2024", "04/14/2024"])
    assert "different orders" in refusal("geodesiclines", mixed, MODE=3, ORDER_FIELD="t")


def test_a_feature_without_a_date_is_rejected_and_the_rest_joined():
    found = in_sequence(["30.01.2024", "31.02.2024", None, "01.03.2024"])
    assert visited(found) == [0, 3]
    assert_reasons(found, "31.02.2024", "no value")


def test_a_feature_that_matches_only_itself_is_counted():
    found = run("geodesiclines", points([0, 1, 2], [0] * 3, k=list("aba")), MODE=1, INPUT_FIELD="k")
    assert found["k"] == ["a", "a"]
    assert_reasons(found, "No other feature has the key “b”")

    tree = points([0, 1, 2], [0] * 3, id=[1, 2, 3], parent=[1, 1, 2])
    found = run("geodesiclines", tree, MODE=1, INPUT_FIELD="parent", TARGET_FIELD="id")
    assert list(zip(found["id"], found["to_id"])) == [(2, 1), (3, 2)]
    assert_reasons(found, "itself")


@pytest.mark.parametrize("mode", [0, 2])
def test_features_without_a_line_are_mentioned(mode):
    assert run("geodesiclines", points([0], [0]), MODE=mode).warned("only one feature")
    found = run("geodesiclines", points([0, 0.1, 5, 9], [0] * 4), MODE=mode, MAX_DISTANCE=20_000)
    assert found.said("no line within the maximum distance: 2.")


@pytest.mark.parametrize("mode", range(4))
def test_the_parameters_of_other_modes_get_a_warning(mode):
    source = points([0, 1, 2], [0] * 3, k=[1, 1, 1])
    of_mode = {
        "Matching fields": {"INPUT_FIELD": "k", "TARGET_FIELD": "k"},
        "Nearest": {"NEIGHBORS": 2},
        "In sequence": {"ORDER_FIELD": "k", "GROUP_FIELD": "k"},
    }
    for needed, (title, given) in enumerate(of_mode.items(), 1):
        keys = of_mode["Matching fields"] if mode == 1 else {}
        found = run("geodesiclines", source, MODE=mode, **{"NEIGHBORS": 1, **keys, **given})
        ignored = list(given) * (needed != mode)
        assert len(found.log.warnings) == found.warned(f"choose “{title}”") == len(ignored)
        assert all(found.warned(f"({name}) has no effect") for name in ignored)


@pytest.mark.parametrize(("reach", "is_inside"), [(80, True), (170, False), (180, True)])
def test_a_box_that_is_read_otherwise_than_the_map_shows_it_gets_a_warning(reach, is_inside):
    box = polygon([(-reach, -60), (reach, -60), (reach, 70), (-reach, 70)])
    found = run("geodesiclines", points([45], [10], WGS), TARGET=layer([box], WGS))
    assert (found["distance"][0] == 0) == is_inside
    assert len(found.log.warnings) == found.warned("the short way round") == (not is_inside)
