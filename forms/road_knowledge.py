"""What a road's form takes from the saved cadastre. It is read again when the file has changed."""

from __future__ import annotations

import sqlite3
from functools import lru_cache
from pathlib import Path
from typing import Any

from ..core.capture.usual import usual_values
from ..core.dataset.sql import sql
from ..core.dataset.store import Dataset
from ..core.emission.outliers import Expectation
from ..core.emission.road import roads_of
from ..core.models.roles import roles_of
from ..core.runtime.errors import CadastreError

_SAMPLE = 1000
"""Sections. Their median is within a tenth of a decibel or so of that of all."""


def expectation(path: Path) -> Expectation:
    files = (path, path.with_name(f"{path.name}-wal"))
    return _expectation(path, tuple(file.stat().st_mtime_ns for file in files if file.exists()))


@lru_cache(4)
def _expectation(path: Path, _stamps: tuple[int, ...]) -> Expectation:
    try:
        with Dataset.open(path) as dataset:
            traffic = roles_of(dataset.model).traffic
            stride = 1 + dataset.count(traffic.lines, traffic.levels[0]) // _SAMPLE
            where = sql("$level NOT NULL AND fid % $stride = 0", level=traffic.levels[0], stride=stride)
            return Expectation(roads_of(dataset, where))
    except (CadastreError, sqlite3.Error):
        return Expectation(())


def usual(path: Path, table: str) -> dict[str, Any]:
    try:
        with Dataset.open(path) as dataset:
            return usual_values(dataset, dataset.model.by_name[table])
    except (CadastreError, sqlite3.Error):
        return {}
