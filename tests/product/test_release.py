"""What release 1.0 offered beyond interface.txt. Its saved models run in test_models.py."""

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
        "normalsections curvature"
    ),
    ("coordinates", "Conformal and Soldner coordinates"): (
        "gaussconformal gaussreductions fromgauss fromsoldner tosoldner"
    ),
}
# module directly in `core`: its public names
MODULES = {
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
        "from {core} import {module}; found = {module}.{name}",
    ],
)
def test_a_core_name_stays_in_its_module(tmp_path, statements):
    # In a new interpreter, where the old path is the first thing that is imported.
    (tmp_path / "classical_geodesy").symlink_to(ROOT)
    check = statements + "; import {core}; assert found is {core}.{name}, '{name}'"
    script = "\n".join(
        check.format(core="classical_geodesy.core", module=module, name=name)
        for module, names in MODULES.items()
        for name in names.split()
    )
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)
