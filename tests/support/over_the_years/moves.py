"""What users do to a cadastre. Each move does it through the public interface, and then in the oracle.

A move returns its `Effect`, or None if it is not possible now. It calls `announce` before it changes anything.
"""

from contextlib import contextmanager
from dataclasses import replace
from typing import NamedTuple

import noise_cadastre as nc

from ..cadastres import POINTS
from ..roads import SECTIONS
from ..years import blob, by_sql, table, unused
from . import answers
from .answers import rows
from .deliveries import delivered
from .law import tenths
from .oracle import Oracle, Point, Section, Version
from .town import BUSINESS, CURRENT, DWELLING, GARAGE, PLANNING, PLOTS, REMEDIATION, RULED, STATES, House
from .world import FOUNDED, Cadastre, days_after, top_of_wall

_FIELDS = {"egid_field": "EGID", "address_field": "address", "use_field": "use"}
# On, just under and just over the limits of both zones
_DAY_LEVELS = (52.0, 55.0, 55.1, 59.9, 60.0, 60.1, 65.0, 65.1, 69.9, 70.0)


class Effect(NamedTuple):
    """The state and the day that a move was meant for."""

    state: str
    day: str


class Turn:
    """One move in one cadastre. `before_change` is called with the state, and the first day that may change in it."""

    def __init__(self, world, cadastre, before_change):
        self.world, self.cadastre, self.rng, self.today = world, cadastre, world.rng, world.today
        self._before_change = before_change

    @property
    def path(self):
        return self.cadastre.path

    @property
    def oracle(self):
        return self.cadastre.oracle

    def announce(self, text, state=None, since=None):
        self.world.log.append(f"{self.today}, {self.path.name}: {text}")
        self._before_change(state, since)

    @contextmanager
    def step(self):
        """Run the block as a step. One that changes nothing is not in the history, and records nothing."""
        before, steps = self.oracle.copy(), len(nc.history(self.path))
        self.oracle.begin_step()
        yield
        if len(nc.history(self.path)) > steps:
            self.cadastre.undoable.append((before, []))

    def edit(self, statement, change):
        """Run SQL as another program. `change` does the same to an oracle, and does it again after an undo."""
        by_sql(self.path, statement)
        change(self.oracle)
        for _, edits in self.cadastre.undoable:
            edits.append(change)

    def some_version(self):
        """Pick a version and a day of it: today if it holds, and otherwise its first."""
        version = self.rng.choice([one for one in self.oracle.versions if one.state != RULED])
        holds = version is self.oracle.version(version.owner, version.state, self.today)
        return version, self.today if holds else version.first

    def some_view(self, states=STATES):
        """Pick a state and a day that has points. The later ones, which are being worked on, come more often."""
        views = [(one.state, one.first) for one in self.oracle.versions]
        views += [(one.state, max(one.first, self.today)) for one in self.oracle.calculations]
        views = [view for view in views if view[0] in states and self.oracle.has_begun(*view)]
        return self.rng.choice([view for view in views if self.oracle.holding(*view)])

    def first_day_to_change(self, owners, state, day):
        trial = self.oracle.copy()
        first = min(trial.to_change(owner, state, day).first for owner in owners)
        return f"{first[:4]}-01-01" if state == RULED else first

    def receivers(self, owner, state, day):
        """Export, and give the id of an owner's calculation with its receivers by place."""
        found = answers.export(self.path, state, day).receivers
        keys = {
            row["LBK_Id"]
            for row in rows(self.path, "Ausbreitungsberechnung")
            if (row["GeoIV_Identifikator"], row["Gemeinde_Nr"]) == (owner.geoiv, owner.commune)
        }
        own = [row for row in found if answers.key_in(row) in keys]
        (key,) = {answers.key_in(row) for row in own}
        return key, {answers.place_of(row): row["id"] for row in own}

    def new_levels(self, other_than=None):
        """Make up the levels of a point. Both differ from those that it has."""
        while True:
            day = self.rng.choice(_DAY_LEVELS)
            levels = day, tenths(day - self.rng.choice((4.9, 5.0, 9.9, 10.0, 10.1, 14.0)))
            if other_than is None or (levels[0] != other_than[0] and levels[1] != other_than[1]):
                return levels

    def results_for(self, points):
        """Make up the levels of some points by place. Those of a house are near each other, so that classes vary."""
        loudest, found = {}, {}
        for point in points:
            day, night = loudest.setdefault(point.plot, self.new_levels())
            less = self.rng.choice((0, 0, 0.1, 3.0, 7.3))
            levels = tenths(day - less), tenths(night - less)
            while point.levels and (levels[0] == point.levels[0] or levels[1] == point.levels[1]):
                levels = tenths(levels[0] - 0.1), tenths(levels[1] - 0.1)
            found[point.place] = levels
        return found

    def take_levels(self, owner, state, day, results):
        calculation, scene = self.oracle.to_change(owner, state, day), self.oracle.scene(state, day)
        points = calculation.points
        for at, levels in results.items():
            self.oracle.leave_copies_behind(calculation, at)
            points[at] = points[at].with_levels(levels, (scene,))


