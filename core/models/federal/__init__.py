"""The federal model, BAFU 144.1. Structure from the published INTERLIS models, meanings from the 2021 documentation."""

from .editions import EDITIONS

__all__ = ["EDITIONS"]
