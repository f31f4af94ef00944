"""Makes layers, runs algorithms through `processing.run`, and reads what they give."""

import os
import shutil
import subprocess
import sys
from dataclasses import dataclass

import numpy as np
import pytest
from lib.headless import ROOT
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QEventLoop

EXAMPLES = ROOT / "examples"
WORST = {}  # the largest difference that each comparison has met
DHDN, WGS = "EPSG:4314", "EPSG:4326"
MARS_CRS = "PROJ:+proj=longlat +a=3396190 +rf=169.894447223612 +no_defs"


def example(name):
    (path,) = EXAMPLES.glob(f"{name}.*")
    return str(path)


def _coordinates(points):
    return ",".join(" ".join(repr(float(value)) for value in vertex) for vertex in points)


def point(*vertex):
    return f"Point{'Z' * (len(vertex) == 3)}({_coordinates([vertex])})"


def line(*points):
    return f"LineString{'Z' * (len(points[0]) == 3)}({_coordinates(points)})"


def polygon(*rings):
    return f"Polygon({','.join(f'({_coordinates([*ring, ring[0]])})' for ring in rings)})"


def layer(shapes=None, crs=DHDN, kind=None, **columns):
    """A memory layer of WKT texts or geometries; a table without them."""
    columns = {
        name: np.asarray(v).tolist() if hasattr(v, "dtype") else v for name, v in columns.items()
    }
    geometries = [QgsGeometry.fromWkt(s) if isinstance(s, str) else s for s in shapes or []]
    if kind is None:
        first = next((geometry for geometry in geometries if geometry is not None), None)
        kind = "None" if first is None else QgsWkbTypes.displayString(first.wkbType())
    fields = "&".join(f"field={name}:{_type_of(values)}" for name, values in columns.items())
    made = QgsVectorLayer(f"{kind}?{fields}", "test", "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs if crs and shapes is not None else ""))
    features = []
    for row in range(max([len(geometries), *map(len, columns.values())])):
        features.append(QgsFeature(made.fields()))
        features[-1].setAttributes([_plain(values[row]) for values in columns.values()])
        if geometries and geometries[row] is not None:
            features[-1].setGeometry(geometries[row])
    assert made.dataProvider().addFeatures(features)[0]
    made.updateExtents()
    return made


def points(longitudes, latitudes, crs=DHDN, **columns):
    return layer([point(x, y) for x, y in zip(longitudes, latitudes)], crs, **columns)


def _plain(value):
    return value.item() if isinstance(value, np.generic) else value


def _type_of(values):
    kinds = {type(_plain(value)) for value in values}
    return "string(0)" if str in kinds else "double(0,0)" if float in kinds else "integer"


class Table:
    """An output layer: `table["field"]` is a column, numeric ones with NaN for null."""

    def __init__(self, output):
        self.layer = QgsVectorLayer(output, "", "ogr") if isinstance(output, str) else output
        assert self.layer.isValid()
        self.features = list(self.layer.getFeatures())
        self.geometries = [feature.geometry() for feature in self.features]
        self.fields, self.crs = self.layer.fields().names(), self.layer.crs()

    def __len__(self):
        return len(self.features)

    def __getitem__(self, name):
        values = [feature[name] for feature in self.features]
        values = [None if hasattr(v, "isNull") and v.isNull() else v for v in values]
        return np.array(values, float) if self.layer.fields().field(name).isNumeric() else values

    def vertices(self, row=0):
        """x, y, z, m"""
        return np.array([(v.x(), v.y(), v.z(), v.m()) for v in self.geometries[row].vertices()])

    def parts(self, row=0):
        parts = self.geometries[row].asGeometryCollection()
        return [np.array([(v.x(), v.y()) for v in part.vertices()]) for part in parts]

    @property
    def xy(self):
        return np.array([self.vertices(row)[0, :2] for row in range(len(self))]).T


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings = [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        pass


@dataclass
class Run:
    results: dict
    log: Log

    def __post_init__(self):
        self.out = self.table("OUTPUT")

    def __getitem__(self, field):
        return self.out[field]

    def table(self, name):
        return Table(self.results[name])

    @property
    def reasons(self):
        reasons = self.table("REJECTED")["reason"]
        assert len(reasons) == self.results["REJECTED_COUNT"]
        return reasons

    def warned(self, words):
        return sum(words in warning for warning in self.log.warnings)

    def said(self, words):
        return any(words in info for info in self.log.infos)


def run(algorithm, source=None, /, context=None, log=None, **parameters):
    import processing

    log = log or Log()
    defaults = {"OUTPUT": "memory:", "REJECTED": "memory:"}
    given = {**defaults, **({} if source is None else {"INPUT": source}), **parameters}
    return Run(processing.run(f"geodesy:{algorithm}", given, feedback=log, context=context), log)


def in_the_background(algorithm, context, **parameters):
    """Runs it as a task. The layer that it gives lives as long as the `context`."""
    log, loop, outcome = Log(), QEventLoop(), []
    task = QgsProcessingAlgRunnerTask(
        QgsApplication.processingRegistry().algorithmById(f"geodesy:{algorithm}"),
        {**parameters, "OUTPUT": "memory:"},
        context,
        log,
    )
    task.executed.connect(lambda *ended: outcome.extend(ended))
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert outcome[0]
    return context.getMapLayer(outcome[1]["OUTPUT"])


def unchecked():
    """A context that lets through rings which are valid on the globe but not on the map."""
    context = QgsProcessingContext()
    context.setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometryNoCheck)
    return context


def refusal(algorithm, source=None, /, **parameters):
    """The message of a job that fails as a whole."""
    with pytest.raises(QgsProcessingException) as caught:
        run(algorithm, source, **parameters)
    message = str(caught.value)
    assert "Traceback" not in message and "Unexpected" not in message, message
    return message


def close(found, expected, tolerance):
    assert np.size(found)
    np.testing.assert_allclose(found, expected, rtol=0, atol=tolerance, equal_nan=False)
    caller = sys._getframe(1)
    place = (caller.f_code.co_filename, caller.f_lineno, caller.f_code.co_name, float(tolerance))
    WORST[place] = max(WORST.get(place, 0), np.abs(np.subtract(found, expected)).max())


def assert_reasons(found, *words):
    assert len(found.reasons) == len(words), found.reasons
    for word in set(words):
        assert sum(word in reason for reason in found.reasons) >= words.count(word), found.reasons


class CommandLine:
    """qgis_process in an empty profile that has the plugin."""

    def __init__(self, folder, archive=None):
        plugins = folder / "profiles/default/python/plugins"
        plugins.mkdir(parents=True)
        if archive:
            shutil.unpack_archive(archive, plugins)
        else:
            (plugins / "classical_geodesy").symlink_to(ROOT)
        names = ("QGIS_CUSTOM_CONFIG_PATH", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR")
        self.folder, self.environment = folder, {**os.environ, **dict.fromkeys(names, str(folder))}
        assert self("plugins", "enable", "classical_geodesy").returncode == 0

    def __call__(self, *arguments):
        program = shutil.which("qgis_process.bin") or "qgis_process"
        return subprocess.run(
            [program, *map(str, arguments)], env=self.environment, capture_output=True, text=True
        )

    def run(self, algorithm, **parameters):
        return self("run", algorithm, "--", *(f"{k}={v}" for k, v in parameters.items()))
