import pytest
from make_reference import FOLDER, pages
from qgis.core import QgsApplication
from qgis.gui import QgsProcessingToolboxProxyModel
from qgis.PyQt.QtCore import QModelIndex

from classical_geodesy.processing_provider.run.compat import ADVANCED
from support.jobs import JOBS
from support.runs import run

WITHOUT_UNIT = {"scale", "line_scale", "ratio"}
FOUND_BY = {
    "nautical": "geodesicbuffer geodesiccircles geodesicdirect geodesicparallels geodesicpoints",
    "range rings": "geodesiccircles",
    "leveling": "adjustnetwork importfieldbook",
    "levelling": "adjustnetwork importfieldbook",
    "GNSS": "adjustnetwork importfieldbook",
    "misclosure": "adjustnetwork networkclosures solvetriangles triangleexcess",
}


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"geodesy:{name}")


def test_the_toolbox_has_four_groups_and_every_algorithm_a_job():
    offered = QgsApplication.processingRegistry().providerById("geodesy").algorithms()
    assert {each.name() for each in offered} == set(JOBS)
    assert len({each.group() for each in offered}) == 4


@pytest.mark.parametrize("name", JOBS)
def test_help_tags_and_icon(name):
    described = algorithm(name)
    assert any(sign.isdigit() for sign in described.shortHelpString().partition("Example")[2])
    assert len(described.tags()) >= 5
    assert not described.icon().pixmap(16).isNull()
    assert [p.name() for p in described.parameterDefinitions() if not p.help().strip()] == []
    assert described.parameterDefinition("REFERENCE_ELLIPSOID").flags() & ADVANCED


@pytest.mark.parametrize("name", JOBS)
def test_new_fields_fit_a_shapefile_and_their_aliases_give_the_unit(name):
    fields = run(name, **JOBS[name][0]).out.layer.fields()
    for column in algorithm(name).columns()["OUTPUT"]:
        assert len(column.name) <= 10
        if column.kind is float and column.name not in WITHOUT_UNIT:
            assert column.label.endswith(")")
        if column.name in fields.names():
            name, _, unit = fields.field(column.name).displayName().partition(" ")
            assert name == column.name and column.label.endswith(unit)


def test_the_reference_is_current():
    written = {path.name: path.read_text("utf-8") for path in FOLDER.glob("*.md")}
    assert written == pages(), "Run scripts/make_reference.py."


@pytest.mark.parametrize("name", JOBS)
def test_help_first_says_how_to_do_the_job_and_goes_by_the_dialogs_labels(name):
    described = algorithm(name)
    assert "{" in described.about().steps, "Write About.steps, with {INPUT} for a label."
    assert "<b>" in described.shortHelpString().split("\n")[1]
    page = (FOLDER / f"{described.groupId()}.md").read_text("utf-8")
    opening, _, tables = page.split(f"## geodesy:{name}\n")[1].split("\n## ")[0].partition("\n| ")
    assert described.steps(lambda label: f"**{label}**") in opening
    for parameter in described.parameters():
        assert f"\n| **{parameter.description()}** | " in tables


@pytest.mark.parametrize("term", FOUND_BY)
def test_the_toolbox_finds(term):
    toolbox = QgsProcessingToolboxProxyModel()
    toolbox.setFilterString(term)

    def listed(parent):
        for row in range(toolbox.rowCount(parent)):
            yield toolbox.index(row, 0, parent).data()
            yield from listed(toolbox.index(row, 0, parent))

    titles = set(listed(QModelIndex()))
    found = {name for name in JOBS if algorithm(name).displayName() in titles}
    assert set(FOUND_BY[term].split()) <= found < set(JOBS)


@pytest.mark.parametrize(
    ("name", "most"),
    [
        ("adjustnetwork", 8),
        ("networkclosures", 5),
        ("trianglechain", 6),
        ("reduceobservations", 10),
    ],
)
def test_a_field_books_dialog_opens_with_few_inputs(name, most):
    described = algorithm(name)
    inputs = [each for each in described.parameterDefinitions() if not each.isDestination()]
    assert len([each for each in inputs if not each.flags() & ADVANCED]) <= most
