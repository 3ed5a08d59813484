"""Stores each class's styles in the dataset, so that it opens ready for use without the plugin."""

from __future__ import annotations

from .. import styles
from ..core.dataset.writer import DatasetWriter
from ..styles.binding import Binding
from ..styles.qml import as_qml, stand_in
from ..styles.rendering import render_with


def dress(dataset: DatasetWriter) -> None:
    for cls in dataset.model.classes:
        layer = stand_in(cls)
        declared = dataset.edition.model.by_name[cls.name]
        for position, style in enumerate(styles.of_class(dataset.model.name, cls.name)):
            render_with(layer, style, Binding.for_dataset(declared))
            dataset.store_style(cls.name, style.id, as_qml(layer), default=position == 0)
