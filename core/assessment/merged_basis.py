"""What a merged dataset keeps of its sources besides their objects, so that it says about them what they said."""

from __future__ import annotations

from collections.abc import Sequence

from ..cadastre.basis import BUILDINGS, PRACTICE, Basis, BasisWriter, Origin
from ..dataset.history import now
from ..dataset.schema import FID
from ..dataset.store import Dataset
from ..dataset.writer import DatasetWriter
from ..runtime.language import tr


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
