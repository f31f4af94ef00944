"""Brings i18n/*.ts up to date with the source, and compiles them. Needs Qt's lrelease.

Qt's own extractors do not find a `tr` that belongs to no class, nor the texts of the models.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parents[1]
CONTEXT = "ClassicalGeodesy"


def source_texts() -> list[str]:
    return list(dict.fromkeys([*_in_code(), *_in_models()]))


def translations(catalogue: Path) -> dict[str, str]:
    """Empty where the translation is not finished."""
    return {
        message.findtext("source", ""): ""
        if message.find("translation[@type]") is not None
        else message.findtext("translation", "")
        for message in ElementTree.parse(catalogue).iter("message")
    }


def write_catalogue(catalogue: Path, known: dict[str, str]) -> None:
    language = catalogue.stem.rpartition("_")[2]
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>"]
    lines += [f'<TS version="2.1" language="{language}">', "<context>", f"<name>{CONTEXT}</name>"]
    for text in source_texts():
        state = "" if known.get(text) else ' type="unfinished"'
        lines += [
            f"<message>\n  <source>{escape(text)}</source>",
            f"  <translation{state}>{escape(known.get(text, ''))}</translation>\n</message>",
        ]
    catalogue.write_text("\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8")


def _in_code() -> Iterator[str]:
    for folder in ("core", "processing_provider", "plugin"):
        for path in sorted((ROOT / folder).rglob("*.py")):
            nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            calls = [
                n for n in nodes if isinstance(n, ast.Call) and getattr(n.func, "id", "") == "tr"
            ]
            for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
                if isinstance(text := call.args[0], ast.Constant):
                    yield str(text.value)
                elif path.name != "bundled_models.py":
                    raise SystemExit(f"{path}:{call.lineno}: tr takes a string literal alone")


def _in_models() -> Iterator[str]:
    places = ("Option[@name='model_name']", "Option[@name='help']/Option")
    for path in sorted(ROOT.glob("processing_provider/models/*.model3")):
        model = ElementTree.parse(path)
        for place in places:
            yield from (option.attrib["value"] for option in model.findall(place))


if __name__ == "__main__":
    lrelease = shutil.which("lrelease") or sys.exit("Install lrelease (apt: qttools5-dev-tools).")
    for catalogue in sorted(ROOT.glob("i18n/*.ts")):
        write_catalogue(catalogue, translations(catalogue) if catalogue.stat().st_size else {})
        subprocess.run([lrelease, "-nounfinished", catalogue], check=True)
