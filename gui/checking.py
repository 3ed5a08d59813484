"""What the panel knows of a cadastre, and how it is renewed."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ..core import models
from ..core.checks.findings import Finding
from ..core.checks.results import ResultChecks
from ..core.checks.run import check
from ..core.dataset.store import Dataset
from ..core.job import Job
from ..core.models.declaration import Model
from ..core.results.status import Status, status_of

Fids = Mapping[str, Collection[int]]
"""By class."""


class Checked(NamedTuple):
    findings: list[Finding]
    pending: list[str]
    """What an update would change."""


def figures(path: Path, job: Job) -> tuple[Model, Status | None]:
    with Dataset.open(path, job) as dataset:
        return dataset.model, status_of(dataset) if dataset.model.name in models.SWISS else None


def checked(path: Path, only: Fids | None, job: Job) -> Checked:
    with Dataset.open(path, job) as dataset:
        results = ResultChecks(dataset, only)
        return Checked(list(check(dataset, only=only, results=results)), results.pending())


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
            others = (f for f in self.findings if f.fid is not None and f.fid not in only.get(f.class_name, ()))
            self.findings = [*found.findings, *others]
