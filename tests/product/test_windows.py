"""What differs on Windows and on network shares, as far as another system can show it."""

import os
import sys
from pathlib import PureWindowsPath

import pytest

from classical_geodesy.processing_provider.reading.places import Place, same_file
from classical_geodesy.processing_provider.writing.destinations import is_virtual


@pytest.fixture
def share(tmp_path, monkeypatch):
    """A folder with two files, on a system that gives every file the inode 0."""
    real_stat = os.stat

    def stat(*arguments, **options):
        mode, _, *rest = real_stat(*arguments, **options)
        return os.stat_result((mode, 0, *rest))

    (tmp_path / "a.csv").touch()
    (tmp_path / "b.csv").touch()
    monkeypatch.setattr(os, "stat", stat)
    return tmp_path


def test_files_without_inodes_are_told_by_their_names(share):
    assert os.path.samefile(share / "a.csv", share / "b.csv")  # Python is deceived.
    assert not same_file(share / "a.csv", share / "b.csv")
    assert same_file(share / "a.csv", share / ".." / share.name / "a.csv")


@pytest.mark.parametrize(("platform", "same"), [("win32", True), ("linux", False)])
def test_letter_case_in_the_names_of_files_yet_to_be_written(tmp_path, monkeypatch, platform, same):
    monkeypatch.setattr(sys, "platform", platform)
    assert Place(tmp_path / "Out.SHP").overlaps(Place(tmp_path / "out.dbf")) == same


def test_gdals_memory_is_known_with_backslashes():
    assert is_virtual(PureWindowsPath("/vsimem/out.gpkg"))
    assert not is_virtual(PureWindowsPath("C:/vsimem/out.gpkg"))
