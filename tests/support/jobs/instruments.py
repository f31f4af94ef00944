"""The jobs on an instrument's file."""

from ..runs import example

JOBS = {
    "importfieldbook": ({"INPUT": example("site_survey")}, 112),
    "computesurvey": ({"INPUT": example("site_survey"), "STATIONS": example("site_control")}, 8),
}
