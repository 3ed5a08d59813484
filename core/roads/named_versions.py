"""Keeps the rows of a traffic table that name another version or state out of the one that a step works on."""

from __future__ import annotations

from collections.abc import Sequence

from ..cadastre.joining import listed
from ..cadastre.timeline import CURRENT, Timeline, today
from ..capture.named_states import NamedStates
from ..capture.table import Row
from ..formats.values import as_id
from ..models.spelling import fold
from ..runtime.errors import InputError
from ..runtime.language import tr
from .sections import Sections

_VERSION_FIELDS = ("belongs_to", "version")
"""The first is that of our export for the noise software, whose cells begin with the version."""


def rows_of_the_version(layer: str, fields: Sequence[str], rows: list[Row], sections: Sections) -> list[Row]:
    """Leave out the rows for another version than the sections'. If that is all rows, the user must have chosen."""
    timeline, job = Timeline(sections.dataset), sections.dataset.job
    if not timeline.states:
        return rows
    keys = {as_id(road.line[timeline.version_link]) for road in sections.roads}
    others = _other_versions(timeline, fields, rows, keys) or _other_states(timeline, fields, rows, keys)
    if not others:
        return rows
    if len(others) < len(rows):
        job.count(tr("{layer}: rows of other versions were not taken").format(layer=layer), len(others))
        return [row for row in rows if row.number not in others]
    names = {"layer": layer, "theirs": listed(sorted(set(others.values()))), "ours": listed(sorted(map(str, keys)))}
    if not sections.is_chosen:
        text = tr("The rows of {layer} name the version {theirs}, but {ours} holds today. Name the one that is meant.")
        raise InputError(text.format(**names))
    job.warn(tr("The rows of {layer} name the version {theirs}. They go into {ours}, as you asked.").format(**names))
    return rows


def _other_versions(
    timeline: Timeline, fields: Sequence[str], rows: list[Row], keys: set[str | None]
) -> dict[int, str]:
    """Give by row number the version that each row names, if it is one of the cadastre but none of `keys`."""
    link = timeline.dataset.model.by_name[timeline.roles.traffic.lines].by_name[timeline.version_link]
    names = (link.name, link.short or link.name, timeline.version_key, *_VERSION_FIELDS)
    field = next((field for name in names for field in fields if fold(field) == fold(name)), None)
    if field is None:
        return {}
    others = {as_id(one[timeline.version_key]) for one in timeline.versions} - keys
    named = {row.number: (as_id(row.values[field]) or "").partition("|")[0] for row in rows}
    return {number: key for number, key in named.items() if key in others}


def _other_states(timeline: Timeline, fields: Sequence[str], rows: list[Row], keys: set[str | None]) -> dict[int, str]:
    """Give by row number the state that each row names, if none of `keys` is of it, or the version to come."""
    ours = {timeline.state_of(one) for one in timeline.versions if as_id(one[timeline.version_key]) in keys}
    states = NamedStates(timeline, fields)
    named = {row.number: states.of(row) for row in rows}
    others = {number: min(possible) for number, possible in named.items() if possible and ours.isdisjoint(possible)}
    if any(as_id(one[timeline.version_key]) in keys for one in timeline.versions_holding(CURRENT, today())):
        coming = ((row.number, states.coming_version(row)) for row in rows)
        others |= {number: str(version[timeline.version_key]) for number, version in coming if version}
    return others
