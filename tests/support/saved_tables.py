"""Simulated point lists and field books, saved as people save them, and read back."""

import random
from dataclasses import dataclass, field

from qgis.core import QgsProcessingFeedback

from classical_geodesy.core.notation.titles import ColumnRequest, find_columns
from classical_geodesy.processing_provider.reading.tables.text_reader import text_reader
from classical_geodesy.processing_provider.reading.tables.text_tables import TextFile
from classical_geodesy.processing_provider.run.compat import plain_value
from classical_geodesy.processing_provider.run.log import Log

CODES = ["PIN", "Kirche Nord", "IRON ROD", '"X" ON ROCK', '5/8" ROD', "Mühle am Bach", "7", "a, b"]


@dataclass
class Read:
    names: list
    rows: list  # of the lines that fit
    flaws: dict
    columns: list  # of the requested fields
    infos: list = field(default_factory=list)
    warnings: list = field(default_factory=list)
    left_out: dict = field(default_factory=dict)

    @property
    def requested(self):
        return [[row[column] for column in self.columns] for row in self.rows]


class _Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos = []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        pass


def read(folder, content, *chosen, encoding=""):
    """The table as our reader gives it to a job that has chosen these fields."""
    path = folder / "table.txt"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    feedback, requests = _Feedback(), [ColumnRequest((name,), True) for name in chosen]
    log = Log(feedback)
    reader = text_reader(log, TextFile.open(path, encoding), requests, None)
    rows = {f.id(): [plain_value(cell) or "" for cell in f.attributes()] for f in reader.features()}
    names = reader.fields.names()
    fitting = [row for line, row in rows.items() if line not in reader.flaws]
    columns = find_columns(names, requests, reader.aliases)
    return Read(
        names, fitting, reader.flaws, columns, feedback.infos, log.warnings, reader.left_out
    )


def saved_list(seed):
    """The bytes of a file, the names of its two coordinates, and its rows."""
    dice = random.Random(seed)

    def chance(share):
        return dice.random() < share

    style = dice.choice([",", ";", "\t", "|", "aligned", "aligned", "aligned", "tabs", " "])
    is_placed = style not in (" ", "tabs")  # Only then can any cell be blank.
    mark = "," if style != "," and chance(0.3) else "."
    size, decimals = dice.choice([1e3, 1e5, 6e6]), dice.choice([2, 3, 4])
    naming = dice.choice(["{}", "{}", "P{}", "#{}", "TP {}", "mixed"])
    has_header, width = chance(0.75), dice.choice([3, 4, 5, 5])
    if style == " " and (naming == "mixed" or (naming == "TP {}" and not has_header)):
        naming = "{}"  # Nothing could tell these from a column more.

    def number(size):
        return f"{dice.uniform(-size / 3, size):.{decimals}f}".replace(".", mark)

    rows, start = [], dice.choice([1, 95, 1001])
    for index in range(dice.choice([3, 6, 30])):
        pattern = naming if naming != "mixed" else "TP {}" if index % 3 == 2 else "{}"
        is_sparse = is_placed and index > 1
        height = "" if is_sparse and chance(0.2) else number(500)
        code = "" if index > 1 and chance(0.3) else dice.choice(CODES[: 8 if has_header else 6])
        rows.append(
            [pattern.format(start + index), number(size), number(size), height, code][:width]
        )

    unit = dice.choice(["", "", " [m]"])
    header = [dice.choice(["Nr", "Pkt Nr", "name"]), f"x{unit}", f"y{unit}", f"h{unit}", "code"]
    table = [header[:width]] if has_header else []
    if has_header and chance(0.2) and naming != "#{}":
        table[0][0] = f"# {header[0]}"
    if has_header and not unit and chance(0.2):
        table.append(["", "m", "m", "m", ""][:width])
    table += rows
    if chance(0.25):
        sums = [sum(float(row[c].replace(",", ".")) for row in rows) for c in (1, 2)]
        label, count = dice.choice([("Summe", 1), ("Total", 1), ("Mittel", len(rows))])
        sums = [f"{value / count:.{decimals}f}".replace(".", mark) for value in sums]
        table.append([label, *sums, "", ""][:width])
    lines = _lines(table, style, dice)
    for _ in range(dice.choice([0, 0, 2])):
        aside = dice.choice(["", "# checked on 3 May 2021", "// x and y, in metres", "-" * 30])
        lines.insert(dice.randrange(len(lines) + 1), aside)
    if chance(0.25):
        lines[:0] = [dice.choice(["Koordinatenliste", "List of Ahorn, sheet 4"]), ""]
    text = dice.choice(["\n", "\r\n", "\r"]).join([*lines, *[""] * chance(0.8)])
    encoding = dice.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252", "cp850"])
    return text.encode(encoding), ("x", "y") if has_header else ("field_2", "field_3"), rows


