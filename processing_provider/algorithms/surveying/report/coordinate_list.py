"""The output LIST."""

from __future__ import annotations

from collections.abc import Mapping

from .....core.notation.coordinate_list import as_csv, natural_order, rounded
from .....core.support.arrays import Array
from ....crs.site import Site
from .subject import only_results

_MORE_FOR_DEGREES = 5  # decimals, since 0.00001° is about a metre


def coordinate_list(site: Site, stations: Mapping[str, Array], decimals: int) -> str:
    """`stations` are the columns of OUTPUT."""
    stations = only_results(stations)
    places = dict.fromkeys(("easting", "northing"), decimals)
    if not site.has_grid:
        places = dict.fromkeys(("longitude", "latitude"), decimals + _MORE_FOR_DEGREES)
    places["height"] = decimals
    names, codes = stations["name"].tolist(), stations["code"]
    rows = (
        [names[at], *(rounded(stations[c][at], n) for c, n in places.items()), codes[at] or ""]
        for at in natural_order(names)
    )
    return as_csv([["name", *places, "code"], *rows])
