"""The job on an instrument's file."""

from ..runs import example

JOBS = {"importfieldbook": ({"INPUT": example("site_survey")}, 112)}
