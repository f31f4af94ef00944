"""The job on the simulated total-station book."""

from ..runs import example

_INPUTS = {"STATIONS": example("site_control"), "OBSERVATIONS": example("total_station_book")}
JOBS = {"adjustnetwork": (_INPUTS, 8), "loopclosures": (_INPUTS, 9)}
