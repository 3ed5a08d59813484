"""Times a whole process, and prints a row of the table."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import time
from pathlib import Path
from typing import Any, NamedTuple

from checkout import ROOT

SHARED = ROOT.parent / "shared"


class Measure(NamedTuple):
    seconds: float
    megabytes: float


class Bench:
    def __init__(self, folder: Path, points: int, repeat: int) -> None:
        self.folder, self.points, self.repeat = folder, points, repeat

    def time(self, *command: Any, makes: str = "", status: int = 0) -> Measure:
        """From the start of the process to its end."""
        target = self.folder / makes
        if makes and target.exists():
            shutil.rmtree(target) if target.is_dir() else target.unlink()
        start, quiet = time.perf_counter(), subprocess.DEVNULL
        process = subprocess.Popen([sys.executable, *map(str, command)], cwd=self.folder, stdout=quiet, stderr=quiet)
        _, outcome, usage = os.wait4(process.pid, 0)
        if os.waitstatus_to_exitcode(outcome) != status:
            raise SystemExit(f"failed: {command}")
        return Measure(time.perf_counter() - start, usage.ru_maxrss / 1024)

    def ours(self, *arguments: str, **options: Any) -> Measure:
        return self.time(ROOT / "scripts" / "checkout.py", *arguments, **options)

    def make(self, kind: str, name: str, count: int) -> None:
        """In a process of its own, as a child's peak memory starts from its parent's."""
        self.time(Path(__file__).with_name("synthetic.py"), kind, name, count)


def row(job: str, seconds: float, baseline: str, base_seconds: float, target: float | None, memory: float = 0) -> None:
    ratio = seconds / base_seconds
    verdict = "" if target is None else f"{target:g}" + ("" if ratio <= target else " **missed**")
    megabytes = f"{memory:.0f} MB" if memory else ""
    cells = (job, f"{seconds:.3g} s", megabytes, f"{baseline}, {base_seconds:.3g} s", f"{ratio:.2f}", verdict)
    print(f"| {' | '.join(cells)} |", flush=True)
