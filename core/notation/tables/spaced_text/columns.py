"""Joins the blocks of aligned text to columns, and gives each its title."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

from ...titles import ColumnRequest, find_columns
from ..cells import DEGREES_MINUTES_SECONDS, SIGNS, is_decimal, is_integer, is_quantity
from ..header import has_requested
from .blocks import Block, Page, joined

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
    # It takes a plus to tell signs from dashes that stand for blanks. Those get a warning later.
    has_plus = any("+" in shape.split() for shape in page.shapes)
    return _merged(columns, lambda a, b: has_plus and _may_be_signs_of(page, a, b))


def columns_under(
    page: Page, titles: list[Block], requests: Sequence[ColumnRequest]
) -> list[Block] | None:
    """The columns with their titles, or None if the header does not tell which is whose."""
    by_place, in_order = _by_place(page, titles, requests), columns_without_titles(page)
    names = [column.title for column in by_place]
    needed = find_columns(names, [request for request in requests if request.is_needed])
    is_sound = (not requests or has_requested(names, requests)) and all(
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
    left, own = columns[-1], page.texts(block)
    is_text = not _is_numeric(page, left)
    if (
        is_text
        and len(columns) > 2
        and not any(_is_numeric(page, b) and page.is_dense(b) for b in (block, *rest))
    ):
        return any(_is_numeric(page, column) for column in columns[1:])  # the closing description
    if not page.are_glued(left, block) or _are_signs(page, block):
        return False
    if not (page.is_dense(left) and page.is_dense(block)) and not any(map(is_decimal, own)):
        return True
    if len(columns) == 1:  # TP 101
        has_coordinates = sum(any(map(is_decimal, page.texts(b))) for b in rest) > 1
        return has_gutters and has_coordinates and is_text and not any(map(is_decimal, own))
    is_a_pair = set(own) == {"11"} and any(_ends_a_number(page, block, b) for b in rest[:1])
    return has_gutters and (_are_groups(page, left, block) or (is_a_pair and _leads(page, left)))


def _leads(page: Page, block: Block) -> bool:
    words = (word for text in page.texts(block) for word in text.split())
    return all(is_integer(word) and len(word.lstrip("-")) < 4 for word in words)


def _are_groups(page: Page, left: Block, right: Block) -> bool:
    """Whether they are the groups of digits of one number. A small number has only the last."""
    texts = page.texts(right)
    fitting = sum(_GROUP_OF_DIGITS.fullmatch(text) is not None for text in texts)
    return _leads(page, left) and fitting >= min(len(texts), len(page.texts(left))) > 0


def _ends_a_number(page: Page, left: Block, right: Block) -> bool:
    """As in 35 10 955.226, which is how Gauss-Krüger coordinates are often grouped."""
    return page.are_glued(left, right) and all(
        _GROUP_OF_DIGITS.fullmatch(text) and is_decimal(text) for text in page.texts(right)
    )


def _are_signs(page: Page, block: Block) -> bool:
    texts = page.texts(block)
    return bool(texts) and SIGNS.issuperset(texts)


def _may_be_signs_of(page: Page, left: Block, right: Block) -> bool:
    """Old lists set the signs apart from the digits."""
    is_unsigned = all(text[0].isdigit() for text in page.texts(right))
    return _are_signs(page, left) and is_unsigned and _is_numeric(page, right)


def _by_place(page: Page, titles: list[Block], requests: Sequence[ColumnRequest]) -> list[Block]:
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

    def are_one_number(left: Block, right: Block) -> bool:
        is_free = left is not blocks[0] and not (left.title and right.title)
        return is_free and _are_groups(page, left, right) and page.are_glued(left, right)

    blocks = _merged(_with_angles_joined(page, blocks), are_one_number)
    columns = sorted([*blocks, *loose], key=lambda block: block.start)
    title_ends = {title.end for title in titles}
    title_starts = {title.start for title in titles}

    def is_requested(block: Block) -> bool:
        return find_columns([block.title], requests).count(None) < len(requests)

    def are_prefix_and_number(left: Block, right: Block) -> bool:
        """TP 8 goes under the title of the 8, though the TP may touch the column before it."""
        is_prefix = set(page.texts(left)) in ({"a"}, {"aa"}, {"aaa"}) and page.is_dense(left)
        is_number = all(map(is_integer, page.texts(right)))
        return is_prefix and is_number and not left.title and page.are_glued(left, right)

    def are_one_cell(left: Block, right: Block) -> bool:
        are_titled = left.title and right.title
        return not (are_titled or _are_signs(page, right)) and page.are_glued(left, right)

    def are_sign_and_digits(left: Block, right: Block) -> bool:
        """Dashes under a title of their own stand for blanks."""
        return not (left.title and right.title) and _may_be_signs_of(page, left, right)

    def are_title_and_values(left: Block, right: Block) -> bool:
        return (left in loose and not right.title) or (right in loose and not left.title)

    def are_one_title(left: Block, right: Block) -> bool:
        if right in loose and right.start - 1 in title_ends and left not in loose:
            return not is_requested(left)
        if left in loose and left.end + 1 in title_starts:
            return not is_requested(right)
        return False

    def are_one_description(left: Block, right: Block) -> bool:
        is_text = bool(page.texts(left)) and not _is_numeric(page, left)
        if is_text and right.title and right.start - left.end < 2 and left is not columns[0]:
            has_own_title = left.title and not _are_one_phrase(titles, left, right)
            return not (has_own_title or is_requested(left) or is_requested(right))
        is_last = bool(left.title) and right.start > titles[-1].start and not is_requested(left)
        is_a_column = page.is_dense(right) and _is_numeric(page, right)
        return is_text and not right.title and (is_last or not is_a_column)

    for belong in (
        are_prefix_and_number,
        are_one_cell,
        are_sign_and_digits,
        are_title_and_values,
        are_one_title,
        are_one_description,
    ):
        columns = _merged(columns, belong)
    return columns


def _are_one_phrase(titles: list[Block], left: Block, right: Block) -> bool:
    """Whether the title of one follows that of the other after a single space."""
    last, first = left.title.split()[-1], right.title.split()[0]
    return any(
        (one.title, other.title, other.start - one.end) == (last, first, 1)
        for one, other in zip(titles, titles[1:])
    )


def _merged(blocks: list[Block], belong: Callable[[Block, Block], bool]) -> list[Block]:
    merged: list[Block] = []
    for block in blocks:
        goes_on = merged and belong(merged[-1], block)
        merged.append(joined(merged.pop(), block) if goes_on else block)
    return merged


def _with_angles_joined(page: Page, blocks: list[Block]) -> list[Block]:
    """Degrees, minutes and seconds under one title; from the right, where the decimals are."""
    blocks = list(blocks)
    for start in reversed(range(len(blocks) - 2)):
        three = blocks[start : start + 3]
        if len(three) == 3 and sum(bool(block.title) for block in three) < 2:
            whole = joined(joined(three[0], three[1]), three[2])
            goes_on = three[1].start - three[0].end > 1 and any(
                _are_groups(page, three[2], after) and page.are_glued(three[2], after)
                for after in blocks[start + 3 : start + 4]
            )
            if not goes_on and all(map(DEGREES_MINUTES_SECONDS.fullmatch, page.texts(whole))):
                blocks[start : start + 3] = [whole]
    return blocks
