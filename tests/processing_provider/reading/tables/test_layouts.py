"""Text files as people save them: the cells come back as they were meant, or a message does."""

import random
import tracemalloc

import pytest

from classical_geodesy.core.notation.number_notation import parse_number
from classical_geodesy.core.notation.tables.deciding import decide_layout
from classical_geodesy.core.notation.titles import ColumnRequest
from classical_geodesy.core.support.messages import GeodesyError
from classical_geodesy.processing_provider.reading.tables.text_tables import TextFile
from support.saved_tables import damaged, read, saved_list

XY, NUMBERED, BOOK = ("x", "y"), ("field_2", "field_3"), ("from", "to", "dir")
A, B = ["3002.29", "-6832.59"], ["9533.13", "-8154.91"]


@pytest.mark.parametrize("seeds", range(0, 600, 100))
def test_any_mix_reads_back(tmp_path, seeds):
    for seed in range(seeds, seeds + 100):
        data, chosen, rows = saved_list(seed)
        found = read(tmp_path, data, *chosen)
        assert (found.rows, found.columns, found.flaws) == (rows, [1, 2], {}), seed
        assert not found.left_out, seed


def test_damage_raises_nothing_but_our_error(tmp_path):
    dice, tables = random.Random(5), 0
    for seed in range(500):
        data, chosen, _ = saved_list(seed)
        data = damaged(data[: dice.choice([0, 5, 60, 400, 400])], dice)
        try:
            found = read(tmp_path, data, *chosen)
        except GeodesyError:
            continue
        tables += bool(found.rows)
        assert all(len(row) == len(found.names) for row in found.rows), seed
    assert tables > 200


@pytest.mark.parametrize(
    "text",
    [
        "Lfd Zahl     x         y\n101    3002.29  -6832.59\n102    9533.13  -8154.91",
        "Nr x y h\n101    3002.29  -6832.59  1.5\n102    9533.13  -8154.91  2.5",
        "Nr  Art      x         y\n1   TP 3002.29  -6832.59\n2      9533.13  -8154.91",
        "Nr           x         y    h\n101    3002.29  -6832.59  1.5\nTP 3   9533.13  -8154.91",
        "Nr\tx\t\ty\t\th\n101\t3002.29\t-6832.59\t1.5\n102\t9533.13\t\t-8154.91\t2.5",
        "Nr\tArt\tx\ty\n101\t\t3002.29\t-6832.59\n102\tTP\t9533.13\t-8154.91",
        "Nr x y h\nTP 1 3002.29 -6832.59\nTP 2 9533.13 -8154.91 2.5",
        "# x y\n1 3002.29 -6832.59\n2 9533.13 -8154.91",
        "# x is north and y east\nNr x y\n1 3002.29 -6832.59\n2 9533.13 -8154.91\n\x1a",
        "Nr  │       x │        y\n────┼─────────┼─\n101 │3002.29│-6832.59\n102 │9533.13│-8154.91",
        "Seite 1\nNr x y\n1 3002.29 -6832.59\n\fSeite 2\nNr x y\n2 9533.13 -8154.91",
        "Punkt x y\nNr. [m] [m]\n1 3002.29 -6832.59\n2 9533.13 -8154.91",
        "Nr x y\n1 3002.29 - 6832.59\n2 9533.13 - 8154.91",
        ",Nr,x,y\n,1,3002.29,-6832.59\n,# old,1.5,2.5\n,2,9533.13,-8154.91",
        "sep=;\nNr;x;y\n;[m];[m]\n1;3002.29;-6832.59\nNr;x;y\n2;9533.13;-8154.91",
    ],
)
def test_columns_keep_their_values(tmp_path, text):
    found = read(tmp_path, text, *XY)
    assert (found.requested, found.flaws) == ([A, B], {})


ALIGNED = "Nr           x         y    h\n" + "101    3002.29  -6832.59  1.5\n" * 3


def test_a_row_that_a_long_name_pushes_out_of_line(tmp_path):
    found = read(tmp_path, ALIGNED + "Kirchturmspitze 9533.13  -8154.91  2.5", *XY)
    assert found.rows[3:] == [["Kirchturmspitze", *B, "2.5"]]


