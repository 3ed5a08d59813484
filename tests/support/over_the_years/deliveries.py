"""An imported delivery has the cadastre's figures, in both models."""

from collections import Counter

import noise_cadastre as nc

from ..cadastres import POINTS
from ..roads import SECTIONS
from ..years import FEDERAL_ANALYSIS, FEDERAL_POINTS, TO_FEDERAL, unused
from . import answers, law
from .answers import rows
from .properties import (
    each_road_counts_once,
    extracts_agree,
    extracts_say_what_is_stale,
    headcounts_agree,
    same,
    says_what_is_stale,
)
from .town import BUSINESS, RULED


def delivered(cadastre, suffix, model=None, **parameters):
    """Deliver, and import that. Returns the imported file and the delivery's log.

    It may be refused only for points without levels or for results that are out of date, and is then forced.
    """
    oracle, job, target = cadastre.oracle, nc.Job(), unused(cadastre.path.parent, suffix)
    lacks_levels = any(
        one.levels is None for each in (*oracle.calculations, *oracle.retired) for one in each.points.values()
    )
    nc.convert(
        cadastre.path, target, model, force=lacks_levels or oracle.is_out_of_date, parameters=parameters, job=job
    )
    imported = unused(target.parent, ".gpkg")
    nc.convert(target, imported)
    return imported, "\n".join(job.messages)


def check_zurich_delivery(cadastre, state, day, suffix):
    """Check a delivery of all states and days as a whole, and then one of its views."""
    oracle, (imported, log) = cadastre.oracle, delivered(cadastre, suffix)
    sections = [(road, one) for version in oracle.versions for road, one in version.sections.items()]
    same(
        [(row["Strassenname"], row["Nt"], row["Lre_Tag"], row["OK"]) for row in rows(imported, SECTIONS)],
        [(road.name, one.counts[0], one.levels[0], "Nein" if one.is_stale else "Ja") for road, one in sections],
        "Zürich's delivered sections",
    )
    headcounts_agree(imported, oracle)
    if not oracle.is_out_of_date:
        found = [row for row in rows(imported, POINTS) if row["Ermittlungsort"] == "Fassadenpunkt"]
        points = [point for one in (*oracle.calculations, *oracle.retired) for point in one.points.values()]
        same(
            [
                (answers.place_of(row), row.get("Lr_Tag"), row.get("Lr_Nacht"), row["Belastungsgrenzwert"])
                for row in found
            ],
            [(one.place, *(one.levels or (None, None)), law.zurich_class(one)) for one in points],
            "Zürich's delivered points",
        )
        extracts = answers.extracts(imported, state, day)
        extracts_agree(oracle, state, day, extracts)
        # A delivery has only the box around its stale points, and what is past draws no finding.
        if day >= oracle.today:
            extracts_say_what_is_stale(oracle, state, day, extracts, may_say_more=True)
    each_road_counts_once(oracle, state, day, answers.export(imported, state, day).roads)
    if day >= oracle.today:
        says_what_is_stale(oracle, state, day, log, "Zürich's delivery")


def check_federal_delivery(cadastre, state, day, suffix):
    """Check the delivery of one state on one day."""
    oracle = cadastre.oracle
    imported, log = delivered(cadastre, suffix, "federal", STATE=state, DAY=day, **TO_FEDERAL)
    what, buildings = f"The federal delivery of {state} on {day}", oracle.buildings(state, day)
    counts = {row["streetemission"]: (row["Nt"], row["Nn"]) for row in rows(imported, "inputdata_EStl86")}
    lines = rows(imported, "streetemission")
    same(
        [(row["street_name"], *counts[row["tid"]], row["lrEday"], row["lrEnight"]) for row in lines],
        [(road.name, *one.counts, *one.levels) for road, one in oracle.sections(state, day).items()],
        f"{what}, roads",
    )
    says_what_is_stale(oracle, state, day, log, what)

    found, points = rows(imported, FEDERAL_POINTS), [point for points in buildings.values() for point in points]
    same(
        [(answers.place_of(row), row.get("Lr_day"), row.get("Lr_night")) for row in found],
        [(one.place, *(one.levels or (None, None))) for one in points],
        f"{what}, points",
    )
    assert len({row["ID_pod"] for row in found}) == len(found), f"{what} has an id twice"
    classes = Counter(
        (answers.place_of(row), row.get("day_exposure_limit_value"), row.get("night_exposure_limit_value"))
        for row in found
    )
    graded = Counter(
        (one.place, *(law.FEDERAL_CLASSES[g] for g in law.grades(one))) for one in points if law.grades(one)
    )
    assert not graded - classes, f"{what} lacks the classes {graded - classes}"

    columns = ("PV_day", "PV_night", "ALV_day", "ALV_night", "AV_day", "AV_night")
    analyses = [(int(row["BFSNr"]), *map(row.get, columns)) for row in rows(imported, FEDERAL_ANALYSIS)]
    same(analyses, _federal_headcounts(buildings), f"{what}, affected persons")
    extracts_say_what_is_stale(oracle, state, day, answers.extracts(imported, None, None), may_say_more=True)


def _federal_headcounts(buildings):
    """Count cumulatively, each period apart, and all owners together. Business rooms count no higher by night."""
    people = Counter()
    for plot, points in buildings.items():
        pairs = [(law.grades(one), one.use) for one in law.deciding(points)]
        by_day = max((day for (day, _), _ in pairs), default=law.WITHIN)
        by_night = max((min(both) if use == BUSINESS else both[1] for both, use in pairs), default=law.WITHIN)
        for period, grade in enumerate((by_day, by_night)):
            for reached in range(1, grade + 1):
                people[plot.commune, reached, period] += plot.residents
    communes = {plot.commune for plot, points in buildings.items() if any(one.levels for one in points)}
    return [(one, *(people[one, grade, period] for grade in (1, 2, 3) for period in (0, 1))) for one in communes]


def check_deliveries(cadastre, state, day, rng):
    check_zurich_delivery(cadastre, state, day, rng.choice((".xtf", ".gdb")))
    # The federal model has a ruling only beside a calculation.
    if state != RULED:
        check_federal_delivery(cadastre, state, day, ".xtf")