# The beginning


def begin(turn):
    """Give each calculation the points of a few houses, with levels. Two houses have those of both owners."""
    oracle = turn.oracle
    plots = [plot for plot in PLOTS if plot.commune == oracle.owners[0].commune]
    built = plots[:-1]
    for plot in built:
        oracle.set_house(plot, House(plot), FOUNDED)
    for key, calculation in enumerate(oracle.calculations, 1):
        has_all = calculation.state == CURRENT and calculation.owner.roads == "Gemeindestrassen"
        houses = [House(plot) for plot in (built if has_all else built[:2])]
        _make_points(turn, houses, calculation=str(key))
        _follow(calculation, houses, replace_all=False)
    for state in (CURRENT, RULED):
        _calculate(turn, state, turn.today)
    turn.cadastre.undoable.clear()


# Versions


def new_version(turn):
    owner = turn.rng.choice(turn.oracle.owners)
    first = days_after(turn.today, turn.rng.choice((0, -turn.rng.randint(1, 900), turn.rng.randint(1, 500))))
    if any(one.first == first for one in turn.oracle.versions if one.state == CURRENT):
        return None
    source, with_points = turn.oracle.version(owner, CURRENT, first), turn.rng.random() < 0.25
    turn.announce(f"new version of {owner.name} from {first}, with_points={with_points}", CURRENT, first)
    with turn.step():
        nc.new_version(turn.path, None, first, version=turn.cadastre.key_of(source), with_points=with_points)
        turn.oracle.add_version(Version(owner, CURRENT, first, int(first[:4]), dict(source.sections)), with_points)
    return Effect(CURRENT, first)


def project(turn):
    """Project to a horizon. Where there is one already, it is mostly that which is renewed."""
    horizons = [(one.owner, one.state) for one in turn.oracle.versions if one.state in (PLANNING, REMEDIATION)]
    first_time = turn.rng.choice(turn.oracle.owners), turn.rng.choice((PLANNING, REMEDIATION))
    owner, state = turn.rng.choice([*horizons, first_time])
    turn.world.horizons += 1
    year, years, growth = 2045 + turn.world.horizons, turn.rng.randint(1, 25), turn.rng.choice((-1.0, 1.0, 2.0))
    with_points = (owner, state) not in horizons or turn.rng.random() < 0.5
    source = turn.oracle.version(owner, CURRENT, turn.today)
    text = f"project {owner.name} to {state} {year}, {years} years of {growth} %, with_points={with_points}"
    turn.announce(text, state, turn.today)
    with turn.step():
        options = {"from_year": year - years, "state": state, "scale_levels": True, "with_points": with_points}
        nc.project_traffic(turn.path, None, year, growth, version=turn.cadastre.key_of(source), **options)
        sections = {}
        for road, section in source.sections.items():
            # A drift that is too small to matter is not made up for.
            section = section if section.is_stale else replace(section, rests_on=section.counts)
            counts = tuple(tenths(count * (1 + growth / 100) ** years) for count in section.counts)
            sections[road] = section.scaled(counts)
        turn.oracle.add_version(Version(owner, state, turn.today, year, sections), with_points)
    return Effect(state, turn.today)


