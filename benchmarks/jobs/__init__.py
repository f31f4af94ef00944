"""The jobs, in a module for each subject. The runners find every module of this package.

A module has any of four tables:

    RATIOS   title: (a contest, the greatest ratio of our time to the other's that is wanted)
    SIZED    algorithm: (its input of a given size, its other parameters), for one that works
             feature by feature. Both growth and memory run these.
    GROWTH   title, which is the algorithm up to a comma: (the parameters for a size, the smaller
             size), for further jobs of growth
    MEMORY   title, likewise: (its input, its other parameters), for further jobs of memory

A table holds functions, so that only the jobs that are chosen build their data.
"""

from __future__ import annotations

from importlib import import_module
from pkgutil import iter_modules
from typing import Any, Callable, Dict, Tuple

from data import Parameters
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from timing import Work, job

Contest = Tuple[Work, str, Work]  # ours, and the name and work of the other
Maker = Callable[[int], QgsVectorLayer]
Ratios = Dict[str, Tuple[Callable[[], Contest], float]]
Sized = Dict[str, Tuple[Maker, Parameters]]
Growth = Dict[str, Tuple[Callable[[int], Parameters], int]]
Memory = Dict[str, Tuple[Callable[[], QgsVectorLayer], Parameters]]


def ratio_jobs() -> Ratios:
    return _gather("RATIOS")


def sized_jobs() -> Sized:
    return _gather("SIZED")


def growth_jobs() -> Growth:
    sized = {name: (with_input(*case), 10_000) for name, case in sized_jobs().items()}
    return _gather("GROWTH", **sized)


def memory_jobs() -> Memory:
    return _gather("MEMORY")


def with_input(make: Maker, more: Parameters) -> Callable[[int], Parameters]:
    return lambda size: {"INPUT": make(size), **more}


def on_ellipsoid(algorithm: str, **parameters: object) -> Work:
    """QGIS's algorithms take their ellipsoid from the project."""
    project = QgsProject.instance()
    assert project is not None
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4314"))
    project.setEllipsoid("EPSG:7004")
    return job(algorithm, **parameters)


def _gather(table: str, **jobs: object) -> dict[str, Any]:
    """The given jobs, then those in that table of each module, in the order of the file names."""
    for module in iter_modules(__path__, f"{__name__}."):
        for title, case in getattr(import_module(module.name), table, {}).items():
            if title in jobs:
                raise ValueError(f"{module.name}.{table}: another job has the title {title!r}")
            jobs[title] = case
    return jobs
