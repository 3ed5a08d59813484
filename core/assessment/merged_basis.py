"""What a merged dataset keeps of its sources besides their objects, so that it says about them what they said."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..cadastre.arrivals import record_levels, rest_on
from ..cadastre.basis import BUILDINGS, PRACTICE, Basis, BasisWriter, Origin
from ..cadastre.stale_emissions import carry_emission_records, record_emissions
from ..cadastre.stale_levels import ARRIVED_STALE, stale_on_their_day
from ..dataset.history import now
from ..dataset.schema import FID
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..models.roles import roles_of
from ..runtime.language import tr

NewFids = Mapping[str, Mapping[int, int]]
"""By class, the fid in the merged dataset for each of one source."""


def carry_basis(merged: DatasetWriter, parts: Sequence[Dataset]) -> None:
    """Keep the footprints, which tell the buildings, and each choice of practice that all assessed sources share."""
    basis, bases = BasisWriter(merged), [Basis(part) for part in parts]
    assessed = [one for one in bases if one.gives_sensitivity or any(one.practice)]
    for name in PRACTICE:
        choices = {bool(one.get(name)) for one in assessed}
        if choices == {True}:
            basis.set(name, True)
        elif len(choices) > 1:
            text = tr("The datasets differ in the choice {name}. Each point keeps its class until you name the zones.")
            merged.job.warn(text.format(name=name))

    known, sources = set[bytes](), []
    for one in bases:
        if not (origin := one.origin(BUILDINGS)):
            continue
        columns = {name: kind for name, kind in one.dataset.columns(BUILDINGS.table).items() if name != FID}
        for name, kind in columns.items():
            merged.add_column(BUILDINGS.table, name, kind)
        at, rows = list(columns).index("shape"), list(one.rows(BUILDINGS, list(columns)))
        merged.insert(BUILDINGS.table, list(columns), [row for row in rows if row[at] not in known])
        known.update(row[at] for row in rows)
        sources.append(origin.source)
    if sources:
        basis.set(BUILDINGS.name, Origin(" + ".join(dict.fromkeys(sources)), now(), len(known), {}))
    if any(one.derives for one in bases):
        text = tr("Each dataset's basis stays with it. Give the merged one its own, to keep its results up to date.")
        merged.job.warn(text)


def carry_records(merged: DatasetWriter, parts: Sequence[Dataset], new_fids: Sequence[NewFids]) -> None:
    """Record what the levels rest on in the merged dataset. Those that were stale stay so."""
    roles, stale = roles_of(merged.model), list[int]()
    for part, fids in zip(parts, new_fids):
        carry_emission_records(part, merged, fids[roles.traffic.lines])
        stale += [fids[roles.points.cls][fid] for fid in stale_on_their_day(part)]
    record_emissions(merged)
    record_levels(merged)
    rest_on(merged, stale, ARRIVED_STALE)
