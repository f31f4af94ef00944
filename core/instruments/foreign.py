"""Formats that are not read, but named, so that the user learns what to export instead."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..support.messages import tr

# One line proves nothing: a note in a file that can be read may look like anything.
_ENOUGH_LINES = 2


def advice_on(sample: str, votes: int) -> str:
    """A sentence if `sample`, the start of a file, is in a foreign format; else "".

    `votes` counts its lines that look like the likeliest of the formats that are read. A foreign
    format wins by its opening, or by more records.
    """
    for name, opening, record, remedy in _formats():
        records = len(re.findall(record, sample, re.MULTILINE | re.ASCII)) if record else 0
        if (opening and re.match(opening, sample.lstrip())) or (
            records > votes and records >= _ENOUGH_LINES
        ):
            message = tr("This is a {format} file, which cannot be read. {remedy}")
            return message.format(format=name, remedy=remedy)
    return ""


def _formats() -> Iterator[tuple[str, str, str, str]]:
    """Name, how the file opens, how its records look, and the remedy."""
    raw_file = tr("Use the raw file that it was made from, such as GSI, RW5, SDR33 or JobXML.")
    yield (
        "Trimble DC",
        r"00[A-Z]{2}SC V\d",
        "",
        tr("Export the job as JobXML, from Trimble Access or Trimble Business Center."),
    )
    yield (
        "Topcon GTS-6",
        r"_['!].*_[(+]",
        r"_\+[^_\n]*_ [?RUW<][-+\d]",
        tr("Export the job as GTS-7, from the instrument or from Topcon Link."),
    )
    yield (
        "Geodimeter",
        "",
        r"^ *\d{1,2}=",
        tr("Convert it to JobXML, or to a table of readings for the network adjustment."),
    )
    yield "LandXML", r"(<[?!][^>]*>\s*)*<(\w+:)?LandXML\b", "", raw_file
    yield "Leica IDEX", r"HEADER\s+VERSION\s", "", tr("Export the job as GSI-16.")
    yield (
        "Autodesk FBK",
        "",
        r"^((AD|ZD|BD|F[12]) V[AD]|NEZ|NE SS|PRISM) [^,\n]*\d[^,\n]*($|\")|^UNITS? \w{4,} \w+ *$",
        raw_file,
    )
    yield (
        "Zeiss R4/R5",
        r"For[ _]R[45]\|",
        "",
        tr("Set the instrument's recording format to M5, and transfer the job again."),
    )
