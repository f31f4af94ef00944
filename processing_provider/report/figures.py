"""The sketch and the histogram of the closure report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.earth.ellipsoid import Ellipsoid
from ...core.support.arrays import Array
from ...core.support.messages import tr
from .svg import MARGIN, WIDTH, Sheet, round_step, svg, text

_BARS_A_SIDE = 12


def sketch(
    ellipsoid: Ellipsoid,
    triangles: Array,
    failed: Array,
    suspects: Sequence[tuple[Array, bool]],
    stations: Sequence[tuple[str, Array]],
) -> str:
    """All in longitude and latitude."""
    sheet = Sheet(ellipsoid, np.concatenate([triangles, failed]).reshape(-1, 2))
    parts = [sheet.path(triangles, "net"), *(sheet.path(one[np.newaxis], "fail") for one in failed)]
    parts += [
        sheet.path(ends[np.newaxis, :, :2], "maybe" if vague else "suspect")
        for ends, vague in suspects
    ]
    parts += [sheet.station(name, point[:2]) for name, point in stations]
    return sheet.finished(tr("Sketch of the network"), parts)


def histogram(misclosures: Array, tolerance: float) -> str:
    """The outermost bars take all that lies beyond them."""
    sizes = np.abs(misclosures)
    reach = min(float(sizes.max()), max(2 * tolerance, 6 * float(np.median(sizes))))
    step = round_step(max(reach, 1e-4) / (_BARS_A_SIDE - 1))
    bar = np.clip(np.floor(misclosures / step), -_BARS_A_SIDE, _BARS_A_SIDE - 1).astype(int)
    bar += _BARS_A_SIDE
    counts = np.bincount(bar, minlength=2 * _BARS_A_SIDE)
    failures = np.bincount(bar[sizes > tolerance], minlength=len(counts))
    width, base, unit = (WIDTH - 2 * MARGIN) / len(counts), 160, 140 / counts.max()
    parts = [f'<path class="axis" d="M{MARGIN},{base}H{WIDTH - MARGIN}"/>']
    for number, (count, failed) in enumerate(zip(counts.tolist(), failures.tolist())):
        x = MARGIN + number * width
        for share, style in ((count, "bar"), (failed, "bar bad")):
            if share:
                tall = max(share * unit, 1)
                size = f'width="{width - 2:.1f}" height="{tall:.1f}"'
                parts.append(
                    f'<rect class="{style}" x="{x + 1:.1f}" y="{base - tall:.1f}" {size}/>'
                )
        if count:
            parts.append(text(x + width / 2, base - count * unit - 4, str(count)))
        if number and not number % 2:
            parts.append(
                text(x, base + 16, f"{(number - _BARS_A_SIDE) * step:g}″".replace("-", "−"))
            )
    return svg(base + 24, tr("Histogram of the misclosures"), parts)
