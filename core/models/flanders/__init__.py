"""The layers of the Flemish strategic noise maps, as IMMI takes and gives them (annex 1 of the final report)."""

from .editions import EDITIONS

__all__ = ["EDITIONS"]
