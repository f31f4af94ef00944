"""What the releases offered beyond interface.txt. Their saved models run in test_models.py."""

import subprocess
import sys

import pytest
from lib.headless import ROOT
from qgis.core import QgsApplication

GROUPS = {
    ("triangles", "Triangles"): (
        "triangleexcess networkclosures solvetriangles trianglechain reduceobservations"
    ),
    ("geodesics", "Geodesics"): (
        "geodesiclines geodesicdirect geodesicdensify geodesiccircles geodesicparallels "
        "normalsections curvature geodesicbuffer geodesicpoints geodesicsfromtable"
    ),
    ("coordinates", "Conformal and Soldner coordinates"): (
        "gaussconformal gaussreductions fromgauss fromsoldner tosoldner gridfactors"
    ),
    ("surveying", "Field books and adjustment"): "importfieldbook adjustnetwork",
}
# module in `core`: its public names
MODULES_1_0 = {
    "angle_notation": "AngleFormat format_dms parse_angle",
    "chain": "compute_chain",
    "closures": "close_triangles",
    "control_fit": "fit_control",
    "ellipsoid": "Ellipsoid",
    "gauss": "GaussGrid",
    "gauss_series": "forward_by_series reduce_lines",
    "geodesic": "clairaut_constant direct footpoint_latitude inverse meridian_arc vertex_latitude",
    "grid_axes": "GridAxes",
    "messages": "GeodesyError",
    "network": "Network",
    "normal_sections": "sight_corrections",
    "number_notation": "parse_number",
    "soldner": "SoldnerSystem",
    "soldner_presets": "PRUSSIAN WUERTTEMBERG",
    "suspects": "find_suspects",
    "terrain": "Marks reduce_observations",
    "triangles": "ferrero measure_triangles misclosure solve_triangles triangle_areas",
}
# "a:b" is called a in its module, and b in `core`.
MODULES_1_1 = {
    "adjustment.adjust": "adjust_network",
    "adjustment.inputs": "Dimension Observations Options Role Stations",
    "adjustment.kinds": "Kind",
    "adjustment.results": "Status",
    "earth.ellipsoid": "Ellipsoid",
    "earth.geodesic": MODULES_1_0["geodesic"],
    "earth.rhumb": "direct:rhumb_direct inverse:rhumb_inverse",
    "earth.triangles": MODULES_1_0["triangles"],
    "figures.normal_sections": "sight_corrections",
    "grids.control_fit": "fit_control",
    "grids.gauss": "GaussGrid",
    "grids.gauss_series": "Series forward_by_series reduce_lines",
    "grids.grid_axes": "GridAxes",
    "grids.soldner": "SoldnerSystem",
    "grids.soldner_presets": "PRUSSIAN WUERTTEMBERG",
    "instruments.formats": "InstrumentFormat read_field_book",
    "notation.angle_notation": "AngleFormat format_dms parse_angle",
    "notation.number_notation": "parse_number",
    "support.messages": "GeodesyError",
    "survey.chain": "compute_chain",
    "survey.closures": "close_triangles",
    "survey.ground": "elevation_factor",
    "survey.network": "Network",
    "survey.suspects": "find_suspects",
    "survey.terrain": "Marks reduce_observations",
}


@pytest.mark.parametrize(
    ("name", "group"), [(name, group) for group, names in GROUPS.items() for name in names.split()]
)
def test_an_algorithm_stays_in_its_toolbox_group(name, group):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"geodesy:{name}")
    assert (algorithm.groupId(), algorithm.group()) == group


@pytest.mark.parametrize(
    "statements",
    [
        "from {core}.{module} import {name} as found",
        "import {core}.{module}; found = {core}.{module}.{name}",
        "from {parent} import {leaf}; found = {leaf}.{name}",
    ],
)
@pytest.mark.parametrize("modules", [MODULES_1_0, MODULES_1_1], ids=["1.0.0", "1.1.0"])
def test_a_core_name_stays_in_its_module(tmp_path, modules, statements):
    # In a new interpreter, where the old path is the first thing that is imported.
    (tmp_path / "classical_geodesy").symlink_to(ROOT)
    check = statements + "; import {core}; assert found is {core}.{public}, '{public}'"
    core, lines = "classical_geodesy.core", []
    for module, names in modules.items():
        parent, _, leaf = f"{core}.{module}".rpartition(".")
        place = {"core": core, "module": module, "parent": parent, "leaf": leaf}
        for entry in names.split():
            name, _, public = entry.partition(":")
            lines.append(check.format(**place, name=name, public=public or name))
    subprocess.run([sys.executable, "-c", "\n".join(lines)], cwd=tmp_path, check=True)
