"""Reads and writes the WKT2 text of a CRS, the one form in which QGIS gives all of its numbers."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

_TOKEN = re.compile(r'"(?:[^"]|"")*"|[\[\]]|[^\s,\[\]"]+')
DEGREE = 'ANGLEUNIT["degree",0.0174532925199433]'
METRE = 'LENGTHUNIT["metre",1]'


@dataclass(frozen=True)
class Node:
    """KEYWORD[argument, …]. Arguments that are not nodes keep their text, quotes and all."""

    keyword: str
    arguments: tuple[Node | str, ...]

    def __str__(self) -> str:
        return f"{self.keyword}[{','.join(map(str, self.arguments))}]"

    @property
    def name(self) -> str:
        return self.text(0)

    def text(self, position: int) -> str:
        text = str(self.arguments[position])
        return text[1:-1].replace('""', '"') if text.startswith('"') else text

    def children(self, *keywords: str) -> list[Node]:
        """Those with one of the keywords, or all."""
        nodes = (argument for argument in self.arguments if isinstance(argument, Node))
        return [node for node in nodes if not keywords or node.keyword in keywords]

    def find(self, *keywords: str) -> Node | None:
        """The first node at any depth that has one of the keywords."""
        for child in self.children():
            if found := child if child.keyword in keywords else child.find(*keywords):
                return found
        return None

    @property
    def unit(self) -> float | None:
        """The size of this node's own unit: in metres, in degrees, or as a factor."""
        for unit in self.children("LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT"):
            size = float(unit.text(1))
            if unit.keyword != "ANGLEUNIT":
                return size
            # Radians to 15 digits miss the degree and the grad by a little.
            return float(f"{math.degrees(size):.14g}")
        return None

    @property
    def quantity(self) -> float:
        """The number after the name, in metres or degrees."""
        return float(self.text(1)) * (self.unit or 1.0)


def parse(text: str) -> Node:
    stack: list[list[Node | str]] = [[]]
    for word in _TOKEN.findall(text):
        if word == "[":
            stack.append([])
        elif word == "]":
            arguments = stack.pop()
            stack[-1][-1] = Node(str(stack[-1][-1]), tuple(arguments))
        else:
            stack[-1].append(word)
    (root,) = Node("", tuple(stack[0])).children()
    return root


def quote(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'
