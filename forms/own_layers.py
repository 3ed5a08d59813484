"""Tells the layers that have one of our forms, and where they come from."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProviderRegistry

from ..core import models
from ..core.models.declaration import Model
from ..core.runtime.scratch import absolute
from . import CLASS_PROPERTY


def class_of(layer: Any) -> str:
    """Empty for any other layer."""
    return "" if layer is None else str(layer.customProperty(CLASS_PROPERTY) or "").partition("/")[2]


def model_of(layer: Any) -> Model:
    return models.model(str(layer.customProperty(CLASS_PROPERTY)).partition("/")[0])


def file_of(layer: Any) -> Path | None:
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    return absolute(Path(path)) if path else None
