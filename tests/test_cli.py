"""The command line's output and exit status."""

import json
import sqlite3

import pytest

from noise_cadastre.cli import main
from support.zurich import point, zurich_dataset


@pytest.fixture
def command(capsys):
    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def faulty(tmp_path):
    return zurich_dataset(tmp_path / "faulty.gpkg", points=[point(457, Lr_Tag=658.0)])


def test_valid_data_exits_0(command, tmp_path):
    dataset = zurich_dataset(tmp_path / "valid.gpkg", points=[point(1)])
    assert command("validate", dataset, "--json") == (0, "[]\n", "Errors: 0. Warnings: 0.\n")
    assert command("convert", dataset, tmp_path / "out.xtf")[:2] == (0, "")


def test_errors_exit_1_and_are_listed_as_json(command, faulty):
    status, output, messages = command("validate", faulty, "--json")
    assert status == 1
    assert json.loads(output) == [
        {
            "severity": "error",
            "rule": "range",
            "class": "Ermittlung_Punkt",
            "id": "p457",
            "attribute": "Lr_Tag",
            "value": "658",
            "message": "Ermittlung_Punkt 457: Lr_Tag is 658, allowed is 0.0 to 100.0.",
            "x": 2690457.0,
            "y": 1260010.0,
        }
    ]
    assert "Error: Value out of range (1)" in messages


def test_export_is_refused_unless_forced_and_import_is_not(command, faulty, tmp_path):
    assert command("convert", faulty, tmp_path / "out.gdb")[0] == 1
    assert not (tmp_path / "out.gdb").exists()
    assert command("convert", faulty, tmp_path / "out.gdb", "--force")[0] == 0
    assert command("convert", tmp_path / "out.gdb", tmp_path / "back.gpkg")[0] == 0


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["out.csv"], "does not tell the format"),
        (["out.xtf", "--edition", "V9"], "has no edition V9"),
        (["faulty.gpkg"], "is an input and is never changed"),
        (["out.gpkg", "--model", "federal", "--set", "RULING_YEAR=soon"], "RULING_YEAR is soon, which is not a number"),
    ],
)
def test_unusable_arguments_exit_2(command, faulty, tmp_path, arguments, cause):
    status, output, messages = command("convert", faulty, tmp_path / arguments[0], *arguments[1:])
    assert (status, output) == (2, "")
    assert cause in messages
    assert [path.name for path in tmp_path.iterdir()] == ["faulty.gpkg"]


def test_unusable_source_prints_no_json(command, tmp_path):
    (tmp_path / "notes.gpkg").write_text("not a database")
    for name in ("missing.xtf", "notes.gpkg"):
        status, output, messages = command("validate", tmp_path / name, "--json")
        assert (status, output) == (2, "")
        assert name in messages


def test_a_newer_format_version_is_refused(command, faulty):
    connection = sqlite3.connect(faulty)
    connection.executescript("UPDATE nc_meta SET value = '99' WHERE key = 'format_version'")
    connection.close()
    status, _, messages = command("validate", faulty)
    assert status == 2
    assert "format version 99" in messages
