"""For transfers with one planted fault, or one oddity that is no fault, our verdict equals ilivalidator's."""

import random
from concurrent.futures import ThreadPoolExecutor
from copy import deepcopy

import pytest
from lxml import etree

from noise_cadastre import InputError, Job, convert, validate
from noise_cadastre.core import models
from noise_cadastre.core.models.types import Boolean, Codelist, Date, Number, Text
from support import transfer_structure
from support.datasets import filled_dataset
from support.reference import ilivalidator, model_folder

NS = "{http://www.interlis.ch/INTERLIS2.3}"


class Transfer:
    """A valid transfer to plant something in. Which object and attribute is left to the seed."""

    def __init__(self, path, edition, seed):
        self.root, self.rng = etree.parse(str(path)).getroot(), random.Random(seed)
        self.model = models.edition("federal", edition).model

    def objects(self, name):
        suffix = "." + self.model.by_name[name].transfer_name
        return [element for basket in self.root[1] for element in basket if element.tag.endswith(suffix)]

    def any(self, name):
        return self.rng.choice(self.objects(name))

    def pick(self, kind, test=lambda attribute: True):
        choices = [
            (element, attribute)
            for cls in self.model.classes
            for attribute in cls.attributes
            if isinstance(attribute.type, kind) and test(attribute)
            for element in self.objects(cls.name)[0].findall(NS + attribute.transfer_name)
        ]
        return self.rng.choice(choices)

    def set(self, kind, text, test=lambda attribute: True):
        element, attribute = self.pick(kind, test)
        element.text = text(attribute.type) if callable(text) else text

    def reference(self):
        return self.pick(Codelist, lambda a: a.type.catalogue and a.mandatory)[0]

    def line(self):
        return self.any("noisebarrier").find(f".//{NS}POLYLINE")

    def coordinate(self, axis):
        return self.any("pointofdetermination").find(f".//{NS}{axis}")


def remove(element):
    element.getparent().remove(element)


def put(element, text):
    element.text = text


def beside(element, change=lambda copy: None):
    copy = deepcopy(element)
    change(copy)
    element.addnext(copy)


def beyond(steps):
    return lambda kind: f"{kind.maximum + steps * 10**-kind.decimals:.{kind.decimals + 1}f}"


def add_arc(transfer):
    end = transfer.line()[1]
    end.tag = NS + "ARC"
    for name, axis in (("A1", 0), ("A2", 1)):
        etree.SubElement(end, NS + name).text = f"{float(end[axis].text) - 3:.3f}"


def second_basket(transfer):
    basket = transfer.root[1][1]
    other = etree.SubElement(transfer.root[1], basket.tag, BID="other")
    other.append(transfer.any("pointofdetermination"))


def orphan_calculation(transfer):
    beside(transfer.any("dispersion_calculation"), lambda copy: copy.set("TID", "unused"))


def unknown_class(transfer):
    basket = transfer.root[1][0]
    etree.SubElement(basket, basket.tag + ".foo", TID="foo")


def link(transfer):
    return transfer.any("pointofdetermination").find(NS + "dispersion_calculation")


def is_limited(attribute):
    return attribute.type.length


def one_line(attribute):
    return not attribute.type.multiline


def is_enumeration(attribute):
    return not attribute.type.catalogue


