"""Reads a report as its reader does: by the titles of its columns."""

import html
import re

import numpy as np


def tables(report):
    """Each as its rows of cells."""
    for table in re.findall(r"<table.*?</table>", report.read_text("utf-8"), re.DOTALL):
        yield [
            [html.unescape(cell) for cell in re.findall(r"<t[hd]>(.*?)</t[hd]>", row)]
            for row in re.findall(r"<tr.*?</tr>", table, re.DOTALL)
        ]


def printed(report, title):
    """The first table that has a column of this title, as title: cells.

    A title that repeats is known by the one before it too, as "zenith (″) range".
    """
    for head, *rows in tables(report):
        if title in head:
            head = [f"{head[at - 1]} {t}" if t == "range" else t for at, t in enumerate(head)]
            return dict(zip(head, map(list, zip(*rows))))
    raise AssertionError(f"No table has the column {title}.")


def facts(report):
    return dict(next(tables(report)))


def figures(cells):
    """The number in each cell, without its unit; NaN for a dash."""
    found = (re.match(r"[-+]?[\d.]+", cell.replace("−", "-")) for cell in cells)
    return np.array([float(number[0]) if number else np.nan for number in found])


def words(report):
    page = re.sub(r"<style.*</style>|<[^>]*>", " ", report.read_text("utf-8"), flags=re.DOTALL)
    return " ".join(html.unescape(page).split())


def verdict(report):
    return html.unescape(re.search('"stressed">(.*?)</p>', report.read_text("utf-8"))[1])
