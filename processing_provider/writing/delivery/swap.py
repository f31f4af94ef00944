"""Puts finished files in the place of old ones, and can take that back."""

from __future__ import annotations

import os
import shutil
import stat
import tempfile
import uuid
import zlib
from contextlib import suppress
from pathlib import Path

from osgeo import gdal
from qgis.PyQt.QtCore import QLockFile

from ....core.support.messages import quoted, tr
from ...reading.places import Place
from ..destinations import is_virtual
from .gdal_faults import gdal_faults
from .store import LOCK_WAIT, WriteError

# Left beside a new database, the old one's journal would be played into it.
_JOURNALS = ("-wal", "-shm", "-journal")
_CHUNK = 1 << 20


class Swap:
    """Drafts lie in a hidden folder beside the destination, so that renaming delivers them."""

    def __init__(self, place: Place) -> None:
        self._place, path = place, place.path
        # Neither GDAL's virtual files nor a device or a pipe can be renamed over.
        self.copies = is_virtual(path) or (path.exists() and not (path.is_file() or path.is_dir()))
        beside = Path(tempfile.gettempdir()) if self.copies else _real(path).parent
        # Not mkdtemp: on Windows its files would keep the access rights of a private folder.
        self._folder = beside / f".geodesy-{uuid.uuid4().hex[:12]}"
        self._folder.mkdir(0o700 if self.copies else 0o777)
        self._moves: list[tuple[Path, Path]] = []
        name = os.fsencode(os.path.normcase(path if self.copies else _real(path).name))
        self._lock = QLockFile(str(beside / f".geodesy-{zlib.crc32(name):08x}.lock"))

    def lock(self) -> None:
        """Other runs wait until `release`."""
        if not self._lock.tryLock(1000 * LOCK_WAIT):
            raise WriteError(tr("Another program is writing to it."))

    def state(self) -> list[tuple[Path, int, int]]:
        """Changes when anybody writes to the destination."""
        files = [f for old in self.old_files() for f in (old, *old.rglob("*")) if f.exists()]
        return [(file, file.stat().st_size, file.stat().st_mtime_ns) for file in files]

    def new_path(self) -> Path:
        """Of the destination's name, in an empty folder."""
        folder = self._folder / str(len(os.listdir(self._folder)))
        folder.mkdir()
        return folder / self._place.path.name

    def old_files(self) -> list[Path]:
        exists = gdal.VSIStatL if is_virtual(self._place.path) else os.path.exists
        return [file for file in dict.fromkeys(self._place.files()) if exists(file.as_posix())]

    def copy_of_old(self) -> Path:
        copy = self.new_path()
        for file in self.old_files():
            (shutil.copytree if file.is_dir() else _copy)(file, copy.with_name(file.name))
        return copy

    def put_in(self, folder: Path) -> None:
        """The files of the folder replace the destination, with all that belonged to it."""
        path, old_files = self._place.path, self.old_files()
        targets = {file: path.with_name(file.name) for file in sorted(folder.iterdir())}
        if self.copies:
            for file, target in targets.items():
                _copy(file, target)
            for stale in filter(is_virtual, set(old_files) - set(targets.values())):
                gdal.Unlink(stale.as_posix())
            return
        for file, target in targets.items():
            _copy_permissions(target if target.exists() else path, file)
        journals = [Path(f"{_real(path)}{ending}") for ending in _JOURNALS]
        (aside := self._folder / "old").mkdir()
        # The main file goes first and comes last: after a crash it is whole, or missing.
        for old in (*map(_real, [*old_files, *targets.values()]), *journals):
            if os.path.exists(old):
                self._move(old, aside / old.name)
        for file in sorted(targets, key=lambda file: file.suffix.lower() == self._place.suffix):
            self._move(file, _real(targets[file]))

    def release(self, keep: bool) -> None:
        try:
            for source, target in reversed([] if keep else self._moves):
                os.replace(target, source)
        except OSError:
            cause = tr("The old files could not be put back. They are in {folder}.")
            raise WriteError(cause.format(folder=self._folder)) from None
        finally:
            self._lock.unlock()
        shutil.rmtree(self._folder, ignore_errors=True)

    def _move(self, source: Path, target: Path) -> None:
        try:
            os.replace(source, target)
        except PermissionError:
            cause = tr(
                "{file} is protected, or open in QGIS or another program. On Windows an open "
                "file cannot be replaced: close it, or remove its layer from the project."
            )
            raise WriteError(cause.format(file=quoted(source.name))) from None
        self._moves.append((source, target))


def check_stored(folder: Path) -> None:
    """Many drivers keep quiet about a full disk. But a file that was cut short cannot grow."""
    for path in folder.rglob("*"):
        if path.is_file():
            with path.open("r+b") as file:
                size = file.seek(0, os.SEEK_END)
                file.write(b"\n")
                file.flush()
                file.truncate(size)
                os.fsync(file.fileno())


def _real(path: Path) -> Path:
    """A link stays, and what it points to is replaced."""
    return Path(os.path.realpath(path))


def _copy_permissions(old: Path, new: Path) -> None:
    if old.exists() and old.is_dir() == new.is_dir():
        rights = old.stat()
        # Only root may give a file away, and some file systems know no rights at all.
        for owner in (-1, rights.st_uid) if hasattr(os, "chown") else ():
            with suppress(OSError):
                os.chown(new, owner, rights.st_gid)
        with suppress(OSError):
            new.chmod(stat.S_IMODE(rights.st_mode))


def _copy(source: Path, target: Path) -> None:
    """Through GDAL, which knows both real and virtual files."""
    if source.is_dir():
        for file in source.iterdir():
            _copy(file, target / file.name)
        return
    with gdal_faults():
        reader = gdal.VSIFOpenL(source.as_posix(), "rb")
        writer = reader and gdal.VSIFOpenL(target.as_posix(), "wb")
        whole = bool(writer)
        while whole and (chunk := gdal.VSIFReadL(1, _CHUNK, reader)):
            whole = gdal.VSIFWriteL(bytes(chunk), 1, len(chunk), writer) == len(chunk)
        failures = [gdal.VSIFCloseL(file) for file in (reader, writer) if file]
    if not whole or any(failures):
        raise WriteError(tr("The disk is full, or write-protected."))
