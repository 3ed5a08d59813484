"""Keeps the headcount of past years when the basis gets the residents of today."""

from __future__ import annotations

from ..cadastre.basis import CLOSED_CALCULATIONS, COUNTED_CALCULATIONS, BasisWriter
from ..cadastre.timeline import Timeline
from ..cadastre.working_columns import ORIGIN
from ..dataset.schema import FID
from ..models.declaration import TID
from ..runtime.language import tr


def close_past_years(basis: BasisWriter) -> None:
    """Let the analyses of the calculations that have ended stay as they are, like delivered ones."""
    dataset, timeline = basis.dataset, Timeline(basis.dataset)
    cls = dataset.model.by_name[timeline.roles.analysis.cls]
    ended = {one[TID]: one for one in timeline.calculations if timeline.has_ended(one)}
    with dataset.job.part(0, 0):
        analyses = [one for one in dataset.objects(cls) if one.get(ORIGIN) in ended]
    if not analyses:
        return
    closed = {one[ORIGIN] for one in analyses}
    dataset.update(cls.name, [ORIGIN], [(None, one[FID]) for one in analyses])
    basis.set(CLOSED_CALCULATIONS, sorted({*closed, *(basis.get(CLOSED_CALCULATIONS) or ())}))
    named = [tid for tid in basis.get(COUNTED_CALCULATIONS) or () if tid not in closed]
    basis.set(COUNTED_CALCULATIONS, named or None)
    text = tr(
        "The past calculations {ids} keep the people that were counted for them. To count one with these residents, "
        "name it as the calculation."
    )
    dataset.job.note(text.format(ids=", ".join(sorted(str(ended[tid][timeline.calculation_key]) for tid in closed))))
