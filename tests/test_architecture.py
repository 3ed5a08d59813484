"""The directions of the imports, and what Qt 6 and Windows demand of the source."""

import ast
import importlib
from graphlib import TopologicalSorter
from importlib.util import resolve_name

import pytest
from checkout import ROOT
from translations import source_files

# A part may import from its own line and from the lines below it.
PLUGIN_LAYERS = [
    ["plugin", "__init__", "__main__", "cli"],
    ["gui"],
    ["processing"],
    ["project"],
    ["forms"],
    ["styles"],
    ["core"],
]
CORE_LAYERS = [
    ["sample"],
    ["enquiry"],
    ["comparison", "software", "steps"],
    ["exchange"],
    ["crosswalks"],
    ["assessment"],
    ["screening"],
    ["roads"],
    ["capture"],
    ["formats"],
    ["checks"],
    ["results"],
    ["cadastre"],
    ["emission"],
    ["geometry"],
    ["dataset"],
    ["models"],
    ["markup"],
    ["runtime", "__init__"],
]
FILES = {path.relative_to(ROOT).as_posix(): ast.parse(path.read_text(encoding="utf-8")) for path in source_files()}


def imports(name):
    """What a file imports anywhere, as dotted paths. Ours begin with "top"."""
    tree, package = FILES[name], ".".join(["top", *name.split("/")[:-1]])
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def rank(layers, part):
    return next(number for number, parts in enumerate(layers) if part.removesuffix(".py") in parts)


def test_imports_point_one_way():
    wrong = []
    for name in FILES:
        own = name.split("/")
        for target in (path.split(".")[1:] for path in imports(name) if path.startswith("top.")):
            layers, at = (CORE_LAYERS, 1) if own[0] == target[0] == "core" else (PLUGIN_LAYERS, 0)
            if rank(layers, target[at]) < rank(layers, own[at]):
                wrong.append((name, ".".join(target)))
    assert wrong == []


def test_no_file_leads_back_to_itself():
    """Also by an import inside a function, or only for types."""
    names = {f"top.{file.removesuffix('.py').replace('/', '.')}".removesuffix(".__init__"): file for file in FILES}
    needs = {
        name: {path if path in names else path.rpartition(".")[0] for path in imports(file)} & names.keys()
        for name, file in names.items()
    }
    assert len(list(TopologicalSorter(needs).static_order())) == len(FILES)


def test_each_file_of_the_core_has_a_home():
    assert [name for name in FILES if name.startswith("core/") and name.count("/") == 1] == ["core/__init__.py"]


def test_core_imports_neither_qgis_nor_qt_and_nothing_imports_itself_by_name():
    found = [(name, path.partition(".")[0]) for name in FILES for path in imports(name)]
    assert [name for name, top in found if top == "qgis" and name.startswith(("core/", "cli"))] == []
    assert [name for name, top in found if top in ("noise_cadastre", "PyQt5", "PyQt6", "xml")] == []


def calls(*names):
    for file, tree in FILES.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.Call) and ast.unparse(node.func).rpartition(".")[2] in names:
                yield file, node


def test_xml_parsers_are_made_in_one_module():
    assert {file for file, _ in calls("XMLParser", "XMLPullParser", "iterparse", "fromstring")} == {
        "core/markup/safe_xml.py"
    }


def test_text_files_name_their_encoding():
    """Windows would otherwise take its code page."""

    def is_text(call):
        modes = [argument.value for argument in call.args if isinstance(argument, ast.Constant)]
        return "_text" in ast.unparse(call.func) or any(
            mode in ("r", "a") or (mode == "w" and len(call.args) == 1) for mode in modes
        )

    texts = [(file, call) for file, call in calls("open", "read_text", "write_text") if is_text(call)]
    assert texts
    assert [(file, call.lineno) for file, call in texts if "encoding" not in [word.arg for word in call.keywords]] == []


@pytest.mark.usefixtures("qgis_app")
def test_enums_are_scoped():
    """PyQt6 knows Qt.AlignmentFlag.AlignLeft, but not Qt.AlignLeft."""
    unscoped = []
    for file, tree in FILES.items():
        classes = {
            path.rpartition(".")[2]: path.rpartition(".")[0] for path in imports(file) if path.startswith("qgis.")
        }
        for node in ast.walk(tree):
            if (
                isinstance(node, ast.Attribute)
                and isinstance(node.value, ast.Name)
                and node.value.id[0] == "Q"
                and node.value.id in classes
            ):
                value = getattr(
                    getattr(importlib.import_module(classes[node.value.id]), node.value.id), node.attr, None
                )
                if isinstance(value, int) and type(value) is not int:
                    unscoped.append((file, ast.unparse(node)))
    assert unscoped == []
