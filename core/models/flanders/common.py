"""Types and attributes that several Flemish layers share."""

from __future__ import annotations

from ..attribute_roles import Role
from ..declaration import Severity, Unique, optional
from ..types import Number, Text

TEXT = Text(254)
NAME = optional("", "NAME", TEXT, "Name")
SPLIT_NAME = optional("", "NAME", TEXT, "Name", role=Role.SPLIT_NAME)
IS_SPLIT = "\"NAME\" LIKE '%*%'"
# The parts of a split element share its name, and roads that go on beyond the border have XXXXX for their number.
UNIQUE_NAME = (
    Unique("NAME", Severity.WARNING, scope=(f'CASE WHEN {IS_SPLIT} OR "NAME" LIKE \'%XXXXX%\' THEN "tid" END',)),
)


def real(unit: str = "", minimum: float | None = 0) -> Number:
    return Number(minimum, None, None, unit)
