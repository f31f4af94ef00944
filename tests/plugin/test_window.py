"""The zip in a real QGIS window, set to German. Screenshots stay in pytest's `window` folder."""

import json
import re

import pytest
from lib.headless import ROOT

from support.jobs import JOBS
from support.runs import EXAMPLES

SETTINGS = """
[locale]
overrideFlag=true
userLocale=de
globalLocale=de_DE
"""
_FOUND_BY = {
    "Gauß-Krüger,Gauss-Krüger,Gauss-Kruger": "gaussconformal fromgauss gaussreductions",
    "convergence,scale factor": "gaussconformal gaussreductions gridfactors",
    "Meridiankonvergenz,Maßstabsfaktor": "gaussconformal gaussreductions gridfactors",
    "Ausgleichung,Polygonzug,Nivellement": "adjustnetwork",
    "Feldbuch,Tachymeter,GSI": "importfieldbook computesurvey",
    "Großkreis,Loxodrome": "geodesicsfromtable",
    "Puffer": "geodesicbuffer",
    "Stationierung": "geodesicpoints geodesiclocate",
    "Schnittpunkt": "geodesicintersections",
    "Passpunkte": "fromsoldner fromgauss",
}
SEARCHES = {
    term: set(names.split()) for terms, names in _FOUND_BY.items() for term in terms.split(",")
}
# The features of each layer that the first Run gives, as they follow from examples/README.md.
FIRST_RUNS = {
    "adjustnetwork": [8, 5 + 14, 3 * 28],  # stations, ellipses of new ones and sides, observations
    "computesurvey": [8, 5 + 14, 2 * 3 * 28],
    "curvature": [40],
    "fromgauss": [6],
    "fromsoldner": [8, 20],
    "gaussconformal": [40],
    "gaussreductions": [3],
    "geodesicbuffer": [3],
    "geodesiccircles": [11],
    "geodesicdensify": [3],
    "geodesicdirect": [20],
    "geodesicintersections": [3],
    "geodesiclines": [2 * 40],
    "geodesiclocate": [20, 20],
    "geodesicparallels": [2 * 3],
    "geodesicpoints": [9 + 7 + 11],  # every 10 km of 85, 69 and 106 km
    "geodesicsfromtable": [6],
    "gridfactors": [20],
    "importfieldbook": [4 * 28],  # two rounds of two faces
    "loopclosures": [14 - 5],  # legs minus new stations
    "networkclosures": [1, 32],
    "normalsections": [3 * 3],
    "reduceobservations": [188],
    "solvetriangles": [1],
    "tosoldner": [20],
    "trianglechain": [20],
    "triangleexcess": [1],
}
MODEL_RUNS = {
    "check_and_reduce": [1, 32, 188],
    "instrument_to_coordinates": [8, 5 + 14, 2 * 3 * 28],
    "nearest_with_reductions": [2 * 20],
    "soldner_to_gauss_krueger": [20],
}


@pytest.fixture(scope="module")
def seen(tour, tmp_path_factory):
    folder = tmp_path_factory.mktemp("window")
    (folder / "searches.json").write_text(json.dumps(list(SEARCHES)))
    return tour(folder, SETTINGS)


def results(seen, name):
    """The layers of a first run, the smallest first."""
    layers = {**seen["first_runs"], **seen["models"]}[name]["layers"].values()
    return sorted(layers, key=lambda layer: layer["features"])


def labels(layer):
    return [label["text"] for label in layer["labels"]]


def number(text):
    """As German writes it."""
    return float(text.rstrip("″ m").replace(".", "").replace(",", "."))


def test_it_installs_unloads_and_reloads(seen):
    present = [len(JOBS), 2]  # algorithms, menu entries
    assert seen["installed"] == present
    assert seen["reloading"] == {"unloaded": [0, 0], "reloaded": present, "results": 1}


def test_the_example_project_has_all_layers_and_shows_the_toolbox(seen):
    files = {path.stem for path in EXAMPLES.iterdir() if path.suffix in (".csv", ".geojson")}
    assert set(seen["examples"]["layers"]) == {*files, "countries"}
    assert all(count > 0 for count in seen["examples"]["layers"].values())
    assert seen["examples"]["toolbox"]


