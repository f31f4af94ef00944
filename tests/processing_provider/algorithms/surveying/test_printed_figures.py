"""The figures of the layers and the report, for surveys small enough to adjust by hand."""

import numpy as np
import pytest

from support.reports import printed
from support.runs import close, layer, run

RHO = 180 * 3600 / np.pi
KNOWN = {"name": ["A", "B"], "easting": [100.0, 100.0], "northing": [200.0, 500.0]}


def adjusted(observations, stations=KNOWN, **more):
    job = {"STATIONS": layer(**stations), "OBSERVATIONS": observations, "RESIDUALS": "memory:"}
    return run("adjustnetwork", **job, SURFACE=1, CENTERING=0, **more)


@pytest.mark.parametrize(("unit", "in_a_circle"), [("mgon", 400e3), ("cc", 400e4), ("″", 1296e3)])
def test_a_standard_deviation_in_the_unit_of_its_title(tmp_path, unit, in_a_circle):
    book = tmp_path / "book.csv"
    rows = f"from,to,direction,hdist,sd_direction [{unit}]\nA,B,10,,7\nA,P,100,50,2.5\n"
    book.write_text(rows, "utf-8")
    residuals = adjusted(str(book)).table("RESIDUALS")
    found = residuals["sigma"][np.array(residuals["kind"]) == "direction"]
    close(found, np.array([7, 2.5]) / in_a_circle * 360 * 3600, 1e-9)


def test_the_report_of_a_point_that_is_measured_twice(tmp_path):
    """P lies 400 m east of A. Its distances differ by 10 mm, and its azimuths by 10″."""
    rows = {
        "azimuth": [90 - 2 / 3600, 90 + 8 / 3600, None, None],
        "hdist": [None, None, 400.002, 399.992],
        "sd": [5.0, 10.0, 3.0, 6.0],
    }
    report = tmp_path / "report.html"
    found = adjusted(layer(**{"from": ["A"] * 4}, to=["P"] * 4, **rows), REPORT=str(report))
    # The weights of each pair are as 4 to 1, so its mean is 90° or 400 m, with 1/√1.25 of the
    # better one's σ. The redundancies are 1/5 and 4/5.
    v, sd, r = np.array([2, -8, -2, 8]), np.array(rows["sd"]), np.array([0.2, 0.8, 0.2, 0.8])
    sigma0 = np.sqrt(np.sum((v / sd) ** 2) / 2)
    east, north = sigma0 / np.sqrt(1.25) * np.array([3, 400_000 * 5 / RHO])

    p = found["name"].index("P")
    close([found["sd_east"][p], found["sd_north"][p]], [east, north], 1e-4)
    close(found.table("RESIDUALS")["residual"], v, 1e-4)

    stations = printed(report, "σE")
    row = {title: cells[stations["Station"].index("P")] for title, cells in stations.items()}
    assert (row["Easting"], row["Northing"]) == ("500.0000", "200.0000")
    assert (row["σE"], row["σN"]) == (f"{east:.1f}", f"{north:.1f}")
    times = np.sqrt(2 * 19.0)  # F(2, 2) is 19 at 95 %.
    assert (row["b 95 %"], row["a 95 %"]) == (f"{times * east:.1f}", f"{times * north:.1f}")

    residuals = printed(report, "v")
    assert residuals["v"] == ["+2.0", "−8.0", "−2.0", "+8.0"]
    assert residuals["σ"] == ["5.0", "10.0", "3.0", "6.0"]
    assert residuals["r"] == ["0.20", "0.80", "0.20", "0.80"]
    # 10 ÷ √(5² + 10²) and 10 ÷ √(3² + 6²)
    assert residuals["w"] == ["+0.9", "−0.9", "−1.5", "+1.5"]
    assert residuals["MDB"] == [f"{value:.1f}" for value in (3.2905 + 0.8416) * sd / np.sqrt(r)]
