"""The report's sketch and histogram, as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence
from html import escape

import numpy as np

from ...core.earth import geodesic
from ...core.earth.ellipsoid import Ellipsoid
from ...core.support import angles
from ...core.support.arrays import Array
from ...core.support.messages import tr

_WIDTH, _TALLEST, _MARGIN = 720, 520, 40
_BARS_A_SIDE = 12


def sketch(
    ellipsoid: Ellipsoid,
    triangles: Array,
    failed: Array,
    suspects: Sequence[tuple[Array, bool]],
    stations: Sequence[tuple[str, Array]],
) -> str:
    """All in longitude and latitude, drawn azimuthally about their middle, north up."""
    everything = np.concatenate([triangles, failed]).reshape(-1, 2)
    centre = float(np.median(everything[:, 1])), angles.middle_longitude(everything[:, 0])

    def in_plane(points: Array) -> Array:
        ray = geodesic.inverse(ellipsoid, *centre, points[..., 1], points[..., 0])
        directions = angles.sin(ray.azimuth1), -angles.cos(ray.azimuth1)
        return np.stack([ray.distance * direction for direction in directions], axis=-1)

    plane = in_plane(everything)
    low, size = plane.min(axis=0), np.maximum(np.ptp(plane, axis=0), 1e-3)
    scale = min((_WIDTH - 4 * _MARGIN) / size[0], (_TALLEST - 2 * _MARGIN) / size[1])
    height = size[1] * scale + 2 * _MARGIN
    corner = np.array([(_WIDTH - size[0] * scale) / 2, _MARGIN * 0.7])

    def on_page(points: Array) -> Array:
        return (in_plane(points) - low) * scale + corner

    def path(shapes: Array, style: str) -> str:
        moves = ("M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in s) + "z" for s in on_page(shapes))
        return f'<path class="{style}" d="{"".join(moves)}"/>'

    parts = [path(triangles, "net"), *(path(one[np.newaxis], "fail") for one in failed)]
    parts += [
        path(ends[np.newaxis, :, :2], "maybe" if vague else "suspect") for ends, vague in suspects
    ]
    for name, point in stations:
        x, y = on_page(point)
        parts.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="2.5"/>{_text(x, y - 6, name[:24])}')
    bar = _round_step(_WIDTH / 8 / scale)
    parts.append(f'<path class="axis" d="M20,{height - 10:.1f}h{bar * scale:.1f}"/>')
    length = f"{bar / 1000:g} km" if bar >= 1000 else f"{bar:g} m"
    parts.append(_text(20 + bar * scale / 2, height - 15, length))
    return _svg(height, tr("Sketch of the network"), parts)


def histogram(misclosures: Array, tolerance: float) -> str:
    """The outermost bars take all that lies beyond them."""
    sizes = np.abs(misclosures)
    reach = min(float(sizes.max()), max(2 * tolerance, 6 * float(np.median(sizes))))
    step = _round_step(max(reach, 1e-4) / (_BARS_A_SIDE - 1))
    bar = np.clip(np.floor(misclosures / step), -_BARS_A_SIDE, _BARS_A_SIDE - 1).astype(int)
    bar += _BARS_A_SIDE
    counts = np.bincount(bar, minlength=2 * _BARS_A_SIDE)
    failures = np.bincount(bar[sizes > tolerance], minlength=len(counts))
    width, base, unit = (_WIDTH - 2 * _MARGIN) / len(counts), 160, 140 / counts.max()
    parts = [f'<path class="axis" d="M{_MARGIN},{base}H{_WIDTH - _MARGIN}"/>']
    for number, (count, failed) in enumerate(zip(counts.tolist(), failures.tolist())):
        x = _MARGIN + number * width
        for share, style in ((count, "bar"), (failed, "bar bad")):
            if share:
                tall = max(share * unit, 1)
                size = f'width="{width - 2:.1f}" height="{tall:.1f}"'
                parts.append(
                    f'<rect class="{style}" x="{x + 1:.1f}" y="{base - tall:.1f}" {size}/>'
                )
        if count:
            parts.append(_text(x + width / 2, base - count * unit - 4, str(count)))
        if number and not number % 2:
            parts.append(
                _text(x, base + 16, f"{(number - _BARS_A_SIDE) * step:g}″".replace("-", "−"))
            )
    return _svg(base + 24, tr("Histogram of the misclosures"), parts)


def _round_step(least: float) -> float:
    """The first of 1, 2, 5, 10 … that is large enough."""
    power = 10 ** math.floor(math.log10(least))
    return float(next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least))


def _text(x: float, y: float, text: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}">{escape(text)}</text>'


def _svg(height: float, title: str, parts: list[str]) -> str:
    opening = f'<svg viewBox="0 0 {_WIDTH} {height:.0f}" role="img" aria-label="{escape(title)}">'
    return "\n".join([opening, *parts, "</svg>"])
