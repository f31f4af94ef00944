"""Which of the words in a line belong together: a sign and its digits, the parts of an angle."""

from __future__ import annotations

from ..cells import DEGREES_MINUTES_SECONDS, SIGNS, WIDE_GAP, is_decimal, is_quantity


def tears_a_phrase(line: str, cells: list[str]) -> bool:
    """Whether a padded line is cut within a number, or at a space with no decimal beside it."""
    if len(phrases := WIDE_GAP.split(line.strip())) < 3:
        return False
    numbers = (phrase.lstrip("+-−– ") for phrase in phrases if is_quantity(phrase))
    if any(all(number not in cell for cell in cells) for number in numbers):
        return True
    end = 0
    for cell, after in zip(cells, cells[1:]):
        last = cell.split()[-1:] or [""]
        for word in cell.split():
            end = line.find(word, end) + len(word)
        is_narrow = line[end : end + 1] == " " and not line[end + 1 : end + 2].isspace()
        if is_narrow and not (is_decimal(last[0]) or is_decimal(after)):
            return True
    return False


def with_signs_joined(words: list[str], surplus: int) -> list[str]:
    """A dash may stand for a blank; the number of words, or a plus, tells that it is a sign."""
    pairs = enumerate(zip(words, words[1:]))
    starts = [start for start, (sign, number) in pairs if sign in SIGNS and is_decimal(number)]
    if len(starts) == surplus or ("+" in words and len(starts) < surplus):
        for start in reversed(starts):
            words = [*words[:start], "".join(words[start : start + 2]), *words[start + 2 :]]
    return words


def with_angles_joined(words: list[str], surplus: int) -> list[str]:
    """Where angles follow each other, they must come out the same from either end."""
    starts = [
        start
        for start in range(len(words) - 2)
        if DEGREES_MINUTES_SECONDS.fullmatch(" ".join(words[start : start + 3]))
    ]
    from_left, from_right = _three_apart(starts), _three_apart(starts[::-1])
    if from_left != from_right[::-1] or 2 * len(from_left) > surplus:
        return words
    for start in from_right:
        words = [*words[:start], " ".join(words[start : start + 3]), *words[start + 3 :]]
    return words


def _three_apart(starts: list[int]) -> list[int]:
    taken: list[int] = []
    for start in starts:
        if not taken or abs(start - taken[-1]) > 2:
            taken.append(start)
    return taken