def rule(turn):
    """Start a ruling for all buildings of the last one, at most once a year."""
    owner, year = turn.rng.choice(turn.oracle.owners), int(turn.today[:4])
    last, current = (turn.oracle.calculation(owner, state, turn.today) for state in (RULED, CURRENT))
    has_all_buildings = {one.plot for one in last.points.values()} <= {one.plot for one in current.points.values()}
    if last.year == year or not has_all_buildings:
        return None
    source = turn.oracle.version(owner, CURRENT, turn.today)
    turn.announce(f"new ruling for {owner.name}", RULED, f"{year}-01-01")
    with turn.step():
        nc.new_version(turn.path, None, version=turn.cadastre.key_of(source), state=RULED, with_points=True)
        turn.oracle.add_version(Version(owner, RULED, turn.today, year, dict(source.sections)), with_points=True)
    return Effect(RULED, turn.today)


def wait(turn):
    """Let time pass, so that versions come into force, and then update."""
    days = turn.rng.choice((1, 200, 400, 1100))
    turn.announce(f"wait {days} days")
    turn.world.pass_days(days)
    for cadastre in turn.world.cadastres:
        with Turn(turn.world, cadastre, None).step():
            nc.update(cadastre.path)
    return Effect(CURRENT, turn.world.today)


# Traffic


def change_traffic(turn):
    version, day = turn.some_version()
    road, factor = turn.rng.choice(list(version.sections)), turn.rng.choice((1.04, 1.04, 0.97, 0.6, 1.5, 2.0))
    counts = tuple(tenths(count * factor) for count in version.sections[road].counts)
    key, by_table = turn.cadastre.key_of(version), turn.rng.random() < 0.5
    text = f"traffic of {road.name} × {factor} in {version.state} from {version.first}, by_table={by_table}"
    turn.announce(text, version.state, version.first)

    def change(oracle):
        found = oracle.version(version.owner, version.state, version.first)
        found.sections[road] = replace(found.sections[road], counts=counts)

    if by_table:
        with turn.step():
            figures = table(turn.world.folder, {"Strassenname": road.name, "Nt": counts[0], "Nn": counts[1]})
            assert nc.assign_traffic(turn.path, None, figures, version=key).matched == 1
            change(turn.oracle)
    else:
        where = f"Version_Emission = '{key}' AND Strassenname = '{road.name}'"
        turn.edit(f"UPDATE {SECTIONS} SET Nt = {counts[0]}, Nn = {counts[1]} WHERE {where}", change)
    return Effect(version.state, day)


def _stale_view(turn):
    """Pick a state and a day, with stale emission levels if there are any."""
    stale = [one for one in turn.oracle.versions if any(section.is_stale for section in one.sections.values())]
    views = [(one.state, one.first) for one in stale if one.state != RULED]
    views = [view for view in views if turn.oracle.has_begun(*view)]
    return turn.rng.choice(views) if views else turn.some_view((CURRENT, PLANNING, REMEDIATION))


def _stale_sections(oracle, state, day):
    versions = filter(None, (oracle.version(owner, state, day) for owner in oracle.owners))
    return [(one, road) for one in versions for road, section in one.sections.items() if section.is_stale]


def scale_emissions(turn):
    state, day = _stale_view(turn)
    if not (stale := _stale_sections(turn.oracle, state, day)):
        return None
    turn.announce(f"scale the emissions of {state} on {day}", state, min(version.first for version, _ in stale))
    with turn.step():
        assert nc.scale_emissions(turn.path, state=state, day=day) == len(stale)
        for version, road in stale:
            version.sections[road] = version.sections[road].scaled(version.sections[road].counts)
    return Effect(state, day)


