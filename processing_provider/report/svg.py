"""Inline SVG for the reports."""

from __future__ import annotations

import math
from html import escape

import numpy as np

from ...core.adjustment.statistics.outlines import rays
from ...core.earth.ellipsoid import Ellipsoid
from ...core.support import angles
from ...core.support.arrays import Array

WIDTH, MARGIN, _TALLEST = 720, 40, 520


class Sheet:
    """A sketch that has room for `everything` (points, 2), north up.

    Positions are longitude and latitude, drawn azimuthally about their middle; without an
    ellipsoid they are metres east and north.
    """

    def __init__(self, ellipsoid: Ellipsoid | None, everything: Array) -> None:
        self._ellipsoid, self._centre = ellipsoid, np.median(everything, axis=0)
        if ellipsoid:
            self._centre[0] = angles.middle_longitude(everything[:, 0])
        plane = self._in_plane(everything)
        low, size = plane.min(axis=0), np.maximum(np.ptp(plane, axis=0), 1e-3)
        self._scale = min((WIDTH - 4 * MARGIN) / size[0], (_TALLEST - 2 * MARGIN) / size[1])
        self._height = size[1] * self._scale + 2 * MARGIN
        corner = np.array([(WIDTH - size[0] * self._scale) / 2, MARGIN * 0.7])
        self._origin = corner - low * self._scale

    def path(self, shapes: Array, style: str) -> str:
        """`shapes` are (shapes, vertices, 2)."""
        moves = (" ".join(f"{x:.1f},{y:.1f}" for x, y in shape) for shape in self._on_page(shapes))
        return f'<path class="{style}" d="{"".join(f"M{move}z" for move in moves)}"/>'

    def station(self, name: str, point: Array, is_known: bool = False) -> str:
        x, y = self._on_page(point)
        mark = f'<circle cx="{x:.1f}" cy="{y:.1f}" r="2.5"/>'
        if is_known:
            mark = f'<path class="known" d="M{x:.1f},{y - 5:.1f}l5,8.5h-10z"/>'
        return mark + text(x, y - 7, name[:24])

    def finished(self, title: str, parts: list[str]) -> str:
        """With a scale bar."""
        bar, bottom = round_step(WIDTH / 8 / self._scale), self._height
        line = f'<path class="axis" d="M20,{bottom - 10:.1f}h{bar * self._scale:.1f}"/>'
        length = f"{bar / 1000:g} km" if bar >= 1000 else f"{bar:g} m"
        return svg(
            bottom, title, [*parts, line, text(20 + bar * self._scale / 2, bottom - 15, length)]
        )

    def _in_plane(self, points: Array) -> Array:
        azimuth, distance = rays(self._ellipsoid, self._centre, points)
        return np.stack([distance * angles.sin(azimuth), -distance * angles.cos(azimuth)], axis=-1)

    def _on_page(self, points: Array) -> Array:
        return self._in_plane(points) * self._scale + self._origin


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10 … that is large enough."""
    power = 10 ** math.floor(math.log10(least))
    return float(next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least))


def text(x: float, y: float, words: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}">{escape(words)}</text>'


def svg(height: float, title: str, parts: list[str]) -> str:
    opening = f'<svg viewBox="0 0 {WIDTH} {height:.0f}" role="img" aria-label="{escape(title)}">'
    return "\n".join([opening, *parts, "</svg>"])
