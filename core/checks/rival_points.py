"""Findings about points that contradict each other: two in one place, or two calculations for one building."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from ..cadastre.calculation_marks import OVERRULING_LEVELS
from ..cadastre.copies import is_original
from ..cadastre.timeline import Timeline
from ..cadastre.view import View
from ..dataset.sql import Sql, literal, sql, with_fids
from ..dataset.store import Dataset
from ..models.declaration import Severity
from ..models.roles import roles_of
from ..runtime.language import tr
from .findings import Finding
from .inspection import findings_about

POINT_TWICE, OVERRULED = "point-twice", "level-overruled"


def check_points_twice(view: View, among: Sql) -> Iterator[Finding]:
    """Report the points that stand a second time, with other levels or another EGID. `among` may call them `o`.

    For the levels both must be of one calculation. For the EGID, they may be of two that hold together in the view.
    """
    dataset, roles = view.dataset, view.timeline.roles.points
    cls = dataset.model.by_name[roles.cls]
    among = sql("$among AND $original", among=among, original=is_original(dataset))
    key = [
        roles.calculation,
        roles.place,
        roles.egid,
        roles.address,
        roles.floor,
        roles.use,
        roles.roads or Sql("NULL"),
    ]
    other_levels = sql("min($day) < max($day) OR min($night) < max($night)", day=roles.day, night=roles.night)
    egid = sql(
        "CASE WHEN $place NOT IN ($off) THEN nullif($egid, 0) END",
        place=roles.place,
        off=map(literal, roles.off_building),
        egid=roles.egid,
    )
    other_egids = sql("min($egid) < max($egid)", egid=egid)

    # Few points share their very place, so the other columns are read only for those.
    suspects = _in_one_place(dataset, among, [roles.calculation], Sql("count(*) > 1"))
    with_levels, with_egids = set[int](), set[int]()
    if suspects:
        with_levels = _in_one_place(dataset, with_fids(suspects), key, other_levels)
        with_egids = _in_one_place(dataset, with_fids(suspects), [roles.calculation], other_egids)
    if len(view.calculations) > len(set(map(view.timeline.owner_of, view.calculations))):
        shown = sql("$among AND ($shown)", among=among, shown=view.where(cls))
        with_egids |= _in_one_place(dataset, shown, [], other_egids)

    of_levels = tr(
        "Its calculation has another point in this very place, with other levels. Delete the one that is outdated."
    )
    of_egids = tr(
        "A point with another EGID stands in this very place, so that its house may count twice. Give both the same "
        "EGID, or delete the one that is outdated."
    )
    texts = dict.fromkeys(with_levels, of_levels) | dict.fromkeys(with_egids, of_egids)
    entries = [(fid, cls.geometry_column, None, texts[fid]) for fid in sorted(texts)]
    yield from findings_about(dataset, cls, Severity.WARNING, POINT_TWICE, entries)


def _in_one_place(dataset: Dataset, among: Sql, key: Sequence[str], having: Sql) -> set[int]:
    """Group some points by their place and by the columns `key`. Gives the fids of the groups that pass a test."""
    cls = dataset.model.by_name[roles_of(dataset.model).points.cls]
    shape = cls.geometry_column or ""
    template = "SELECT group_concat(fid) FROM $source o WHERE $among AND $shape NOT NULL GROUP BY $key HAVING $having"
    query = sql(template, source=dataset.source(cls), among=among, shape=shape, key=[shape, *key], having=having)
    return {int(fid) for (listed,) in dataset.connection.execute(query) for fid in listed.split(",")}


def may_have_overruled_levels(timeline: Timeline) -> bool:
    """Tell at a glance whether it is worth looking."""
    remarks = [one[timeline.roles.remark] for one in timeline.calculations]
    return len(remarks) > 1 or any(map(OVERRULING_LEVELS.area_in, remarks))


def check_overruled_levels(views: Sequence[View], among: Collection[int] | None = None) -> Iterator[Finding]:
    """Report the buildings at which a calculation that may be of other roads replaces higher levels."""
    from ..cadastre.overruled import marked_as_overruling, overruling_points

    dataset, roles = views[0].dataset, views[0].timeline.roles.points
    if views[0].state:
        text = tr(
            "An earlier calculation of another commune or owner has higher levels at this building. Keep only the "
            "points of its main source (Zürich 4.3.5). After a fusion, end the version of the former commune."
        )
    else:
        text = tr(
            "An earlier calculation from another dataset has higher levels at this building. Fill in {name} at the "
            "points of both, so that it is known whether they are of the same roads."
        ).format(name=roles.roads)
    of_the_mark = tr(
        "A cadastre that this was converted or merged from has other levels here, in another calculation. Once that is "
        "settled, delete «Pegel strittig» from the remark of this one."
    )
    texts: dict[int, str] = {}
    for view in views:
        texts |= dict.fromkeys(marked_as_overruling(view), of_the_mark) | dict.fromkeys(overruling_points(view), text)
    fids = texts.keys() if among is None else texts.keys() & among
    entries = [(fid, roles.day, None, texts[fid]) for fid in sorted(fids)]
    yield from findings_about(dataset, dataset.model.by_name[roles.cls], Severity.WARNING, OVERRULED, entries)
