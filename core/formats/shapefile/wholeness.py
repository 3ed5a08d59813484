"""Whether the files of a shapefile are as long as their headers say. GDAL is silent about a cut-off end."""

from __future__ import annotations

from pathlib import Path


def is_cut_off(path: Path, count: int = 0) -> bool:
    """`count` is the number of objects that it should hold, where that is known."""
    suffix = path.suffix.lower()
    if suffix not in (".shp", ".shx", ".dbf"):
        return False
    with path.open("rb") as file:
        header = file.read(32)
    if suffix == ".dbf":
        rows, start, width = (int.from_bytes(header[a:b], "little") for a, b in ((4, 8), (8, 10), (10, 12)))
        return rows < count or not width or path.stat().st_size < max(32, start + rows * width)
    stated = 2 * int.from_bytes(header[24:28], "big")
    # The header has 100 bytes, and each object at least 8.
    return not 100 + 8 * count <= stated <= path.stat().st_size
