"""Which instruments a file says it was measured with."""

from __future__ import annotations

import re

# By the name of the format. The groups are the type and the serial number.
_PATTERNS = {
    "GSI": r"^(?=.*?\b13\.{4}\+0*(\S+))?.*?\b12\.{4}\+0*(\d+)",
    "RW5": r"^--Equipment: *([^,\n]*)(?:.*?(?:SN|S/N): *([^,\s]+))?",
    "SDR33": r"^01[A-Z]{2}.(.{16})(.{6})",
    "NIKON": r"^CO,Instrument: *(.*)(?:\nCO,S/N: *(.*))?",
    "JOBXML": r"<(?:Model|ReceiverType)>([^<]*)</\w+>\s*(?:<\w*Serial\w*>([^<]*))?",
    "M5": r"^For M5\|[^|]*\|TI[^|]*\|01 ([^|]*)\|02 ([^|]*)",
    "GTS7": r"^INST +(.*)()",
}
_MOST, _LONGEST = 5, 60  # instruments, and the letters of each


def instruments_in(text: str, format: str) -> list[str]:
    """
    >>> instruments_in("CO,Instrument: Nikon DTM-330\\nCO,S/N:010536\\n", "NIKON")
    ['Nikon DTM-330 010536']
    """
    if format == "GSI" and "12....+" not in text:  # Its pattern is slow, and seldom needed.
        return []
    found = dict.fromkeys(re.findall(_PATTERNS[format], text, re.MULTILINE))
    names = dict.fromkeys(" ".join(" ".join(parts).split())[:_LONGEST] for parts in found)
    return list(filter(None, names))[:_MOST]
