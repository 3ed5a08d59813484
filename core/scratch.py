"""Temporary folders that can be removed on Windows too, where an open file cannot."""

from __future__ import annotations

import tempfile
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def scratch_folder(inside: Path | None = None, prefix: str = "noise-cadastre-") -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix=prefix, dir=inside) as folder:
        try:
            yield Path(folder)
        except BaseException as error:
            _release_variables(error)
            raise


def _release_variables(error: BaseException | None) -> None:
    """GDAL closes a file when its last reference goes, and a traceback keeps every function's variables."""
    while error is not None:
        traceback.clear_frames(error.__traceback__)
        error = error.__context__
