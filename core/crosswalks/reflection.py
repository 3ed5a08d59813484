"""Whether a Flemish building or screen reflects, from a model that has only the losses."""

from __future__ import annotations

from .declaration import Computed
from .source import Source


def reflects(*losses: str) -> Computed:
    def has_a_loss(obstacle: Source) -> int | None:
        return 1 if any(obstacle[name] is not None for name in losses) else None

    return Computed(has_a_loss, (), "yes if a reflection loss is given")
