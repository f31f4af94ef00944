"""For the tests of destinations."""

import json

import numpy as np
from qgis.core import (
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from support.runs import Log, Table, layer, point, points

OWN_GRID = "PROJ:+proj=tmerc +lon_0=10.25 +k=0.9997 +x_0=70000 +ellps=bessel +units=ft"


def stations(count, **columns):
    return points(np.linspace(9, 10, count), np.linspace(50, 51, count), no=range(count), **columns)


def one_rejected():
    return layer([point(9, 50), None, point(10, 51)], name=["a", "b", "c"])


def geojson(path, *shapes):
    """`shapes` are pairs of a type and coordinates. The field `no` counts them."""
    features = [
        {"type": "Feature", "properties": {"no": no}, "geometry": {"type": kind, "coordinates": xy}}
        for no, (kind, xy) in enumerate(shapes)
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return str(path)


def deliver(algorithm, log=None, **parameters):
    """The results of a run, of which none has been opened."""
    import processing

    return processing.run(f"geodesy:{algorithm}", parameters, feedback=log or Log())


def opened(result):
    """Any result as a `Table`."""
    if isinstance(result, str) and result.startswith(("postgres://", "spatialite://")):
        provider, _, uri = result.partition("://")
        result = QgsVectorLayer(uri, "result", provider)
    return Table(result)


def table_in(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def appended(destination, **fields):
    """`fields` are the expressions for those of the destination."""
    mapping, output = QgsRemappingSinkDefinition(), QgsProcessingOutputLayerDefinition(destination)
    for name, expression in fields.items():
        mapping.addMappedField(name, QgsProperty.fromExpression(expression))
    output.setRemappingDefinition(mapping)
    return output


def at_progress(action):
    """A log that acts in the middle of a run, once the first batch is written."""
    log, waiting = Log(), [action]
    log.progressChanged.connect(lambda _: waiting and waiting.pop()(log))
    return log


def cancelling():
    return at_progress(Log.cancel)


def contents(folder):
    """All that lies in a folder, hidden or not."""
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}
