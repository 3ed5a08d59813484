"""Every text has a German, a French and an Italian translation, with the same placeholders."""

from string import Formatter

import pytest
import translations
from qgis.PyQt.QtCore import QTranslator

from noise_cadastre import validate
from noise_cadastre.core import models
from noise_cadastre.core.models.spelling import code_finder
from noise_cadastre.core.runtime import language
from support.zurich import point, zurich_dataset


@pytest.fixture(scope="module")
def sources():
    return set(translations.sources())


@pytest.fixture(params=language.TRANSLATED)
def locale(request):
    yield request.param
    language.use("en")


def texts(locale):
    return translations.read(language.FOLDER / f"noise_cadastre_{locale}.ts")


def test_nothing_is_missing_or_stale(sources, locale):
    translated = {source for source, translation in texts(locale).items() if translation.strip()}
    assert sources - translated == set(), "run make generated, and translate these"
    assert set(texts(locale)) - sources == set(), "run make generated"


def test_placeholders_and_paragraphs_are_kept(locale):
    def shape(text):
        return sorted({(name, form) for _, name, form, _ in Formatter().parse(text) if name is not None}), text.count(
            "\n\n"
        )

    assert [source for source, translation in texts(locale).items() if shape(source) != shape(translation)] == []


def test_german_is_spelt_the_swiss_way():
    assert [text for text in texts("de").values() if "ß" in text] == []


def test_compiled_file_is_current(qgis_app, locale):
    compiled = QTranslator()
    assert compiled.load(str(language.FOLDER / f"noise_cadastre_{locale}.qm"))
    stale = [
        source
        for source, text in texts(locale).items()
        if compiled.translate(language.CONTEXT, source.encode()) != text
    ]
    assert stale == [], "run make generated"


def test_each_label_of_a_codelist_leads_back_to_its_own_code(locale):
    """Otherwise a drop-down would show two equal entries, or a table's label would be read as another code."""
    for codelist in (codelist for model in models.all_models() for codelist in model.codelists.values()):
        find = code_finder(codelist)
        assert [find(code.label_in(locale)) for code in codelist.codes] == list(codelist.by_value), codelist.name


def test_findings_are_translated(locale, tmp_path):
    dataset = zurich_dataset(tmp_path / "zh.gpkg", points=[point(457, Lr_Tag=658.0)])
    (english,) = validate(dataset)
    language.use(locale)
    (translated,) = validate(dataset)
    assert translated.message != english.message
    assert all(part in translated.message for part in ("Ermittlung_Punkt 457", "Lr_Tag", "658", "100.0"))
