"""What must be true of a cadastre after every move."""

from collections import Counter

from ..cadastres import ANALYSIS, POINTS
from ..years import STALE_EMISSION, STALE_LEVEL
from . import answers, law
from .answers import rows
from .oracle import by_plot
from .town import CURRENT, STATES
from .world import days_after

_ALLOWED_CAUTIONS = {STALE_LEVEL, STALE_EMISSION, "point-off-building", "building-missing", "version-outdated"}
STALE_POINTS, STALE_SECTIONS = "Points whose levels are stale", "Sections whose emission levels no longer fit"


def check_view(cadastre, state, day):
    """Hold all that the plugin says about one state on one day against the oracle."""
    path, oracle = cadastre.path, cadastre.oracle
    exported, extracts = answers.export(path, state, day), answers.extracts(path, state, day)
    listed, cautions = answers.listed(path, state, day)
    each_road_counts_once(oracle, state, day, exported.roads)
    each_footprint_counts_once(oracle, state, day, exported.buildings)
    points_have_their_levels_and_classes(cadastre, state, day, exported.receivers)
    extracts_agree(oracle, state, day, extracts)
    list_agrees(oracle, state, day, listed)
    headcounts_agree(path, oracle)
    extracts_say_what_is_stale(oracle, state, day, extracts)
    list_says_what_is_stale(oracle, state, day, listed, cautions)


def same(found, expected, what):
    """Compare two collections in any order, each member as often as it comes."""
    found, expected = Counter(found), Counter(expected)
    assert found == expected, (
        f"{what}: surplus {list((found - expected).elements())}, missing {list((expected - found).elements())}"
    )


def highest(points):
    return tuple(max((one.levels[period] for one in points if one.levels), default=None) for period in (0, 1))


# Each road and building counts once


def each_road_counts_once(oracle, state, day, roads):
    found = [(row["street"], row["hourly_d"], row["hourly_n"], row["level_d"], row["level_n"]) for row in roads]
    expected = [(road.name, *one.counts, *one.levels) for road, one in oracle.sections(state, day).items()]
    same(found, expected, f"The roads of {state} on {day}")


def each_footprint_counts_once(oracle, state, day, buildings):
    """Check today and the days to come. Footprints have no full history."""
    if day >= oracle.today:
        found = [(row["egid"], row["address"]) for row in buildings]
        same(found, [(plot.egid, plot.address) for plot in oracle.houses_in(state, day)], f"The footprints on {day}")


def points_have_their_levels_and_classes(cadastre, state, day, receivers):
    """Find each receiver in the table of points. Each calculation has one maximum for each building with levels."""
    oracle, stored = cadastre.oracle, rows(cadastre.path, POINTS)
    points = [point for points in oracle.buildings(state, day).values() for point in points]
    by_id = {(row["Ausbreitungsberechnung"], row["Ermittlung_Punkt_Id"]): row for row in stored}
    found = [by_id[answers.key_in(row), row["id"]] for row in receivers]
    same(
        [(answers.place_of(row), row.get("Lr_Tag"), row.get("Lr_Nacht")) for row in found],
        [(one.place, *(one.levels or (None, None))) for one in points],
        f"The points of {state} on {day}",
    )
    if oracle.is_out_of_date:
        return
    same(
        [(answers.place_of(row), row["Belastungsgrenzwert"]) for row in found],
        [(one.place, law.zurich_class(one)) for one in points],
        f"The classes of {state} on {day}",
    )
    keys = {answers.key_in(row) for row in receivers}
    maxima = [row for row in stored if row["Ermittlungsort"].startswith("Gebaeude_Maximum")]
    calculated = (by_plot(p for p in one.points.values() if p.levels) for one in oracle.holding(state, day))
    same(
        [answers.plot_at(answers.place_of(row)[0]).x for row in maxima if row["Ausbreitungsberechnung"] in keys],
        [plot.x for plots in calculated for plot in plots],
        f"The building maxima of {state} on {day}",
    )


# Extract, list, class and headcount agree


def extracts_agree(oracle, state, day, extracts):
    buildings = {plot: points for plot, points in oracle.buildings(state, day).items() if plot.address}
    same(
        [(plot.x, one["egid"], one["address"], len(one["points"]), one["day"], one["night"]) for plot, one in extracts],
        [(plot.x, plot.egid, plot.address, len(points), *highest(points)) for plot, points in buildings.items()],
        f"The extracts of {state} on {day}",
    )
    for plot, extract in extracts:
        grades = [grade for grade in map(law.worst_grade, buildings[plot]) if grade is not None]
        allowed = {law.ZURICH_CLASSES[max(grades)]} if grades else set(map(law.zurich_class, buildings[plot]))
        assert extract["classes"][0] in allowed, f"The class at {plot.x} in {state} on {day}: {extract}"


def list_agrees(oracle, state, day, listed):
    expected = [
        (plot.x, *highest(points))
        for plot, points in oracle.buildings(state, day).items()
        if any((law.worst_grade(point) or 0) >= law.ABOVE_LIMIT for point in points)
    ]
    same([(plot.x, *levels) for plot, *levels, _ in listed], expected, f"The list of {state} on {day}")


