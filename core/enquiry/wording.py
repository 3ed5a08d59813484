"""A building's facts in a citizen's words."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from html import escape
from typing import Any, NamedTuple

from ..cadastre.limit_values import class_meaning
from ..cadastre.verdicts import Period
from ..checks.cautions import of_building
from ..comparison.report import Table, cautions_html
from ..models.roles import Grade, Use
from ..models.types import Codelist
from ..runtime.language import tr
from .facts import Building, Imprint, NearRoad, Spot, highest, loudness


def _sentence(verdict: Period, is_night: bool) -> str:
    planning, limit, alarm = verdict.limits
    text = {
        Grade.ALARM: tr(
            "{when} the alarm value of {alarm} dB(A) is reached, and the immission limit of {limit} dB(A) is exceeded "
            "by {over} dB."
        ),
        Grade.ABOVE_LIMIT: tr("{when} the immission limit of {limit} dB(A) is exceeded by {over} dB."),
        Grade.ABOVE_PLANNING: tr(
            "{when} the immission limit of {limit} dB(A) is met, but the planning value of {planning} dB(A) is "
            "exceeded "
            "by {over} dB."
        ),
        Grade.WITHIN: tr("{when} the planning value of {planning} dB(A) is met, and so is the immission limit."),
    }[verdict.grade]
    over = verdict.exceedance
    if verdict.grade is Grade.ABOVE_PLANNING:
        over = round(over + limit - planning, 1)
    when = tr("By night") if is_night else tr("By day")
    return text.format(when=when, planning=planning, limit=limit, alarm=alarm, over=f"{over:g}")


def class_in_words(building: Building, at: int) -> str:
    classes, code = building.roles.classes, building.worst_codes()[at]
    codes = building.cls.by_name[classes.columns[at]].type
    return class_meaning(classes, codes.by_value.get(code or "") if isinstance(codes, Codelist) else None)


def sentences(building: Building) -> list[str]:
    """Give the verdict with its reasons: that of the worse period, and the other's if it too is over a limit."""
    known = [(period, at == 1) for at, period in enumerate(building.verdicts) if period]
    known.sort(key=lambda one: one[0][:3], reverse=True)
    if known:
        told = [one for at, one in enumerate(known) if at == 0 or one[0].is_over]
        return [_sentence(*one) for one in told] + list(_reasons(building, [period for period, _ in told]))
    if all(spot.verdict.use is Use.NOT_SENSITIVE for spot in building.spots):
        return [f"{tr('By day or night')}: {tr('not sensitive to noise')}."]
    if all(spot.is_not_calculated for spot in building.spots):
        return [tr("The levels at this building were not calculated, so it is not assessed.")]

    found = [f"{tr('By day or night')}: {class_in_words(building, 0)}."]
    if len(building.roles.classes.columns) > 1:
        found = [f"{tr('By day')}: {class_in_words(building, 0)}."]
        if any(spot.verdict.has_night_limit for spot in building.spots):
            found.append(f"{tr('By night')}: {class_in_words(building, 1)}.")
    found += _lacking_levels(building)
    if not building.sensitivity:
        found.append(
            tr("The cadastre has no sensitivity level for this building, so no limit can be given in decibels.")
        )
    return found


def _reasons(building: Building, told: Sequence[Period]) -> Iterator[str]:
    """Explain what a reader could not work out from the levels and the limits."""
    if any(period.is_over and period.grade is Grade.ABOVE_PLANNING for period in told):
        yield tr("The planning value applies here.")
    rounds = [period.practice for period in building.verdicts if period and period.level != round(period.level)]
    if rounding := next((practice for practice in rounds if practice.whole_decibels), None):
        yield rounding.describe()
    yield from _lacking_levels(building)
    if unzoned := sum(not spot.verdict.sensitivity for spot in building.spots):
        yield tr("Points of this building that are in no zone: {count}.").format(count=unzoned)


def _lacking_levels(building: Building) -> list[str]:
    lacking = sum(None in spot.levels for spot in building.spots)
    return [tr("Points of this building that have no level yet: {count}.").format(count=lacking)] if lacking else []


def cautions(building: Building) -> list[str]:
    """Say what the reader must know before the verdict."""
    found = of_building(building.cautions)
    if building.asked:
        found.append(
            tr("No building has exactly the address {query}. This one's is similar.").format(query=building.asked)
        )
    return found


def _level(level: float | None) -> str:
    return "–" if level is None else f"{level:.1f}"


def summary(building: Building) -> Table:
    rows = [[tr("Highest rating level"), *map(_level, building.levels)]]
    if any(building.verdicts):
        if any(v and v.level != level for v, level in zip(building.verdicts, building.levels)):
            rows.append([tr("Level at the room that decides"), *(_level(v and v.level) for v in building.verdicts)])
        rows.append([tr("Sensitivity level"), *(v.sensitivity if v else "–" for v in building.verdicts)])
        for at, title in enumerate((tr("Planning value"), tr("Immission limit"), tr("Alarm value"))):
            rows.append([title, *(str(v.limits[at]) if v else "–" for v in building.verdicts)])
        if building.levels[1] is not None and not any(spot.verdict.has_night_limit for spot in building.spots):
            rows.append([tr("Nobody stays in these rooms by night, so no limit applies then (Art. 41 LSV)."), "", ""])
    return Table("", ("dB(A)", f"{tr('Day')} (6–22 h)", f"{tr('Night')} (22–6 h)"), rows)


