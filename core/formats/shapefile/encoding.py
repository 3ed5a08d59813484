"""Decides in which encoding a DBF table's text is."""

from __future__ import annotations

import codecs
from functools import partial
from itertools import chain
from pathlib import Path

from ...runtime.errors import InputError
from ...runtime.gdal_access import gdal, reporting
from ...runtime.job import Job
from ...runtime.language import tr
from . import DRIVER

# Language driver ids that say nothing: none, and the "ANSI" that many programs write whatever the text is.
_UNTELLING = (0x00, 0x57, 0x03)


def sibling(path: Path, suffix: str) -> Path | None:
    """The file of the same name with another suffix, in any letter case."""
    wanted = (path.stem + suffix).lower()
    return next((other for other in path.parent.iterdir() if other.name.lower() == wanted), None)


def open_options(table: Path, job: Job) -> list[str]:
    """GDAL's open options for the DBF file. The bytes have the last word where they contradict the .cpg."""
    page = sibling(table, ".cpg")
    stated = page.read_bytes()[:50].decode("ascii", "ignore").strip(" \r\n\0").upper() if page else ""
    with table.open("rb") as file:
        header = file.read(32)
        if len(header) < 32:
            raise InputError(tr("{file} is damaged: its rows cannot be read.").format(file=table.name))
        if stated.startswith(("UTF-16", "UTF16", "UCS")):
            raise InputError(tr("{file} is declared as UTF-16, which a DBF table cannot be.").format(file=table.name))
        decoder = codecs.getincrementaldecoder("utf-8")("replace")
        # Each field is described in 32 bytes, of which its name has the first 11.
        described = file.read(max(int.from_bytes(header[8:10], "little") - 32, 0))
        names = b" ".join(described[at : at + 11].partition(b"\0")[0] for at in range(0, len(described) - 31, 32))
        valid = invalid = 0
        for chunk in chain([names + b" "], iter(partial(file.read, 2**22), b"")):
            job.advance()
            if not chunk.isascii():
                text = decoder.decode(chunk)
                broken = text.count("\ufffd")
                invalid += broken
                valid += len(text) - len(text.encode("ascii", "ignore")) - broken
    says_utf8 = stated.replace("-", "") in ("UTF8", "65001")
    # Text in a code page is practically never valid UTF-8, while a UTF-8 text may be cut in mid-character.
    is_utf8 = valid >= invalid
    if not is_utf8 and not says_utf8 and (stated or header[29] not in _UNTELLING):
        return [f"ENCODING={_stated_encoding(table)}"]
    encoding = "UTF-8" if is_utf8 else "CP1252"
    if valid + invalid and not (says_utf8 and is_utf8):
        text = tr("{file} is read as {encoding}, which is what its text is in; no .cpg file says so.")
        job.note(text.format(file=table.name, encoding="UTF-8" if is_utf8 else "Windows-1252"))
    return [f"ENCODING={encoding}"]


def _stated_encoding(table: Path) -> str:
    """GDAL knows what the .cpg file and the header mean, but does not act on it once QGIS has set SHAPE_ENCODING."""
    with reporting(InputError, tr("{file} could not be opened").format(file=table.name)):
        source = gdal.OpenEx(str(table), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, [DRIVER])
        stated = source.GetLayer(0).GetMetadata("SHAPEFILE")
    name = stated.get("ENCODING_FROM_CPG") or stated.get("ENCODING_FROM_LDID") or "CP1252"
    return str(name).upper().replace("ANSI ", "CP")
