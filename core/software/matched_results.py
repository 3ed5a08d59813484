"""Reads a table of results and decides what becomes of each row: it gives a level, is a new point, or is not taken."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..cadastre.arrays import NONE, Array, each
from ..cadastre.basis import Basis
from ..cadastre.since_export import Export, has_moved, level_codes, place_codes
from ..cadastre.timeline import day_of_footprints
from ..cadastre.view import View
from ..capture.columns import fields_like
from ..capture.homes import HOME, Homes, HomeText, export_named
from ..capture.table import Table
from ..dataset.editor import batched
from ..dataset.rounding import half_up
from ..formats.tables.source import field_named
from ..formats.values import as_id
from ..runtime.errors import InputError
from ..runtime.language import mark, tr
from . import result_matching as matching
from . import result_table as tables
from .result_matching import SEVERAL, Housed, Lookup, Targets

_NO_MATCH, _REPEATED = mark("It matches nothing in the cadastre."), mark("Several rows give it different levels.")


class MatchedResults:
    """`target` has for each row the position among the targets, or NONE."""

    def __init__(self, view: View, table: Table, homes: Homes, targets: Targets, of_points: bool) -> None:
        self._view, self._table, self._homes, self._targets = view, table, homes, targets
        self._of_points, self._job = of_points, view.dataset.job
        self.new = Housed(np.empty((0, 3)), [], np.empty(0), np.empty(0))
        self.new_levels, self.new_homes, self.new_egids = np.empty((0, 2)), np.empty(0, int), np.empty(0, int)
        self._exported: list[Any] = []
        """What each row says was exported: a `HomeText`, or for the many points only its code."""

    def match(self, fields: list[str], id_field: str | None, add_points: bool) -> None:
        """Go by id, and else by position. `fields` are those with the levels."""
        lookup = Lookup(self._targets, self._homes)
        self.results = results = self._read(fields, id_field, lookup)
        self.target = np.array(results.named)
        if (self.target == SEVERAL).any() and not results.has_positions and len(lookup.usual) > 1:
            names = ", ".join(str(home.key) for home in self._homes.usual)
            text = tr("Name one {table} to work on. The dataset has: {names}.")
            raise InputError(text.format(table=self._homes.link, names=names))
        self.target[self.target == SEVERAL] = NONE
        self.in_table = np.isin(np.arange(len(self._targets.fid)), self.target)
        """For each target, whether a row has its id."""
        self._read_levels()
        if self._of_points:
            is_other = matching.contradicting(results.places, results.egids, self.target, self._targets)
            self._refuse(is_other, tr("Its place, its height or its EGID is not that of the point with its id."))

        self.is_named = self.target >= 0
        has_level = ~np.isnan(results.levels).all(axis=1)
        is_new = self._match_by_position(lookup.usual, add_points, has_level)
        self._refuse((self.target < 0) & ~is_new & has_level, tr(_NO_MATCH))
        self._refuse(np.isin(self.target, self._given_twice()), tr(_REPEATED))
        self.target[list(results.problems)] = NONE
        self.target[~has_level] = NONE
        if not self._of_points:
            self._keep_later_levels()

    def _keep_later_levels(self) -> None:
        """Where a row only repeats the emission level that was exported, keep the one that has arrived since."""
        if len(self._exported) != len(self.target):
            return
        levels, kept = self.results.levels, set()
        for row in np.flatnonzero(self.target >= 0).tolist():
            exported, stored = self._exported[row].code, self._targets.levels[self.target[row]]
            for period, code in enumerate(level_codes(levels[row].tolist())):
                is_repeated = code == exported[4 * period : 4 * period + 4] and not np.isnan(levels[row, period])
                if is_repeated and stored[period] != levels[row, period]:
                    levels[row, period] = stored[period]
                    kept.add(row)
        text = tr("Sections that keep a later level, as their row only repeats the one that was exported")
        self._job.count(text, len(kept))

    def _matched_exports(self) -> Iterator[tuple[int, Any]]:
        """Give the target of each row that says what was exported, with that. We export one row for both periods."""
        if len(self._exported) != len(self.target):
            return iter(())
        return ((at, own) for at, own in zip(self.target.tolist(), self._exported) if at >= 0 and own)

    def exported_facts(self) -> dict[int, str]:
        """Give by fid the digest of the facts that each matched section was exported with."""
        return {int(self._targets.fid[at]): cell.digest for at, cell in self._matched_exports() if cell.digest}

    def exports_of_sections(self) -> list[Export]:
        """List the exports that the matched sections come from."""
        homes = {cell.home for _, cell in self._matched_exports() if cell.home}
        return [export for export in map(export_named, sorted(homes)) if export.fingerprint]

    def moved_since_export(self) -> list[int]:
        """List the fids of the matched points that are no longer where they were exported."""
        moved = []
        for some in batched(self._matched_exports()):
            codes = place_codes(self._targets.places[[at for at, _ in some]])
            moved += [at for (at, then), now in zip(some, codes) if then != now and has_moved(then, now)]
        return list(self._targets.fid[moved].tolist())

    def _read(self, fields: list[str], id_field: str | None, lookup: Lookup) -> tables.Results:
        table = self._table
        id_field = field_named(table, id_field) if id_field else self._id_field(fields, lookup)
        results = self._results_of(fields, id_field, lookup)
        if not id_field and not results.has_positions:
            if not self._homes.all and self._homes.by_text:
                raise InputError(f"{table.name}: {min(map(str, self._homes.by_text.values()))}")
            text = tr("{layer} has no column with ids of this cadastre, and no positions. Its columns are: {fields}.")
            raise InputError(text.format(layer=table.name, fields=", ".join(table.fields)))
        text = tr("{layer}: ids from {id}, levels from {day} and {night}.")
        self._job.note(text.format(layer=table.name, id=id_field or "–", day=fields[0], night=fields[1]))
        if results.is_european:
            self._job.warn(
                tr("These look like levels by the EU's method and periods, which are not Swiss rating levels.")
            )
        return results

    def _results_of(self, fields: list[str], id_field: str | None, lookup: Lookup, rows: Any = None) -> tables.Results:
        home_field, by_text = self._homes.field, self._homes.by_text
        # Federal sections have no home to name, but their rows too say what was exported.
        field = home_field or next(iter(fields_like(self._table, HOME)), None)
        self._exported = []

        def whose(values: Any) -> tables.Whose:
            text = None
            if field:
                cell = HomeText.read(values[field])
                self._exported.append(cell.code if self._of_points else cell)
                text = cell.home if home_field else None
            if isinstance(reason := by_text.get(text), str):
                return NONE, NONE, reason
            home = lookup.home_of.get(text, NONE)
            name = self._homes.id_now(text, as_id(values[id_field])) if id_field else None
            return lookup.find(name, home), home, ""

        return tables.Results(self._table, self._view.dataset, fields, id_field, whose, rows)

    def _id_field(self, fields: list[str], lookup: Lookup) -> str | None:
        """Find the column whose values are ids of the cadastre.

        Numbers that the software gave can look like ours, which the rows' places and heights then show.
        """
        rows, found = tables.sample(self._table), {}
        others = [name for name in self._table.fields if name not in (*fields, self._homes.field)]
        for name, share in matching.id_candidates(rows, others, lookup).items():
            some = self._results_of(fields, name, lookup, rows)
            named = np.array(some.named)
            places = some.places
            if matching.are_telling([str(self._targets.ids[at]) for at in named[named >= 0]]) or not self._of_points:
                # Such ids are ours even if the heights differ. Matching by position would then take another floor.
                places = places * (1, 1, 0)
            is_other = matching.contradicting(places, some.egids, named, self._targets)
            if 2 * is_other.sum() < (named >= 0).sum() or not is_other.any():
                found[name] = (share, some.named)
        self._job.forget_counts()
        best = [name for name in found if found[name][0] == max(share for share, _ in found.values())]
        if fields_like(self._table, HOME):
            # The table is our own export.
            best = [name for name in best if name.lower() == "id"] or best
        if any(found[name][1] != found[best[0]][1] for name in best):
            text = tr("{layer}: several columns could hold the ids: {fields}. Say which does.")
            raise tables.UnclearColumns(text.format(layer=self._table.name, fields=", ".join(best)), self._table.fields)
        return next(iter(best), None)

    def _refuse(self, rows: Array, reason: str) -> None:
        for at in np.flatnonzero(rows).tolist():
            self.results.problems.setdefault(at, reason)

    def _read_levels(self) -> None:
        """No road is heard below 0 dB. At a point, 0 itself is what an empty cell of a shapefile becomes."""
        roles = self._view.timeline.roles
        table, column = (roles.points.cls, roles.points.day)
        if not self._of_points:
            table, column = roles.traffic.lines, roles.traffic.levels[0]
        levels, highest = (
            self.results.levels,
            getattr(self._view.model.by_name[table].by_name[column].type, "maximum", 120),
        )
        is_none = (levels < 0) | (levels >= 999) | ((levels == 0) & self._of_points)
        self._job.count(tr("Values that stand for no level, such as -99, and are not stored"), int(is_none.sum()))
        levels[is_none] = np.nan
        given = ~np.isnan(levels)
        levels[given] = each(lambda level: half_up(level, 1), levels[given], kind=float)
        self._refuse((levels > highest).any(axis=1), tr("A level is above {high}.").format(high=highest))

    def _given_twice(self) -> Array:
        """List the targets to which several rows give different levels."""
        matched = np.flatnonzero(self.target >= 0)
        order = matched[np.argsort(self.target[matched], kind="stable")]
        levels = np.nan_to_num(self.results.levels[order])
        differs = (np.diff(self.target[order]) == 0) & np.diff(levels, axis=0).any(axis=1)
        return self.target[order[1:][differs]]

    def _match_by_position(self, usual: list[int], add_points: bool, has_level: Array) -> Array:
        """Match the rows that no id has matched, each within its home. Returns which rows become new points."""
        results, targets, is_new = self.results, self._targets, np.zeros(len(self.target), bool)
        is_open = (self.target < 0) & ~np.isnan(results.places[:, 0])
        is_open[list(results.problems)] = False
        if not len(rest := np.flatnonzero(is_open)):
            return is_new
        found, places = None, results.places[rest]
        if self._of_points:
            first = self._homes.all[0]
            timeline, calculation = self._view.timeline, self._homes.record(first)
            day = day_of_footprints(timeline.state_of(calculation), first.day or timeline.day_of(calculation))
            found = matching.housed(places, results.floors[rest], Basis(self._view.dataset), day)
            places = found.places
        free, homes = ~np.isin(np.arange(len(targets.fid)), self.target), results.homes[rest]
        is_vacant = np.zeros(len(rest), bool)
        for home in np.unique(homes).tolist():
            rows = np.flatnonzero(homes == home)
            among = np.flatnonzero(np.isin(targets.home, usual if home == NONE else [home]))
            partner = matching.by_position(places[rows], targets.places[among], free[among], self._of_points)
            self.target[rest[rows]] = np.append(among, NONE)[partner]
            if found and add_points:
                everyone = np.ones(len(among), bool)
                is_vacant[rows] = matching.by_position(places[rows], targets.places[among], everyone, True) == NONE
        if found and add_points:
            is_new[rest] = self._choose_new(found, rest, is_vacant & (self.target[rest] < 0) & has_level[rest], usual)
        return is_new

    def _choose_new(self, found: Housed, rest: Array, is_new: Array, usual: list[int]) -> Array:
        """Pick of the rows that match nothing those with an altitude, unless another has their very place."""
        everyone = np.arange(len(self.results))
        self._refuse(np.isin(everyone, rest[is_new & (found.places[:, 2] == 0)]), tr("Its height is not known."))
        is_new &= found.places[:, 2] != 0
        if is_new.any() and len(theirs := matching.neighbours_places(self._view, self._homes)):
            is_theirs = is_new & (matching.by_position(found.places, theirs, np.ones(len(theirs), bool), True) != NONE)
            self._refuse(np.isin(everyone, rest[is_theirs]), tr("It is a point of another calculation."))
            is_new &= ~is_theirs
        homes = self.results.homes[rest].copy()
        is_open = is_new & (homes == NONE)
        homes[is_open] = self._homes_of_new(found.places[is_open], usual)
        spots = np.column_stack([found.places[is_new].round(2), homes[is_new]])
        _, spot, sizes = np.unique(spots, axis=0, return_inverse=True, return_counts=True)
        is_new[is_new] = sizes[spot.ravel()] == 1

        buildings = [building for building, is_taken in zip(found.buildings, is_new) if is_taken]
        self.new = Housed(found.places[is_new], buildings, found.facades[is_new], found.floors[is_new])
        self.new_levels, self.new_homes = self.results.levels[rest[is_new]], homes[is_new]
        self.new_egids = self.results.egids[rest[is_new]]
        text = tr("New points beside no footprint of the basis, which become free-field points")
        self._job.count(text, sum(not (building or egid) for building, egid in zip(buildings, self.new_egids)))
        return is_new

    def _homes_of_new(self, places: Array, usual: list[int]) -> Array:
        """Give new points the one calculation that the table's other rows are of.

        Without one, the user must name it.
        """
        matched = set(self._targets.home[self.target[self.target >= 0]].tolist()) & set(usual)
        candidates = usual if len(usual) == 1 else sorted(matched)
        if len(places) and len(candidates) != 1:
            names = ", ".join(str(home.key) for home in self._homes.usual)
            text = tr("Name one {table} to work on. The dataset has: {names}.")
            raise InputError(text.format(table=self._homes.link, names=names))
        return np.repeat(candidates[:1], len(places))
