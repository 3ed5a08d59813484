"""Writes each declared style as a QML file into styles/, in German. Run it with the oldest QGIS that is supported."""

from __future__ import annotations

import json
from typing import Any

from checkout import ROOT, start_qgis
from lxml import etree


def main() -> None:
    application, plugin = start_qgis()
    from noise_cadastre import styles
    from noise_cadastre.core.runtime import language
    from noise_cadastre.styles.qml import style_file

    language.use("de")
    for name in styles.TITLES:
        (ROOT / "styles" / f"{name}.qml").write_text(repeatable(style_file(styles.style(name))), encoding="utf-8")
    index: dict[str, dict[str, Any]] = {}
    for style in (style for style in map(styles.style, styles.TITLES) if style.cls):
        first: dict[str, Any] = {"default": None if style.on_request else style.id, "styles": []}
        index.setdefault(style.model, {}).setdefault(style.cls or "", first)["styles"].append(style.id)
    (ROOT / "styles" / "index.json").write_text(json.dumps(index, indent=1) + "\n", encoding="utf-8")
    plugin.unload()
    application.exitQgis()


def repeatable(qml: str) -> str:
    """QGIS gives each rule a random key; a file should change only with its style."""
    root = etree.fromstring(qml.encode())
    for number, element in enumerate(root.iter("rules", "rule")):
        element.set("key", f"{{00000000-0000-0000-0000-{number:012d}}}")
    # The properties stand twice, once in a form that only versions before QGIS 3.18 read. No style has callouts.
    etree.strip_elements(root, "prop", "callout", with_tail=True)
    return "<!DOCTYPE qgis>\n" + in_order(root)


def in_order(root: Any) -> str:
    """Qt writes attributes in random order."""
    for element in root.iter():
        attributes = sorted(element.attrib.items())
        element.attrib.clear()
        element.attrib.update(attributes)
    etree.indent(root, " ")
    return str(etree.tostring(root, encoding="unicode")) + "\n"


if __name__ == "__main__":
    main()
