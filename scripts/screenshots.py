"""Takes the tutorial's screenshots on the real QGIS desktop: `screenshots.py [FOLDER] [--language de] [--all]`.

It needs `xvfb-run`. The steps are those of the desktop tests, in tests/support.
"""

from __future__ import annotations

import argparse
import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from checkout import ROOT, register

TUTORIAL = ("new-cadastre", "federal-input", "zurich-slip", "findings", "corrected", "extract", "panel")
_SETTINGS = """[PythonPlugins]
noise_cadastre={plugin}
processing=true
[locale]
overrideFlag=true
userLocale={language}
[qgis]
checkVersion=false
[fonts]
downloadMissingFonts=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
"""


def run_desktop(
    scenario: str,
    folder: Path,
    language: str = "en",
    plugin: bool = True,
    script: str = "walkthrough",
    options: Sequence[str] = (),
) -> dict[str, Any]:
    """Play a scenario in a clean profile. Its files and pictures go to `folder`; returns what it observed."""
    home = Path(tempfile.mkdtemp(dir=folder))
    profile = home / "profiles" / "default"
    (profile / "python" / "plugins").mkdir(parents=True)
    (profile / "QGIS").mkdir()
    if plugin:
        (profile / "python" / "plugins" / "noise_cadastre").symlink_to(ROOT)
    for name in ("QGIS3.ini", "QGIS4.ini"):
        (profile / "QGIS" / name).write_text(_SETTINGS.format(plugin=str(plugin).lower(), language=language))
    command = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24", "qgis", "--nologo", "--noversioncheck"]
    command += [*options, "--profiles-path", str(home), "--code", str(ROOT / "tests" / "support" / f"{script}.py")]
    given = {"scenario": scenario, "folder": str(folder), "tests": str(ROOT / "tests")}
    environment = {**os.environ, "QT_QPA_PLATFORM": "xcb", "TMPDIR": str(home), "WALKTHROUGH": json.dumps(given)}
    log, result = folder / f"{scenario}.log", folder / f"{scenario}.json"
    with log.open("w") as output:
        desktop = subprocess.Popen(
            command, env=environment, cwd=home, stdout=output, stderr=output, start_new_session=True
        )
        try:
            desktop.wait(240)
        except subprocess.TimeoutExpired:
            os.killpg(desktop.pid, signal.SIGKILL)
    observed = json.loads(result.read_text(encoding="utf-8")) if result.exists() else {"failure": "QGIS ended early."}
    if "failure" in observed:
        raise RuntimeError(f"{observed['failure']}\n{log.read_text(errors='replace')[-2000:]}")
    return dict(observed)


def _write_street(folder: Path) -> None:
    sys.path.append(str(ROOT / "tests"))
    register()
    from support.cadastres import cadastre

    cadastre(folder)


def _print_extract(folder: Path) -> None:
    demo = folder / "demo"
    environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen"}
    subprocess.run(
        [sys.executable, ROOT / "scripts" / "demo.py", demo], check=True, capture_output=True, env=environment
    )
    subprocess.run(
        ["pdftoppm", "-r", "80", "-png", "-singlefile", demo / "extract.pdf", folder / "extract"], check=True
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "docs" / "images")
    parser.add_argument("--language", default="en")
    parser.add_argument("--all", action="store_true", help="also a picture of every tab of every form")
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="cadastre-") as scratch:
        for scenario in ("zurich_road", *(["every_form"] if arguments.all else [])):
            run_desktop(scenario, Path(scratch), arguments.language)
        run_desktop("first_roads", Path(scratch), arguments.language, script="commune")
        _write_street(Path(scratch))
        run_desktop("corrected_level", Path(scratch), arguments.language, script="correction")
        run_desktop("village", Path(scratch), arguments.language, script="waits")
        _print_extract(Path(scratch))
        for picture in Path(scratch).glob("*.png"):
            if arguments.all or picture.stem in TUTORIAL:
                shutil.copy(picture, arguments.folder)


if __name__ == "__main__":
    main()