def saved_book(seed, pointings):
    """A file's bytes or a sheet's rows, and the title of its directions.

    `pointings` are from, to, set, degrees, minutes and seconds.
    """
    dice = random.Random(seed)
    style = dice.choice([",", ";", "\t", "aligned", "aligned", "sheet"])
    mark = "." if style == "," else dice.choice(".,")
    ditto = dice.choice([None, "", "", '"', '-"-', "do."])
    patterns, titles, units = dice.choice(
        [
            (["{0:.0f} {1:02.0f} {2:05.2f}"], ["dir"], [""]),
            (["{0:.0f}°{1:02.0f}'{2:05.2f}\""], ["dir"], [""]),
            (["{3:.12f}"], ["dir"], ["deg"]),
            (["{0:.0f}", "{4:.10f}"], ["deg", "min"], ["", ""]),
            (["{0:.0f}", "{1:.0f}", "{2:.2f}"], ["deg", "min", "sec"], ["", "", ""]),
            (["{0:.0f}", "{1:.0f}", "{2:.2f}"], ["Hz", "HzM", "HzS"], ["Grad", "Min", "Sek"]),
        ]
    )
    table = [["from", "to", "set", *titles]] + [["", "", "", *units]] * any(units)
    for above, (station, target, number, d, m, s) in zip([[""] * 3, *pointings], pointings):
        if ditto is not None and station == above[0]:
            station, number = ditto, ditto if number == above[2] else number
        values = d, m, s, d + m / 60 + s / 3600, m + s / 60
        angle = [pattern.format(*values).replace(".", mark) for pattern in patterns]
        table.append([station, target, number, *angle])
    if style == "sheet":
        return table, titles[0]
    lines = _lines(table, style, dice)
    for _ in range(dice.choice([0, 3])):
        lines.insert(dice.randrange(len(lines)), dice.choice(["", "# haze, 14 °C", "-" * 30]))
    text = "\r\n".join(["Field book 3"] * dice.choice([0, 1]) + lines)
    return text.encode(dice.choice(["utf-8", "utf-16", "cp1252", "cp850"])), titles[0]


def damaged(content, dice):
    data = bytearray(content)
    bits = [b'"', b",", b";", b"\t", b" ", b"\n", b"\r", b"#", b"\0", b"\xff", b"-", b"[", b"Summe"]
    for _ in range(dice.choice([1, 5, 40])):
        start = dice.randrange(len(data) + 1)
        bit = dice.choice([*bits, b"", b" + ", bytes([dice.randrange(256)])])
        data[start : start + dice.choice([0, 1, 9])] = bit * dice.choice([1, 1, 3])
    return bytes(data)


def _lines(table, style, dice):
    widths = [max(map(len, column)) for column in zip(*table)]
    if style == "tabs":
        stops = [width // 8 + 1 for width in widths]
        return [
            "".join(c + "\t" * (n - len(c) // 8) for c, n in zip(row, stops)).rstrip()
            for row in table
        ]
    if style == "aligned":
        gap, numbers = " " * dice.choice([2, 3, 6]), dice.choice([str.rjust, str.rjust, str.ljust])
        pads = [dice.choice([str.ljust, str.rjust]), numbers, numbers, numbers, str.ljust, numbers]
        if table[0][0].startswith("# "):
            pads[0] = str.ljust
        return [gap.join(f(c, n) for c, n, f in zip(row, widths, pads)).rstrip() for row in table]
    if style == " ":
        return [" ".join(filter(None, row)) for row in table]
    is_standard = dice.random() < 0.5

    def written(cell):
        needs_quotes = style in cell or ('"' in cell and is_standard)
        return '"' + cell.replace('"', '""') + '"' if needs_quotes else cell

    return [style.join(map(written, row)) for row in table]
