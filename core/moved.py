"""Keeps the module names of earlier releases importable, such as `core.gauss`."""

from __future__ import annotations

import sys
from importlib import import_module

# wing: the modules that lay directly in `core`
_MOVED = {
    "support": "arrays roots interpolation messages interruption angles",
    "notation": "angle_notation number_notation names",
    "earth": "ellipsoid geodesic triangles",
    "geometry": "shapes curves drawing cutting map_edge centroids corners",
    "grids": "gauss gauss_series grid_axes soldner soldner_presets zones control_fit",
    "proximity": "ball_trees edges closest nearest",
    "figures": "circles parallels normal_sections",
    "survey": "network closures suspects chain terrain",
}
# These lay directly in `core.instruments`.
_READERS = "gsi gsi_words jobxml moves nikon resections rw5 sdr"


def answer_to_old_names(core: str) -> None:
    for wing, names in _MOVED.items():
        _alias(names, old=core, new=f"{core}.{wing}")
    _alias(_READERS, old=f"{core}.instruments", new=f"{core}.instruments.readers")


def _alias(names: str, old: str, new: str) -> None:
    for name in names.split():
        module = sys.modules[f"{old}.{name}"] = import_module(f"{new}.{name}")
        setattr(sys.modules[old], name, module)
