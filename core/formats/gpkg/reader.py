"""Reads a GeoPackage that is not one of our datasets."""

from __future__ import annotations

from pathlib import Path

from ...job import Job
from .. import Loaded, Options
from ..tables.layers import open_layers
from ..tables.reader import read_layers


def read(source: Path, path: Path, options: Options, job: Job) -> Loaded:
    return read_layers(source, open_layers(source, "GPKG"), path, job)
