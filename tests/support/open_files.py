"""Windows cannot move or delete an open file. This notices on Linux where we would try."""

import os
import sys
from contextlib import suppress
from pathlib import Path

OFFENCES = []


def _open_files():
    for descriptor in Path("/proc/self/fd").glob("*"):
        # Another thread may close it meanwhile.
        with suppress(FileNotFoundError):
            if descriptor.is_symlink():
                yield os.path.realpath(descriptor)


def _audit(event, arguments):
    if event in ("shutil.rmtree", "os.rename"):
        path = Path(os.fsdecode(arguments[0]))
        if any(name.startswith((".partial-", "noise-cadastre-")) for name in (path.name, path.parent.name)):
            held = (Path(name) for name in _open_files() if not name.endswith(" (deleted)"))
            OFFENCES.extend((event, str(file)) for file in held if file.is_relative_to(path))


def watch():
    sys.addaudithook(_audit)
