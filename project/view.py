"""Which state and day a project shows of a cadastre. Its layers are filtered; versions and calculations never are."""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

from ..core.cadastre.view import View
from ..core.dataset.store import Dataset

_PROPERTY = "noise_cadastre/view"


class Choice(NamedTuple):
    """None is the default: the current state, and the day on which the project is opened."""

    state: str | None = None
    day: str | None = None


def choice_in(layers: list[Any]) -> Choice:
    stored = next(filter(None, (layer.customProperty(_PROPERTY) for layer in layers)), "|")
    return Choice(*(part or None for part in str(stored).split("|")))


def remember(layers: list[Any], choice: Choice) -> None:
    for layer in layers:
        layer.setCustomProperty(_PROPERTY, "|".join(part or "" for part in choice))


def first_choice(dataset: Dataset) -> Choice:
    """A cadastre whose versions all begin later opens on their first day, so that its roads can be seen."""
    view = View(dataset)
    return Choice(None, view.first_day() if (view.first_day() or "") > view.day else None)


def choice_showing(path: Path, table: str, fid: int) -> Choice | None:
    """One in which that object is shown."""
    with Dataset.open(path) as dataset:
        cls, default = dataset.model.by_name[table], View(dataset)
        for state in default.present:
            for day in (None, *default.turning_days()):
                view = View(dataset, state, day)
                if next(dataset.batches(cls, ["fid"], f"fid = {int(fid)} AND ({view.where(cls)})"), None):
                    return Choice(state, day)
    return None
