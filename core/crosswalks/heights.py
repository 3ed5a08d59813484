"""The heights of lines, which one model gives as altitudes, another above the ground, and a third not at all."""

from __future__ import annotations

from collections.abc import Callable

from ..checks.geometry import stored_vertices
from ..dataset import blobs
from ..dataset.blobs import Vertex
from .source import Source


def _vertices(source: Source) -> list[Vertex]:
    kind, column = source.cls.geometry, str(source.cls.geometry_column)
    return (kind and stored_vertices(source[column], kind)) or []


def levels(source: Source) -> set[float]:
    """The distinct heights of the line's vertices."""
    return {round(z, 3) for _, _, z in _vertices(source)}


def has_altitudes(source: Source) -> bool:
    """A line whose heights were not captured lies at 0."""
    return bool(levels(source) - {0})


def lifted(source: Source, change: Callable[[float], float]) -> bytes | None:
    found = [(x, y, round(change(z), 3)) for x, y, z in _vertices(source)]
    return blobs.line(source.context.dataset.epsg, found) if found else None
