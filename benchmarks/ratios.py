"""Each job beside QGIS's nearest algorithm, in the same run."""

from __future__ import annotations

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Callable

import data
import numpy as np
from lib.simulation import BESSEL
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from timing import Work, chosen, job, medians, print_head, print_row

Contest = tuple[Work, str, Work]  # ours, and the name and work of the other
SCRATCH = TemporaryDirectory()


def matched(hub_count: int, spoke_count: int) -> Contest:
    one_key = hub_count == 1
    hubs, spokes = data.points(hub_count, 1, one_key), data.points(spoke_count, 2, one_key)
    ours = job(
        "geodesy:geodesiclines",
        INPUT=hubs,
        TARGET=spokes,
        MODE=1,
        INPUT_FIELD="key",
        TARGET_FIELD="key",
    )
    keys = {"HUB_FIELD": "key", "SPOKE_FIELD": "key"}
    theirs = on_ellipsoid(
        "native:hublines", HUBS=hubs, SPOKES=spokes, GEODESIC=True, GEODESIC_DISTANCE=10, **keys
    )
    return ours, "native:hublines", theirs


def all_pairs() -> Contest:
    layers = {"INPUT": data.points(500, 1), "TARGET": data.points(500, 2)}
    theirs = on_ellipsoid("qgis:distancematrix", INPUT_FIELD="key", TARGET_FIELD="key", **layers)
    return job("geodesy:geodesiclines", SPACING=0, **layers), "qgis:distancematrix", theirs


def nearest() -> Contest:
    points, hubs = data.points(10_000, 1), data.points(10_000, 2)
    name = "qgis:distancetonearesthublinetohub"
    theirs = on_ellipsoid(name, INPUT=points, HUBS=hubs, FIELD="key", UNIT=0)
    return job("geodesy:geodesiclines", INPUT=points, TARGET=hubs, MODE=2), name, theirs


def excess() -> Contest:
    triangles, name = data.polygons(100_000, 3), "qgis:exportaddgeometrycolumns"
    theirs = on_ellipsoid(name, INPUT=triangles, CALC_METHOD=2)
    return job("geodesy:triangleexcess", INPUT=triangles), name, theirs


def conformal(layer: QgsVectorLayer) -> Contest:
    folder = Path(SCRATCH.name)
    source = data.stored(layer, folder / f"{layer.name()}.gpkg")
    files = {"INPUT": source, "OUTPUT": str(folder / "out.gpkg")}
    theirs = job("native:reprojectlayer", TARGET_CRS="EPSG:31467", **files)
    return (
        job("geodesy:gaussconformal", GRID_CRS="EPSG:31467", **files),
        "native:reprojectlayer",
        theirs,
    )


def densify() -> Contest:
    ours = job("geodesy:geodesicdensify", INPUT=data.lines(10_000))
    count = sum(f.geometry().constGet().nCoordinates() for f in ours()["OUTPUT"].getFeatures())
    x, y = data.scattered(count).T.copy()
    azimuth, distance = np.linspace(0, 360, count), np.linspace(0, 5e5, count)
    return ours, f"Geod.fwd on {count:,} vertices", lambda: BESSEL.fwd(x, y, azimuth, distance)


def closures() -> Contest:
    large, small = (job("geodesy:networkclosures", **data.network(n)) for n in (10_000, 1000))
    return large, "the same at 1,000", small


def on_ellipsoid(algorithm: str, **parameters: object) -> Work:
    """QGIS's algorithms take their ellipsoid from the project."""
    project: Any = QgsProject.instance()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4314"))
    project.setEllipsoid("EPSG:7004")
    return job(algorithm, **parameters)


# title: (contest, the greatest ratio of our time to the other's that is wanted)
JOBS: dict[str, tuple[Callable[[], Contest], float]] = {
    "10,000 pairs matched by field, 10 km spacing": (lambda: matched(10_000, 10_000), 1 / 30),
    "5,000 pairs matched by field": (lambda: matched(5000, 5000), 1 / 15),
    "one hub to 100,000 points, 10 km spacing": (lambda: matched(1, 100_000), 1),
    "all pairs of 500 × 500, not densified": (all_pairs, 1 / 2),
    "nearest, 10,000 × 10,000": (nearest, 1),
    "excess of 100,000 triangles": (excess, 1),
    "gaussconformal, 100,000 points, GeoPackage": (lambda: conformal(data.points(100_000)), 2),
    "gaussconformal, 20,000 polygons of 100 vertices": (
        lambda: conformal(data.polygons(20_000, 99)),
        2,
    ),
    "densify 10,000 lines": (densify, 3),
    "closures of 10,000 stations": (closures, 13),
}

if __name__ == "__main__":
    print(f"QGIS {Qgis.version()}")
    print_head("Job", "Beside", "Its time", "Ours", "Ours ÷ its", "Aim")
    for title, (contest, aim) in chosen(JOBS).items():
        ours, name, theirs = contest()
        mine, other = medians(ours, theirs)
        verdict = f"≤ {aim:.2g}" + " (missed)" * (mine / other > aim)
        print_row(title, name, f"{other:.2f} s", f"{mine:.2f} s", f"{mine / other:.3g}", verdict)
    SCRATCH.cleanup()
