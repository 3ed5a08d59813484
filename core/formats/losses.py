"""Counts what a dataset holds and a target does not."""

from __future__ import annotations

from ..cadastre.working_columns import PLANNING_APPLIES
from ..dataset.schema import MARK_PREFIX, WORKING_PREFIX
from ..dataset.sql import sql
from ..dataset.store import Dataset
from ..models.declaration import Model
from ..models.roles import roles_of
from ..runtime.language import tr


def count_losses(dataset: Dataset, target: Model, with_extra_columns: bool) -> None:
    """`target` is the edition that gets written; `with_extra_columns` if the format takes undeclared columns."""
    job = dataset.job
    stored = dataset.model.by_name
    for table in [*(name for name in stored if name not in target.by_name), *dataset.extra_tables(dataset.model)]:
        job.count(tr("{table}: not written, as the target has no such class").format(table=table), dataset.count(table))
    for cls in target.classes:
        shortened = {attribute.year_of for attribute in cls.attributes}
        for column in dataset.extra_columns(cls, working=True):
            if column == PLANNING_APPLIES and not roles_of(dataset.model).points.classes.planning_value_applies:
                text = tr("Points that say whether the planning value applies, for which this model has no code")
                job.count(text, dataset.count(cls.name, column))
                continue
            if column.startswith(WORKING_PREFIX):
                text = tr("{table}.{column}: a working column, which deliveries leave out")
                number = 0 if column.startswith(MARK_PREFIX) else dataset.count(cls.name, column)
                job.tally(text.format(table=cls.name, column=column), number)
                continue
            if column in shortened:
                text = tr("{table}.{column}: only the year of the date is written")
            elif (with_extra_columns and column not in stored[cls.name].by_name) or (
                cls.geometry and column == cls.geometry.line_column
            ):
                continue
            else:
                text = tr("{table}.{column}: not written, as the target has no such attribute")
            job.count(text.format(table=cls.name, column=column), dataset.count(cls.name, column))
        _count_kept(dataset, cls.name)


def _count_kept(dataset: Dataset, table: str) -> None:
    query = "SELECT DISTINCT attribute FROM kept_values WHERE class = ?"
    for (column,) in dataset.connection.execute(query, (table,)).fetchall():
        if column in dataset.columns(table):
            statement = sql(
                "SELECT count(*) FROM kept_values k JOIN $table o ON o.fid = k.object_fid"
                " WHERE k.class = ? AND k.attribute = ? AND o.$column IS k.stored",
                table=table,
                column=column,
            )
            text = tr("{table}.{column}: values that fit no column are not written; see the table kept_values")
            number = dataset.connection.execute(statement, (table, column)).fetchone()[0]
            dataset.job.count(text.format(table=table, column=column), number)