class Side(NamedTuple):
    """A facade; or where those are not known, the points in one place."""

    label: str
    spots: list[Spot]


def sides(building: Building) -> list[Side]:
    """Numbered in the order of the footprint's facades."""
    found: dict[Any, list[Spot]] = defaultdict(list)
    for spot in building.spots:
        place = tuple(round(value, 1) for value in (spot.place or (0, 0))[:2])
        found[(0, spot.facade) if isinstance(spot.facade, int) else (1, *place)].append(spot)
    return [Side(str(number), found[key]) for number, key in enumerate(sorted(found), 1)]


def _floor(spot: Spot) -> str:
    """The cadastre's own names are German."""
    name = str(spot.floor or "")
    if name in ("EG", "0"):
        return tr("Ground floor")
    if number := re.fullmatch(r"(\d+)(?:\. ?OG)?", name):
        return tr("Floor {number}").format(number=number[1])
    return name or (
        tr("{height:.1f} m above sea level").format(height=spot.place[2]) if spot.place and spot.place[2] > 0 else "–"
    )


def by_floor(building: Building, columns: int, most: tuple[int, int] | None = None) -> Iterator[Table]:
    """The loudest point of each floor and facade, in tables of so many `columns`. `most` limits facades and floors."""
    every, floors = sides(building), defaultdict[str, list[Spot]](list)
    for spot in sorted(building.spots, key=lambda spot: -(spot.place[2] if spot.place and spot.place[2] > 0 else 0)):
        floors[_floor(spot)].append(spot)
    loud = sorted(every, key=lambda side: loudness(side.spots), reverse=True)[: most and most[0]]
    shown = [side for side in every if side in loud]
    names = sorted(floors, key=lambda name: loudness(floors[name]), reverse=True)[: most and most[1]]
    title = tr("Levels by floor and facade, day/night [dB(A)]")
    if len(shown) < len(every) or len(names) < len(floors):
        text = tr("the loudest {facades} of {all_facades} facades and {floors} of {all_floors} floors")
        title += ": " + text.format(
            facades=len(shown), all_facades=len(every), floors=len(names), all_floors=len(floors)
        )

    def cell(side: Side, floor: str) -> str:
        spots = [spot for spot in side.spots if _floor(spot) == floor]
        return "/".join(map(_level, highest(spots))) if spots else ""

    for start in range(0, len(shown), columns):
        some = shown[start : start + columns]
        rows = [[name, *(cell(side, name) for side in some)] for name in floors if name in names]
        yield Table(
            title * (not start), (tr("Facade"), *(side.label for side in some)), [r for r in rows if any(r[1:])]
        )


def of_roads(roads: Sequence[NearRoad]) -> Table:
    def figure(value: float | None) -> str:
        return "–" if value is None else f"{value:,.0f}".replace(",", "'")

    rows = [(f"{one.name} ({tr('Tunnel')})" if one.in_tunnel else one.name, *map(figure, one[1:4])) for one in roads]
    title = tr("Roads nearby") if roads else tr("No road of this cadastre lies within 300 m.")
    return Table(title, ("", tr("Distance [m]"), tr("Vehicles a day"), tr("Speed [km/h]")), rows)


def imprint_rows(imprint: Imprint) -> list[tuple[str, str]]:
    titles = (tr("Cadastre"), tr("State"), tr("Reference year"), tr("Responsible office"), tr("Date"))
    return [(title, value) for title, value in zip(titles, imprint) if value]


def legal_reference() -> str:
    return tr(
        "Noise cadastre under Art. 37 of the Noise Abatement Ordinance (LSV, SR 814.41); limit values for road traffic "
        "under its annex 3. The planning value applies to new roads and building zones, the immission limit to "
        "existing "
        "roads and to building permits, and the alarm value marks urgent remediation."
    )


def title_of(building: Building) -> tuple[str, str]:
    house = building.house
    return house.name or tr("Building without an address"), f"EGID {house.egid}" * bool(house.egid and house.addresses)


def as_html(table: Table) -> str:
    def row(cells: Sequence[Any], tag: str) -> str:
        first, *others = (escape(str(cell)) for cell in cells)
        shade = ' bgcolor="#e8e8e8"' * (tag == "th")
        return (
            f'<tr{shade}><{tag} align="left">{first}</{tag}>'
            + "".join(f'<{tag} align="right">&nbsp;&nbsp;{c}</{tag}>' for c in others)
            + "</tr>"
        )

    rows = [row(table.head, "th")] * bool(table.head and table.rows) + [row(cells, "td") for cells in table.rows]
    heading = f'<p style="margin: 8px 0 2px 0"><b>{escape(table.title)}</b></p>' * bool(table.title)
    return (
        heading
        + f'<table width="100%" cellspacing="0" cellpadding="2" style="margin-top: 2px">{"".join(rows)}</table>'
        * bool(rows)
    )


def heading_html(building: Building) -> str:
    name, egid = map(escape, title_of(building))
    verdict = "<br>".join(f"<b>{escape(text)}</b>" for text in sentences(building))
    title = f'<h2 style="margin: 0">{name}</h2><p style="margin: 0">{egid}</p>'
    if doubts := cautions(building):
        title = cautions_html(doubts) + title
    return f'{title}<p style="margin: 6px 0">{verdict}</p>{as_html(summary(building))}'
