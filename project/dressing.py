"""Stores each class's styles and form in the dataset, so that it opens ready for use without the plugin."""

from __future__ import annotations

from .. import styles
from ..core.dataset.field_comments import store_attribute_numbers
from ..core.dataset.writer import DatasetWriter
from ..forms.form import apply_form
from ..forms.relations import Siblings, with_stored_relations
from ..forms.results import Columns
from ..styles.binding import Binding
from ..styles.qml import as_qml, stand_in
from ..styles.rendering import render_with

FORM_ONLY = "noise_cadastre_form"
"""The name of the stored style of a class that has no map style."""


def dress(dataset: DatasetWriter) -> None:
    model, siblings = dataset.model, Siblings(dataset.destination)
    store_attribute_numbers(dataset)
    for cls in model.classes:
        dataset.job.advance()
        layer = stand_in(cls, dataset.extra_columns(cls, working=True))
        apply_form(layer, model, cls, siblings, Columns.of(dataset, cls))
        for position, style in enumerate(styles.of_class(model.name, cls.name) or [None]):
            if style:
                render_with(layer, style, Binding.for_dataset(dataset.edition.model.by_name[cls.name]))
            qml = with_stored_relations(as_qml(layer), model, cls, siblings)
            dataset.store_style(cls.name, style.id if style else FORM_ONLY, qml, default=position == 0)
