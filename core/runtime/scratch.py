"""Temporary folders and moves that work on Windows too, where an open file can be neither moved nor removed."""

from __future__ import annotations

import errno
import os
import secrets
import shutil
import tempfile
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

# Three seconds in all, which is what a virus scanner or a sync client may take over a new file.
_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.75, 1.5)


def absolute(path: Path) -> Path:
    """Unlike `resolve`, this keeps a mapped drive's letter, without which QGIS stores no relative path."""
    return Path(os.path.normpath(path.absolute()))


def patiently(action: Callable[..., object], *paths: Path) -> None:
    """Run `action` on the paths, and again while another program holds one of them."""
    for pause in _PAUSES:
        try:
            action(*paths)
        except OSError as error:
            if error.errno not in (errno.EACCES, errno.EBUSY, errno.ENOTEMPTY):
                raise
            time.sleep(pause)
        else:
            return
    action(*paths)


def discard(path: Path) -> None:
    """What cannot be removed stays, as the work is done or has failed for a better reason."""
    with suppress(OSError):
        patiently(shutil.rmtree if path.is_dir() else Path.unlink, path)


@contextmanager
def scratch_folder(inside: Path | None = None, prefix: str = "noise-cadastre-") -> Iterator[Path]:
    """Inside a given folder it has that folder's rights, which pass on to the files that are moved out of it."""
    if inside is None:
        folder = Path(tempfile.mkdtemp(prefix=prefix))
    else:
        # On Windows, mkdtemp shuts out all but the owner, and tries almost for ever where it may not write.
        folder = inside / f"{prefix}{secrets.token_hex(4)}"
        folder.mkdir()
    try:
        yield folder
    except BaseException as error:
        _release_variables(error)
        raise
    finally:
        discard(folder)


def _release_variables(error: BaseException | None) -> None:
    """GDAL closes a file when its last reference goes, and a traceback keeps every function's variables."""
    while error is not None:
        traceback.clear_frames(error.__traceback__)
        error = error.__context__
