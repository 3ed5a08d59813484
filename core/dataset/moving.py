"""Moves finished drafts onto their targets: all of them, or none."""

from __future__ import annotations

import os
import stat
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ..runtime.errors import OutputError
from ..runtime.language import tr
from ..runtime.scratch import discard, patiently
from .writer import unused

# SQLite would apply what a crash has left in these to the new file of that name.
_SIDE_FILES = ("-wal", "-shm", "-journal")


def move_into_place(drafts: Sequence[Path], folder: Path) -> None:
    """After an `OSError`, all in `folder` is as before. An `OutputError` says what is not."""
    done: list[tuple[Path, Path]] = []
    earlier: list[Path] = []

    def move(source: Path, target: Path) -> None:
        patiently(os.replace, source, target)
        done.append((source, target))

    def set_aside(path: Path) -> None:
        """Killed now, the earlier output survives under this name."""
        if path.exists():
            earlier.append(path.with_name(unused(f"{path.name}.earlier", os.listdir(folder))))
            move(path, earlier[-1])

    try:
        for draft in drafts:
            target = folder / draft.name
            _share(draft)
            for ending in _SIDE_FILES if draft.suffix.lower() == ".gpkg" else ():
                set_aside(folder / f"{draft.name}{ending}")
            # Only a file is replaced in one step, and only after the last can nothing go wrong.
            if draft != drafts[-1] or draft.is_dir() or target.is_dir():
                set_aside(target)
            move(draft, target)
    except OSError as error:
        _take_back(done, error)
        raise
    for path in earlier:
        discard(path)


def _take_back(done: list[tuple[Path, Path]], error: OSError) -> None:
    while done:
        try:
            patiently(os.replace, done[-1][1], done[-1][0])
        except OSError:
            message = tr(
                "The output could not be moved into place ({cause}), nor all be put back. Look at these files, "
                "where '.earlier' marks what was there before: {files}."
            )
            names = ", ".join(str(target) for _, target in done)
            raise OutputError(message.format(cause=error.strerror or error, files=names)) from error
        done.pop()


def _share(draft: Path) -> None:
    """SQLite never lets a group write, nor GDAL in a geodatabase. The folder around the draft shows what is usual."""
    usual = stat.S_IMODE(draft.parent.stat().st_mode)
    for path in (draft, *draft.rglob("*")) if os.name == "posix" else ():
        with suppress(OSError):  # some network drives have no such rights
            path.chmod(usual if path.is_dir() else usual & 0o666)
