"""What is held and what orients, in error-free jobs whose marks are known."""

import numpy as np
import pytest
from pytest import approx

from classical_geodesy.core import GeodesyError, Options, Role, Stations
from classical_geodesy.core.computation.compute import compute_survey
from support.instrument_files import Field, gsi, read, said

MARKS = {
    "A": (2000, 1000, 50),
    "B": (2061, 1013, 52),
    "C": (2075, 1088, 47),
    "D": (1987, 1071, 55),
    "E": (2150, 1120, 44),
    "P": (2012, 968, 49),
    "Q": (2110, 1140, 46),
    "T": (2900, 400, 90),
}


def field(scale=1):
    return Field(scale, **MARKS)


class Result:
    def __init__(self, job, control=None, **options):
        lines = job.lines if isinstance(job, Field) else job
        book = read(*lines)
        self.plan, self.adjustment, self.comparison = compute_survey(
            book, control, Options(flat=True, **options)
        )
        found = self.adjustment.stations
        xyh = np.column_stack([found.x * book.scale, found.y * book.scale, found.height])
        self.at = {name: row for name, row, used in zip(found.name, xyh, found.used) if used}
        self.role = dict(zip(found.name, found.role))
        self.warnings = self.plan.warnings + self.comparison.warnings
        self.notes = self.plan.notes + self.comparison.notes

    def is_true(self, names, axes=3):
        assert sorted(self.at) == sorted(names)
        for name in names:
            assert self.at[name][:axes] == approx(MARKS[name][:axes], abs=2e-4), name
        return True


@pytest.mark.parametrize("ranged", [True, False])
def test_the_azimuth_of_the_backsight_orients_each_lone_set_up(ranged):
    job = field().set_up("A", 135).backsight("B").shoot("B", ranged=ranged).shoot("P")
    found = Result(job.set_up("E", 20).backsight("T").shoot("Q"))
    assert found.is_true("APEQ" + "B" * ranged) and not found.warnings
    assert found.adjustment.dof == 0 and said(found.notes, "backsight: “A”, “E”.")


def test_the_orientation_adds_nothing_to_the_standard_deviations():
    found = Result(field().set_up("A", 135).backsight("B").shoot("B", "P"), a_priori=True)
    stations = found.adjustment.stations
    assert stations.ellipses.semi_minor[stations.name.index("B")] < 0.01


@pytest.mark.parametrize("ranged", [True, False])
def test_a_known_backsight_comes_before_the_recorded_azimuth(ranged):
    job = field().keyed("A", "B").set_up("A", 135).backsight("B", off=7)
    found = Result(job.shoot("B", ranged=ranged).shoot("P"))
    assert found.is_true("ABP") and len(found.plan.readings) == 2


def test_a_traverse_needs_only_its_first_azimuth_and_the_file_checks_the_rest():
    job = field().set_up("A", 135).backsight("T").shoot("B")
    job.set_up("B", 10, at=(2061.03, 1013.04, 52.02)).backsight("A", off=1).shoot("A", "C")
    found = Result(job)
    b = found.adjustment.stations.name.index("B")
    assert found.is_true("ABC") and found.role["B"] == Role.NEW
    assert (found.comparison.position[b], found.comparison.height[b]) == approx((50, -20), abs=0.1)
    assert said(found.notes, "by 50.0 mm at most, at “B”") and said(found.notes, "by 20.0 mm at")
    assert said(found.warnings, "Positions disagree with the file, by up to 0.050 m: 1 (“B”)")
    assert said(found.warnings, "Heights disagree with the file, by up to 0.020 m: 1 (“B”)")


def test_a_traverse_between_two_known_points_needs_no_azimuth():
    job = field().keyed("A", "E").set_up("A", 135).backsight("B", off=9).shoot("B")
    job.set_up("B", 7, stored=False).shoot("A", "C").set_up("C", 70, stored=False).shoot("B", "E")
    assert Result(job).is_true("ABCE")


