"""The step that adds the dominant points and building maxima."""

from __future__ import annotations

from pathlib import Path

from ..cadastre.basis import DOMINANT
from ..cadastre.working_columns import EXCEEDANCE, has_values
from ..models.roles import roles_of
from ..results.steps import Target, step
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import tr


def dominant_points(source: str | Path, target: Target = None, *, job: Job | None = None) -> None:
    """Add them to an assessed dataset, in place or in a copy at `target`. From then on they follow its points."""
    with step("dominantpoints", source, target, job or Job(), {}) as current:
        roles = roles_of(current.dataset.model).points
        if not roles.dominant:
            raise InputError(tr("This model has no code for dominant points; only the Zürich model has."))
        is_format_1 = current.dataset.found_version < 2 and EXCEEDANCE in current.dataset.columns(roles.cls)
        if not (current.basis.gives_sensitivity or is_format_1 or has_values(current.dataset, roles.cls, EXCEEDANCE)):
            raise InputError(tr("The exceedance of the points is not known. Run 'Assess limit values' first."))
        current.basis.keep(DOMINANT)
        current.refresh()
