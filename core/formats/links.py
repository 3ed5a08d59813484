"""Turns the links of a source into those of a dataset."""

from __future__ import annotations

from ..dataset.sql import sql
from ..dataset.writer import DatasetWriter
from ..models.declaration import TID, Model
from ..models.spelling import known_by
from ..runtime.language import tr


def links_to_keys(dataset: DatasetWriter, model: Model) -> None:
    """A transfer links by TID. Where the dataset links by the parent's own identifier, look that up."""
    for cls in model.classes:
        for column, link in cls.links.items():
            if link.key != TID:
                template = (
                    "UPDATE $child SET $column = coalesce("
                    "(SELECT p.$key FROM $parent p WHERE p.tid = $child.$column), $column)"
                )
                statement = sql(template, child=cls.name, column=column, key=link.key, parent=link.parent)
                dataset.connection.execute(statement)


def labels_to_keys(dataset: DatasetWriter) -> None:
    """QGIS can export what a form displays, which for a link is the parent's name. One that is unique will do."""
    for cls in dataset.model.classes:
        for column, link in cls.links.items():
            label = known_by(dataset.model.by_name[link.parent], link.key)
            template = (
                "SELECT $label, min($key) FROM $parent GROUP BY 1"
                " HAVING count(*) = 1 AND $label NOT IN (SELECT $key FROM $parent WHERE $key NOT NULL)"
            )
            keys = dict(dataset.connection.execute(sql(template, label=label, key=link.key, parent=link.parent)))
            query = sql("SELECT $column, fid FROM $table WHERE $column NOT NULL", column=column, table=cls.name)
            found = (
                [(keys[name], fid) for name, fid in dataset.connection.execute(query) if keys.get(name)] if keys else []
            )
            dataset.update(cls.name, [column], found)
            text = tr("{table}.{column}: links that held the parent's name now hold its key")
            dataset.job.count(text.format(table=cls.name, column=column), len(found))