def test_a_station_from_three_directions_is_tied_without_its_stored_coordinates():
    job = field().keyed("A", "B", "D")
    job.set_up("A").shoot("B").add("SP,PNC,N 1088.1,E 2075,EL47")
    job.add("--Resection:HI1.6,PNC,N 1088.1,E 2075,EL47,--").set_up("C", 33, at=(2075, 1088.1, 47))
    found = Result(job.shoot("A", "B", "D", ranged=False).shoot("Q"))
    assert found.is_true("ABCDQ") and said(found.warnings, "0.100 m: 1 (“C”)")


def test_resections_on_points_without_coordinates():
    job = field()
    for station, zero, detail in (("A", 11, "P"), ("C", 222, "Q")):
        job.keyed(station).add(f"--Resection:HI1.6,PN{job.lines[-1][5:]}")
        job.station, job.zero = station, zero + 50
        for target in "BD":
            job.add(f"--Reading 1(D):FP{job.shoot(target).lines.pop()[9:]}--CP,HR1.3")
        job.set_up(station, zero).backsight("B").shoot(detail)
    found = Result(job)
    assert found.is_true("ABCDPQ") and (found.role["A"], found.role["C"]) == (Role.FIXED, Role.NEW)


def test_satellite_fixes_are_weighted_by_their_precision():
    """B is 30 mm off along the line from A, and twice as poor: it takes four fifths of that."""
    marks = {"A": (0, 0, 5), "B": (0, 100, 5), "T": (9, 9, 9)}
    job = Field(**marks).add("GPS,PNA,LA1,LN1").fix("A").add("--HRMS:0.1, VRMS:0.1")
    job.add("GPS,PNB,LA1,LN1").fix("B", at=(0, 100.03, 5)).add("--HRMS:0.2, VRMS:0.1").fix("T")
    found = Result(job.set_up("A", 77).shoot("B"))
    assert (found.at["A"][1], found.at["B"][1]) == approx((0.006, 100.006), abs=1e-4)
    assert [point.name for point in found.comparison.passed] == ["T"]


def test_a_set_up_on_a_fix_that_nothing_ties_to_the_rest():
    job = field().fix("A").fix("B").fix("E").set_up("A", 5).shoot("B", "P")
    assert Result(job.set_up("E", 300).backsight("T").shoot("Q")).is_true("ABPEQ")


def test_stations_that_repeat_the_first_do_not_move_it():
    job = field()
    for station, zero in zip("ABCD", (0, 50, 170, 333)):
        job.set_up(station, zero, at=MARKS["A"]).shoot(*"ABCD".replace(station, ""))
    assert Result(job).is_true("ABCD")


def test_a_repeating_station_that_nothing_ties_is_computed_with_a_warning():
    found = Result(field().set_up("A").shoot("P").set_up("E", at=MARKS["A"]).shoot("Q"))
    assert found.at["Q"] == approx((1960, 1020, 52), abs=2e-4)
    assert said(found.warnings, "wrong place: “E”") and said(found.warnings, "true azimuths: “E”")


def test_dummy_coordinates_of_free_stations_are_named():
    job = field().keyed("A", "B").keyed("C", at=(0, 0, 0)).keyed("E", at=(2222, 1111, 0))
    job.set_up("C", 9, stored=False).shoot("A", "B", "D", "Q")
    found = Result(job.set_up("E", 99, stored=False).shoot("D", "Q"))  # E sees no known point.
    assert found.is_true("ABCDEQ") and said(found.warnings, "computed again: “C”, “E”.")


def test_a_dummy_backsight_gives_only_its_direction():
    job = field().keyed("A").keyed("B", at=(2610, 1130, 0)).set_up("A", 135).shoot("P", "B")
    found = Result(job)
    assert found.is_true("ABP") and said(found.warnings, "computed again: “B”.")


