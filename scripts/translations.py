"""Brings i18n/*.ts in line with the texts in the code and the declarations, and compiles the .qm files.

Translations of texts that still exist are kept; a new text gets an empty entry to fill in.
"""

from __future__ import annotations

import ast
import re
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

from checkout import ROOT, register
from lxml import etree

_NOT_SHIPPED = ("benchmark", "tests", "scripts", "docs", "build", "dist")
# "400 Hz", "km/h" and "KB 50 km/h, +3 dB" are the same in every language.
_HAS_A_WORD = re.compile(r"[a-zäöü]{3}")


def source_files() -> list[Path]:
    tops = [path for path in ROOT.iterdir() if not path.name.startswith(".") and path.name not in _NOT_SHIPPED]
    return sorted(file for top in tops for file in ([top] if top.is_file() else top.rglob("*")) if file.suffix == ".py")


def _in_code() -> Iterator[str]:
    for file in source_files():
        calls = (node for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))) if isinstance(node, ast.Call))
        for call in sorted(calls, key=lambda node: node.lineno):
            if (
                isinstance(call.func, ast.Name)
                and call.func.id in ("tr", "mark")
                and isinstance(call.args[0], ast.Constant)
            ):
                yield str(call.args[0].value)


def _in_declarations() -> Iterator[str]:
    from noise_cadastre.core import crosswalks, models
    from noise_cadastre.core.runtime import language

    for model in (edition.model for name in models.NAMES for edition in models.editions(name)):
        for cls in model.classes:
            yield from (
                cls.label,
                *(rule.message for rule in cls.rules),
                *(unique.scope_label for unique in cls.unique),
            )
            for attribute in cls.attributes:
                yield from (
                    attribute.label,
                    attribute.group.label,
                    attribute.group.tab,
                    getattr(attribute.type, "unit", ""),
                )
        codes = (code for codelist in model.codelists.values() for code in codelist.codes)
        yield from (code.label for code in codes if not set(language.TRANSLATED) <= set(code.official))
    walks = (
        walk for route in crosswalks.ROUTES for step in crosswalks.steps(route[0], route[-1]) for walk in step.classes
    )
    yield from (getattr(origin, "note", "") for walk in walks for origin in walk.columns.values())


def sources() -> list[str]:
    return list(dict.fromkeys([*_in_code(), *filter(_HAS_A_WORD.search, _in_declarations())]))


def read(path: Path) -> dict[str, str]:
    messages = etree.parse(str(path)).iter("message") if path.exists() else ()
    return {message.findtext("source"): message.findtext("translation") or "" for message in messages}


def write(path: Path, locale: str, translations: dict[str, str]) -> None:
    from noise_cadastre.core.runtime.language import CONTEXT

    root = etree.Element("TS", version="2.1", language=f"{locale}_CH", sourcelanguage="en")
    context = etree.SubElement(root, "context")
    etree.SubElement(context, "name").text = CONTEXT
    for source, translation in sorted(translations.items()):
        message = etree.SubElement(context, "message")
        etree.SubElement(message, "source").text = source
        etree.SubElement(message, "translation", {} if translation else {"type": "unfinished"}).text = translation
    etree.indent(root, " ")
    path.write_bytes(etree.tostring(root, encoding="utf-8", xml_declaration=True, doctype="<!DOCTYPE TS>") + b"\n")


def main() -> None:
    register()
    from noise_cadastre.core.runtime import language

    texts = sources()
    language.FOLDER.mkdir(exist_ok=True)
    compiler = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    for locale in language.TRANSLATED:
        path = language.FOLDER / f"noise_cadastre_{locale}.ts"
        known = read(path)
        write(path, locale, {text: known.get(text, "") for text in texts})
        subprocess.run([compiler, "-silent", str(path)], check=True)
        print(f"{path.name}: {sum(not known.get(text) for text in texts)} of {len(texts)} texts need a translation")


if __name__ == "__main__":
    main()