def bands_of(calculation):
    """Count the residents at the alarm value, above the immission limit and above the planning value."""
    people = Counter()
    for plot, points in by_plot(calculation.points.values()).items():
        people[max(map(law.worst_grade, law.deciding(points)), default=None)] += plot.residents
    return people[law.ALARM], people[law.ABOVE_LIMIT], people[law.ABOVE_PLANNING]


def headcounts_agree(path, oracle):
    """Check the analyses of all states and days. There is one for each commune, kind of roads and year."""
    if oracle.is_out_of_date:
        return

    def precedence(calculation):
        """Put first the first state; in it what holds today, then the latest of the past, then the next to come."""
        is_coming = calculation.first > oracle.today
        day = int(calculation.first.replace("-", ""))
        return STATES.index(calculation.state), is_coming, day if is_coming else -day

    givers = {}
    for one in (*sorted(oracle.calculations, key=precedence), *oracle.retired):
        givers.setdefault((one.owner.commune, one.owner.roads, one.year), one)
    expected = [(*key, *bands_of(one)) for key, one in givers.items() if any(map(law.grades, one.points.values()))]
    columns = [
        "Gemeinde_Nr",
        "Beruecksichtigte_Strassen",
        "Referenzjahr",
        "AW_Einwohner",
        "IGW_Einwohner",
        "PW_Einwohner",
    ]
    same([tuple(map(row.get, columns)) for row in rows(path, ANALYSIS)], expected, "The affected persons")


# No stale level leaves without a word


def doubts_of(oracle, points, state, day):
    """Give for each caution whether some points must have it, must not, or may (None)."""

    def of_any(question):
        found = {question(point, state, day) for point in points}
        if True in found:
            return True
        return None if None in found else False

    return {STALE_LEVEL: of_any(oracle.is_stale), STALE_EMISSION: of_any(oracle.hears_stale_road)}


def extracts_say_what_is_stale(oracle, state, day, extracts, may_say_more=False):
    buildings = oracle.buildings(state, day)
    for plot, extract in extracts:
        where, cautions = f"at {plot.x} in {state} on {day}", set(extract["cautions"])
        for rule, is_due in doubts_of(oracle, buildings[plot], state, day).items():
            if is_due:
                assert rule in cautions and extract["caution_text"], f"No word of {rule} {where}"
            elif is_due is False and not may_say_more:
                assert rule not in cautions, f"A needless {rule} {where}"
        if not all(point.levels for point in buildings[plot]):
            cautions.discard("mandatory")
        if not oracle.is_out_of_date:
            assert cautions <= _ALLOWED_CAUTIONS, f"{cautions} {where}"


def list_says_what_is_stale(oracle, state, day, listed, cautions):
    buildings = oracle.buildings(state, day)
    for plot, _, _, text in listed:
        if doubts_of(oracle, buildings[plot], state, day)[STALE_LEVEL]:
            assert text.startswith("Caution: The levels are stale"), f"The list of {state} on {day} at {plot.x}: {text}"
    says_what_is_stale(oracle, state, day, cautions, "The list")


def says_what_is_stale(oracle, state, day, text, what):
    """Look in a text about a whole view for its cautions."""
    points = [point for points in oracle.buildings(state, day).values() for point in points]
    if doubts_of(oracle, points, state, day)[STALE_LEVEL]:
        assert STALE_POINTS in text, f"{what} of {state} on {day} has no word of stale points"
    if any(section.is_stale for section in oracle.sections(state, day).values()):
        assert STALE_SECTIONS in text, f"{what} of {state} on {day} has no word of stale sections"


# Earlier days are unchanged


class EarlierDay:
    """The extracts of a day that a move must leave alone, taken before it. This asks the plugin alone."""

    def __init__(self, cadastre, rng, state, since):
        days = [days_after(since, -1)] * 2 + [one.first for one in cadastre.oracle.versions if one.first < since]
        self._cadastre, self._state, self._day = cadastre, state, rng.choice(days)
        if not cadastre.oracle.has_begun(state, self._day):
            self._state = CURRENT
        self._before = self._read()

    def _read(self):
        """Read the extracts. Of their cautions only those of staleness count, as the past draws no other finding."""
        found = {}
        if self._cadastre.oracle.has_begun(self._state, self._day):
            for plot, extract in answers.extracts(self._cadastre.path, self._state, self._day):
                cautions = sorted({STALE_LEVEL, STALE_EMISSION}.intersection(extract["cautions"]))
                found |= {(plot.x, name): value for name, value in extract.items()}
                found |= {(plot.x, "cautions"): cautions, (plot.x, "caution_text"): None}
        return found

    def check(self):
        if not self._cadastre.oracle.has_begun(self._state, self._day):
            return
        before, after = self._before, self._read()
        changed = {
            key: (before.get(key), after.get(key)) for key in before | after if before.get(key) != after.get(key)
        }
        assert not changed, f"An earlier day has changed, {self._state} on {self._day}: {changed}"
