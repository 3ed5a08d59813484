"""Compares two sources of one model, or two states of one."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

from .. import models
from ..cadastre.joining import listed
from ..cadastre.rulings import Rulings, rulings
from ..cadastre.timeline import RULED
from ..cadastre.view import View
from ..capture.cells import parameter_value
from ..checks.cautions import of_counts, of_view
from ..checks.gaps import RULING_UNMATCHED
from ..dataset.store import Dataset
from ..exchange import loading
from ..models.roles import roles_of
from ..models.spelling import fold
from ..models.types import Date
from ..runtime.errors import InputError
from ..runtime.job import Job
from ..runtime.language import as_caution, tr
from . import report
from .changes import Change, Comparison
from .effect import effect
from .ruled import Excess, excesses


class Compared:
    """Against the rulings, `changes` gives only the points that exceed them."""

    def __init__(self, old: View, new: View, in_view: bool, against_rulings: bool, names: tuple[str, str]) -> None:
        self.old, self.new, self.against_rulings, self._names = old, new, against_rulings, names
        self.is_swiss, self._in_view = new.model.name in models.SWISS, in_view
        self._objects = Comparison(old, new, in_view)

    def changes(self) -> Iterator[Change | Excess]:
        return iter(self.excesses) if self.against_rulings else self._objects.changes()

    @cached_property
    def _rulings(self) -> tuple[Dataset, Rulings]:
        ruled = (self.old if self.against_rulings else self.new).dataset
        return ruled, rulings(ruled, self.new)

    @cached_property
    def excesses(self) -> list[Excess]:
        return list(excesses(*self._rulings, self.new))

    @cached_property
    def cautions(self) -> list[str]:
        """What puts either side in doubt."""
        sides = [(tr("Before"), self.old), (tr("After"), self.new)]
        lines = [f"{title}: {line}" for title, view in sides for line in of_view(view)]
        if self.is_swiss and self.new.state != RULED:
            lines += of_counts({RULING_UNMATCHED: len(self._rulings[1].left_behind)})
        if communes := self._communes_of_one_side():
            text = tr(
                "Only one side has a calculation for these communes, so the totals differ for that too: {communes}."
            )
            lines.append(as_caution(text.format(communes=listed(communes))))
        return lines

    def _communes_of_one_side(self) -> list[str]:
        """List the communes in which an owner has a calculation before or after, but not both."""
        if self.against_rulings or not self.new.state:
            return []
        before, after = (set(map(view.timeline.owner_of, view.calculations)) for view in (self.old, self.new))
        return sorted({str(commune) for _, commune in before ^ after if commune})

    def heading(self) -> list[str]:
        states = (tr("as ruled (Art. 37a LSV)") if self.against_rulings else self.old.describe(), self.new.describe())
        return [
            f"{title}: {', '.join(filter(None, (name, state)))}"
            for title, name, state in zip((tr("Before"), tr("After")), self._names, states)
        ]

    def tables(self) -> list[report.Table]:
        """Once `changes` has been read."""
        found: list[report.Table] = []
        if self.is_swiss and not self.against_rulings:
            found += report.of_effect(effect(self.old, self.new))
        if self.is_swiss and (self.against_rulings or (self.new.state != RULED and self._rulings[1].total)):
            known, roles = self._rulings[1], roles_of(self.new.model).points
            limit = 25 if self.against_rulings else 3
            found += report.of_rulings(known.total, len(known.of_point), self.excesses, (roles.day, roles.night), limit)
        if not self.against_rulings:
            (objects,) = report.of_objects(self.new.model, self._objects.counts)
            has_states = self.new.state and not self._in_view and objects.rows
            found.append(objects._replace(title=tr("Objects, in all states")) if has_states else objects)
        return found


@contextmanager
def compared(
    old: str | Path,
    new: str | Path | None = None,
    *,
    old_state: str | None = None,
    new_state: str | None = None,
    old_day: str | None = None,
    new_day: str | None = None,
    job: Job | None = None,
) -> Iterator[Compared]:
    job, paths = job or Job(), [Path(old), Path(new or old)]
    in_view, against_rulings = any((old_state, new_state, old_day, new_day)), fold(old_state or "") == fold(RULED)
    if new is None and not in_view:
        raise InputError(tr("Give a second cadastre, or two states or days of this one."))
    with ExitStack() as stack:
        datasets = []
        for at, path in enumerate(dict.fromkeys(paths)):
            with job.part(0.3 * at, 0.3 * at + 0.3):
                datasets.append(loading.opened(stack, path, job))
        if datasets[0].model.name != datasets[-1].model.name or datasets[0].epsg != datasets[-1].epsg:
            text = tr("{first} and {second} differ in their model, coordinate system or catalogue. Convert one first.")
            raise InputError(text.format(first=paths[0].name, second=paths[1].name))
        views = [
            View(dataset, state, parameter_value("DAY", Date(), day)).require_state()
            for dataset, state, day in ((datasets[0], old_state, old_day), (datasets[-1], new_state, new_day))
        ]
        if in_view and not views[0].state and not (against_rulings and views[0].model.name in models.SWISS):
            raise InputError(tr("{model} has no states. Compare two cadastres.").format(model=tr(views[0].model.label)))
        for view in views[against_rulings:] if in_view else ():
            view.report(job)
        with job.part(0.6, 1):
            found = Compared(views[0], views[1], in_view, against_rulings, (paths[0].name, paths[1].name))
            for line in found.cautions:
                job.warn(line)
            yield found


def compare(old: str | Path, new: str | Path | None = None, **options: Any) -> list[dict[str, Any]]:
    """What was added, removed and changed, as the command's JSON has it. Sources may be in any format.

    `old_state`, `new_state`, `old_day` and `new_day` limit each side to one state on one day; `new` may then be left
    out. With `old_state="Verfuegt"`, it lists the points above what was ruled, also in the federal model.
    """
    with compared(old, new, **options) as found:
        return [change.as_json() for change in found.changes()]
