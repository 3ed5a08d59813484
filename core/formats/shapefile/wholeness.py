"""Whether the files of a shapefile are as long as their headers say. GDAL is silent about a cut-off end."""

from __future__ import annotations

from pathlib import Path


def is_cut_off(path: Path) -> bool:
    suffix = path.suffix.lower()
    if suffix not in (".shp", ".shx", ".dbf"):
        return False
    with path.open("rb") as file:
        header = file.read(32)
    if suffix == ".dbf":
        rows, start, width = (int.from_bytes(header[a:b], "little") for a, b in ((4, 8), (8, 10), (10, 12)))
        stated = start + rows * width
    else:
        stated = 2 * int.from_bytes(header[24:28], "big")
    return path.stat().st_size < max(stated, 32)
