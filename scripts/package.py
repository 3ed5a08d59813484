"""Builds the plugin's zip for the QGIS plugin repository: `package.py FOLDER`."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

from checkout import ROOT

_FILES = ("__init__.py", "__main__.py", "cli.py", "plugin.py", "metadata.txt", "LICENSE", "README.md")
_FOLDERS = ("core", "docs", "forms", "gui", "i18n", "icons", "processing", "project", "styles")
_SUFFIXES = (".py", ".qml", ".model3", ".ts", ".qm", ".svg", ".png", ".md")
PUBLISHERS_FIELDS = ("email", "homepage", "repository", "tracker")


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    inside = (path for name in _FOLDERS for path in (ROOT / name).rglob("*") if path.suffix in _SUFFIXES)
    target = folder / f"noise_cadastre-{metadata['general']['version']}.zip"
    folder.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w") as archive:
        for path in sorted([*(ROOT / name for name in _FILES), *inside]):
            # A fixed date and mode: the same source gives the same zip, and no file in it is executable.
            entry = zipfile.ZipInfo(f"noise_cadastre/{path.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    print(target)
    if empty := [name for name in PUBLISHERS_FIELDS if not metadata["general"][name]]:
        print(f"Before publishing, fill in {', '.join(empty)} in metadata.txt; see docs/release.md.")
    return target


if __name__ == "__main__":
    build(Path(sys.argv[1]))
