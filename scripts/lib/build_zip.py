"""Builds the zip that QGIS installs. Usage: build_zip.py FOLDER. Prints the zip's path."""

from __future__ import annotations

import sys
from configparser import ConfigParser
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

ROOT = Path(__file__).resolve().parents[2]
SHIPPED = (
    "__init__.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "core/**/*.py",
    "plugin/**/*.py",
    *(f"processing_provider/**/*.{kind}" for kind in ("py", "svg", "css", "model3")),
    "i18n/*.qm",
    *(f"examples/*.{kind}" for kind in ("md", "csv", "geojson", "gsi")),
    *(f"examples/gnss/*.{kind}" for kind in ("csv", "gtx")),
    "docs/**/*.md",
    "docs/**/*.png",
)


def build_zip(folder: Path) -> Path:
    metadata = ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"classical_geodesy-{metadata['general']['version']}.zip"
    with ZipFile(target, "w") as archive:
        for path in sorted(path for pattern in SHIPPED for path in ROOT.glob(pattern)):
            # A fixed date and mode: the same source gives the same zip.
            entry = ZipInfo(f"classical_geodesy/{path.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, path.read_bytes(), ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    print(build_zip(Path(sys.argv[1])))
