"""Damaged and oversized input ends in a dataset or a clear error, soon and within bounded memory."""

import os
import random
import shutil
import subprocess
import sys
import zipfile

import pytest
from checkout import ROOT
from hypothesis import given, settings
from hypothesis import strategies as st

from noise_cadastre import CadastreError, InputError, convert
from support.datasets import filled_dataset

HEAD = '<TRANSFER xmlns="http://www.interlis.ch/INTERLIS2.3"><DATASECTION><M.T BID="b">'
POINT = "LBK_Haupt_uebrigeStrassen_V1_3.Immission_Strasse.pointofdetermination"
TAIL = "</M.T></DATASECTION></TRANSFER>"


def transfer(content, prolog=""):
    return f'{prolog}{HEAD}<{POINT} TID="a">{content}</{POINT}>{TAIL}'


def test_entities_are_never_resolved(tmp_path):
    (tmp_path / "secret.txt").write_text("confidential")
    prolog = f'<!DOCTYPE TRANSFER [<!ENTITY s SYSTEM "{(tmp_path / "secret.txt").as_uri()}">]>'
    (tmp_path / "in.xtf").write_text(transfer("<ID_pod>&s;</ID_pod>", prolog))
    with pytest.raises(InputError, match="has a DOCTYPE declaration"):
        convert(tmp_path / "in.xtf", tmp_path / "out.gpkg")


@pytest.mark.parametrize(
    "name", ["../outside.shp", "a/../../outside.shp", "..\\outside.shp", "C:/outside.shp", "{folder}/outside.shp"]
)
def test_a_zip_cannot_write_outside_its_folder(tmp_path, name):
    with zipfile.ZipFile(tmp_path / "in.zip", "w") as file:
        file.writestr(name.format(folder=tmp_path), "x")
    with pytest.raises(InputError, match="leads outside its folder"):
        convert(tmp_path / "in.zip", tmp_path / "out.gpkg")
    assert [path.name for path in tmp_path.iterdir()] == ["in.zip"]


def expanding(path):
    levels = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
    path.write_text(transfer("<ID_pod>&e9;</ID_pod>", f'<!DOCTYPE TRANSFER [<!ENTITY e0 "ha">{levels}]>'))


def zeros(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as file, file.open("a.dbf", "w") as member:
        for _ in range(100):
            member.write(bytes(2**20))


def many_members(path):
    with zipfile.ZipFile(path, "w") as file:
        for number in range(10_001):
            file.writestr(f"{number}.dbf", "")


@pytest.mark.skipif(os.name != "posix", reason="caps memory with a POSIX resource limit")
@pytest.mark.parametrize(
    ("name", "make", "cause"),
    [
        ("in.xtf", expanding, "DOCTYPE"),
        ("in.xtf", lambda path: path.write_text(transfer("<a>" * 100_000 + "</a>" * 100_000)), "limit"),
        ("in.xtf", lambda path: path.write_text(transfer(f"<ID_pod>{'x' * 11_000_000}</ID_pod>")), "limit"),
        ("in.xtf", lambda path: path.write_text(transfer("<a/>" * 5_000_000)), "limit"),
        ("in.xtf", lambda path: path.write_text(transfer("".join(f"<a{n}/>" for n in range(3000)))), "limit"),
        ("in.zip", zeros, "beyond the limits"),
        ("in.zip", many_members, "beyond the limits"),
    ],
)
def test_limits_refuse_under_a_cap_on_memory_and_time(tmp_path, name, make, cause):
    import resource

    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (800 * 2**20,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))

    make(tmp_path / name)
    command = [sys.executable, ROOT / "scripts" / "checkout.py", "convert", name, "out.gpkg"]
    result = subprocess.run(command, cwd=tmp_path, preexec_fn=cap, capture_output=True, text=True, check=False)
    assert (result.returncode, "Traceback" in result.stderr) == (2, False), result.stderr[-500:]
    assert cause in result.stderr


@pytest.fixture(scope="module")
def valid(tmp_path_factory):
    folder = tmp_path_factory.mktemp("valid")
    for model in ("federal", "zurich"):
        dataset = filled_dataset(folder / f"{model}.gpkg", model, count=2)
        for suffix in (".xtf", ".gdb", ".zip", ""):
            convert(dataset, folder / f"{model}{suffix}")
    return folder


_TOKENS = (
    b"",
    b"NaN",
    b"1e999",
    b"-1",
    b"'",
    b"\xff",
    b"<",
    b"&#0;",
    b" ",
    b"9" * 30,
    b"<a/>",
    b"</COORD><COORD>",
    b"\x00\x00\x00\x00",
    b"\xff\xff\xff\x7f",
)


def mutated(data, rng, is_text):
    for _ in range(rng.randint(1, 4)):
        at = rng.randrange(min(len(data), rng.choice((300, 3000, 10**9))) or 1)
        token = rng.choice((*_TOKENS, rng.randbytes(1), rng.randbytes(4)))
        if rng.random() < 0.08:
            data = data[:at]
        elif is_text and rng.random() < 0.8:
            # A whole value, or a whole element, so that the XML mostly stays well-formed.
            start = data.find(b">", at) + 1
            end = data.find(b"<", start) if rng.random() < 0.7 else data.find(b">", data.find(b"</", start)) + 1
            data = data[:start] + token + data[max(start, end) :]
        else:
            data = data[:at] + token + data[at + len(token) :]
    return data


@pytest.mark.parametrize("name", ["federal.xtf", "zurich.xtf", "zurich.gdb", "federal", "zurich.zip", "zurich.gpkg"])
@settings(max_examples=int(os.environ.get("MUTATIONS", 20)))
@given(seed=st.integers(0, 2**32))
def test_a_mutated_file_gives_a_dataset_or_a_clear_error(valid, tmp_path_factory, name, seed):
    rng, folder = random.Random(seed), tmp_path_factory.mktemp("mutated")
    source = folder / name
    (shutil.copytree if (valid / name).is_dir() else shutil.copy)(valid / name, source)
    victim = rng.choice(sorted(source.iterdir())) if source.is_dir() else source
    victim.write_bytes(mutated(victim.read_bytes(), rng, is_text=name.endswith(".xtf")))
    try:
        convert(source, folder / "out.gpkg")
    except CadastreError as error:
        assert len(str(error)) > 20
        assert sorted(path.name for path in folder.iterdir()) == [name]
    else:
        assert (folder / "out.gpkg").exists()
    shutil.rmtree(folder)


def test_a_geopackage_whose_schema_is_no_text(valid, tmp_path):
    damaged = (valid / "zurich.gpkg").read_bytes().replace(b"CREATE TABLE nc_meta", b"CREATE \xffABLE nc_meta")
    assert b"\xffABLE" in damaged
    (tmp_path / "a.gpkg").write_bytes(damaged)
    with pytest.raises(CadastreError, match=r"a\.gpkg"):
        convert(tmp_path / "a.gpkg", tmp_path / "out.gpkg")
