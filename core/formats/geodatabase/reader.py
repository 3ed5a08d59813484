"""Reads a geodatabase into a new dataset."""

from __future__ import annotations

from pathlib import Path

from ...runtime.gdal_access import spatial_reference
from ...runtime.job import Job
from .. import Loaded, Options
from ..tables.layers import open_layers
from ..tables.reader import read_layers
from . import DRIVER


def read(source: Path, path: Path, options: Options, job: Job) -> Loaded:
    layers = open_layers(source, DRIVER)
    for layer in layers:
        # Off the grid, 2600000.123 comes back as 2600000.123000145.
        layer.decimals = 9 if layer.crs and spatial_reference(layer.crs).IsGeographic() else 4
    return read_layers(source, layers, path, job)
