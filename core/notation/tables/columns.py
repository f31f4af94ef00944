"""Joins the blocks of aligned text to columns, and gives each its title."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from ..titles import Wish, find_columns
from .blocks import Block, Page, joined
from .cells import DEGREES_MINUTES_SECONDS, is_decimal, is_integer, is_quantity
from .header import has_wished

_GROUP_OF_DIGITS = re.compile(r"1{3}([.,]1+)?")


def columns_without_titles(page: Page) -> list[Block]:
    """The blocks, with the words of a name, a description or a long number joined again."""
    blocks = page.blocks()
    has_gutters = any(right.start - left.end > 1 for left, right in zip(blocks, blocks[1:]))
    columns: list[Block] = []
    for index, block in enumerate(blocks):
        rest = blocks[index + 1 :]
        if columns and _goes_on(page, columns, block, rest, has_gutters):
            block = joined(columns.pop(), block)
        columns.append(block)
    return columns


def columns_under(page: Page, titles: list[Block], wishes: Sequence[Wish]) -> list[Block] | None:
    """The columns with their titles, or None if the header does not tell which is whose."""
    by_place, in_order = _by_place(page, titles, wishes), columns_without_titles(page)
    names = [column.title for column in by_place]
    needed = find_columns(names, [wish for wish in wishes if wish.is_needed])
    is_sound = (not wishes or has_wished(names, wishes)) and all(
        column is not None and page.texts(by_place[column]) for column in needed
    )
    if is_sound and all(names):
        return by_place
    if len(titles) == len(in_order):
        return [replace(column, title=title.title) for column, title in zip(in_order, titles)]
    untitled = [column for column in by_place[1:] if not column.title and page.is_dense(column)]
    return by_place if is_sound and not any(_is_numeric(page, c) for c in untitled) else None


def _is_numeric(page: Page, block: Block) -> bool:
    texts = page.texts(block)
    return 2 * sum(map(is_quantity, texts)) > len(texts)


def _goes_on(
    page: Page, columns: list[Block], block: Block, rest: list[Block], has_gutters: bool
) -> bool:
    """Whether a block is part of the last of the columns so far."""
    left, own, before = columns[-1], page.texts(block), page.texts(columns[-1])
    is_text = not _is_numeric(page, left)
    if (
        is_text
        and len(columns) > 2
        and not any(_is_numeric(page, b) and page.is_dense(b) for b in (block, *rest))
    ):
        return any(_is_numeric(page, column) for column in columns[1:])  # the closing description
    if not page.are_glued(left, block):
        return False
    if not (page.is_dense(left) and page.is_dense(block)) and not any(map(is_decimal, own)):
        return True
    if len(columns) == 1:  # TP 101
        has_coordinates = sum(any(map(is_decimal, page.texts(b))) for b in rest) > 1
        return has_gutters and has_coordinates and is_text and not any(map(is_decimal, own))
    leads = all(
        is_integer(word) and len(word.lstrip("-")) < 4 for t in before for word in t.split()
    )
    return has_gutters and leads and all(map(_GROUP_OF_DIGITS.fullmatch, own))


def _by_place(page: Page, titles: list[Block], wishes: Sequence[Wish]) -> list[Block]:
    blocks = page.blocks()
    loose = []
    for title in titles:
        overlaps = [min(title.end, b.end) - max(title.start, b.start) for b in blocks]
        if max(overlaps, default=0) > 0:
            index = overlaps.index(max(overlaps))
            blocks[index] = replace(
                blocks[index], title=f"{blocks[index].title} {title.title}".strip()
            )
        else:
            loose.append(title)
    columns = sorted([*_with_angles_joined(page, blocks), *loose], key=lambda block: block.start)
    title_ends = {title.end for title in titles}
    title_starts = {title.start for title in titles}

    def is_wished(block: Block) -> bool:
        return find_columns([block.title], wishes).count(None) < len(wishes)

    def are_one_cell(left: Block, right: Block) -> bool:
        return not (left.title and right.title) and page.are_glued(left, right)

    def are_title_and_values(left: Block, right: Block) -> bool:
        return (left in loose and not right.title) or (right in loose and not left.title)

    def are_one_title(left: Block, right: Block) -> bool:
        if right in loose and right.start - 1 in title_ends and left not in loose:
            return not is_wished(left)
        if left in loose and left.end + 1 in title_starts:
            return not is_wished(right)
        return False

    def are_one_description(left: Block, right: Block) -> bool:
        is_text = bool(page.texts(left)) and not _is_numeric(page, left)
        return (
            is_text and not right.title and not (page.is_dense(right) and _is_numeric(page, right))
        )

    for belong in (are_one_cell, are_title_and_values, are_one_title, are_one_description):
        merged: list[Block] = []
        for block in columns:
            merged.append(
                joined(merged.pop(), block) if merged and belong(merged[-1], block) else block
            )
        columns = merged
    return columns


def _with_angles_joined(page: Page, blocks: list[Block]) -> list[Block]:
    """Degrees, minutes and seconds under one title; from the right, where the decimals are."""
    blocks = list(blocks)
    for start in reversed(range(len(blocks) - 2)):
        three = blocks[start : start + 3]
        if len(three) == 3 and sum(bool(block.title) for block in three) < 2:
            whole = joined(joined(three[0], three[1]), three[2])
            if all(map(DEGREES_MINUTES_SECONDS.fullmatch, page.texts(whole))):
                blocks[start : start + 3] = [whole]
    return blocks
