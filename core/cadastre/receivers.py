"""The points that copy no other, with their places and levels as arrays."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..dataset.schema import FID
from ..dataset.sql import Sql, literal, sql
from ..dataset.store import Dataset
from ..models.roles import roles_of
from .arrays import objects
from .same_object import places_of
from .working_columns import SET_SENSITIVITY, value_of


class Receivers:
    """Those that meet a condition, such as a view's `originals`. In the order of their fids."""

    def __init__(self, dataset: Dataset, where: Sql) -> None:
        self._dataset = dataset
        self.roles = roles = roles_of(dataset.model).points
        self.cls = cls = dataset.model.by_name[roles.cls]
        columns = [
            FID,
            cls.identifier,
            roles.calculation,
            cls.geometry_column or "",
            sql("coalesce($place, '') NOT IN ($off)", place=roles.place, off=map(literal, roles.off_building)),
            sql("CASE WHEN typeof($egid) = 'integer' THEN $egid ELSE 0 END", egid=roles.egid),
            *(sql("CASE WHEN typeof($a) IN ('real', 'integer') THEN $a END", a=a) for a in (roles.day, roles.night)),
        ]
        self.ids: list[Any] = []
        self.calculations: list[Any] = []
        """The key of each point's."""
        shared: dict[Any, Any] = {}
        parts = [(np.empty(0, np.int64), np.empty((0, 3)), np.empty(0, bool), np.empty(0, np.int64), np.empty((0, 2)))]
        for fids, ids, keys, shapes, housed, egids, *levels in dataset.columnar(cls, columns, where):
            self.ids += ids
            self.calculations += map(shared.setdefault, keys, keys)
            parts.append(
                (np.array(fids), places_of(shapes), np.array(housed, bool), np.array(egids), np.array(levels, float).T)
            )
        self.fid, self.places, self.on_building, self.egid, self.levels = map(np.concatenate, zip(*parts))

    def __len__(self) -> int:
        return len(self.fid)

    @property
    def set_sensitivity(self) -> Any:
        """The level that the user has set for each point, or None."""
        level = value_of(self._dataset, self.cls.name, SET_SENSITIVITY)
        query = sql("SELECT fid, $level FROM $table WHERE $level NOT NULL", level=level, table=self.cls.name)
        found = dict(self._dataset.connection.execute(query))
        return objects(list(map(found.get, self.fid.tolist())))

    @property
    def has_position(self) -> Any:
        return ~np.isnan(self.places[:, :2].sum(axis=1))
