"""Pieces for writing the WKT2 text of a CRS."""

from __future__ import annotations

DEGREE = 'ANGLEUNIT["degree",0.0174532925199433]'
METRE = 'LENGTHUNIT["metre",1]'


def quote(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'
