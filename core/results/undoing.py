"""A dataset's history, and taking back its last step."""

from __future__ import annotations

from pathlib import Path

from ..dataset.editor import editing
from ..dataset.history import Entry, entries, take_back
from ..dataset.store import Dataset
from ..runtime.job import Job
from ..runtime.language import tr


def history(dataset: str | Path, *, job: Job | None = None) -> list[Entry]:
    """The steps that the dataset has gone through, the oldest first."""
    with Dataset.open(dataset, job) as opened:
        return entries(opened)


def undo(dataset: str | Path, *, job: Job | None = None) -> Entry:
    """Take back the last step, and return it. Raises `InputError` if a later edit is in the way."""
    job = job or Job()
    with editing(Path(dataset), None, job) as editor:
        entry = take_back(editor)
        # It says how the residents were counted by that step. The next update fills it again.
        editor.connection.execute("DELETE FROM nc_counted")
    job.note(tr("'{step}' is undone.").format(step=entry.title))
    return entry
