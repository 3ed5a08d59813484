"""Conversions from one model to another. Nothing is guessed, and every loss is counted."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import ExitStack
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..runtime.errors import InputError
from ..runtime.language import tr

if TYPE_CHECKING:
    from ..dataset.store import Dataset
    from ..dataset.writer import DatasetWriter
    from ..runtime.job import Job
    from .declaration import Crosswalk

# The models that a conversion passes through. Each step is a module `<source>_to_<target>` with a CROSSWALK.
ROUTES = (
    ("zurich", "federal"),
    ("federal", "zurich"),
    ("federal", "flanders"),
    ("federal", "citygml"),
    ("zurich", "federal", "flanders"),
    ("zurich", "federal", "citygml"),
    ("flanders", "citygml"),
    ("citygml", "flanders"),
)


def steps(source: str, target: str) -> list[Crosswalk]:
    for route in ROUTES:
        if (route[0], route[-1]) == (source, target):
            whole = [import_module(f".{a}_to_{b}", __name__).CROSSWALK for a, b in zip(route, route[1:])]
            return [*(step.leading_to(following) for step, following in zip(whole, whole[1:])), whole[-1]]
    message = tr("There is no conversion from {source} to {target}. These exist: {routes}.")
    routes = ", ".join(f"{route[0]} → {route[-1]}" for route in ROUTES)
    raise InputError(message.format(source=source, target=target, routes=routes))


def convert(source: Dataset, path: Path, model: str, parameters: Mapping[str, Any], job: Job) -> DatasetWriter:
    """A new dataset at `path`, still open."""
    from .engine import read_parameters, walk

    *before, last = route = steps(source.model.name, model)
    given = read_parameters(route, parameters, job)
    with ExitStack() as stack:
        for crosswalk in before:
            source = stack.enter_context(walk(crosswalk, source, path.with_name(f"{crosswalk.target}.gpkg"), given))
        return walk(last, source, path, given)
