"""New traffic reaches a finished cadastre: every paper says so until the levels are scaled and confirmed."""

import subprocess

from screenshots import run_desktop

import noise_cadastre as nc
from support.cadastres import residents
from support.desktop_marks import needs_desktop
from support.roads import SECTIONS
from support.years import footprints, home, town, values, zone


def text_of(pdf):
    return subprocess.run(["pdftotext", "-layout", pdf, "-"], capture_output=True, text=True, check=True).stdout


@needs_desktop
def test_twice_the_traffic_with_a_slip_on_the_way(tmp_path):
    path = town(
        tmp_path, [home(1, 59.0, 48.0, Adresse="Talstrasse 1"), home(2, 62.0, 51.0, x=40, Adresse="Talstrasse 3")]
    )
    houses = footprints(tmp_path, (0, 20, {"EGID": 1}), (40, 20, {"EGID": 2}))
    nc.update(path, zone(tmp_path) | residents(tmp_path, {1: 4, 2: 6}) | {"BUILDINGS": houses})

    seen = run_desktop("new_traffic", tmp_path, "de", script="stale_work")

    # Each stage is done (✓) or open (○): roads, points, levels, assessment and delivery.
    assert {name: seen[name]["moods"] for name in ("opened", "mistyped", "set-back", "scaled", "confirmed")} == {
        "opened": "✓✓✓✓✓",
        "mistyped": "○✓○○○",
        "set-back": "✓✓✓✓✓",
        "scaled": "✓✓○○○",
        "confirmed": "✓✓✓✓✓",
    }
    for paper in (seen["card text"], text_of(tmp_path / "extract.pdf"), text_of(tmp_path / "map.pdf")):
        assert "Achtung" in paper[:300]
    assert "Achtung" in " ".join(seen["delivered"]["said"])
    assert values(tmp_path / "town.gdb", SECTIONS, "OK", "Lre_Tag") == [("Nein", 76.2)]
    assert values(path, SECTIONS, "OK", "Lre_Tag") == [("Ja", 79.2)]
    assert "Achtung" not in seen["card afterwards"]
