"""The calculation or version that each row of results is meant for.

What we export for the noise software says so in the column `belongs_to`, with the state, the day, and a badge. That
tells the owner and what the software was given. After a plus sign follows the digest of the row's own section, or of
its surroundings. After a colon stands the code of its levels, or of its place. The day of an export that was made
for its own day ends in a star.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from ..cadastre.former_keys import Badge, Former, badge_of, former_keys, meant_by
from ..cadastre.joining import listed
from ..cadastre.since_export import Export
from ..cadastre.timeline import CURRENT, HORIZONS, Record, Timeline, today
from ..cadastre.view import View
from ..formats.values import as_id
from ..runtime.errors import InputError
from ..runtime.language import as_caution, tr
from .columns import fields_like
from .days_of_results import DaysOfResults
from .named_states import day_meant, named_states, state_meant
from .parents import chosen_parent, in_its_place
from .table import Table

HOME = "belongs_to"
_SEPARATOR, _OWN, CODE_SEPARATOR, _WAS_TODAY = "|", "+", ":", "*"


def home_texts(view: View, records: Sequence[Record], key: str, scene: str) -> Callable[[Any, str], str]:
    """Give a function that writes what lets a row find its way back. `scene` is the view's fingerprint.

    It takes the key of a calculation or version, and the row's own digest.
    """
    badges = {record[key]: str(badge_of(view.timeline, record, scene)) for record in records}
    day = view.day + _WAS_TODAY if view.day == today() else view.day
    return lambda name, own: _SEPARATOR.join((str(name), view.state, day, badges.get(name, scene) + _OWN + own))


class HomeText(NamedTuple):
    """The parts of one cell."""

    home: str | None
    digest: str = ""
    code: str = ""

    @staticmethod
    def read(value: Any) -> HomeText:
        text = as_id(value)
        if text is None or text.count(_SEPARATOR) < 3 or _OWN not in text.rpartition(_SEPARATOR)[2]:
            return HomeText(text)
        home, _, own = text.rpartition(_OWN)
        digest, _, code = own.partition(CODE_SEPARATOR)
        return HomeText(home, digest, code if code.isascii() and code.isdecimal() else "")


class Home(NamedTuple):
    key: Any
    """Of the calculation or the version. None for the sections of a model without versions."""
    day: str | None
    """On which its roads were as the results assume; None for the day that it stands for."""


class Homes:
    """`parent` is what the user named. Rows that name nothing are for it, or else for all that hold in the view."""

    def __init__(self, view: View, table: Table, of_points: bool, parent: str | None, day: str | None) -> None:
        self._view, self._table, self._of_points, self._day = view, table, of_points, day
        self._timeline = timeline = view.timeline
        roles = timeline.roles
        self._child = roles.points.cls if of_points else roles.traffic.lines
        self.link, self._key, records = _parents(timeline, of_points)
        self._records = {str(record[self._key]): record for record in records}
        self._days = DaysOfResults(timeline, of_points)
        self._named = self._parent(parent) if parent and self.link else None

        fields = fields_like(table, HOME) or fields_like(table, f"{self.link} {self._key}")
        self.field = fields[0] if fields and self.link else None
        """The column that names each row's home."""
        self.by_text: dict[str | None, Home | str] = {}
        """For each of its values the home, or why the row is not taken."""
        self._sources: dict[str | None, list[Former]] = {}
        """For each value from before a merge, what it can mean."""
        self.exports: dict[Any, Export] = {}
        """By the key of each calculation, what its rows say that the software was given."""
        if self.field:
            self._read_column(self.field)
        self.usual = self._usual() if not self.by_text or None in self.by_text else []
        """Those of the rows that name none."""
        self.by_text.pop(None, None)

    @property
    def all(self) -> list[Home]:
        """Each calculation or version once."""
        homes = (*self.usual, *(home for home in self.by_text.values() if isinstance(home, Home)))
        return list({home.key: home for home in homes}.values())

    @property
    def is_assumed(self) -> bool:
        """Whether neither the user nor the table has said which state is meant."""
        return not (self._named or self.by_text)

    def record(self, home: Home) -> Record:
        return self._records[str(home.key)]

    def warn_if_early(self, home: Home) -> None:
        """Say if rows for a day to come will replace today's values. Ask before they are written."""
        if home.day and self.link:
            self._days.warn_if_early(self.record(home), home.day)

    def warn_if_not_as_chosen(self, state: str | None, day: str | None, parent: Record | None = None) -> None:
        """Say if the rows name only other homes than the user has chosen, by a state, a day or a calculation."""
        if not (self.link and self._timeline.states and self.all) or self._named or self.usual:
            return
        view = View(self._view.dataset, state or (self._timeline.state_of(parent) if parent else None), day)
        if parent:
            meant: Sequence[Record] = [parent]
        elif day:
            meant = view.calculations if self._of_points else view.versions
        elif state:
            meant = [one for one in self._records.values() if self._timeline.state_of(one) == view.state]
        else:
            return
        if {one[self._key] for one in meant}.isdisjoint(home.key for home in self.all):
            text = tr(
                "You have chosen {chosen}, but the column {column} sends these levels to {ids}. If that is not meant, "
                "undo this and remove the column."
            )
            ids = listed(f"{home.key} {self._timeline.state_of(self.record(home))}" for home in self.all)
            chosen = parent[self._key] if parent else view.describe()
            view.dataset.job.warn(as_caution(text.format(chosen=chosen, column=self.field, ids=ids)))

    def id_now(self, text: str | None, name: str | None) -> str | None:
        """Give the id that a row's point or section has since a merge. None if the row does not tell which it is."""
        if name is None or not (sources := self._sources.get(text)):
            return name
        names = {one.new_ids.get(name, name) for one in sources}
        return names.pop() if len(names) == 1 else None

    @property
    def former_ids(self) -> set[str]:
        """The ids that the rows may have, and that a merge has changed."""
        return {name for sources in self._sources.values() for one in sources for name in one.new_ids}

    @cached_property
    def _formers(self) -> list[Former]:
        return [one for one in former_keys(self._view.dataset) if one.table == self._child]

    def _parent(self, name: str) -> Record:
        return chosen_parent(self._view.dataset, self._child, self.link, name, self._day)

    def _usual(self) -> list[Home]:
        if not self.link:
            return [Home(None, None)]
        holding: Sequence[Record] = self._view.calculations if self._of_points else self._view.versions
        if self._named:
            holding = [self._named]
        elif len(holding) < 2 and self._view.state in (*self._view.present[:1], ""):
            holding = [chosen_parent(self._view.dataset, self._child, self.link, None, self._day)]
        if not holding:
            raise InputError(tr("The dataset has no {table} yet. Add one first.").format(table=self.link))
        return [Home(record[self._key], self._day) for record in holding]

    def _texts_in(self, field: str) -> dict[str | None, set[Any]]:
        """Gather the texts that name a home, each with the own digests of its rows."""
        texts = defaultdict(set)
        with self._view.dataset.job.part(0, 0):
            for row in self._table.rows():
                text = HomeText.read(row.values[field])
                texts[text.home].add(text.digest)
        return texts

    def _read_column(self, field: str) -> None:
        texts = self._texts_in(field)
        found = {text: self._find(text) for text in texts if text}
        if not any(found.values()) and not fields_like(self._table, HOME):
            # It is a column of the user's, which happens to have the name of ours.
            self.field = None
            return
        for text, home in found.items():
            if home:
                self._note_export(text, home, texts[text])
        if None in texts:
            self.by_text[None] = ""
        has_named = any(self._named and home and home.key == self._named[self._key] for home in found.values())
        for text, home in found.items():
            if self._named is None:
                self.by_text[text] = self._checked(text, home, found) if home else self._why_not(text)
            elif home and home.key == self._named[self._key]:
                self.by_text[text] = home._replace(day=self._day or home.day)
            else:
                self.by_text[text] = self._instead(self._named, text, home, has_named)

    def _checked(self, text: str, home: Home, found: Mapping[str, Home | None]) -> Home | str:
        """Hold a bare key against the state and the day. It may only say which points the table was made from."""
        timeline, record = self._timeline, self.record(home)
        if _SEPARATOR in text:
            return home
        others = [self.record(other) for other in found.values() if other]
        is_for_another_state = self._view.state != CURRENT and self._view.state not in map(timeline.state_of, others)
        if timeline.state_of(record) == CURRENT and is_for_another_state:
            reason = tr("It belongs to {id}, which is not of the state {state}. Name the one that is meant.")
            return reason.format(id=text, state=self._view.state)
        if any(self._follows(other, record) for other in others):
            return home
        if self._of_points:
            return home._replace(key=in_its_place(timeline, record, self._day)[self._key])
        return home._replace(key=self._version_on(record, self._day)[self._key]) if self._day else home

    def _follows(self, one: Record, other: Record) -> bool:
        """Tell whether one calculation or version comes after another of its owner, commune and state."""
        timeline = self._timeline
        begins = timeline.start_of if self._of_points else timeline.first_day
        return timeline.lineage(one) == timeline.lineage(other) and begins(one) > begins(other)

    def _version_on(self, version: Record, day: str) -> Record:
        """Give the one version that holds on a day in the place of another, or else that other."""
        timeline = self._timeline
        holding = timeline.versions_holding(timeline.state_of(version), day)
        others = [one for one in holding if timeline.lineage(one) == timeline.lineage(version)]
        return others[0] if len(others) == 1 and not timeline.is_valid(version, day) else version

    def _why_not(self, text: str) -> str:
        if len({one.new_key for one in self._sources.get(text, ())}) > 1:
            reason = tr("It belongs to {id}, which several of the merged datasets had. Name the one that is meant.")
            return reason.format(id=_parts(text)[0])
        key, _, _, written = _parts(text)
        if key in self._records and self._is_of_another_owner(self._records[key], Badge.read(written)):
            return tr("It belongs to {id} of another owner or commune.").format(id=key)
        return tr("It belongs to {id}, which the cadastre does not have.").format(id=text)

    def _is_of_another_owner(self, record: Record, badge: Badge) -> bool:
        return badge.owner not in ("", badge_of(self._timeline, record).owner)

    def _note_export(self, text: str, home: Home, surroundings: set[str]) -> None:
        """Remember what some rows were given. A table may join the rows of several exports, of which none is known."""
        _, state, _, written = _parts(text)
        if not (fingerprint := Badge.read(written).scene):
            return
        if earlier := self.exports.get(home.key):
            self.exports[home.key] = Export(state, earlier.day, "", earlier.surroundings | surroundings)
            return
        merged = (one.scene for one in self._sources.get(text, ()) if one.badge.scene == fingerprint)
        self.exports[home.key] = Export(state, home.day or today(), fingerprint, surroundings, next(merged, None))

    def _instead(self, named: Record, text: str, home: Home | None, has_named: bool) -> Home | str:
        """Give a row to what the user named, unless it is another owner's, or other rows are for that."""
        owner_of, key = self._timeline.owner_of, text.partition(_SEPARATOR)[0]
        if has_named or (home and owner_of(self.record(home)) != owner_of(named)):
            return tr("It belongs to {id}, not to {named}.").format(id=key, named=named[self._key])
        message = tr("These results were made for {id}, and are loaded into {named} as you asked.")
        self._view.dataset.job.warn(message.format(id=key, named=named[self._key]))
        return Home(named[self._key], self._day)

    def _find(self, text: str) -> Home | None:
        key, state, day, written = _parts(text)
        badge, timeline = Badge.read(written), self._timeline
        # A bare key is the user's own, and means what has that key now.
        if written and (sources := meant_by(self._formers, key, state, badge)):
            self._sources[text] = sources
            key = sources[0].new_key
            if any(one.new_key != key for one in sources):
                return None
        record = self._records.get(key)
        if record is None or state not in ("", timeline.state_of(record)):
            return None
        if self._is_of_another_owner(record, badge):
            return None
        exported = day
        if state and _WAS_TODAY + _SEPARATOR in text:
            day = self._days.of_return(record, exported, badge.scene)
        if self._of_points and day:
            record = timeline.continuation_of(record, day) or record
        elif day and (state not in HORIZONS or day != exported):
            record = self._version_on(record, day)
        if state in HORIZONS and timeline.versions_holding(state, day) == timeline.versions_holding(state, today()):
            # The footprints of a horizon count from today on, and it is still the one that was exported.
            day = max(day, today())
        return Home(record[self._key], day or self._day)


