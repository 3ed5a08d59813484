"""Which calculations are counted together, into one analysis for each commune."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..cadastre.basis import COMMUNES, COUNTED_CALCULATIONS, EVERY_STATE, RESIDENTS, Basis, calculations
from ..models.declaration import TID
from ..models.roles import Roles, roles_of
from ..runtime.job import Job
from ..runtime.language import tr

Calculation = Mapping[str, Any]


class Series(NamedTuple):
    key: str
    members: list[int]
    """Positions among the calculations."""


def stated_commune(calculation: Calculation, roles: Roles, basis: Basis) -> tuple[int, str] | None:
    stated = [calculation[column] for column in roles.commune] if roles.commune else (None, None)
    number, name = basis.get("COMMUNE_NUMBER") or stated[0], basis.get("COMMUNE_NAME") or stated[1]
    return (number, name) if number and name else None


def knows_communes(basis: Basis) -> bool:
    roles = roles_of(basis.dataset.model)
    unstated = dict.fromkeys(roles.commune or ())
    known = calculations(basis.dataset) or [unstated]
    return bool(basis.origin(COMMUNES)) or any(stated_commune(calculation, roles, basis) for calculation in known)


def rivalry(calculation: Calculation, roles: Roles) -> tuple[Any, ...]:
    """Calculations that agree in this would write the same analysis."""
    return tuple(calculation[column] for column in (*roles.analysis.series, *(roles.commune or ())[:1]))


def all_series(known: Sequence[Calculation], roles: Roles, basis: Basis, log: Job) -> list[Series]:
    """An analysis does not say which state it is of. Of rivals, the one that the user named counts, or the first."""
    if not basis.origin(RESIDENTS):
        return []
    named = basis.get(COUNTED_CALCULATIONS) or []
    rivals: dict[Any, list[int]] = defaultdict(list)
    for at, calculation in enumerate(known):
        if calculation[TID] in named or basis.keeps(EVERY_STATE):
            rivals[rivalry(calculation, roles)].append(at)

    def precedence(at: int) -> tuple[bool, int]:
        return known[at][TID] not in named, roles.analysis.rank(known[at].get(roles.state))

    series: dict[str, list[int]] = defaultdict(list)
    for positions in rivals.values():
        for at in positions:
            calculation, name = known[at], known[at][roles.calculation_name]
            if precedence(at) != min(map(precedence, positions)):
                text = tr("{name} is not counted, as another calculation gives the same analysis. CALCULATION chooses.")
                log.warn(text.format(name=name))
            elif basis.origin(COMMUNES) or stated_commune(calculation, roles, basis):
                series[json.dumps([calculation[column] for column in roles.analysis.series], default=str)].append(at)
            else:
                log.warn(tr("{name} is not counted, as its commune is not known.").format(name=name))
    return [Series(key, sorted(members)) for key, members in series.items()]