def confirm_levels(turn):
    """Confirm the emission levels, or the rating levels of a view in which it is certain who has stale ones."""
    oracle, (state, day) = turn.oracle, _stale_view(turn)
    if (stale := _stale_sections(oracle, state, day)) and turn.rng.random() < 0.4:
        turn.announce(f"confirm the emissions of {state} on {day}", state, min(version.first for version, _ in stale))
        with turn.step():
            assert nc.confirm_levels(turn.path, of_points=False, state=state, day=day).sections == len(stale)
            for version, road in stale:
                section = version.sections[road]
                version.sections[road] = Section(section.counts, section.levels, section.counts)
        return Effect(state, day)

    found = {
        one.owner: {oracle.is_stale(point, state, day) for point in one.points.values()}
        for one in oracle.holding(state, day)
    }
    owners = [owner for owner, stale in found.items() if True in stale]
    if not owners or any(None in stale and True not in stale for stale in found.values()):
        return None
    turn.announce(f"confirm the levels of {state} on {day}", state, turn.first_day_to_change(owners, state, day))
    with turn.step():
        nc.confirm_levels(turn.path, of_points=True, state=state, day=day)
        for owner in owners:
            points, scene = oracle.to_change(owner, state, day).points, oracle.scene(state, day)
            for at, point in points.items():
                is_stale = oracle.is_stale(point, state, day)
                if is_stale is not False:
                    scenes = (scene,) if is_stale else (*point.scenes, scene)
                    points[at] = replace(point, scenes=scenes)
    return Effect(state, day)


# Barriers and footprints


def rebuild_wall(turn):
    """Give a barrier another height by SQL. That may be the height that some levels rest on."""
    commune = turn.rng.choice(sorted(turn.oracle.walls))
    top = turn.rng.choice([top for top in (403, 405, 407) if top != turn.oracle.walls[commune]])
    turn.announce(f"SQL gives the wall of {commune} the top {top}", CURRENT, turn.today)

    def change(oracle):
        oracle.walls[commune] = top

    shape = blob(top_of_wall(commune, top))
    turn.edit(f"UPDATE Laermschutzwand_Linie SET Linie = {shape} WHERE LSW_Id = '{commune}'", change)
    return Effect(*turn.some_view())


def _make_points(turn, houses, **options):
    layer = turn.world.footprints(houses)
    nc.facade_points(turn.path, None, layer, ground=400, height=3, spacing=10, **_FIELDS, **options)


def _follow(calculation, houses, replace_all):
    """Let the points follow their houses. One that stays in its place keeps its levels."""
    plots, old = {house.plot for house in houses}, calculation.points
    calculation.points = {at: one for at, one in old.items() if one.plot not in plots and not replace_all}
    for house in houses:
        for at in house.places:
            calculation.points[at] = replace(old.get(at, Point(house.plot, at, house.use)), use=house.use)


def _rebuilt(turn, plot, house):
    """Build a house on an empty plot, or give one another depth or use."""
    if house is None:
        return House(plot)
    if turn.rng.random() < 0.5:
        return house._replace(depth=9.6 if house.depth == 8.0 else 8.0)
    return house._replace(use=turn.rng.choice([use for use in (DWELLING, BUSINESS, GARAGE) if use != house.use]))


def _pull_down(turn, houses, commune):
    """Take away one of a commune's houses, but not the first. It has an address, by which older points find it."""
    plots = [plot for plot in houses if plot.commune == commune and plot.address and plot.x not in (0, 3000)]
    if plots:
        del houses[turn.rng.choice(plots)]


def _set_houses(oracle, houses, first):
    before = oracle.houses(first)
    for plot in PLOTS:
        if houses.get(plot) != before.get(plot):
            oracle.set_house(plot, houses.get(plot), first)


def change_footprints(turn):
    """Add or rebuild a house, for today or a version to come. In the file of one commune, it may replace all."""
    oracle, owner = turn.oracle, turn.rng.choice(turn.oracle.owners)
    day = max(turn.today, turn.rng.choice([one.first for one in oracle.versions if one.state == CURRENT]))
    since = turn.first_day_to_change([owner], CURRENT, day)
    first = max(since, turn.today)
    houses, plot = oracle.houses(first), turn.rng.choice([one for one in PLOTS if one.commune == owner.commune])
    houses[plot] = _rebuilt(turn, plot, houses.get(plot))
    replace_all = len(turn.world.cadastres) > 1 and turn.rng.random() < 0.4
    if replace_all:
        _pull_down(turn, houses, owner.commune)
    given = list(houses.values()) if replace_all else [houses[plot]]
    shown = [(house.plot.x, house.depth, house.use) for house in given]
    turn.announce(f"footprints {shown} for {owner.name} on {day}, replace_all={replace_all}", CURRENT, since)
    key, _ = turn.receivers(owner, CURRENT, day)
    with turn.step():
        _make_points(turn, given, calculation=key, day=day, replace_all=replace_all)
        _follow(oracle.to_change(owner, CURRENT, day), given, replace_all)
        _set_houses(oracle, houses, first)
    return Effect(CURRENT, day)


