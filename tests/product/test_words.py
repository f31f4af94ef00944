"""The texts use the terms that a surveyor finds in a dictionary of the field."""

import re

from lib.headless import ROOT
from translate import source_texts

# What to write, and what not. DEVIATION in capitals is a parameter's id.
INSTEAD = {
    "standard deviation, or drawing tolerance": r"(?<![Ss]tandard )\b[Dd]eviations?\b",
    "approximate coordinates": r"(?i)\b(rough (coordinate|position|place)|start(ing)? value)s?\b",
    "minus": r"\bless (the|an?|its|their|that|those|\d+)\b",
    "averaged": r"(?i)\bmeaned\b",
    "correct": r"(?i)\bmend(s|ed|ing)?\b",
}


def advice(text):
    prose = " ".join(re.sub(r"(?s)```.*?```|`[^`]*`", "…", text).split())
    return [
        (found[0], better)
        for better, pattern in INSTEAD.items()
        for found in re.finditer(pattern, prose)
    ]


def test_each_word_is_found_and_its_lookalikes_are_not():
    bad = "Deviations, start values, rough coordinates, the sum less 180°, meaned and mended."
    assert [word for word, _ in advice(bad)] == [
        *("Deviations", "start values", "rough coordinates", "less 180", "meaned", "mended")
    ]
    assert advice("A standard\ndeviation of less than `deviation`; DEVIATION is recommended.") == []


def test_the_plugins_texts():
    assert {text: advice(text) for text in source_texts() if advice(text)} == {}


def test_the_manual():
    pages = [ROOT / "README.md", ROOT / "metadata.txt", *ROOT.glob("docs/**/*.md")]
    found = {page.name: advice(page.read_text("utf-8")) for page in pages}
    assert len(found) > 10 and {name: words for name, words in found.items() if words} == {}
