"""Switching the village's states, comparing two, and starting a new version, on the real desktop."""

from screenshots import run_desktop

from support.desktop_marks import LANGUAGE, needs_desktop

pytestmark = needs_desktop


def test_what_the_quiet_pavement_achieves(tmp_path):
    seen = run_desktop("states", tmp_path, LANGUAGE, script="correction")
    now, planned, remediated = (seen[state] for state in ("Istzustand", "Planungshorizont", "Sanierungshorizont"))
    assert (now[0], planned[0], now[1]) == ("Istzustand", "Planungshorizont", planned[1])
    above = [int(figures[2].rpartition(" ")[2]) for figures in (remediated, now, planned)]
    assert above[0] < above[1] < above[2]
    assert "-3.0" in seen["report"]
    assert [count > 0 for count in seen["layers"]] == [True, True]
    assert len(seen["too early"][0]) == 1
    assert (seen["too early"][1] < 2099, seen["begun"][1], seen["begun"][2][:2]) == (True, 2099, now[:2])