def replace_footprints(turn):
    """Give the basis new footprints for all communes. That leaves the points alone."""
    houses, commune = turn.oracle.houses(turn.today), turn.rng.choice(turn.oracle.owners).commune
    plot = turn.rng.choice([one for one in PLOTS if one.commune == commune])
    houses[plot] = _rebuilt(turn, plot, houses.get(plot))
    _pull_down(turn, houses, commune)
    since = min(one.first for one in turn.oracle.holding(CURRENT, turn.today))
    turn.announce(f"basis with {[(one.plot.x, one.depth, one.use) for one in houses.values()]}", CURRENT, since)
    with turn.step():
        fields = {name.upper(): field for name, field in _FIELDS.items()}
        nc.update(turn.path, {"BUILDINGS": turn.world.footprints(houses.values()), **fields})
        _set_houses(turn.oracle, houses, turn.today)
    return Effect(CURRENT, turn.today)


# Levels


def _calculate(turn, state, day):
    exported = answers.export(turn.path, state, day)
    calculations = {row["LBK_Id"]: row for row in rows(turn.path, "Ausbreitungsberechnung")}
    results = {one.owner: turn.results_for(one.points.values()) for one in turn.oracle.holding(state, day)}
    by_name = {(owner.geoiv, owner.commune): levels for owner, levels in results.items()}
    records = []
    for row in exported.receivers:
        calculation = calculations[answers.key_in(row)]
        levels = by_name[calculation["GeoIV_Identifikator"], calculation["Gemeinde_Nr"]][answers.place_of(row)]
        records.append({"id": row["id"], "belongs_to": row["belongs_to"], "Lr_Tag": levels[0], "Lr_Nacht": levels[1]})
    turn.rng.shuffle(records)
    with turn.step():
        outcome = nc.load_results(turn.path, None, table(turn.world.folder, *records))
        assert (outcome.by_id, outcome.added, outcome.rejected) == (len(records), 0, [])
        for owner, levels in results.items():
            turn.take_levels(owner, state, day, levels)


def calculate(turn):
    """Export for the noise software, and load its results for all owners and communes at once."""
    state, day = turn.some_view()
    owners = [one.owner for one in turn.oracle.holding(state, day)]
    turn.announce(f"calculate {state} on {day}", state, turn.first_day_to_change(owners, state, day))
    _calculate(turn, state, day)
    return Effect(state, day)


def load_by_id(turn):
    """Load levels for a few points of one calculation, from a table that has nothing but their ids."""
    state, day = turn.some_view()
    calculation = turn.rng.choice(turn.oracle.holding(state, day))
    owner, results = calculation.owner, turn.results_for(turn.rng.sample(list(calculation.points.values()), 4))
    text = f"load {results} for {owner.name} in {state} on {day}"
    turn.announce(text, state, turn.first_day_to_change([owner], state, day))
    key, ids = turn.receivers(owner, state, day)
    records = [{"id": ids[at], "Lr_Tag": levels[0], "Lr_Nacht": levels[1]} for at, levels in results.items()]
    with turn.step():
        outcome = nc.load_results(turn.path, None, table(turn.world.folder, *records), parent=key, state=state, day=day)
        assert (outcome.by_id, outcome.added, outcome.rejected) == (len(records), 0, [])
        turn.take_levels(owner, state, day, results)
    return Effect(state, day)


