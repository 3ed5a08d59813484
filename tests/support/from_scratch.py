"""The results of a Zürich cadastre, worked out from its facts in the plainest way, sharing no code with the plugin."""

import math
from collections import defaultdict

from osgeo import ogr

from .cadastres import ABOVE_LIMIT, ABOVE_PLANNING, ALARM, WITHIN
from .zurich import EAST, NORTH

# LSV annex 3: planning value, immission limit and alarm value, by day and by night
ANNEX_3 = {"I": ((50, 55, 65), (40, 45, 60)), "II": ((55, 60, 70), (45, 50, 65)), "III": ((60, 65, 70), (50, 55, 65))}
CODES = (WITHIN, ABOVE_PLANNING, ABOVE_LIMIT, ALARM)
OWN, OTHER = "KGeoIV_Id_144_C", "KGeoIV_Id_144_A"


def _assess(point, basis):
    x, y, _ = ogr.CreateGeometryFromWkt(point["geometry"]).GetPoint()
    point["at"] = x, y = round(x - EAST, 2), round(y - NORTH, 2)
    level = point.get("work_es_set") or (basis["zones"][x > 100] if x < 200 else None)
    use, levels = point.get("Nutzung", "Wohnen"), (point.get("Lr_Tag"), point.get("Lr_Nacht"))
    point["rooms"] = 0 if use == "nicht_laermempfindlich" else 1 if use.startswith("Betrieb") else 2
    point["grade"], point["excess"], point["class"], point["both"] = -1, -math.inf, "Nicht_berechnet", None
    if None not in levels:
        point["both"] = round(10 * math.log10((16 * 10 ** (levels[0] / 10) + 80 * 10 ** (levels[1] / 10)) / 24), 1)
    judged = list(zip(levels, ANNEX_3[level]))[: point["rooms"]] if level else []
    if not point["rooms"]:
        point["class"] = use
    elif judged and all(value is not None for value, _ in judged):
        bonus = 5 * (use == "Betriebsraum_mit_Bonus")
        for value, (planning, limit, alarm) in judged:
            value = math.floor(value + 0.5) if basis["whole"] else value
            grade = 3 if value >= alarm else (value > planning + bonus) + (value > limit + bonus)
            point["grade"] = max(point["grade"], grade)
            point["excess"] = max(point["excess"], round(value - limit - bonus, 1))
        point["class"] = CODES[point["grade"]]


def _main_source(points, own):
    period = "Lr_Nacht" if any(point["rooms"] == 2 for point in points) else "Lr_Tag"
    total = max((point[period] for point in points if period in point), default=None)
    loudest = [point["Ermittlung_Punkt_Id"] for point in points if period in point and point[period] == total]
    shares = [own[name][period == "Lr_Nacht"] for name in loudest if name in own]
    return None if not shares else OWN if round(total - max(shares), 1) <= 3 else OTHER


def _worst(points):
    usable = [point for point in points if point["both"] is not None]
    return max(usable, key=lambda p: (p["excess"], p["grade"], p["Lr_Tag"], p["Lr_Nacht"]), default=None)


def _building_of(point, facades):
    """Go by the EGID. Without one, by the address among the points that steps of up to 100 m reach."""
    if point.get("EGID") or not point.get("Adresse"):
        return point.get("EGID") or point["at"]
    reached = [point]
    for one in reached:
        reached += [
            other
            for other in facades
            if other.get("Adresse") == point["Adresse"]
            and math.dist(other["at"], one["at"]) <= 100
            and other not in reached
        ]
    egids = {one.get("EGID") for one in reached if one["Ausbreitungsberechnung"] == point["Ausbreitungsberechnung"]} - {
        None
    }
    return egids.pop() if len(egids) == 1 else f"{point['Adresse']} at {min(one['at'] for one in reached)}"


def from_scratch(points, years, basis):
    """By tid, class, day-night level, main source and day level; and by year, the three bands.

    `points` are the facts, in the order of their fids. `years` has the year of each calculation.
    """
    stacks, buildings = defaultdict(list), defaultdict(list)
    for point in points:
        _assess(point, basis)
        point["source"] = None
    facades = [point for point in points if point["Ermittlungsort"] == "Fassadenpunkt"]
    for point, key in zip(facades, [_building_of(point, facades) for point in facades]):
        calculation, point["egid"] = point["Ausbreitungsberechnung"], key if isinstance(key, int) else None
        stacks[calculation, point["at"]].append(point)
        point["building"] = buildings[calculation, key]
        point["building"].append(point)
    named = {key: found for key, found in buildings.items() if not isinstance(key[1], tuple)}
    for (calculation, _), found in named.items():
        source = _main_source(found, basis["own"]) if calculation == "1" else None
        for point in found:
            point["source"] = source
    chosen = [(point, "") for point in points]
    chosen += [(_worst(found), end) for end, groups in (("-dom", stacks), ("-max", named)) for found in groups.values()]
    results = {p["tid"] + end: (p["class"], p["both"], p["source"], p.get("Lr_Tag")) for p, end in chosen if p}

    bands = {}
    for calculation, year in years.items():
        own = [point for point in points if point["Ausbreitungsberechnung"] == calculation]
        if basis["residents"] and any(point["grade"] >= 0 for point in own):
            people = [0, 0, 0, 0, 0]
            for egid, place, number in basis["residents"]:
                housed = [point for point in own if "building" in point]
                near = [p for p in housed if math.dist(p["at"], place) <= 15 and not (egid and p["egid"])]
                near.sort(key=lambda point: math.dist(point["at"], place))
                home = next((p["building"] for p in (*(p for p in housed if egid and p["egid"] == egid), *near)), None)
                if home and home[0]["source"] != OTHER:
                    people[max((point["rooms"], point["grade"]) for point in home)[1]] += number
            bands[year] = tuple(people[3:0:-1])
    return results, bands
