"""One small job for each algorithm, on the example data.

Every module here has a dict `JOBS` of algorithm: (parameters, number of features in OUTPUT).
A new module is found without being named.
"""

from importlib import import_module
from pkgutil import iter_modules

from .coordinates import XY
from .triangles import ANGLES, NETWORK_FIELDS, field_book, network_inputs

__all__ = ["ANGLES", "JOBS", "NETWORK_FIELDS", "XY", "field_book", "network_inputs"]


def _merged():
    merged = {}
    for module in iter_modules(__path__):
        jobs = import_module(f"{__name__}.{module.name}").JOBS
        assert not merged.keys() & jobs, f"two jobs for {merged.keys() & jobs}"
        merged.update(jobs)
    return merged


JOBS = _merged()
