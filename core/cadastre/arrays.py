"""Working on a whole column at a time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import count
from typing import Any

import numpy as np

from ..dataset.store import BATCH

Array = Any
"""A NumPy array. Unless its description says otherwise, it has one value for each point."""

NONE = -1
"""In an array of numbers that stand for something: nothing."""


def objects(values: Sequence[Any]) -> Array:
    """Make an array of Python objects."""
    array = np.empty(len(values), object)
    array[:] = values
    return array


def nothing(length: int) -> Array:
    """Make an empty column that takes no memory, and cannot be written to."""
    return np.broadcast_to(np.array(None, object), length)


def each(function: Callable[..., Any], *columns: Array, kind: Any = object) -> Array:
    """Apply a function to every row. It is called about once for each combination of values."""
    remembering, values = lru_cache(60_000)(function), np.empty(len(columns[0]), kind)
    for start in range(0, len(values), BATCH):
        values[start : start + BATCH] = list(map(remembering, *(c[start : start + BATCH].tolist() for c in columns)))
    return values


def as_number(value: Any) -> float:
    """Give NaN for what is no usable number."""
    return value if isinstance(value, (int, float)) and abs(value) < 1e300 else np.nan


def numbered(values: Array) -> Array:
    """Number the distinct values from 0. An empty one gets NONE."""
    numbering: dict[Any, int] = defaultdict(count().__next__, {None: NONE, "": NONE})
    return each(numbering.__getitem__, values, kind=np.int32)


def groups(*keys: Array) -> Array:
    """Number the rows from 0, so that those which agree in all `keys` get the same number."""
    order = np.lexsort(keys)
    is_first = np.zeros(len(order), bool)
    for key in keys:
        is_first[1:] |= np.diff(key[order]) != 0
    numbers = np.empty(len(order), np.int32)
    numbers[order] = np.cumsum(is_first)
    return numbers


def greatest(group: Array, values: Array, where: Any, least: Any) -> Array:
    """Give each row the greatest value in its group, among the rows `where`. A group without any gets `least`."""
    best = np.full(group.max(initial=0) + 1, least, values.dtype)
    np.maximum.at(best, group[where], values[where])
    return best[group]


def first_of_each(group: Array, *order: Array) -> Array:
    """Pick one row of each group: the least by the first of `order`, then by the second, and so on."""
    rows = np.lexsort((*order[::-1], group))
    return rows[np.unique(group[rows], return_index=True)[1]]