@pytest.mark.parametrize(
    "text",
    [
        ALIGNED + "Kirchturmspitze 9533.13  2.5",
        ALIGNED + "Kirchturmspitze 103 9533.13  -8154.91",
        ALIGNED + "1 9533.13 -8154.91",
        "Nr x y h\n" + "101 3002.29 -6832.59 1.5\n" * 3 + "TP 103 9533.13 -8154.91",
        "Nr x y h\n" + "101 3002.29 -6832.59 1.5\n" * 3 + "102  -8154.91 2.5",
        "Nr Art x y h\n" + "101 TP 3002.29 -6832.59 1.5\n" * 3 + "102 9533.13 -8154.91 2.5",
        "Nr,x,y,h,note\n" + "101,3002.29,-6832.59,,\n" * 3 + "102,9533,13,-8154,91",
        "Nr,Art,x,y,h\n" + "101,TP,3002.29,-6832.59,1.5\n" * 3 + "102,9533.13,-8154.91,2.5",
        "Nr;x;y;h;note\n" + "101;3002.29;-6832.59;1.5;\n" * 3 + "12;102;9533.13;-8154.91;2.5;",
        "Nr,x,y,h,note\n" + "101,3002.29,-6832.59,1.5,A\n" * 3 + "102,9533.13,-8154.91,2,5,B",
    ],
)
def test_a_row_that_does_not_fit_is_rejected(tmp_path, text):
    found = read(tmp_path, text, *XY)
    assert found.requested == [A] * 3
    assert list(found.flaws) == [5] and "Line 5" in found.flaws[5]


def test_a_closing_description_may_have_the_delimiter_in_it(tmp_path):
    found = read(tmp_path, "Nr,x,y,note\n1,1.5,2.5,PIN\n2,3.5,4.5,ROD, bent,old", *XY)
    assert found.rows[1] == ["2", "3.5", "4.5", "ROD, bent,old"]


@pytest.mark.parametrize(
    "rows, meant",
    [
        (["+  3002.29  -   6832.59", "- 19533.13  +    154.91"], [3002.29, -6832.59]),
        (["   3002.29  -   6832.59", "   9533.13      1154.91"], [3002.29, -6832.59]),
        (["+  3 002.29  -  6 832.59", "+ 19 533.13  +    154.91"], [3002.29, -6832.59]),
        (
            ["55 40 526.638   35 10 955.226", "55 37 953.556   35 20 622.381"],
            [5540526.638, 3510955.226],
        ),
    ],
)
def test_signs_and_groups_stay_with_their_digits(tmp_path, rows, meant):
    body = "".join(f"{n}  {row}\n" for n, row in enumerate(rows, 11))
    header = f"Nr  {'x':>10}{'y':>{len(rows[0]) - 10}}\n"
    lists = [(header + body, XY)] + [(body, NUMBERED)] * (not rows[0].startswith(" "))
    for text, chosen in lists:
        assert list(map(parse_number, read(tmp_path, text, *chosen).requested[0])) == meant


def test_angles_that_follow_each_other_between_single_spaces(tmp_path):
    found = read(tmp_path, "name a b\nH 86 13 59 40 39 30.5", "a", "b")
    assert found.requested == [["86 13 59", "40 39 30.5"]]


def test_more_titles_than_cells_get_a_warning(tmp_path):
    found = read(tmp_path, "Lfd Zahl x y h\n1 3002.29 -6832.59 1.5", *XY)
    assert "more titles than" in found.warnings[0]


@pytest.mark.parametrize("row", ["{:<6}{:>10}{:>10}  {}", "{},{},{},{}", "{} {} {} {}"])
def test_a_column_that_first_shows_far_down(tmp_path, row):
    lines = [row.format(n, *A, "").rstrip(" ,") for n in range(400)] + [row.format(7, *B, "PIN")]
    found = read(tmp_path, "\n".join(lines), *NUMBERED)
    assert len(found.rows) == 401 and found.rows[-1] == ["7", *B, "PIN"]


@pytest.mark.parametrize(
    "text, first",
    [
        ("101\t\t3002.29\t\t-6832.59\n102\t\t9533.13\t\t-8154.91", A),
        (
            "1   3 512 345,67   5 812 345,67\n2   3 512 945,67   5 812 045,67",
            ["3 512 345,67", "5 812 345,67"],
        ),
        ("101 3002,29 -6832,59\n102 9533,13 -8154,91", ["3002,29", "-6832,59"]),
        ("101,none,\n102,9533.13,-8154.91", ["none", ""]),
    ],
)
def test_no_header_and_no_first_row_lost(tmp_path, text, first):
    found = read(tmp_path, text, *NUMBERED)
    assert len(found.rows) == 2 and found.requested[0] == first
    assert "without a header" in found.infos[0]


