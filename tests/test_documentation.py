"""The generated pages are current, links lead somewhere, and every algorithm has its help."""

import re

import write_reference
from checkout import ROOT

from noise_cadastre.core import models
from noise_cadastre.core.checks.findings import RULES

LINK = r'(?:\]\(|src=")([^)#"]+)'


def test_reference_pages_are_current(provider):
    on_disk = {path.name: path.read_text(encoding="utf-8") for path in write_reference.FOLDER.iterdir()}
    assert on_disk == write_reference.pages(provider), "run make generated"


def test_links_and_pictures_exist():
    pages = [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]
    links = [(page, link) for page in pages for link in re.findall(LINK, page.read_text(encoding="utf-8"))]
    assert len(links) > 20
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []


def test_help_says_what_it_does_by_which_rule_and_what_it_needs(provider):
    for algorithm in provider.algorithms():
        _, _, needs = algorithm.shortHelpString().split("\n\n")
        assert needs.startswith("It needs"), algorithm.name()


def test_every_declared_rule_has_a_title():
    assert {rule.id for model in models.all_models() for cls in model.classes for rule in cls.rules} <= set(RULES)
