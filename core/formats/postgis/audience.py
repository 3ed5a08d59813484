"""What a publication holds: one state on one day, without the class that Zürich keeps internal."""

from __future__ import annotations

from ...cadastre.view import View
from ...dataset.sql import Sql
from ...dataset.store import Dataset
from ...runtime.errors import InputError
from ...runtime.language import tr

INTERNAL_STATES = ("Sanierungshorizont", "Verfuegt")
"""Zürich 3.1."""
INTERNAL_CLASSES = ("Belastungsmass_Linie",)
"""Zürich 6.2.14."""


def published(dataset: Dataset, state: str | None, day: str | None, with_internal: bool) -> dict[str, Sql]:
    """By class, a condition on its rows. With the internal states and no choice of one, that is everything."""
    view, classes = View(dataset, state, day).require_state(), dataset.model.classes
    if with_internal and not (state or day):
        return {cls.name: Sql("1") for cls in classes}
    if view.state in INTERNAL_STATES and not with_internal:
        raise InputError(
            tr("{state} is an internal state (Zürich 3.1), and is published only on request.").format(state=view.state)
        )
    view.report(dataset.job)
    conditions = {cls.name: view.where(cls) for cls in classes}
    for name in () if with_internal else conditions.keys() & INTERNAL_CLASSES:
        text = tr("{table}: internal objects, which are published only on request")
        dataset.job.count(text.format(table=name), dataset.count(name))
        conditions[name] = Sql("0")
    return conditions