def test_a_known_point_that_was_sighted_by_mistake_stays_where_it_is():
    job = field().keyed("A", "B", "C", "D").set_up("A").shoot("B", "C").shoot("P", named="D")
    found = Result(job.shoot("Q"))
    assert found.is_true("ABCDQ") and found.adjustment.outlier_count


def test_the_scale_factor_applies_to_positions_and_not_to_heights():
    assert Result(field(0.9996).set_up("A", 3).backsight("B").shoot("B", "T")).is_true("ABT")


def test_a_free_datum_stays_in_the_files_system():
    found = Result(field().set_up("A", 135).backsight("B").shoot("B", "P"), free=True)
    assert found.is_true("ABP") and found.adjustment.free


def located(name, turn):
    """A GSI sight from A with its coordinates, the circle reading `turn` gon less than azimuths."""
    east, north, height = MARKS[name]
    job = field().set_up("A", turn).shoot(name)
    direction, zenith, slope = (float(part[2:]) for part in job.lines[-1].split(",")[3:])
    words = f"110001+{name} 21.322+{direction * 1e5:.0f} 22.322+{zenith * 1e5:.0f}"
    words += f" 31..08+{slope * 1e5:.0f} 87..10+1300 88..10+1600"
    return gsi(f"{words} 81..00+{east}000 82..00+{north}000 83..00+{height}000", 16)


@pytest.mark.parametrize("turn", [0, 135])
def test_a_station_without_a_record_stands_where_its_shots_put_it(turn):
    found = Result([located(name, turn) for name in "BCP"])
    assert found.at["?1"] == approx(MARKS["A"], abs=2e-4) and not found.warnings
    assert np.nanmax(found.comparison.position) < 0.2


def test_a_name_that_is_used_again_is_another_point():
    found = Result(field().set_up("A").shoot("P", named="Q").shoot("B", "Q"))
    found.at["P"] = found.at.pop("Q@4")
    assert found.is_true("ABPQ") and said(found.warnings, "after an @: “Q”")


def test_a_reading_that_was_transferred_twice_is_no_check():
    assert Result(field().set_up("A").shoot("B", "P", "B")).adjustment.dof == 0


def test_parts_without_any_coordinates_have_each_their_own_zero():
    found = Result(
        field().set_up("A", stored=False).shoot("P").set_up("E", stored=False).shoot("Q")
    )
    assert [*found.at["P"], *found.at["Q"]] == approx([12, -32, -1, -40, 20, 2], abs=2e-4)
    assert said(found.warnings, "origin of its own part of the survey: “E”")


def test_a_part_without_coordinates_gets_none_beside_real_ones():
    assert Result(field().set_up("A").shoot("P").set_up("E", stored=False).shoot("Q")).is_true("AP")


def control(names, shift=0, turn=0):
    east, north, height = np.transpose([MARKS[name] for name in names])
    place = (north + 1j * east) * np.exp(1j * np.radians(turn)) + shift
    return Stations(list(names), place.imag, place.real, height)


def two_parts():
    job = field().keyed("A", "B", "D").set_up("A", 135).backsight("B").shoot("B", "P", "C")
    return job.set_up("E", 20).backsight("T").shoot("Q")


def test_control_in_the_files_system_is_helped_out_by_the_file():
    found = Result(two_parts(), control("AC"))
    assert found.is_true("ABCPEQ") and found.role["B"] == Role.NEW
    assert [point[:3] for point in found.comparison.passed] == [
        ("D", "fixed", 1987),
        ("T", "new", None),
    ]


def test_control_in_another_system_is_never_mixed_with_the_file():
    job = two_parts().keyed("P").keyed("C")
    found = Result(job, control("AB", shift=5000, turn=30))
    expected = control("P", shift=5000, turn=30)
    assert sorted(found.at) == list("ABCP")
    assert found.at["P"][:2] == approx((expected.x[0], expected.y[0]), abs=2e-4)
    assert {point.easting for point in found.comparison.passed} == {None}
    assert said(found.warnings, "turned by +30.0000° and scaled by")


