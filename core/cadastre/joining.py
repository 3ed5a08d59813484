"""Leaves one version and one calculation for each owner, commune and state, after datasets were merged."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import combinations

from ..dataset.schema import FID
from ..dataset.sql import sql
from ..dataset.writer import DatasetWriter
from ..models.attribute_roles import Role
from ..models.declaration import FeatureClass
from ..runtime.language import tr
from . import calculation_marks as marks
from .arrays import NONE
from .latest import replaced_points
from .points import PointTable
from .timeline import RULED, Record, Timeline, day_after
from .view import shown_day

Origin = Callable[[str, int], int]
"""Takes a class and a fid, and numbers the dataset that the object came from."""


def join_versions(dataset: DatasetWriter, origin: Origin) -> None:
    """Of two versions from different datasets that are valid together, end the earlier or make one of both."""
    timeline, left = Timeline(dataset), set[tuple[int, int]]()
    if not (states := timeline.states):
        return
    cls = dataset.model.by_name[states.cls]
    while True:
        pairs = (pair for pair in timeline.overlaps if origin(cls.name, pair[0][FID]) != origin(cls.name, pair[1][FID]))
        pair = next((pair for pair in pairs if (pair[0][FID], pair[1][FID]) not in left), None)
        if pair is None:
            return
        _settle_versions(dataset, timeline, cls, *pair)
        left.add((pair[0][FID], pair[1][FID]))
        timeline = Timeline(dataset)


def _settle_versions(
    dataset: DatasetWriter, timeline: Timeline, cls: FeatureClass, earlier: Record, later: Record
) -> None:
    job, key, until = dataset.job, timeline.version_key, timeline.states.valid_until if timeline.states else ""
    names = {"first": earlier[key], "second": later[key]}
    figures = [timeline.year, cls.column(Role.TRAFFIC_YEAR), cls.column(Role.EMISSION_MODEL), until]
    begins_later = timeline.first_day(later) > timeline.first_day(earlier)
    repeats = timeline.repeats(earlier, later)

    if repeats and begins_later:
        last_day = day_after(timeline.first_day(later), -1)
        dataset.update(cls.name, [until], [(last_day, earlier[FID])])
        text = tr("The version {first} now ends on {day}, as {second} follows it and has the same roads.")
        job.warn(text.format(day=shown_day(last_day), **names))
    elif all(earlier[name] == later[name] for name in figures):
        _join(dataset, cls, timeline.roles.traffic.lines, timeline.version_link, key, earlier, later)
        _rename_in_remarks(dataset, timeline, str(later[key]), str(earlier[key]))
    elif repeats or not timeline.are_parts(earlier, later):
        text = tr(
            "The versions {first} and {second} are of one owner, commune and state, but of other years or models, so "
            "they cannot be joined. End one, or give both the same years."
        )
        job.warn(text.format(**names))


def _rename_in_remarks(dataset: DatasetWriter, timeline: Timeline, old: str, new: str) -> None:
    remark = timeline.roles.remark
    naming = [one for one in timeline.calculations if marks.version_in(one[remark]) == old]
    rows = [(marks.with_version(one[remark], new), one[FID]) for one in naming]
    dataset.update(timeline.calculation_class.name, [remark], rows)


def _join(
    dataset: DatasetWriter, cls: FeatureClass, children: str, link: str, key: str, staying: Record, going: Record
) -> None:
    """Give the children of one version or calculation to another, and remove it. The log has what it said otherwise."""
    fids = dataset.fids_where(children, sql("$link = ?", link=link), [going[key]])
    dataset.update(children, [link], [(staying[key], fid) for fid in fids])
    dataset.delete(cls.name, [going[FID]])
    text = tr("{table}: {second} is joined with {first}, as both are of one owner, commune and state.")
    message = text.format(table=cls.name, first=staying[key], second=going[key])
    lost = [a.name for a in cls.fields if a.name != key and going[a.name] not in (None, staying[a.name])]
    if lost:
        values = "; ".join(f"{name} = {going[name]}" for name in lost)
        dataset.job.warn(f"{message} {tr('These values of it are not kept: {values}.').format(values=values)}")
    else:
        dataset.job.note(message)


def join_calculations(dataset: DatasetWriter, origin: Origin) -> None:
    """Make one of the calculations from different datasets that hold together.

    A later one that lacks buildings of an earlier one replaces that only at its own.
    """
    timeline, joined = Timeline(dataset), set[int]()
    if not timeline.states:
        return
    cls, points = timeline.calculation_class, timeline.roles.points
    rivals = [
        (one, other)
        for one, other in combinations(timeline.calculations, 2)
        if timeline.lineage(one) == timeline.lineage(other)
        and origin(cls.name, one[FID]) != origin(cls.name, other[FID])
    ]
    for one, other in rivals:
        begin_together = (timeline.year_of(one), timeline.start_of(one)) == (
            timeline.year_of(other),
            timeline.start_of(other),
        )
        if begin_together and joined.isdisjoint((one[FID], other[FID])):
            _join(dataset, cls, points.cls, points.calculation, timeline.calculation_key, one, other)
            joined.add(other[FID])
    rivals = [pair for pair in rivals if joined.isdisjoint((pair[0][FID], pair[1][FID]))]
    rivals = [pair for pair in rivals if timeline.state_of(pair[0]) != RULED]
    if rivals:
        _keep_other_buildings(dataset, PointTable(dataset), rivals)


def _keep_other_buildings(dataset: DatasetWriter, points: PointTable, rivals: Sequence[tuple[Record, Record]]) -> None:
    timeline = points.timeline
    for pair in rivals:
        earlier, later = sorted(pair, key=lambda one: (timeline.year_of(one), timeline.start_of(one)))
        before = day_after(timeline.start_of(later), -1)
        is_left = points.are_of([earlier]) & ~replaced_points(points, pair, timeline.day_of(later))
        if timeline.holds(earlier, before) and (is_left & (points.building != NONE)).any():
            remark = timeline.roles.remark
            dataset.update(timeline.calculation_class.name, [remark], [(marks.with_partial(later[remark]), later[FID])])
            text = tr("The calculation {second} replaces the earlier {first} only at its own buildings.")
            dataset.job.note(
                text.format(first=earlier[timeline.calculation_key], second=later[timeline.calculation_key])
            )
