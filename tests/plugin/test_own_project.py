"""A new user's own data in a real QGIS window, which is started with `--lang de` alone."""

import re

import pytest

from support.jobs import JOBS

STOPS = "empty_dialogs survey local_survey reruns model_runs routes points_and_lines disabling"
ADJUSTMENT, CIRCLES = "Netz nach kleinsten Quadraten ausgleichen", "Geodätische Kreise"


@pytest.fixture(scope="module")
def seen(tour, tmp_path_factory):
    stops = " ".join(f"own_project.{stop}" for stop in STOPS.split())
    return tour(tmp_path_factory.mktemp("own_project"), stops=stops)


def test_every_dialog_opens_in_an_empty_project_and_speaks_german(seen):
    assert set(seen["empty_dialogs"]) == set(JOBS)
    assert seen["empty_dialogs"]["geodesiccircles"]["INPUT"] == "Punkte"


def test_only_what_may_stay_empty_is_called_optional(seen):
    labels = seen["empty_dialogs"]["geodesicsfromtable"]
    assert "optional" in labels["PLACES"] and "optional" not in labels["CURVE"]


def test_a_file_without_points_leaves_the_projects_crs_to_the_control(seen):
    assert seen["survey"]["crs"] == "EPSG:25832"
    assert "(POINTS) ist leer" in seen["survey"]["import"]


def test_a_local_survey_is_not_shown_in_degrees_nor_a_later_grid(seen):
    assert seen["local_survey"] == ["", "EPSG:25832"]


def test_a_rerun_has_its_own_group_and_hides_the_earlier_one(seen):
    layers = ["Ausgeglichene Stationen", "Verbesserungen der Beobachtungen", "Fehlerellipsen"]
    new, old, imported = seen["survey"]["tree"]
    assert (new, old) == ({f"{ADJUSTMENT} (2)": layers}, {f"[{ADJUSTMENT}]": layers})
    assert "Messungen" in imported["Instrumentendatei importieren"]
    assert seen["survey"]["active"] == layers[0]


def test_a_run_on_other_data_hides_nothing(seen):
    assert seen["reruns"]["other_job"] == [{f"{CIRCLES} (2)": ["other"]}, {CIRCLES: ["first"]}]


def test_a_users_layer_among_ours_stays_on_show(seen):
    assert seen["reruns"]["own_layer"] == [
        {f"{CIRCLES} (2)": ["other"]},
        {f"{CIRCLES} (3)": ["second"]},
        {CIRCLES: ["routes", "[first]"]},
    ]


def test_a_file_that_is_written_again_comes_back_on_show(seen):
    assert seen["reruns"]["same_file"] == [
        {f"[{CIRCLES} (2)]": ["temporary"]},
        {CIRCLES: ["Kreise"]},
    ]


def test_a_saved_project_remembers_its_runs(seen):
    names = [name for group in seen["reruns"]["reopened"] for name in group]
    assert names == [f"{CIRCLES} (3)", f"[{CIRCLES} (2)]", f"[{CIRCLES}]"]


def test_the_steps_of_a_model_share_one_group(seen):
    name = "Netz prüfen und ins Gitter reduzieren"
    assert seen["model_runs"] == {f"{name} (2)": [3, True], name: [3, False]}


def test_what_the_dialog_fills_in_is_not_warned_of(seen):
    assert seen["routes"]["FROM_FIELD"] == "origin"
    assert re.search(r"^Ergebnis\. Routen: 1\. Keine Warnungen\.$", seen["routes"]["log"], re.M)


def test_a_needed_input_takes_the_only_layer_that_fits(seen):
    assert seen["points_and_lines"]["located"] == [20]


def test_triangles_of_points_show_their_excess_and_let_the_points_through(seen):
    found = seen["points_and_lines"]
    shown = {label.replace(",", ".") for label in found["labels"]}
    assert len(shown) > 10 and shown <= {f"{excess:.2f}″" for excess in found["excesses"]}
    assert found["opacity"] < 0.5


def test_disabling_the_plugin_cancels_its_runs_and_closes_its_dialogs_alone(seen):
    assert seen["disabling"] == {"open": ["native"], "new_layers": 0, "model_can_run": False}
