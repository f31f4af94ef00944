import ast
import re
from string import Formatter

import pytest
from lib.headless import ROOT
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator
from translate import source_texts, translations

from classical_geodesy.plugin.bundled_models import bundled_models
from classical_geodesy.plugin.translator import tr
from support.jobs import JOBS
from support.reports import words
from support.runs import refusal, run

CATALOGUE = ROOT / "i18n" / "classical_geodesy_de.ts"
GERMAN = translations(CATALOGUE)
STALE = "Run scripts/translate.py, translate what is unfinished, and run it again."


@pytest.fixture
def german():
    translator = QTranslator()
    assert translator.load(str(CATALOGUE.with_suffix(".qm")))
    QCoreApplication.installTranslator(translator)
    yield
    QCoreApplication.removeTranslator(translator)


def test_the_catalogue_is_current_and_complete():
    assert set(GERMAN) == set(source_texts()), STALE
    assert [text for text, translation in GERMAN.items() if not translation] == [], STALE


def test_the_compiled_catalogue_is_current(german):
    assert {text: tr(text) for text in GERMAN} == GERMAN, STALE


def test_translations_keep_placeholders_and_parameter_names():
    def skeleton(text):
        # Digit groups may go: a German reader takes 3,900 for a decimal.
        slots = {(n, spec.replace(",", "")) for _, n, spec, _ in Formatter().parse(text) if n}
        return slots, set(re.findall(r"\w+_\w*", text)), text.count("\n")

    for text, translation in GERMAN.items():
        assert skeleton(translation) == skeleton(text), text


def test_no_message_passes_the_catalogue_by():
    speakers = {"GeodesyError", "ProcessingError", "warn", "info", "Column", "About"}
    spoken = 0
    for path in (*ROOT.glob("core/*.py"), *ROOT.glob("processing_provider/**/*.py")):
        for call in ast.walk(ast.parse(path.read_text("utf-8"))):
            name = getattr(getattr(call, "func", None), "id", None) or getattr(
                getattr(call, "func", None), "attr", None
            )
            if name in speakers:
                spoken += 1
                for argument in call.args:
                    for part in getattr(argument, "values", [argument]):
                        bare = str(part.value) if isinstance(part, ast.Constant) else ""
                        assert not re.search(r"[a-z]{2} [a-z]{2}", bare), f"{path}:{call.lineno}"
    assert spoken > 100


def test_the_toolbox_the_cores_errors_and_the_report_in_german(german, tmp_path):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("geodesy:triangleexcess")
    assert algorithm.displayName() == "Sphärischer Exzess von Dreiecken"
    job = JOBS["networkclosures"][0]
    assert "kein bekanntes Ellipsoid" in refusal("networkclosures", **job, REFERENCE_ELLIPSOID="x")
    found = run("networkclosures", **job, REPORT=str(tmp_path / "report.html"))
    page = (tmp_path / "report.html").read_text("utf-8")
    assert 'lang="de"' in page and "Dreieckswiderspruch" in page
    assert not re.search(
        r"(?i)misclosure|triangle", re.sub(r"<style.*</style>|<[^>]*>", "", page, flags=re.S)
    )
    assert set(found["status"]) == {"ok", "fail"}  # Values are data, and stay as they are.


def test_an_adjustment_names_no_kind_in_english(german, tmp_path):
    report, job = tmp_path / "report.html", JOBS["adjustnetwork"][0]
    found = run("adjustnetwork", **job, EXCLUDE="5 Zenitwinkel", TOLERANCE_MM=7, REPORT=str(report))
    assert found.warned("Ausreißer: Schrägstrecke") and found.said("Zeile 5 (Zenitwinkel)")
    # The titles of the user's columns are quoted, or listed on the first page.
    log = re.sub("[„“].*?[“”]", "", " ".join(found.log.infos[:-1] + found.log.warnings))
    page = words(report).partition("Befund")[2]
    english = r"\b(direction|zenith|slope|fixed|new|fails?|line|outlier|the)\b"
    assert "Schrägstrecke (mm)" in page and re.findall(english, log + page) == []


def test_the_models_in_german(german):
    model = next(bundled_models())
    assert model.name() == "Netz prüfen und ins Gitter reduzieren"
    assert model.parameterDefinition("FROM_FIELD").description() == "Standpunkt"


def _decimals_shown():
    provider = QgsApplication.processingRegistry().providerById("geodesy")
    return [
        (algorithm.name(), output, column.name, column.shown_decimals)
        for algorithm in provider.algorithms()
        if hasattr(algorithm, "columns")
        for output, columns in algorithm.columns().items()
        for column in columns
    ]


def test_the_decimals_shown_do_not_depend_on_the_language(request):
    english = _decimals_shown()
    request.getfixturevalue("german")
    assert len(english) > 100 and _decimals_shown() == english


def test_a_parameter_without_effect_is_named_once_in_german(german):
    job = {**JOBS["geodesiclines"][0], "INPUT_FIELD": "name", "ANCHOR": 1}
    found = run("geodesiclines", **job)
    assert found.warned("(INPUT_FIELD)") == found.warned("(ANCHOR)") == 1
    assert not found.warned("no effect")


def test_english_search_words_work_in_german_too(request):
    algorithms = QgsApplication.processingRegistry().providerById("geodesy").algorithms()
    english = {each.name(): set(each.tags()) for each in algorithms}
    request.getfixturevalue("german")
    lacking = {each.name(): english[each.name()] - set(each.tags()) for each in algorithms}
    assert {name: words for name, words in lacking.items() if words} == {}
