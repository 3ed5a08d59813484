"""On the real desktop: drop a transfer, type an address, press Enter, and print."""

import shutil
import subprocess

from screenshots import run_desktop

from support.desktop_marks import needs_desktop

pytestmark = needs_desktop


def text(path):
    return " ".join(subprocess.run(["pdftotext", path, "-"], capture_output=True, text=True, check=True).stdout.split())


def test_from_a_dropped_transfer_to_an_extract_and_the_nights_map(solothurn, tmp_path):
    shutil.copy(solothurn, tmp_path / "solothurn.xtf")
    seen = run_desktop("from_a_transfer", tmp_path, "de", script="enquiry")
    assert (seen["mistyped"], seen["found"], seen["clicked"]) == (None, "Engelbergerstr. 57", "Engelbergerstr. 55")
    assert "Am Tag: Immissionsgrenzwert überschritten" in text(tmp_path / "extract.pdf")
    logged = [*seen["logged"], *(tmp_path / "from_a_transfer.log").read_text(errors="replace").splitlines()]
    assert [line for line in logged if "SQL" in line or "OGR" in line] == []
    night = text(tmp_path / "night.pdf")
    expected = (
        "Hochrechnung von IST-Zustand auf 2017",
        "Ermittlungspunkte, Nacht",
        "47.0",
        "Amt für Verkehr",
        "1:1'000",
    )
    assert ([part for part in expected if part not in night], "63.0" in night) == ([], False)
    covers_the_screen, ratio, layer = seen["designer"]
    assert (covers_the_screen, ratio < 2, layer) == (True, True, "Ermittlungspunkte, Nacht")
