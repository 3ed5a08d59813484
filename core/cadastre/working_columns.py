"""The columns that the derivations keep beside a model's attributes. Deliveries leave them out."""

from __future__ import annotations

from ..dataset.schema import MARK_PREFIX, WORKING_PREFIX
from ..dataset.sql import Sql, sql
from ..dataset.store import Dataset
from ..models.roles import Points

SENSITIVITY = f"{WORKING_PREFIX}es"
EXCEEDANCE = f"{WORKING_PREFIX}exceedance"
SET_SENSITIVITY = f"{WORKING_PREFIX}es_set"
"""The user's sensitivity level, which wins over the zones."""
BUILDING = f"{WORKING_PREFIX}building"
"""Tells apart the buildings that have no EGID."""
EXACT_USE, OTHER_SOURCE = f"{WORKING_PREFIX}use", f"{WORKING_PREFIX}other_source"
"""What a conversion knows of a point and the target model cannot say, so that it counts the same people."""
FACADE = f"{WORKING_PREFIX}facade"
"""Its number within the building."""
MAXIMUM_OF = {kind: f"{WORKING_PREFIX}max_{kind}" for kind in ("facade", "floor", "vertical")}
"""1 for the loudest point of its kind."""

ONE_WAY = f"{WORKING_PREFIX}one_way"
"""Zürich's code, on a federal line."""
# A value that equals its mark is ours and follows the facts. Any other was delivered or typed.
DAY_NIGHT_MARK, MAIN_SOURCE_MARK = f"{MARK_PREFIX}day_night", f"{MARK_PREFIX}source"
ORIGIN = f"{MARK_PREFIX}from"
"""Of a generated point, the tid of the point that it copies. Of an analysis, its series."""
RUN = f"{MARK_PREFIX}run"
"""The load that gave a point its levels; see `recalculation`."""

DOMINANT_SUFFIX, MAXIMUM_SUFFIX = "-dom", "-max"
"""Of a generated point's ids. They tell it in a delivery too, where the marks are gone."""


def of_points(roles: Points) -> dict[str, str]:
    """With their types."""
    columns = {SET_SENSITIVITY: "TEXT", SENSITIVITY: "TEXT", EXCEEDANCE: "REAL", BUILDING: "TEXT"}
    marks = {DAY_NIGHT_MARK: roles.day_night and "REAL", MAIN_SOURCE_MARK: roles.main_source and "TEXT"}
    return {name: kind for name, kind in {**columns, **marks, ORIGIN: roles.dominant and "TEXT"}.items() if kind}


def value_of(dataset: Dataset, table: str, column: str) -> Sql:
    """NULL if the table lacks the column."""
    return sql("$name", name=column) if column in dataset.columns(table) else Sql("NULL")


def has_values(dataset: Dataset, table: str, column: str) -> bool:
    statement = sql("SELECT 1 FROM $table WHERE $value NOT NULL", table=table, value=value_of(dataset, table, column))
    return column in dataset.columns(table) and dataset.connection.execute(statement).fetchone() is not None


def building_key(dataset: Dataset, roles: Points) -> Sql:
    """Equal for the points of one building; NULL if a point names none. EGID 0 means unknown."""
    egid, footprint, address = (value_of(dataset, roles.cls, name) for name in (roles.egid, BUILDING, roles.address))
    return sql("coalesce(nullif($a, 0), nullif($b, ''), nullif($c, ''))", a=egid, b=footprint, c=address)
