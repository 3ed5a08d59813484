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
"""The footprint that a point was made from, named by its centre."""
EXACT_USE, OTHER_SOURCE = f"{WORKING_PREFIX}use", f"{WORKING_PREFIX}other_source"
"""What a conversion knows of a point and the target model cannot say, so that it counts the same people."""
PLANNING_APPLIES = f"{WORKING_PREFIX}planning_value"
"""Whether the planning value applies at this point, where the user or a delivery has said so."""
COMMUNE = (f"{WORKING_PREFIX}commune_number", f"{WORKING_PREFIX}commune_name")
"""Of a federal calculation that was converted from one of Zürich's."""
FACADE = f"{WORKING_PREFIX}facade"
"""Its number within the building."""
MAXIMUM_OF = {kind: f"{WORKING_PREFIX}max_{kind}" for kind in ("facade", "floor", "vertical")}
"""1 for the loudest point of its kind."""

ONE_WAY = f"{WORKING_PREFIX}one_way"
"""Zürich's code, on a federal line."""
# A value that equals its mark is ours and follows the facts. Any other was delivered or typed.
DAY_NIGHT_MARK, MAIN_SOURCE_MARK = f"{MARK_PREFIX}day_night", f"{MARK_PREFIX}source"
ORIGIN = f"{MARK_PREFIX}from"
"""Of a generated point, the tid of the point that it copies. Of an analysis, that of its calculation."""
PLANNING_MARK = f"{MARK_PREFIX}planning"
"""Says that we judged the point as one at which the planning value applies."""
FOOTPRINT_MARK = f"{MARK_PREFIX}footprint"
"""What a facade point last took from its footprint, as JSON."""


def of_points(roles: Points) -> dict[str, str]:
    """List the working columns that the derivations write or read at every point, with their types."""
    columns = {SET_SENSITIVITY: "TEXT", SENSITIVITY: "TEXT", EXCEEDANCE: "REAL", BUILDING: "TEXT"}
    if roles.day_night:
        columns[DAY_NIGHT_MARK] = "REAL"
    if roles.main_source:
        columns[MAIN_SOURCE_MARK] = "TEXT"
    if roles.dominant:
        columns[ORIGIN] = "TEXT"
    if roles.classes.planning_value_applies:
        columns |= {PLANNING_APPLIES: "TEXT", PLANNING_MARK: "TEXT"}
    return columns


def value_of(dataset: Dataset, table: str, column: str) -> Sql:
    """NULL if the table lacks the column."""
    return sql("$name", name=column) if column in dataset.columns(table) else Sql("NULL")


def has_values(dataset: Dataset, table: str, column: str) -> bool:
    statement = sql("SELECT 1 FROM $table WHERE $value NOT NULL", table=table, value=value_of(dataset, table, column))
    return column in dataset.columns(table) and dataset.connection.execute(statement).fetchone() is not None
