"""What every conversion to CityGML shares: a parent for each segment, and the two sides of a barrier."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from .. import models
from .declaration import ClassWalk, Computed, Origin
from .source import Source


def with_parent(source: str, target: str, parent: Mapping[str, Origin], own: Mapping[str, Origin]) -> list[ClassWalk]:
    """Each segment gets a parent of its own, as the source does not say which belong together."""
    ((column, link),) = models.model("citygml").by_name[target].links.items()

    def parent_id(segment: Source) -> str:
        return f"{segment['tid']}-{link.parent}"

    return [
        ClassWalk(source, link.parent, parent, tid=parent_id),
        ClassWalk(source, target, {column: Computed(parent_id, (), "a parent for each segment"), **own}),
    ]


def barrier_sides(left: str, right: str, loss: Callable[[Source, str], Any] = Source.__getitem__) -> dict[str, Origin]:
    """The ADE has one reflection loss. Sides that differ are kept in generic attributes."""

    def side(name: str, if_equal: bool) -> Callable[[Source], Any]:
        return lambda barrier: loss(barrier, name) if (barrier[left] == barrier[right]) == if_equal else None

    return {
        "reflectionCorrection": Computed(side(left, True), (left, right), "if both sides agree"),
        "reflectionCorrectionLeft": Computed(side(left, False), (left,), "if the sides differ"),
        "reflectionCorrectionRight": Computed(side(right, False), (right,), "if the sides differ"),
    }
