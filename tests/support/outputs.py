"""For tests of what becomes of files when a job fails."""

import os
import subprocess
import sys

import pytest
from checkout import ROOT

TARGETS = ["out.gpkg", "out.xtf", "out.gdb", "out", "out.zip"]
posix_only = pytest.mark.skipif(os.name != "posix", reason="uses POSIX signals and resource limits")


def snapshot(folder):
    """Every file with its bytes, apart from what a killed run leaves in its hidden folder."""
    files = (path for path in folder.rglob("*") if path.is_file() and ".partial-" not in str(path))
    return {str(path.relative_to(folder)): path.read_bytes() for path in files}


def in_a_process(script, *arguments):
    start = f"import sys; sys.path.append({str(ROOT / 'scripts')!r}); import checkout; checkout.register()\n"
    return subprocess.run(
        [sys.executable, "-c", start + script, *map(str, arguments)],
        capture_output=True,
        text=True,
        timeout=120,
        check=False,
    )
