"""Tells code pages apart: read in the right one, the accented words are all of one language."""

from __future__ import annotations

import re
from collections import Counter
from typing import Callable

_WESTERN = (
    "äöüßé",  # German
    "éèêàâçîïôûùëœ",  # French
    "áéíóúñü",  # Spanish
    "ãõáéíóúâêôçà",  # Portuguese
    "àèéìòùíóçï",  # Italian, Catalan
    "åäöæøéü",  # Scandinavian, Finnish
    "áéíóúýðþæö",  # Icelandic
)
_CENTRAL = (
    "áéíýůúčďěňřšťžó",  # Czech
    "áéíýúčďňšťžóäôľĺŕ",  # Slovak
    "ąćęłńóśźż",  # Polish
    "áéíóöőúüű",  # Hungarian
    "čćđšž",  # Croatian, Slovene
    "ăâîşţ",  # Romanian
)
_CYRILLIC = "оеаинтсрвлкмдпуя бгзчйхжшюцщэфыьъёієїґўјљњћђџ"
# In order of preference. Letters after a space are the rarer ones.
_ALPHABETS = {
    "windows-1252": _WESTERN,
    "windows-1250": _CENTRAL,
    "cp850": _WESTERN,
    "cp852": _CENTRAL,
    "windows-1254": ("çğıİöşüâî",),
    "windows-1257": ("ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"),
    "iso-8859-2": _CENTRAL,
    "mac-roman": _WESTERN,
    "windows-1251": (_CYRILLIC,),
    "cp866": (_CYRILLIC,),
    "windows-1253": ("αοιετνηυρσςκπμλάέίόή ωγδχθφβξζψύώϊϋ",),
    "windows-1255": ("יוהלארתמבשנ עדקחפכםגסטצןזךףץ",),
    "windows-1256": ("اليمونرتبةعد سفهكقأحجشطصىخإضزثذغئءظؤآپچژگک",),
}
# Code pages of two bytes a letter, with the range that holds their common letters.
_WIDE = {
    "cp932": (0x829F, 0x9872, 0x40),
    "cp949": (0xB0A1, 0xC8FE, 0xA1),
    "gbk": (0xB0A1, 0xD7F9, 0xA1),
    "cp950": (0xA440, 0xC67E, 0x40),
}
_AFTER_A_NUMBER, _SIGNS = "°º´’”′″½¼¾", "°±²³µ§€£×Øø–—„“”‘’«»…·\xa0"
_WIDE_MARK = re.compile(r"\d[°′″]")


def likeliest_code_page(words: Counter[bytes]) -> str:
    """Where the words fit several equally well, Windows-1252 is preferred."""
    common = [word for word, _ in words.most_common(300)]
    scores = {}
    for page, alphabets in _ALPHABETS.items():
        texts = [word.decode(page, "replace") for word in common]
        scores[page] = max(_score(texts, _in_alphabet(alphabet)) for alphabet in alphabets)
    for page in _WIDE:
        texts = [word.decode(page, "replace") for word in common]
        # A mark of two bytes must outweigh the two marks that another page makes of it.
        marks = sum(len(_WIDE_MARK.findall(text)) for text in texts)
        scores[page] = _score(texts, _in_range(page)) + 1.5 * marks
    return max(scores, key=lambda page: round(scores[page], 6))


def _in_alphabet(alphabet: str) -> Callable[[str], float]:
    common, _, rare = alphabet.partition(" ")
    weights = {**dict.fromkeys(rare + rare.upper(), 0.5), **dict.fromkeys(common.upper(), 0.9)}
    weights.update(dict.fromkeys(common, 1.0))
    return lambda letter: weights.get(letter, 0.0)


def _in_range(page: str) -> Callable[[str], float]:
    first, last, least_second_byte = _WIDE[page]

    def weight(letter: str) -> float:
        code = int.from_bytes(letter.encode(page, "replace"), "big")
        return 1.6 if first <= code <= last and code % 256 >= least_second_byte else 0.0

    return weight


def _score(words: list[str], weight: Callable[[str], float]) -> float:
    return sum(
        _fit(before, letter, after, weight(letter))
        for word in words
        for before, letter, after in zip(" " + word, word, word[1:] + " ")
        if not letter.isascii()
    )


def _fit(before: str, letter: str, after: str, weight: float) -> float:
    """How well a character that is not ASCII stands between its neighbours: about 1 at best."""
    if letter in _AFTER_A_NUMBER and before.isdigit():
        return 1.5
    if "─" <= letter <= "╬" and not before.isalpha() and not after.isalpha():
        return 1.3  # the frame of a DOS listing
    if letter in _SIGNS and not before.isalpha() and not after.isalpha():
        return 1.2
    if not weight:
        is_inside_a_word = before.isalpha() and after.isalpha() and letter not in "’–\xa0"
        return 0.3 if letter in _SIGNS and not is_inside_a_word else -1.0
    if (before.islower() and letter.isupper()) or (letter.islower() and after.isupper()):
        return -0.5
    neighbours = [other for other in (before, after) if other.isalpha()]
    if ord(letter) < 0x250:  # A Latin word is mostly ASCII, and a word of another script has none.
        return weight if any(map(str.isascii, neighbours)) else 0.3 * weight
    return -1.0 if any(map(str.isascii, neighbours)) else weight