@pytest.mark.parametrize(
    "text",
    [
        "from  to    dir           dist  note\nA     B      10 00 00.00\nA     C     290 18 16.90",
        "from to dir dist\nA B 10 00 00.00 12.5\nA C 290 18 16.90 22.5",
    ],
)
def test_angles_with_spaces(tmp_path, text):
    assert read(tmp_path, text, *BOOK).requested == [
        ["A", "B", "10 00 00.00"],
        ["A", "C", "290 18 16.90"],
    ]


def test_a_comma_in_the_title_is_no_delimiter(tmp_path):
    text = "List of Ahorn, sheet 4\n#1  3002.29  -6832.59\n#2  9533.13  -8154.91"
    assert read(tmp_path, text, *NUMBERED).requested == [A, B]


def test_quotes(tmp_path):
    notes = {
        '"two\nlines, here"': "two\nlines, here",
        '"5/8" ROD, bent"': '5/8" ROD, bent',
        '5/8"': '5/8"',
        '"open': '"open',
        '"X" ON ROCK': '"X" ON ROCK',
        '"a ""b"", c"': 'a "b", c',
        '","': ",",
        "'=1+1": "=1+1",
    }
    found = read(tmp_path, "Nr,x,y,note\n" + "".join(f"1,1.5,2.5,{n}\n" for n in notes), *XY)
    assert [row[3] for row in found.rows] == list(notes.values())


def test_two_dittos_are_no_quoted_cell(tmp_path):
    found = read(tmp_path, 'from,set,to,dir\nA,1,B,10.5\n",",C,290°18\'16"', *BOOK)
    assert found.rows[1] == ['"', '"', "C", "290°18'16\""]


@pytest.mark.parametrize("rows", ["101,3002,29,-6832,59", "101,3002,2,6832,59,,", "1,32,05,68,9"])
def test_decimal_commas_under_spare_columns(tmp_path, rows):
    with pytest.raises(GeodesyError, match="Line 2 seems to have a decimal comma"):
        read(tmp_path, f"Nr,x,y,h,note\n{rows}", *XY)


@pytest.mark.parametrize(
    "text, chosen, is_doubtful",
    [
        ("Nr,x,y,h,note\n101,12,345,8,123", XY, True),
        ("from,to,dir,note\nA,B,10,0000\nA,C,290,3046", BOOK, True),
        ("Nr,x,y,h,code\n1,1000,2000,300,12\n2,1100,200,310,7", XY, False),
        ("id,a,b,c,d\n1,120,48,130,52", "abcd", False),
        ("from,to,dir,min,sec,set\nA,B,100,05,07,1", BOOK, False),
    ],
)
def test_whole_numbers(tmp_path, text, chosen, is_doubtful):
    found = read(tmp_path, text, *chosen)
    assert ["decimal comma" in warning for warning in found.warnings] == [True] * is_doubtful


@pytest.mark.parametrize("row", ["{},{},{}\n", "{:<8}{:>12}{:>12}\n"])
def test_the_file_is_not_held_in_memory(tmp_path, row):
    peaks = []
    for count in (12_000, 24_000):
        (path := tmp_path / "list.txt").write_text(
            row.format("Nr", *XY) + row.format(1, *A) * count
        )
        file = TextFile.open(path, "")
        tracemalloc.start()
        layout = decide_layout(file.lines, [ColumnRequest((name,), True) for name in XY])
        assert sum(1 for _ in layout.rows(file.lines())) == count
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.2 * peaks[0]


def test_a_prefix_that_touches_the_column_before_stays_with_its_number(tmp_path):
    text = " from   to      dir\n 1001 TP 8   12-07-02.0\n 1002 TP 9  297-10-27.1"
    assert [row[:2] for row in read(tmp_path, text, *BOOK).rows] == [
        ["1001", "TP 8"],
        ["1002", "TP 9"],
    ]


def test_counting_the_words_of_padded_rows_is_doubted(tmp_path):
    text = (
        "from to              dir    slope\n"
        "P98  St. Peter 303 08 08 1430.790\n"
        "     Turm 2     24 15 34  949.656"
    )
    assert "the words were counted" in " ".join(read(tmp_path, text, *BOOK).warnings)
