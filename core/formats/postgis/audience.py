"""What a publication leaves out unless it is asked for: the states and the class that Zürich keeps internal."""

from __future__ import annotations

import json

from ...dataset.sql import Sql, literal, sql
from ...dataset.store import Dataset
from ...job import Job
from ...models.declaration import FeatureClass
from ...models.roles import roles_of
from ...results.basis import Basis, calculations
from ...results.series import all_series
from ...results.working_columns import ORIGIN

INTERNAL_STATES = ("Sanierungshorizont", "Verfuegt")
"""Zürich 3.1."""
INTERNAL_CLASSES = ("Belastungsmass_Linie",)
"""Zürich 6.2.14."""


def is_public(dataset: Dataset, cls: FeatureClass) -> Sql:
    """A condition on the rows of `cls`. A child is as public as its parent."""
    if dataset.model.name != "zurich":
        return Sql("1")
    roles = roles_of(dataset.model)
    if cls.name in INTERNAL_CLASSES:
        return Sql("0")
    if roles.state in cls.by_name:
        return sql("$state NOT IN ($internal)", state=roles.state, internal=map(literal, INTERNAL_STATES))
    if cls.name == roles.analysis.cls:
        return _analyses(dataset, cls)
    conditions = [
        sql(
            "($column IS NULL OR $column IN (SELECT $key FROM $parent WHERE $public))",
            column=column,
            key=link.key,
            parent=link.parent,
            public=is_public(dataset, dataset.model.by_name[link.parent]),
        )
        for column, link in cls.links.items()
    ]
    return Sql(" AND ".join(conditions) or "1")


def _analyses(dataset: Dataset, cls: FeatureClass) -> Sql:
    """An analysis names no state. It is internal if we counted an internal one, or if only such a one fits it."""
    roles, known = roles_of(dataset.model), calculations(dataset)
    internal = {at for at, calculation in enumerate(known) if calculation[roles.state] in INTERNAL_STATES}
    fitting = [json.dumps([calculation[name] for name in roles.analysis.series]) for calculation in known]
    hidden = {fitting[at] for at in internal} - {key for at, key in enumerate(fitting) if at not in internal}
    counted = {series.key for series in all_series(known, roles, Basis(dataset), Job()) if internal & {*series.members}}
    with dataset.job.part(0, 0):
        fids = [
            Sql(row["fid"])
            for row in dataset.objects(cls)
            if row.get(ORIGIN) in counted or json.dumps([row[name] for name in roles.analysis.series]) in hidden
        ]
    return sql("fid NOT IN ($fids)", fids=fids)
