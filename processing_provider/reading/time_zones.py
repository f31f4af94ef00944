"""Before 3.30, QGIS drops the zone of a time as it reads a file. GDAL still has it."""

from __future__ import annotations

from osgeo import ogr
from qgis.core import Qgis

from ...core.support.interruption import checkpoint
from .batches import Batch
from .places import input_place

_UTC = 100  # GDAL counts quarters of an hour from here; 0 and 1 stand for an unknown zone.


def with_zones(batch: Batch, parameter: str, times: list[str]) -> list[str]:
    """The ISO texts of a field, one for each row, with the offsets that its file has for them."""
    source = batch.source
    field = source.fields.at(source.columns[parameter])
    if Qgis.versionInt() >= 33000 or field.typeName() != "DateTime":
        return times
    place = input_place(source.settings, source.name)
    file = ogr.Open(str(place.path)) if place and place.path.exists() else None
    if place is None or file is None:
        return times
    table = file.GetLayerByName(place.table) if place.table else file.GetLayer(0)
    if table is None or (column := table.GetLayerDefn().GetFieldIndex(field.name())) < 0:
        return times
    row_of_id, zoned = dict(zip(batch.ids, batch.rows.tolist())), list(times)
    for feature in table:
        checkpoint()
        row = row_of_id.get(feature.GetFID())
        *clock, _, zone = feature.GetFieldAsDateTime(column)
        stored = "{:04}-{:02}-{:02}T{:02}:{:02}".format(*clock)
        if row is not None and zone > 1 and times[row].startswith(stored):  # else edited since
            hours, quarters = divmod(abs(zone - _UTC), 4)
            zoned[row] += f"{'-' if zone < _UTC else '+'}{hours:02}:{15 * quarters:02}"
    return zoned