def edit_level(turn):
    """Correct a level by SQL. That counts for all versions that share its calculation."""
    state, day = turn.some_view()
    calculation = turn.rng.choice(turn.oracle.holding(state, day))
    owner, point = calculation.owner, turn.rng.choice(list(calculation.points.values()))
    # Going back to a level that was recorded would bring back what that rested on.
    levels = tuple(tenths(level + 0.2) for level in turn.new_levels())
    if point.levels and (not point.scenes or levels[0] == point.levels[0] or levels[1] == point.levels[1]):
        return None
    since = f"{calculation.first[:4]}-01-01" if state == RULED else calculation.first
    turn.announce(f"SQL sets {levels} at {point.place} for {owner.name} in {state} on {day}", state, since)
    key, ids = turn.receivers(owner, state, day)

    def change(oracle):
        edited = oracle.calculation(owner, state, calculation.first)
        oracle.leave_copies_behind(edited, point.place)
        points = edited.points
        points[point.place] = points[point.place].with_levels(levels, ())
        oracle.is_out_of_date = True

    where = f"Ausbreitungsberechnung = '{key}' AND Ermittlung_Punkt_Id = '{ids[point.place]}'"
    turn.edit(f"UPDATE {POINTS} SET Lr_Tag = {levels[0]}, Lr_Nacht = {levels[1]} WHERE {where}", change)
    return Effect(state, day)


# The whole file


def merge(turn):
    """Merge the files of both communes, and give the result its basis."""
    world = turn.world
    if len(world.cadastres) == 1:
        return None
    parts = turn.rng.sample(world.cadastres, 2)
    turn.announce(f"merge {parts[0].path.name} and {parts[1].path.name}")
    target, merged = unused(world.folder, ".gpkg"), Oracle(turn.today)
    nc.merge([part.path for part in parts], target)
    nc.update(target, world.basis)
    for oracle in (part.oracle for part in parts):
        oracle.begin_step()
        merged.versions += oracle.versions
        merged.calculations += oracle.calculations
        merged.retired += oracle.retired
        merged.footprints |= oracle.footprints
        merged.walls |= oracle.walls
    turn.cadastre = Cadastre(target, merged)
    world.cadastres = [turn.cadastre]
    return Effect(*turn.some_view())


def receive(turn):
    """Deliver the file, import that, give it the basis, and go on working there.

    A delivery has neither the counts of a stale emission level nor the footprints of a day to come.
    """
    oracle = turn.oracle
    has_stale_section = any(one.is_stale for version in oracle.versions for one in version.sections.values())
    has_house_to_come = any(first > turn.today for houses in oracle.footprints.values() for first in houses)
    if has_stale_section or has_house_to_come or oracle.is_out_of_date:
        return None
    suffix = turn.rng.choice((".xtf", ".gdb"))
    turn.announce(f"go on in an imported {suffix}")
    imported, _ = delivered(turn.cadastre, suffix)
    fields = {name.upper(): field for name, field in _FIELDS.items()}
    houses = turn.world.footprints(oracle.houses(turn.today).values())
    nc.update(imported, turn.world.basis | {"BUILDINGS": houses, **fields})
    oracle.arrive()
    turn.cadastre.path, turn.cadastre.undoable = imported, []
    return Effect(*turn.some_view())


def undo(turn):
    """Undo the last step. It may refuse only if another program has edited the file since; those edits stay."""
    if not turn.cadastre.undoable:
        return None
    before, edits = turn.cadastre.undoable[-1]
    turn.announce("undo")
    try:
        nc.undo(turn.path)
    except nc.InputError as refusal:
        assert edits, refusal
        assert "was edited since" in str(refusal)
    else:
        turn.cadastre.undoable.pop()
        # The results were those of the step's day.
        turn.cadastre.oracle = replace(before, today=turn.today)
        turn.oracle.is_out_of_date |= before.today != turn.today
        for change in edits:
            change(turn.oracle)
    return Effect(*turn.some_view())


WEIGHTS = {
    new_version: 5,
    project: 4,
    rule: 1,
    wait: 2,
    change_traffic: 5,
    scale_emissions: 3,
    confirm_levels: 3,
    rebuild_wall: 2,
    change_footprints: 4,
    replace_footprints: 1,
    calculate: 5,
    load_by_id: 2,
    edit_level: 2,
    merge: 3,
    receive: 3,
    undo: 3,
}