@pytest.mark.parametrize("term", SEARCHES)
def test_the_toolbox_finds(seen, term):
    assert SEARCHES[term] <= set(seen["searches"][term]) < set(JOBS)


def test_every_algorithm_and_model_has_a_first_run(seen):
    assert set(seen["first_runs"]) == set(FIRST_RUNS) == set(JOBS)
    models = {path.stem for path in ROOT.glob("processing_provider/models/*.model3")}
    assert set(seen["models"]) == set(MODEL_RUNS) == models


@pytest.mark.parametrize(("name", "features"), {**FIRST_RUNS, **MODEL_RUNS}.items())
def test_the_first_run_gives_a_result_that_fills_the_map(seen, name, features):
    layers = results(seen, name)
    assert [layer["features"] for layer in layers] == features
    if drawn := [layer for layer in layers if "in_view" in layer]:
        assert all(layer["in_view"] for layer in drawn)
        assert max(layer["share_of_view"] for layer in drawn) > 0.5


@pytest.mark.parametrize("name", JOBS)
def test_a_batch_runs_without_its_optional_outputs(seen, name):
    first, second = seen["batches"][name]["features"]
    assert first == second and first in FIRST_RUNS[name]


@pytest.mark.parametrize("name", [*FIRST_RUNS, *MODEL_RUNS])
def test_tables_have_short_headers_and_round_only_what_they_show(seen, name):
    for layer in results(seen, name):
        for header, cell in layer["table"].items():
            assert len(header) <= 24
            if cell["is_rounded"] and cell["stored"] is not None:
                decimals = len(cell["shown"].partition(",")[2])
                assert decimals <= 9
                assert abs(number(cell["shown"]) - cell["stored"]) <= 0.501 * 10**-decimals


def test_the_digits_suit_the_quantity(seen):
    (triangle,) = results(seen, "triangleexcess")
    excess = triangle["table"]["excess (″)"]
    assert re.fullmatch(r"14,8[45]\d\d", excess["shown"])  # Jordan has 14.85″.
    assert excess["stored"] != number(excess["shown"])
    station = results(seen, "adjustnetwork")[0]["table"]  # FP1, which is fixed
    assert station["easting"]["shown"].replace(".", "") == "558120,4120"
    assert re.fullmatch(r"51,\d{9}", station["latitude (°)"]["shown"])


def test_numbers_from_an_earlier_step_of_a_model_are_rounded_too(seen):
    (lines,) = results(seen, "nearest_with_reductions")
    assert re.fullmatch(r"[\d.]+,\d{4}", lines["table"]["distance (m)"]["shown"])
    assert not lines["table"]["height"]["is_rounded"]  # The user's own field.


def test_only_failed_triangles_have_their_labels_on_the_orange(seen):
    suspects, closures = results(seen, "networkclosures")
    on_orange = [abs(number(each["text"])) for each in closures["labels"] if each["on_failed"]]
    assert on_orange == pytest.approx([20] * 3, abs=2)
    assert len(closures["labels"]) > 20
    assert closures["legend"] == ["in Ordnung", "beanstandet"]
    assert suspects["legend"] == ["eindeutig", "eine von mehreren"]


def test_the_stations_of_a_chain_show_their_names_and_misfits(seen):
    (stations,) = results(seen, "trianglechain")
    assert {text.split("\n")[0] for text in labels(stations)} == {f"S{n + 1}" for n in range(20)}
    assert any(re.fullmatch(r"S\d+\n\d[,.]\d{3} m", text) for text in labels(stations))
    assert len(stations["legend"]) == 5


def test_outliers_are_named(seen):
    assert "P5" in seen["first_runs"]["fromsoldner"]["log"]
    residuals = results(seen, "fromsoldner")[0]
    assert max(map(number, labels(residuals))) == pytest.approx(1.5, abs=0.1)
    observations = results(seen, "adjustnetwork")[-1]
    assert any(text.startswith("Schrägstrecke N2→N3") for text in labels(observations))