def test_one_station_in_another_system_is_oriented_by_the_backsight_with_a_warning():
    job = field().set_up("A", 135).backsight("B").shoot("B")
    found = Result(job, control("A", shift=5000))
    assert found.at["B"] == approx((2061, 6013, 52), abs=2e-4)
    assert said(found.warnings, "north of your stations")
    with pytest.raises(GeodesyError, match="nothing fixes the rotation"):
        Result(field().set_up("A", 135).shoot("B"), control("A", shift=5000))


def control_of(shift=(0, 0, 0), **marks):
    """The marks under the names of the user's list."""
    x, y, height = np.add([MARKS[mark] for mark in marks.values()], shift).T
    return Stations(list(marks), x, y, height, Role.FIXED)


def test_a_backsight_in_another_case_is_the_keyed_point():
    job = field().keyed("A", "B").set_up("A", 135).backsight("B", off=7).shoot("P")
    found = Result([line.replace("BPB", "BPb") for line in job.lines])
    assert found.is_true("ABP") and said(found.notes, "“b” are read as “B”.")


def test_a_station_in_another_case_is_tied_to_the_traverse():
    job = field().keyed("A", "D").set_up("A").shoot("D", "B")
    job.set_up("B", 40, at=(2061.2, 1013, 52)).shoot("A", "C")
    assert Result([line.replace("OPB", "OPb") for line in job.lines]).is_true("ABCD")


def test_the_users_list_may_have_leading_zeros():
    job = field().set_up("A", 135, stored=False).shoot("B", "P")
    lines = [line.replace("OPA", "OP7").replace("FPB", "FP12") for line in job.lines]
    found = Result(lines, control_of(**{"007": "A", "012": "B"}))
    assert sorted(found.at) == ["007", "012", "P"] and found.at["P"] == approx(MARKS["P"], abs=2e-4)


@pytest.mark.parametrize("by", ["stored coordinates", "the list", "a sight", "nothing"])
def test_names_in_two_cases_stay_two_points(by):
    job, name, control = field().keyed("A", "B"), "p" if by == "nothing" else "b", None
    if by == "stored coordinates":
        job.keyed("b", at=MARKS["C"])
    if by == "the list":
        control = control_of(A="A", B="B", b="C")
    job.set_up("A", 20).shoot("B", "P")
    if by == "a sight":
        job.set_up("B", 70).shoot("A")
    found = Result(job.shoot("C", named=name), control)
    assert found.at[name] == approx(MARKS["C"], abs=2e-4) and not found.warnings


@pytest.mark.parametrize("off", [0, 0.06, 0.08, -7])
@pytest.mark.parametrize("control", [None, control_of(A="A")])
def test_an_azimuth_that_contradicts_the_keyed_backsight_is_named(off, control):
    """At 62.4 m, 5 cm and 1′ are 0.070 gon."""
    job = field().keyed("A", "B").set_up("A", 135).backsight("B", off=off).shoot("P")
    warned = said(Result(job, control).warnings, f"{abs(off) * 0.9:.4f}°, from “A” to “B” (line 6)")
    assert bool(warned) == (abs(off) > 0.07)


@pytest.mark.parametrize("shift", [(0.04, 0, 0), (0.3, 0.4, 0), (0, 0, 0.5)])
def test_a_part_that_stays_on_the_files_coordinates_is_named(shift):
    job = field().keyed("A", "B").set_up("A", 135).shoot("B", "P")
    control = control_of(shift, A="A", B="B")
    assert not said(Result(job, control).warnings, "Your stations differ")
    found = Result(job.set_up("E", 20).backsight("T").shoot("Q"), control)
    warned = said(found.warnings, "by 0.500 m in the median") and said(found.warnings, "much: “E”.")
    assert bool(warned) == (max(shift) > 0.05) == bool(said(found.warnings, "Your stations differ"))
