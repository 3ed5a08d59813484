"""Unpacks and packs zip files, within limits."""

from __future__ import annotations

import zipfile
import zlib
from pathlib import Path, PurePosixPath

from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr

MAX_MEMBERS = 10_000
MAX_BYTES = 20 * 2**30
# A table padded with blanks shrinks a few hundred times; only one repeated byte gets near deflate's limit of 1032.
MAX_EXPANSION = 800
_ALWAYS_ALLOWED = 64 * 2**20
_CHUNK = 2**20


def unpack(archive: Path, folder: Path, job: Job) -> None:
    try:
        with zipfile.ZipFile(archive) as file:
            members = [member for member in file.infolist() if not member.is_dir()]
            total = sum(member.file_size for member in members)
            allowed = min(MAX_BYTES, max(_ALWAYS_ALLOWED, MAX_EXPANSION * archive.stat().st_size))
            if len(members) > MAX_MEMBERS or total > allowed:
                message = tr("{file} unpacks to {count} files with {size} MB, which is beyond the limits for a zip.")
                raise InputError(message.format(file=archive.name, count=len(members), size=total // 2**20))
            targets = [_inside(folder, member.filename, archive) for member in members]
            done = 0
            for member, target in zip(members, targets):
                if "__MACOSX" in target.parts:
                    continue
                target.parent.mkdir(parents=True, exist_ok=True)
                # zipfile stops at the size that a member declares.
                with file.open(member) as packed, target.open("wb") as unpacked:
                    while chunk := packed.read(_CHUNK):
                        done += unpacked.write(chunk)
                        job.advance(done / total)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        message = tr("{file} is not a readable zip file ({cause}).")
        raise InputError(message.format(file=archive.name, cause=error)) from error


def _inside(folder: Path, name: str, archive: Path) -> Path:
    path = PurePosixPath(name.replace("\\", "/"))
    if path.is_absolute() or ".." in path.parts or ":" in name or not path.parts:
        message = tr("{file} holds the path {name}, which leads outside its folder.")
        raise InputError(message.format(file=archive.name, name=name))
    return folder.joinpath(*path.parts)


def main_content(folder: Path, suffixes: tuple[str, ...], archive: Path) -> Path:
    """The one dataset inside an unpacked zip, or the folder itself for shapefiles."""
    found = sorted(path for path in folder.rglob("*") if path.suffix.lower() in suffixes)
    if len(found) > 1 or (found and any(path.suffix.lower() == ".shp" for path in folder.rglob("*"))):
        message = tr("{file} holds several datasets, among them {name}. Unpack it and choose one.")
        raise InputError(message.format(file=archive.name, name=found[0].name))
    return found[0] if found else folder


def pack(folder: Path, archive: Path, job: Job) -> None:
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as file:
        for path in sorted(folder.iterdir()):
            with path.open("rb") as plain, file.open(path.name, "w", force_zip64=path.stat().st_size > 2**30) as packed:
                while chunk := plain.read(_CHUNK):
                    packed.write(chunk)
                    job.advance()
