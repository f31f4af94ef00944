"""A job on the example data for each algorithm and model, so that the first Run gives a result."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer

from ..processing_provider.run.settings import Given

EXAMPLES = Path(__file__).parents[1] / "examples"
EXAMPLE_PROPERTY = "classical_geodesy/example"  # marks a layer of the example project, by its name
_TEMPORARY = "TEMPORARY_OUTPUT"


class _Layer(str):
    """The name of an example layer."""


_STATIONS, _SIDES, _CITIES = _Layer("stations"), _Layer("gauss_sides"), _Layer("cities")
_ORIGINS, _BOOK = _Layer("prussian_origins"), _Layer("observations")
_INSTRUMENT_FILE = str(EXAMPLES / "site_survey.gsi")
_INSELSBERG = 24  # The choice of the Prussian system 22.

# The main input comes first. Fields are found by their usual names.
_JOBS: dict[str, Given] = {
    "triangleexcess": {"INPUT": _Layer("gauss_triangle")},
    "solvetriangles": {"INPUT": _Layer("gauss_triangle_table"), "REFERENCE_ELLIPSOID": "bessel"},
    "networkclosures": {"STATIONS": _STATIONS, "OBSERVATIONS": _BOOK},
    "trianglechain": {"STATIONS": _Layer("known_stations"), "OBSERVATIONS": _BOOK},
    "reduceobservations": {"STATIONS": _STATIONS, "OBSERVATIONS": _BOOK},
    "importfieldbook": {"INPUT": _INSTRUMENT_FILE, "POINTS": None},  # The file has none.
    "loopclosures": {
        "OBSERVATIONS": _Layer("total_station_book"),
        "STATIONS": _Layer("site_control"),
    },
    "computesurvey": {
        "INPUT": _INSTRUMENT_FILE,
        "STATIONS": _Layer("site_control"),
        "RESIDUALS": _TEMPORARY,
        "ELLIPSES": _TEMPORARY,
    },
    "adjustnetwork": {
        "OBSERVATIONS": _Layer("total_station_book"),
        "STATIONS": _Layer("site_control"),
        "RESIDUALS": _TEMPORARY,
        "ELLIPSES": _TEMPORARY,
    },
    "curvature": {"INPUT": _ORIGINS, "AZIMUTH": 45},
    "geodesiclines": {"INPUT": _ORIGINS, "MODE": 2, "NEIGHBORS": 2},
    "geodesicsfromtable": {"INPUT": _Layer("routes"), "PLACES": _CITIES},
    "geodesicdirect": {"INPUT": _STATIONS, "AZIMUTH": 30, "DISTANCE": 10_000},
    "geodesiccircles": {"INPUT": _CITIES, "RADIUS": 2_000_000},
    "geodesicbuffer": {"INPUT": _SIDES, "DISTANCE": 5000},
    "geodesicparallels": {"INPUT": _SIDES, "DISTANCE": 2000, "SIDE": 2},
    "geodesicdensify": {"INPUT": _SIDES},
    "geodesicpoints": {"INPUT": _SIDES, "DISTANCE": 10_000},
    "geodesicintersections": {"INPUT": _Layer("pipelines")},
    "geodesiclocate": {"INPUT": _STATIONS, "LINES": _Layer("pipelines"), "FEET": _TEMPORARY},
    "normalsections": {"INPUT": _SIDES, "EXAGGERATION": 4_000_000},
    "gaussconformal": {"INPUT": _ORIGINS, "GRID_CRS": "EPSG:31468"},
    "gaussreductions": {"INPUT": _SIDES, "GRID_CRS": "EPSG:31467"},
    "gridfactors": {"INPUT": _STATIONS},
    "tosoldner": {"INPUT": _STATIONS, "SYSTEM": _INSELSBERG},
    "fromgauss": {
        "INPUT": _Layer("gauss_krueger_list"),
        "GRID_CRS": "EPSG:31467",
        "ZONE_PREFIX": 1,
    },
    "fromsoldner": {
        "INPUT": _Layer("soldner_list"),
        "SYSTEM": _INSELSBERG,
        "CONTROL": _Layer("control_points"),
        "RESIDUALS": _TEMPORARY,
    },
    # The models, by the names of their files.
    "check_and_reduce": {"STATIONS": _STATIONS, "OBSERVATIONS": _BOOK},
    "instrument_to_coordinates": {"INPUT": _INSTRUMENT_FILE, "STATIONS": _Layer("site_control")},
    "nearest_with_reductions": {"INPUT": _STATIONS, "NEIGHBORS": 2, "GRID_CRS": "EPSG:31467"},
    "soldner_to_gauss_krueger": {
        "INPUT": _Layer("soldner_list"),
        "SYSTEM": _INSELSBERG,
        "GRID_CRS": "EPSG:31468",
    },
}


def example_layers(project: QgsProject) -> dict[str, QgsVectorLayer]:
    return {
        name: layer
        for layer in project.mapLayers().values()
        if isinstance(layer, QgsVectorLayer) and (name := layer.customProperty(EXAMPLE_PROPERTY))
    }


def example_job(name: str, project: QgsProject) -> Given:
    """With the ids of the layers. Empty in a project that does not hold the job's examples."""
    layers, job = example_layers(project), _JOBS.get(name, {})
    needed = {key: value for key, value in job.items() if isinstance(value, _Layer)}
    if not layers or not layers.keys() >= set(needed.values()):
        return {}
    return {**job, **{key: layers[layer].id() for key, layer in needed.items()}}
