"""What a running operation tells its caller: progress, a log, and a count of everything it changed or left out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from .errors import Cancelled
from .language import tr


class Job:
    """Collects the log in `messages`. Override the `on_` methods and `is_cancelled` to show it elsewhere."""

    def __init__(self) -> None:
        self.messages: list[str] = []
        self._counts: Counter[str] = Counter()
        self._harmless: set[str] = set()
        self._span = (0.0, 1.0)

    def on_message(self, message: str, warning: bool) -> None:
        """Called for each line of the log."""

    def on_progress(self, fraction: float) -> None:
        """Called with the finished part of the whole job, from 0 to 1."""

    def on_dataset(self, dataset: Any) -> None:
        """Called with the writer when a resulting dataset is whole, before it moves into place."""

    def is_cancelled(self) -> bool:
        return False

    def note(self, message: str) -> None:
        self.messages.append(message)
        self.on_message(message, False)

    def warn(self, message: str) -> None:
        self.messages.append(message)
        self.on_message(message, True)

    def count(self, what: str, number: int = 1) -> None:
        """Count a loss or a change. `report_counts` gives each kind one line, however often it happened."""
        if number:
            self._counts[what] += number

    def tally(self, what: str, number: int = 1) -> None:
        """Like `count`, for what is as it should be and so no warning."""
        self._harmless.add(what)
        self.count(what, number)

    def report_counts(self) -> None:
        for what, number, is_harmless in self.counts():
            say = self.note if is_harmless else self.warn
            say(tr("{what} (count: {number})").format(what=what, number=number))
        self.forget_counts()

    def counts(self) -> list[tuple[str, int, bool]]:
        """What has been counted and not yet reported: its text, its number, and whether it is harmless."""
        return [(what, number, what in self._harmless) for what, number in self._counts.items()]

    def forget_counts(self) -> None:
        self._counts.clear()

    def advance(self, fraction: float | None = None) -> None:
        """Report the progress of the current part, and raise `Cancelled` if the user asked to stop."""
        if self.is_cancelled():
            raise Cancelled(tr("Cancelled. Nothing was written."))
        start, end = self._span
        if fraction is not None and end > start:
            self.on_progress(start + (end - start) * min(fraction, 1.0))

    @contextmanager
    def part(self, start: float, end: float) -> Iterator[None]:
        """Let the enclosed step's progress from 0 to 1 fill only `start` to `end` of the current part.

        A look-up on the way takes `part(0, 0)`, and so moves the progress neither on nor back.
        """
        outer = low, high = self._span
        self._span = (low + (high - low) * start, low + (high - low) * end)
        try:
            yield
        finally:
            self._span = outer
