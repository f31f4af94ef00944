"""Approximate positions: grow from the known stations, and from elsewhere where that stalls."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...support.arrays import Array
from .growth import Figure, TieBreak
from .joining import Similarity, best_fit
from .polygons import polygon_figures
from .sketch import NORTH, Body, Sketch


def construct(
    sketch: Sketch, known: Array, free: Array, listed: Array, tie_break: TieBreak
) -> Figure:
    """All that can be placed. `known` and `listed` are (stations,) positions, NaN where blank.

    `free` (stations,) numbers the networks without a known station, and is −1 elsewhere. There the
    largest figure is laid on the `listed` positions.
    """
    main = Figure(sketch)
    main.orient(NORTH, 1)
    station = np.flatnonzero(np.isfinite(known))
    main.place(dict(zip(station.tolist(), known[station].tolist())))
    for figure in _largest_figures(sketch, free, tie_break):
        main.absorb(figure, _onto_listed(figure, listed))
    main.grow(None)
    for figure in _figures_apart(sketch, main, np.ones(len(known), dtype=bool), tie_break):
        main.offer(sketch.add(figure))
        main.grow(None)
    main.grow(tie_break)
    return main


def _largest_figures(sketch: Sketch, free: Array, tie_break: TieBreak) -> list[Body]:
    largest: dict[int, Body] = {}
    for figure in _figures_apart(sketch, Body(), free >= 0, tie_break):
        network = free[next(iter(figure.at))]
        if len(figure.at) > len(largest.get(network, Body()).at):
            largest[network] = figure
    return list(largest.values())


def _figures_apart(
    sketch: Sketch, main: Body, wanted: Array, tie_break: TieBreak
) -> Iterator[Body]:
    """Figures in coordinates of their own, each from a body, line or side that is in none yet."""
    figures_at: dict[int, set[int]] = {}
    for number, seed in enumerate(_seeds(sketch, main, wanted)):
        if set.intersection(*(figures_at.get(station, set()) for station in seed.at)):
            continue
        figure = Figure(sketch, main, seed.scaled, seed.handed)
        figure.absorb(seed, Similarity(1, 0, False, 0))
        figure.grow(tie_break)
        # A figure that could not even use distances must not keep them from starting one.
        for station in figure.at if figure.scaled or len(figure.at) > 2 else ():
            figures_at.setdefault(station, set()).add(number)
        is_new = not seed.scaled and len(seed.at) > 2  # a polygon figure
        if len(figure.at) > len(seed.at) or is_new or not main.at:
            yield Body(figure.at, figure.turn, figure.scaled, figure.handed, figure.unsure)


def _seeds(sketch: Sketch, main: Body, wanted: Array) -> Iterator[Body]:
    def is_open(stations: list[int]) -> bool:
        return bool(wanted[stations[0]]) and not all(map(main.at.__contains__, stations))

    def open_edges(ends: tuple[Array, Array]) -> list[list[int]]:
        placed = np.zeros(len(wanted), dtype=bool)
        placed[list(main.at)] = True
        # No figure grows from a station that a single line or side leads to.
        hopeful = wanted & (np.bincount(np.concatenate(ends), minlength=len(wanted)) > 1)
        use = (hopeful[ends[0]] & hopeful[ends[1]]) & ~(placed[ends[0]] & placed[ends[1]])
        return np.column_stack([*ends, np.arange(len(use))])[use].tolist()

    for body in sorted(sketch.bodies, key=lambda body: -len(body.at)):
        if is_open(list(body.at)):
            yield body
    unplaced = wanted.copy()
    unplaced[list(main.at)] = False
    yield from polygon_figures(sketch, unplaced)
    for one, other, _ in open_edges(sketch.line_ends):
        if is_open([one, other]):
            bundle, heading = next(line[1:] for line in sketch.lines_at(one) if line[0] == other)
            yield Body({one: 0, other: 1000 * heading}, {bundle: 1}, scaled=False)
    for one, other, _ in open_edges(sketch.side_ends):
        if is_open([one, other]):
            yield Body({one: 0, other: dict(sketch.sides_at(one))[other]}, handed=False)
    for one, other in zip(*(end.tolist() for end in sketch.side_ends)) if not main.at else ():
        if wanted[one]:
            yield Body({one: 0, other: dict(sketch.sides_at(one))[other]}, handed=False)


def _onto_listed(figure: Body, listed: Array) -> Similarity:
    """Without listed positions the figure stays, but for a turn to north."""
    common = [station for station in figure.at if np.isfinite(listed[station])]
    common = common[:: len(common) // 40 + 1]
    source, target = [figure.at[station] for station in common], listed[common].tolist()
    north = [1 / figure.turn[NORTH]] if NORTH in figure.turn else []
    fits = [best_fit(source, target, north, figure.scaled)]
    if not figure.handed:
        flipped = best_fit([complex(p).conjugate() for p in source], target, [], figure.scaled)
        fits.append(flipped and flipped._replace(mirrored=True))
        if len(common) < 3:
            figure.unsure.update(list(figure.at)[2:])
    turn = north[0] if north else 1
    unfitted = Similarity(turn, target[0] - turn * source[0] if common else 0, False, 0)
    return min(filter(None, fits), key=lambda fit: fit.strain, default=unfitted)
