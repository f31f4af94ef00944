"""Short ways to declare parameters, each with its help."""

from .layers import (
    ANY_GEOMETRY,
    LINES,
    POINTS,
    POLYGONS,
    TABLE,
    carried_down,
    crs,
    csv_file,
    field,
    html_file,
    sink,
    source,
)
from .scalars import angle, choice, metres, number, open_choice, switch, text
from .traits import Parameter, advanced, data_definable, optional

__all__ = [
    "ANY_GEOMETRY",
    "LINES",
    "POINTS",
    "POLYGONS",
    "TABLE",
    "Parameter",
    "advanced",
    "angle",
    "carried_down",
    "choice",
    "crs",
    "csv_file",
    "data_definable",
    "field",
    "html_file",
    "metres",
    "number",
    "open_choice",
    "optional",
    "sink",
    "source",
    "switch",
    "text",
]