# Name: (the rule that we must report, or None if the transfer stays valid; what to plant)
CASES = {
    "untouched": (None, lambda t: None),
    "above the range": ("range", lambda t: t.set(Number, beyond(1))),
    "rounds to above the range": ("range", lambda t: t.set(Number, beyond(0.5))),
    "rounds into the range": (None, lambda t: t.set(Number, beyond(0.4))),
    "below the range": ("range", lambda t: t.set(Number, lambda kind: str(kind.minimum - 1))),
    "half below the range": (
        None,
        lambda t: t.set(Number, lambda k: f"{k.minimum - 0.5 * 10**-k.decimals:.{k.decimals + 1}f}"),
    ),
    "exponent": (None, lambda t: t.set(Number, lambda kind: f"{kind.minimum:e}")),
    "decimal comma": ("type", lambda t: t.set(Number, "1,0")),
    "not a number": ("type", lambda t: t.set(Number, "NaN")),
    "padded number": ("transfer", lambda t: t.set(Number, lambda kind: f" {kind.minimum} ")),
    "boolean as digit": ("type", lambda t: t.set(Boolean, "1")),
    "date with dots": ("type", lambda t: t.set(Date, "25.10.2019")),
    "month 13": ("type", lambda t: t.set(Date, "2019-13-01")),
    "30 February": (None, lambda t: t.set(Date, "2019-02-30")),
    "date too early": ("range", lambda t: t.set(Date, "1500-01-01")),
    "text too long": ("length", lambda t: t.set(Text, lambda kind: "ä" * (kind.length + 1), is_limited)),
    "text just fits": (None, lambda t: t.set(Text, lambda kind: "ä" * kind.length, is_limited)),
    "emoji counts twice": ("length", lambda t: t.set(Text, lambda kind: "a" * (kind.length - 1) + "🚋", is_limited)),
    "line break in TEXT": ("line-break", lambda t: t.set(Text, "a\nb", one_line)),
    "tab in TEXT": ("line-break", lambda t: t.set(Text, "a\tb", one_line)),
    "line break in MTEXT": (None, lambda t: t.set(Text, "a\nb", lambda a: a.type.multiline)),
    "markup in a text": ("type", lambda t: etree.SubElement(t.pick(Text)[0], NS + "b")),
    "mandatory absent": ("mandatory", lambda t: remove(t.pick(object, lambda a: a.mandatory)[0])),
    "mandatory empty": ("mandatory", lambda t: t.set(Text, "", lambda a: a.mandatory)),
    "optional absent": (None, lambda t: remove(t.pick((Text, Number), lambda a: not a.mandatory)[0])),
    "attribute twice": (None, lambda t: beside(t.pick(Text)[0])),
    "unknown attribute": ("unknown-attribute", lambda t: put(etree.SubElement(t.any("noisebarrier"), NS + "foo"), "1")),
    "unknown class": ("unknown-class", unknown_class),
    "unknown enumerator": ("code", lambda t: t.set(Codelist, "Measured", is_enumeration)),
    "unknown item": ("code", lambda t: t.reference()[0][0].set("REF", "4999")),
    "item of another list": ("code", lambda t: t.reference()[0][0].set("REF", "5001")),
    "code for an id": ("code", lambda t: t.any("streetemission").find(f"{NS}tram_noise")[0][0].set("REF", "k6w1")),
    "wrong structure": (
        "transfer",
        lambda t: setattr(s := t.reference()[0], "tag", s.tag.rpartition(".")[0] + ".es_CatRef"),
    ),
    "dangling link": ("link", lambda t: link(t).set("REF", "nowhere")),
    "link to another class": ("link", lambda t: link(t).set("REF", "noisebarrier-0")),
    "link into another basket": ("link", second_basket),
    "link absent": ("mandatory", lambda t: remove(link(t))),
    "calculation without points": ("cardinality", orphan_calculation),
    "two inputs for one line": (
        "cardinality",
        lambda t: beside(t.any("inputdata_tram"), lambda c: c.set("TID", "again")),
    ),
    "id twice": ("tid-unique", lambda t: t.any("affected_analysis").set("TID", "noisebarrier-1")),
    "id of a catalogue item": ("tid-unique", lambda t: t.any("affected_analysis").set("TID", "4002")),
    "id of a basket": ("tid-unique", lambda t: t.any("affected_analysis").set("TID", t.root[1][0].get("BID"))),
    "id with a space": ("tid", lambda t: t.any("affected_analysis").set("TID", "a b")),
    "id in braces": ("tid", lambda t: t.any("affected_analysis").set("TID", "{a}")),
    "id absent": ("tid", lambda t: t.any("affected_analysis").attrib.pop("TID")),
    "basket id twice": ("transfer", lambda t: t.root[1][0].set("BID", t.root[1][1].get("BID"))),
    "no sender": ("transfer", lambda t: t.root[0].attrib.pop("SENDER")),
    "identifier twice": (None, lambda t: [put(o.find(NS + "ID_pod"), "1") for o in t.objects("pointofdetermination")]),
    "outside LV95": ("coordinate", lambda t: put(t.coordinate("C2"), "200000.000")),
    "too high": ("coordinate", lambda t: put(t.coordinate("C3"), "5000.001")),
    "rounds to the top": (None, lambda t: put(t.coordinate("C3"), "5000.0004")),
    "no height": ("height", lambda t: remove(t.coordinate("C3"))),
    "height NaN": ("height", lambda t: put(t.line()[0][2], "NaN")),
    "east not a number": ("geometry", lambda t: put(t.coordinate("C1"), "x")),
    "repeated vertex": ("repeated-vertex", lambda t: beside(t.line()[0])),
    "vertex above another": ("repeated-vertex", lambda t: beside(t.line()[0], lambda copy: put(copy[2], "1.000"))),
    "vertex 0.3 mm on": (
        "repeated-vertex",
        lambda t: beside(t.line()[0], lambda copy: put(copy[0], copy[0].text + "3")),
    ),
    "one vertex": ("geometry", lambda t: [remove(vertex) for vertex in t.line()[1:]]),
    "line that turns back": (None, lambda t: (line := t.line()).append(deepcopy(line[0]))),
    "arc": ("geometry", add_arc),
    "empty reference": ("mandatory", lambda t: remove(t.reference()[0][0])),
}
CASES |= transfer_structure.CASES
# The older editions are sampled where they differ. They let a reference be empty.
OLDER = ["untouched", "above the range", "mandatory absent", "empty reference", "date too early", "unknown item"]
PLAN = [
    *(("V1_3", name) for name in CASES),
    *(("V1_2", name) for name in ("untouched", "text too long", "text just fits", "empty reference")),
    *((edition, name) for edition in ("V1_1", "draft-2021") for name in OLDER),
]


