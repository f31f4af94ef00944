"""Keeps the module names of release 1.0 importable, such as `core.gauss`."""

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


def answer_to_old_names(core: str) -> None:
    for wing, names in _MOVED.items():
        for name in names.split():
            module = sys.modules[f"{core}.{name}"] = import_module(f"{core}.{wing}.{name}")
            setattr(sys.modules[core], name, module)
