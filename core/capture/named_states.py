"""The states that the rows of a user's table name, in a column such as Zustand_Art."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..cadastre.view import state_list
from ..formats.values import as_id
from ..models.declaration import Model
from ..models.spelling import code_finder, fold

_FIELDS = ("Zustand_Art", "Zustand", "Szenario", "etat", "scenario", "stato", "state")


def state_field(model: Model, fields: Iterable[str]) -> str | None:
    """Find the column whose name is that of a state's. A model without states has none."""
    if state_list(model) is None:
        return None
    present = {fold(field): field for field in fields}
    return next((present[name] for name in map(fold, _FIELDS) if name in present), None)


def states_in(model: Model, values: Iterable[Any]) -> dict[Any, str]:
    """Give the state of each value that names one."""
    if (codes := state_list(model)) is None:
        return {}
    code_of = code_finder(codes)
    found = {value: code_of(as_id(value) or "") for value in set(values)}
    return {value: state for value, state in found.items() if state}
