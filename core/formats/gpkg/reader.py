"""Reads a GeoPackage that is not one of our datasets."""

from __future__ import annotations

from pathlib import Path

from ...runtime.job import Job
from .. import Loaded, Options
from ..ili2db import reader as ili2db
from ..tables.layers import open_layers
from ..tables.reader import read_layers


def read(source: Path, path: Path, options: Options, job: Job) -> Loaded:
    if ili2db.is_ili2db(source):
        return ili2db.read(source, path, options, job)
    return read_layers(source, open_layers(source, "GPKG"), path, job)
