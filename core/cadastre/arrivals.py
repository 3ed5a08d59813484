"""Records what a level rests on when it arrives: by import, by loading, by typing, or in another program."""

from __future__ import annotations

from collections.abc import Collection

from ..dataset.schema import SCENES
from ..dataset.sql import Sql, sql, with_fids
from ..dataset.writer import DatasetWriter
from ..models.declaration import TID
from ..runtime.language import tr
from .basis import OWN_LEVELS, OWN_SCENE, Basis, BasisWriter
from .copied_roads import remember_roads
from .corrected_copies import copies_left_behind
from .delivered_analyses import keep_analyses_in_doubt, outlived_analyses, record_analyses
from .delivered_classes import keep_classes_in_doubt, outlived_classes, record_classes
from .level_records import Scenes, record_levels, rest_on, unrecorded
from .other_sources import has_other_source
from .remembered_marks import remember_marks
from .scenes import complete_scenes, scenes_without_roads
from .stale_emissions import record_emissions
from .stale_levels import ARRIVED_STALE, LEFT_BEHIND, has_records, stale_on_their_day
from .timeline import Timeline


def record_arrivals(
    dataset: DatasetWriter, fids: Collection[int] | None = None, sections: Collection[int] | None = None
) -> bool:
    """Record the levels that have no record, or another than they have now.

    `fids` limits that to some points, and `sections` to some sections. At the first time it takes all, and what a
    delivery or format 2 puts in doubt stays so. Tells whether it wrote what must be kept even if no step follows.
    """
    stale, classes, analyses = {}, {}, {}
    if not has_records(dataset):
        fids, sections = None, None
        stale, classes = stale_on_their_day(dataset), outlived_classes(dataset, Sql("1"))
        analyses = outlived_analyses(dataset)
    has_restored_marks = remember_marks(dataset)
    record_emissions(dataset, among=sections)
    outdate_copies(dataset, fids)
    record_levels(dataset, fids)
    rest_on(dataset, stale, ARRIVED_STALE)
    _record_main_sources(BasisWriter(dataset), fids)
    record_classes(dataset, fids)
    keep_classes_in_doubt(dataset, classes)
    record_analyses(dataset)
    keep_analyses_in_doubt(dataset, analyses)
    has_remembered_roads = remember_roads(dataset, may_have_changed=sections is None or bool(sections))
    return has_restored_marks or has_remembered_roads


def outdate_copies(dataset: DatasetWriter, fids: Collection[int] | None) -> None:
    """Make stale the copies of the levels that have just been replaced. Call it before the new ones are recorded."""
    if copies := copies_left_behind(Timeline(dataset), unrecorded(dataset, fids)):
        rest_on(dataset, copies, LEFT_BEHIND)
        text = tr("Points of later calculations that still have a copy of the replaced level, and are stale: {count}.")
        dataset.job.warn(text.format(count=len(copies)))


def _record_main_sources(basis: BasisWriter, fids: Collection[int] | None) -> None:
    """Give a scene to each calculation that has got levels of its own roads, or another owner as a main source."""
    dataset, timeline = basis.dataset, Timeline(basis.dataset)
    lacking = [one for one in timeline.calculations if not basis.get(OWN_SCENE, one[TID])]
    if not lacking:
        return
    query = sql(
        "SELECT DISTINCT $link FROM $source WHERE $among AND $other",
        link=timeline.roles.points.calculation,
        source=dataset.source(dataset.model.by_name[timeline.roles.points.cls]),
        among=with_fids(fids),
        other=has_other_source(timeline),
    )
    with_other_source, scenes = {key for (key,) in dataset.connection.execute(query)}, Scenes(dataset)
    for calculation in lacking:
        key = calculation[timeline.calculation_key]
        if key in with_other_source or basis.origin(OWN_LEVELS, calculation[TID]):
            basis.set(OWN_SCENE, scenes.of(key), calculation[TID])


def complete_records(dataset: DatasetWriter, has_new_footprints: bool) -> None:
    """Take roads and footprints that were only named after the levels for what these were computed from."""
    if not (wanted := set(dataset.fids_where(SCENES)) if has_new_footprints else scenes_without_roads(dataset)):
        return
    query = "SELECT scene_day FROM nc_level_records UNION SELECT scene_night FROM nc_level_records"
    in_use = {number for (number,) in dataset.connection.execute(query)}
    in_use |= {number for name, number in Basis(dataset).values.items() if name.startswith(OWN_SCENE)}
    complete_scenes(dataset, wanted & in_use)
