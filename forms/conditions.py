"""The conditions of a declaration as QGIS expressions."""

from __future__ import annotations

import re

from ..core.models.declaration import TID, FeatureClass
from ..core.models.expressions import column, related
from ..core.models.types import Link

_PARENT_COLUMN = re.compile(r'parent\."([^"]+)"')
_ANY_FILLED = re.compile(r'\("\w+" IS NOT NULL(?: OR "\w+" IS NOT NULL){4,}\)')


def holds(condition: str, cls: FeatureClass) -> str:
    """True or false, never NULL."""

    def of_parent(match: re.Match[str]) -> str:
        link_column, link = next(iter(cls.links.items()))
        return related(link.parent, link.key, column(link_column), match[1])

    # The same meaning in half the words, as QGIS parses a form's constraints over and over.
    condition = _ANY_FILLED.sub(_as_coalesce, condition)
    return f"CASE WHEN {_PARENT_COLUMN.sub(of_parent, condition)} THEN TRUE ELSE FALSE END"


def _as_coalesce(match: re.Match[str]) -> str:
    names = match[0].replace(" IS NOT NULL", "").replace(" OR ", ",")
    return f"(coalesce{names} IS NOT NULL)"


def holds_in_parent(condition: str, parent: FeatureClass) -> str:
    """A child's condition that speaks only of its parent, for the parent's own form."""
    return holds(_PARENT_COLUMN.sub(lambda match: column(match[1]), condition), parent)


def has_children(child: FeatureClass, link_column: str, link: Link) -> str:
    return f"{related(child.name, link_column, column(link.key), TID)} IS NOT NULL"
