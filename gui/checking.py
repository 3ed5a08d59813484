"""What the panel knows of a cadastre, and how it is renewed."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from itertools import filterfalse
from pathlib import Path
from typing import NamedTuple

from ..core import models
from ..core.cadastre.view import View
from ..core.checks.findings import Finding
from ..core.checks.results import UNMATCHED, ResultChecks
from ..core.checks.run import ALWAYS_CHECKED, check
from ..core.checks.wording import in_words
from ..core.dataset.schema import FID
from ..core.dataset.store import Dataset
from ..core.models.attribute_roles import AWAITED
from ..core.models.declaration import Model
from ..core.models.roles import roles_of
from ..core.results.status import Staleness, Status, staleness_of, status_of, without_levels
from ..core.runtime.job import Job
from ..project.view import Choice

Fids = Mapping[str, Collection[int]]
"""By class."""


class Checked(NamedTuple):
    findings: list[Finding]
    pending: list[str]
    """What an update would change."""
    renewed: Collection[str] = ()
    """The rules that were checked for the whole cadastre, also after saved edits."""


def figures(path: Path, choice: Choice, job: Job) -> tuple[Model, Status | None]:
    with Dataset.open(path, job) as dataset:
        return dataset.model, status_of(dataset, *choice) if dataset.model.name in models.SWISS else None


def staleness(path: Path, choice: Choice, job: Job) -> Staleness:
    with Dataset.open(path, job) as dataset:
        return staleness_of(View(dataset, *choice))


def checked(path: Path, only: Fids | None, job: Job) -> Checked:
    with Dataset.open(path, job) as dataset:
        results = ResultChecks(dataset, only)
        is_awaited = _awaited(dataset)
        found = list(filterfalse(is_awaited, check(dataset, only=only, results=results)))
        renewed = list(ALWAYS_CHECKED)
        if results.has_counted:
            renewed.append(UNMATCHED)
        return Checked(list(in_words(dataset, found)), results.pending(), renewed)


def prepare_search(path: Path, choice: Choice, job: Job) -> bool:
    """So that the first search need not wait."""
    from ..core.enquiry.directory import directory_of

    with Dataset.open(path, job) as dataset:
        return (view := View(dataset, *choice)).is_swiss and bool(directory_of(view))


def _awaited(dataset: Dataset) -> Callable[[Finding], bool]:
    """The panel counts the sections that wait for the noise software, and does not list them as mistakes."""
    if dataset.model.name not in models.SWISS:
        return lambda _: False
    roles = roles_of(dataset.model)
    cls = dataset.model.by_name[roles.traffic.lines]
    names = {attribute.name for role in AWAITED for attribute in cls.playing(role)}
    with dataset.job.part(0, 0):
        fids = {fid for rows in dataset.batches(cls, [FID], without_levels(roles)) for (fid,) in rows}
    return lambda f: f.rule == "mandatory" and f.class_name == cls.name and f.attribute in names and f.fid in fids


@dataclass
class Knowledge:
    model: Model | None = None
    status: Status | None = None
    findings: list[Finding] = field(default_factory=list)
    pending: list[str] = field(default_factory=list)
    is_complete: bool = False
    """The whole cadastre was checked, and not only saved edits."""

    def take(self, found: Checked, only: Fids | None) -> None:
        if only is None:
            self.findings, self.pending, self.is_complete = found.findings, found.pending, True
        else:
            others = (finding for finding in self.findings if not _was_checked(finding, found, only))
            self.findings = [*found.findings, *others]


def _was_checked(finding: Finding, found: Checked, only: Fids) -> bool:
    """Tell whether the check of saved edits would have given an earlier finding again, if it still held."""
    if finding.rule in found.renewed:
        return True
    if finding.fid is None:
        return finding.rule != UNMATCHED
    return finding.fid in only.get(finding.class_name, ())