def _parts(text: str) -> list[str]:
    """Split a value into the key, the state, the day and the badge. A user's own has only the key."""
    if text.count(_SEPARATOR) < 3:
        return [text, "", "", ""]
    key, state, day, badge = text.rsplit(_SEPARATOR, 3)
    return [key, state, day.removesuffix(_WAS_TODAY), badge]


def view_to_load(
    timeline: Timeline, table: Table, of_points: bool, state: str | None, day: str | None
) -> tuple[str | None, str | None]:
    """Give the state and the day that a table is meant for, of which the user has chosen some.

    Rows that name their calculation or version may be of several.
    """
    if fields_like(table, HOME):
        return state, day
    if not _has_keys(timeline, table, of_points):
        state = state_meant(timeline, table, state)
    elif len(named := named_states(timeline, table)) == 1 and (state or CURRENT) not in (possible := named.pop()):
        state = min(possible)
    return state, day or day_meant(timeline, table, state)


def _has_keys(timeline: Timeline, table: Table, of_points: bool) -> bool:
    """Tell whether a table has a column with the keys of the cadastre's calculations or versions."""
    link, key, records = _parents(timeline, of_points)
    if not (link and (fields := fields_like(table, f"{link} {key}"))):
        return False
    keys = {str(record[key]) for record in records}
    with timeline.dataset.job.part(0, 0):
        return any(as_id(row.values[fields[0]]) in keys for row in table.rows())


def _parents(timeline: Timeline, of_points: bool) -> tuple[str, str, Sequence[Record]]:
    """Give the link of the points or the sections, the key that it has, and the calculations or the versions."""
    if of_points:
        return timeline.roles.points.calculation, timeline.calculation_key, timeline.calculations
    return timeline.version_link, timeline.version_key, timeline.versions


def export_named(text: str) -> Export:
    """Read which export a value is of. A user's own has no fingerprint."""
    _, state, day, written = _parts(text)
    return Export(state, day, Badge.read(written).scene, set())
