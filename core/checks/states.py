"""Findings across versions and owners: traffic figures that are too old, and a building with two owners' points."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from ..cadastre.view import CURRENT, View, states_of
from ..dataset.sql import literal, sql
from ..dataset.store import Dataset
from ..models.attribute_roles import Role
from ..models.declaration import Severity
from ..models.roles import roles_of
from ..runtime.language import tr
from .findings import Finding
from .inspection import Inspection


def check_states(inspection: Inspection) -> Iterator[Finding]:
    dataset, cls = inspection.dataset, inspection.cls
    if (states := states_of(dataset.model)) is None:
        return
    roles = roles_of(dataset.model)
    if cls.name == states.cls:
        view, column = View(dataset, CURRENT), cls.column(Role.TRAFFIC_YEAR)
        text = tr(
            "The traffic figures are from {year}. Those of such roads are to be renewed within {years} years (Zürich "
            "2.3.3)."
        )
        for version in view.shown(cls.name):
            year, years = version[column] or version[states.year], states.update_years.get(version[roles.owner])
            if years and isinstance(year, int) and int(view.day[:4]) - year > years:
                for row in inspection.rows(sql("o.fid = $fid", fid=version["fid"])):
                    yield inspection.finding(
                        Severity.WARNING, "traffic-old", row, column, year, text.format(year=year, years=years)
                    )
    elif cls.name == roles.points.cls:
        text = tr(
            "The building has points of several road owners in one state. Keep those of its main source (Zürich 4.3.5)."
        )
        firsts = [str(min(fid for fid, _ in owners.values())) for owners in shared_buildings(dataset)]
        for row in inspection.rows(f"o.fid IN ({','.join(firsts)})") if firsts else ():
            yield inspection.finding(Severity.WARNING, "building-owners", row, roles.points.main_source, None, text)


def shared_buildings(dataset: Dataset) -> list[dict[Any, tuple[int, Any]]]:
    """For each building that has several owners' points in one state today, and each of their calculations' keys:
    a point's fid, and the building's name.
    """
    roles = roles_of(dataset.model)
    points = dataset.model.by_name[roles.points.cls]
    link, found = points.links[roles.points.calculation], []
    for state in View(dataset).present:
        owners = {
            c[link.key]: (c[roles.owner], c[(roles.commune or ("",))[0]])
            for c in View(dataset, state).shown(link.parent)
            if c[link.key] is not None
        }
        if len(set(owners.values())) < 2:
            continue
        template = (
            "SELECT coalesce(nullif($egid, 0), nullif($address, '')), $link, min(fid) FROM $source"
            " WHERE $link IN ($keys) AND coalesce($place, '') NOT IN ($off) GROUP BY 1, 2"
        )
        names: dict[str, Any] = {
            "egid": roles.points.egid,
            "address": roles.points.address,
            "place": roles.points.place,
        }
        query = sql(
            template,
            link=roles.points.calculation,
            source=dataset.source(points),
            keys=map(literal, map(str, owners)),
            off=map(literal, roles.points.off_building),
            **names,
        )
        buildings: dict[Any, dict[Any, tuple[int, Any]]] = defaultdict(dict)
        for name, key, fid in dataset.connection.execute(query):
            buildings[name][key] = (fid, name)
        for name, keys in buildings.items():
            who = {owners[key] for key in keys}
            # Two communes may each have a Dorfstrasse 1.
            is_one = isinstance(name, int) or len({commune for _, commune in who} - {None}) < 2
            found += [keys] if name is not None and len(who) > 1 and is_one else []
    return found
