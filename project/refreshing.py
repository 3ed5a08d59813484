"""Shows in a project what was changed in a dataset's file."""

from __future__ import annotations

from collections.abc import Collection
from functools import cache
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..core.dataset.store import Dataset
from ..forms.own_layers import file_of
from ..styles.apply import table_name
from .layers import apply_forms, layers_of, show_unassessed, show_view
from .view import Choice


class _Steps(QObject):
    done = pyqtSignal(str)


@cache
def steps() -> _Steps:
    """Its signal `done` has the path of a dataset that an algorithm has changed."""
    return _Steps()


def reload_tables(project: Any, path: Path, tables: Collection[str] | None = None) -> None:
    for layer in layers_of(project, path):
        if tables is None or table_name(layer) in tables:
            selected = layer.selectedFeatureIds()
            layer.reload()
            # Reloading drops the selection, on which the next step may be meant to work.
            if selected:
                layer.selectByIds([one.id() for one in layer.getFeatures(selected)])
            layer.updateExtents()
            layer.triggerRepaint()


def refresh_dataset(project: Any, path: Path, choice: Choice | None = None) -> None:
    """After a step, which may have added columns or versions and changed what the forms may edit."""
    reload_tables(project, path)
    with Dataset.open(path) as dataset:
        show_view(project, dataset, choice)
        show_unassessed(project, dataset)
        apply_forms(project, dataset)
    # By the name that the project knows it by, which may lead through a mapped drive.
    steps().done.emit(str(next(map(file_of, layers_of(project, path)), path)))