@pytest.fixture(scope="module")
def verdicts(shared, tmp_path_factory):
    """Each planted file with ilivalidator's verdict, which is worked out for all of them at once."""
    folder = tmp_path_factory.mktemp("verdicts")
    jobs = {}
    for edition in dict(PLAN):
        dataset = filled_dataset(folder / f"{edition}.gpkg", "federal", edition=edition)
        convert(dataset, folder / f"{edition}.xtf", edition=edition, write_catalogue=True)
    for seed, (edition, name) in enumerate(PLAN):
        transfer = Transfer(folder / f"{edition}.xtf", edition, seed)
        CASES[name][1](transfer)
        (folder / f"{seed}.xtf").write_bytes(etree.tostring(transfer.root))
        jobs[edition, name] = (
            model_folder(shared, edition, folder),
            folder / f"{edition}_catalogue.xml",
            folder / f"{seed}.xtf",
        )
    with ThreadPoolExecutor(2) as pool:
        return dict(zip(jobs, pool.map(lambda job: (job[2], *ilivalidator(*job)), jobs.values())))


@pytest.mark.parametrize(("edition", "name"), PLAN)
def test_our_verdict_is_the_reference_validators(verdicts, edition, name):
    path, is_valid, their_errors = verdicts[edition, name]
    if CASES[name][0] == transfer_structure.REFUSED:
        with pytest.raises(InputError, match="is an incremental transfer"):
            convert(path, path.with_suffix(".gpkg"))
        return
    job = Job()
    rules = {finding.rule for finding in validate(path, job=job) if finding.severity == "error"}
    if CASES[name][0] == transfer_structure.REMARK:
        assert (rules, is_valid) == (set(), True)
        assert any("header" in message or "another topic" in message for message in job.messages)
        return
    assert (not rules) == is_valid, (rules, their_errors)
    expected = None if name == "empty reference" and edition in ("V1_1", "draft-2021") else CASES[name][0]
    assert expected in rules if expected else not rules