def test_chainages_are_labelled_in_kilometres_and_metres(seen):
    (points,) = results(seen, "geodesicpoints")
    assert set(labels(points)) == {f"{km}+000" for km in range(0, 101, 10)}


def test_a_dialog_from_the_history_keeps_its_values_and_follows_a_new_layer(seen):
    fields = {"NAME_FIELD": "Punkt", "SET_FIELD": None, "DIRECTION_FIELD": "direction"}
    assert seen["history"] == {"closures": fields, "soldner": {"SYSTEM": 0, "CONTROL": None}}


def test_the_examples_values_are_not_applied_to_other_data(seen):
    own = {"INPUT": "own_Hoch", "NORTHING_FIELD": "Hoch", "SYSTEM": 0, "CONTROL": None}
    assert seen["own_data"]["example"]["CONTROL"] == "control_points"
    assert seen["own_data"]["changed"] == seen["own_data"]["own_project"] == own


def test_a_preselected_field_does_not_slip_to_another_column_of_a_new_layer(seen):
    assert seen["own_data"]["heights"] == [{"HEIGHT_FIELD": "height"}, {"HEIGHT_FIELD": None}]


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("52°30′18″", 52.505),
        ("52 30 18 S", -52.505),
        ("52-30-18", 52.505),
        ("52,505", 52.505),
        ("52 + 101/200", 52.505),
    ],
)
def test_an_origin_takes_dms(seen, text, degrees):
    assert seen["angles"][text] == pytest.approx(degrees, abs=1e-10)


@pytest.mark.parametrize("text", ["52°61′", "52-61-15", "95", "52 30 E"])
def test_what_is_no_latitude_stops_the_run_and_leaves_no_number(seen, text):
    refusal = seen["angles"][text]
    assert text in refusal["bar"] and not refusal["log"] and refusal["value"] is None


def test_run_takes_the_angle_that_is_still_being_typed(seen):
    assert "50°07′30.0000″" in seen["angles"]["log"] and "9°15′36.0000″" in seen["angles"]["log"]


def test_a_typed_length_has_its_own_unit_or_that_of_the_list(seen):
    meant = {"2,5": 2500, "2 * (1 + 2)": 6000, "12 NM": 22224, "3937 usft": 1200, "1,852 km": 1852}
    assert {text: seen["lengths"][text] for text in meant} == pytest.approx(meant, abs=1e-9)


def test_a_typed_length_in_an_unclear_unit_stops_the_run(seen):
    assert "12 ft" in seen["lengths"]["feet"]["bar"] and not seen["lengths"]["feet"]["log"]


def test_a_script_may_open_a_dialog_with_units_and_bearings(seen):
    assert seen["lengths"]["scripted"] == {"DISTANCE": 5556, "AZIMUTH": 349.5}


def test_a_typed_bearing_becomes_an_azimuth(seen):
    assert seen["lengths"]["bearing"] == 227.25


def test_chosen_nautical_miles_also_hold_while_they_are_hidden(seen):
    assert re.findall(r"'DISTANCE' : (\d+)", seen["lengths"]["two_runs"]) == ["370400"] * 2


def test_help_opens_the_manual_at_the_algorithm(seen):
    for kind in ("single", "batch"):
        for name in ("fromsoldner", "networkclosures"):
            assert seen["help_buttons"][f"{kind} {name}"] == f"geodesy:{name}"
    walkthrough = (ROOT / "docs" / "walkthrough.md").read_text("utf-8")
    assert walkthrough.startswith(f"# {seen['help_buttons']['model']}\n")


def test_the_installed_manual_is_whole(seen):
    pages = seen["pages"]
    assert {path.relative_to(ROOT).as_posix() for path in ROOT.glob("docs/**/*.md")} <= set(pages)
    for name, page in pages.items():
        for target, anchor in page["links"]:
            assert target in pages and anchor in ("", *pages[target]["anchors"]), name
        assert all(page["pictures"]) and "\\|" not in page["text"], name
        last_word = re.findall(r"\w+", re.sub(r"\]\(.*?\)", "", (ROOT / name).read_text("utf-8")))[
            -1
        ]
        assert last_word in page["text"][-200:], name
