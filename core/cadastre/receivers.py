"""The points that copy no other, with their places and levels as arrays."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..dataset.schema import FID
from ..dataset.sql import literal, sql
from ..dataset.store import Dataset
from ..models.roles import roles_of
from .rulings import own_points
from .same_object import places_of
from .view import View
from .working_columns import RUN, value_of


class Receivers:
    """Those of the view, or else those of the calculation with this key. In the order of their fids."""

    def __init__(self, dataset: Dataset, view: View, calculation: Any = None) -> None:
        self.roles = roles = roles_of(dataset.model).points
        self.cls = cls = dataset.model.by_name[roles.cls]
        where = (
            None if calculation is None else sql("$link = $key", link=roles.calculation, key=literal(str(calculation)))
        )
        columns = [
            FID,
            cls.identifier,
            cls.geometry_column or "",
            sql("coalesce($place, '') NOT IN ($off)", place=roles.place, off=map(literal, roles.off_building)),
            sql("coalesce($run, 0)", run=value_of(dataset, roles.cls, RUN)),
            *(sql("CASE WHEN typeof($a) IN ('real', 'integer') THEN $a END", a=a) for a in (roles.day, roles.night)),
        ]
        self.ids: list[Any] = []
        parts = [(np.empty(0, np.int64), np.empty((0, 3)), np.empty(0, bool), np.empty(0, np.int32), np.empty((0, 2)))]
        for rows in dataset.batches(cls, columns, own_points(view, where)):
            fids, ids, shapes, housed, runs, *levels = zip(*rows)
            self.ids += ids
            parts.append(
                (
                    np.array(fids),
                    places_of(shapes),
                    np.array(housed, bool),
                    np.array(runs, np.int32),
                    np.array(levels, float).T,
                )
            )
        self.fid, self.places, self.on_building, self.run, self.levels = map(np.concatenate, zip(*parts))

    def __len__(self) -> int:
        return len(self.fid)

    @property
    def has_position(self) -> Any:
        return ~np.isnan(self.places[:, :2].sum(axis=1))
