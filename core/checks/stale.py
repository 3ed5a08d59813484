"""Findings about levels that have outlived what they rest on. They are warnings, so that a delivery still goes out."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ..cadastre.calculation_marks import stale_area_in
from ..cadastre.stale_emissions import StaleEmission, stale_emissions
from ..cadastre.timeline import Timeline, today
from ..cadastre.view import shown_day
from ..dataset.schema import FORMAT_2_SOURCES, SCENES
from ..dataset.sql import Sql, literal, sql
from ..dataset.store import Dataset
from ..models.declaration import Severity
from ..runtime.language import tr
from .findings import Finding
from .inspection import findings_about

if TYPE_CHECKING:
    from ..cadastre.stale_levels import Reason

STALE_EMISSION, STALE_LEVEL = "stale-emission", "stale-level"


def may_have_stale_levels(timeline: Timeline) -> bool:
    """Tell at a glance whether it is worth looking. Most deliveries have nothing that could say so."""
    dataset = timeline.dataset
    has_records = any(dataset.columns(table) and dataset.count(table) for table in (SCENES, FORMAT_2_SOURCES))
    has_version_to_come = any(timeline.first_day(one) > today() for one in timeline.versions)
    return (
        has_records
        or has_version_to_come
        or any(stale_area_in(one[timeline.roles.remark], today()) for one in timeline.calculations)
    )


def stale_from_today(timeline: Timeline) -> tuple[list[StaleEmission], dict[int, tuple[Reason, str]]]:
    """Find the sections and the points that are stale today or on a day to come.

    Each point comes with the first day.
    """
    dataset, points = timeline.dataset, dict[int, Any]()
    if may_have_stale_levels(timeline):
        from ..cadastre.stale_levels import stale_levels, views_to_come

        for view in reversed(views_to_come(dataset)):
            points.update((fid, (reason, view.day)) for fid, reason in stale_levels(view).items())
    ended = [literal(str(one[timeline.version_key])) for one in timeline.versions if timeline.last_day(one) < today()]
    where = sql("coalesce($link, '') NOT IN ($ended)", link=timeline.version_link, ended=ended) if ended else Sql("1")
    return stale_emissions(dataset, where), points


def check_stale(dataset: Dataset) -> Iterator[Finding]:
    """Report the stale emission levels and rating levels. What is past stays as it was, and draws no finding."""
    timeline = Timeline(dataset)
    roles, by_name = timeline.roles, dataset.model.by_name
    sections, points = stale_from_today(timeline)
    lines = by_name[roles.traffic.lines]
    name = lines.by_name[roles.traffic.levels[0]].transfer_name
    entries = [(one.section.fid, name, one.section.levels[0], _of_section(one)) for one in sections]
    yield from findings_about(dataset, lines, Severity.WARNING, STALE_EMISSION, entries)

    advice, texts = tr("Calculate it again, or confirm that it still holds."), dict[Any, str]()
    for reason, day in set(points.values()):
        when = tr("From {day}:").format(day=shown_day(day)) if day > today() else ""
        texts[reason, day] = f"{when} {tr(reason.value)} {advice}".strip()
    cls = by_name[roles.points.cls]
    about_points = (
        (fid, cls.by_name[roles.points.day].transfer_name, None, texts[points[fid]]) for fid in sorted(points)
    )
    yield from findings_about(dataset, cls, Severity.WARNING, STALE_LEVEL, about_points)


def _of_section(stale: StaleEmission) -> str:
    change = max((one.decibels for one in stale.changes), key=abs)
    if stale.can_be_scaled:
        text = tr(
            "Its traffic has changed since its emission level was calculated, by about {change:+.1f} dB. Scale the "
            "level, calculate it again, or confirm that it still holds."
        )
    elif not stale.section.is_marked:
        text = tr(
            "Its traffic, speed, pavement or gradient has changed since its emission level was calculated. Calculate "
            "it again, or confirm that it still holds."
        )
    else:
        text = tr(
            "Its remark says that its emission level is out of date. Calculate it again, or confirm that it still "
            "holds."
        )
    return text.format(change=change)
