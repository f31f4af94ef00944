"""A file that is valid CSV reads as GDAL reads it."""

import csv
import random

import pytest
from osgeo import gdal

from support.saved_tables import read

BITS = [*',;\t|"\n', '"', "\n", "\n\n", " ", "'", "\\", "#", "rebar", "Mühle", "3", "2021", "12.5"]
BITS += ["May 3, 2021, set", "P1,558120.400,5708310.200,old", '5/8" ROD', "48°31'12\"", "Total"]
NAMES = ["P{}", "{}", "TP {}", "0{}", "Süd, {}", 'Rod {}"', '"{}', "Pier\n{}", "-{}", "({})"]
WORDS = ["Median", "Total", "Mean", "Centroid", "RMS", "Max", "Summe", "name", "m", "C"]


def simulated_table(dice):
    """The header and rows of a point list, whose notes have all that could mislead a reader."""

    def note():
        return "".join(dice.choices(BITS, k=dice.choice([0, 1, 2, 4, 12]))).lstrip(" '")

    naming = dice.choice([NAMES, NAMES, ["#{}"], ["# {}"]])
    titles = ["x", "y", *["note", "set by", "state, old"][: dice.randrange(4)]]
    dice.shuffle(titles)
    decimals, rows = dice.randrange(4), [["name", *titles]]
    for number in range(1, dice.choice([2, 3, 7, 30])):
        is_word = naming is NAMES and dice.random() < 0.2
        name = dice.choice(WORDS if is_word else naming).format(number)
        x, y = (f"{dice.uniform(-1e5, 6e6):.{decimals}f}" for _ in "xy")
        rows.append([name, *({"x": x, "y": y}.get(title) or note() for title in titles)])
    return rows


def as_gdal_reads(path):
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, open_options=["HEADERS=YES"])
    table = dataset.GetLayer(0)
    titles = [field.name for field in table.schema]
    return titles, [[feature.GetFieldAsString(title) for title in titles] for feature in table]


@pytest.mark.parametrize("delimiter", ",;\t")
def test_simulated_tables(tmp_path, delimiter):
    path = tmp_path / "list.csv"
    for seed in range(200):
        dice = random.Random(f"{seed}{delimiter}")
        table = simulated_table(dice)
        quoting = dice.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
        if delimiter != ",":  # GDAL would take the comma in a title for the delimiter.
            table[0] = [title.replace(",", "") for title in table[0]]
        with path.open("w", encoding="utf-8", newline=dice.choice(["\n", "\r\n"])) as file:
            csv.writer(file, delimiter=delimiter, quoting=quoting, lineterminator="\n").writerows(
                table
            )
        found = read(tmp_path, path.read_bytes(), "x", "y")
        assert (found.names, found.rows) == as_gdal_reads(path) == (table[0], table[1:]), seed


def test_a_cell_of_many_lines(tmp_path):
    note = "1.5,2.5\n" * 1000
    found = read(tmp_path, f'name,x,y,note\nA,1.5,2.5,"{note}"\nB,3.5,4.5,', "x", "y")
    assert found.rows == [["A", "1.5", "2.5", note], ["B", "3.5", "4.5", ""]]


@pytest.mark.parametrize(
    "note, is_doubtful", [("set\nMay 3, 2021, rebar", False), ("was:\nA,1.4,2.4,old", True)]
)
def test_quotes_round_what_may_be_a_row_are_warned_of(tmp_path, note, is_doubtful):
    found = read(tmp_path, f'name,x,y,note\nA,1.5,2.5,"{note}"\nB,3.5,4.5,x', "x", "y")
    assert [row[3] for row in found.rows] == [note, "x"]
    assert ["one row of line 2" in warning for warning in found.warnings] == [True] * is_doubtful


@pytest.mark.parametrize(
    "lines",
    [
        ["from,to,dir", "A,B,10.5", '",C,20.5', '",D,30.5'],
        ["from,to,dir,ht", "A,B,10.5,1.6", 'A,C,20.5,"', 'A,D,30.5,"'],
        ["from,to,dir,note", "A,B,10.5,x", '",C,20.5', '",D,30.5,x'],
        ["from,to,dir", "A,B,10.5", '",C,20.5', "E,D,30°10'20\""],
        ["from,to,dir,ht", "A,B,10.5,1.6", 'A,C,20.5,"', '",D,30.5,1.7'],
        ["from,to", "A,B", '",C', '",D'],
    ],
)
def test_two_dittos_do_not_join_their_lines(tmp_path, lines):
    found = read(tmp_path, "\n".join(lines), "from", "to")
    assert [",".join(row).rstrip(",") for row in found.rows] == lines[1:]
