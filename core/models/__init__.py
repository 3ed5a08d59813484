"""The data models. Each is a package that offers `EDITIONS`, whose first is the one that datasets use."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

from ..runtime.errors import InputError
from ..runtime.language import mark, tr

if TYPE_CHECKING:
    from .declaration import Model
    from .edition_view import Edition

# The order is public: algorithms take a model by its position. The labels stand here so that
# menus can list the models without loading them.
LABELS = {
    "federal": mark("Swiss federal model (BAFU 144.1)"),
    "zurich": mark("Canton of Zürich (144 A, B, C)"),
    "flanders": mark("Flanders (IMMI layers)"),
    "citygml": mark("CityGML Noise ADE"),
}
NAMES = tuple(LABELS)
SWISS = ("federal", "zurich")
"""The models that are exchanged as INTERLIS."""


def editions(name: str) -> tuple[Edition, ...]:
    if name not in LABELS:
        message = tr("There is no model {name}. The models are: {names}.")
        raise InputError(message.format(name=name, names=", ".join(NAMES)))
    return tuple(import_module(f".{name}", __name__).EDITIONS)


def model(name: str) -> Model:
    return editions(name)[0].model


def all_models() -> list[Model]:
    return [model(name) for name in NAMES]


def edition(model_name: str, name: str | None = None) -> Edition:
    """The named edition of a model, or its current one."""
    known = editions(model_name)
    for candidate in known:
        if name is None or candidate.name.lower() == name.lower():
            return candidate
    message = tr("The model {model} has no edition {name}. Its editions are: {names}.")
    raise InputError(message.format(model=model_name, name=name, names=", ".join(e.name for e in known if e.writable)))
