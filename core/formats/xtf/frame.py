"""A transfer's frame: its sections, header and baskets, after chapter 3.3 of the INTERLIS 2.3 reference manual.

What ilivalidator rejects is a fault. What the manual forbids and ilivalidator lets pass is a remark.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from pathlib import Path

from ...markup import safe_xml
from ...markup.xml_text import Element, local_name
from ...runtime.errors import InputError
from ...runtime.job import Job
from ...runtime.language import mark, tr
from . import NAMESPACE

_VALUES = {
    "KIND": ("FULL", "INITIAL", "UPDATE"),
    "CONSISTENCY": ("COMPLETE", "INCOMPLETE", "INCONSISTENT", "ADAPTED"),
    "OPERATION": ("INSERT", "UPDATE", "DELETE"),
}
_LACKS = mark("In the header, {element} lacks {attribute}.")


def split(tag: str) -> tuple[str, str, str]:
    """Model, topic and class of an object's tag."""
    model, _, rest = local_name(tag).partition(".")
    topic, _, name = rest.rpartition(".")
    return model, topic, name


class Frame:
    def __init__(self, path: Path) -> None:
        self._path = path
        self.versions: dict[str, str] = {}
        """Of the models that the header names."""
        self.faults: dict[str, None] = {}
        self.remarks: dict[str, None] = {}
        self._sections: list[str] = []
        self._basket_names: dict[str, None] = {}

    def baskets(self, job: Job, shortcut: safe_xml.Shortcut | None = None) -> safe_xml.Runs:
        """Each basket with a run of its objects."""
        tag, current = safe_xml.root_tag(self._path), None
        if tag != f"{{{NAMESPACE}}}TRANSFER":
            if "interlis.ch" in tag:
                message = tr("{file} is a transfer in another INTERLIS version ({tag}). Only INTERLIS 2.3 is read.")
            else:
                message = tr("{file} is not an INTERLIS 2.3 transfer (XTF): its root element is {tag}.")
            raise InputError(message.format(file=self._path.name, tag=tag))
        for parent, children in safe_xml.stream(self._path, job, 3, shortcut):
            line = [parent, *parent.iterancestors()]
            if len(line) > 1 and line[-2] is not current:
                current = line[-2]
                self._begin_section(current)
            if len(line) == 3 and self._sections[-1] == "DATASECTION":
                self._check_basket(parent, children)
                yield parent, children
            elif len(line) == 3 and local_name(parent.tag) == "MODELS":
                self._read_models(children)

    def _begin_section(self, section: Element) -> None:
        name = local_name(section.tag)
        if name not in ("HEADERSECTION", "DATASECTION"):
            message = tr("{file} has the section {tag}, which INTERLIS 2.3 does not know.")
            raise InputError(message.format(file=self._path.name, tag=name))
        self._sections.append(name)
        if name == "HEADERSECTION" and section.get("SENDER") is None:
            self.faults[tr("The header does not name the sender (SENDER).")] = None
        if name == "HEADERSECTION" and section.get("VERSION") != "2.3":
            self.remarks[tr(_LACKS).format(element=name, attribute='VERSION="2.3"')] = None

    def _read_models(self, entries: list[Element]) -> None:
        for entry in entries:
            for name in ("NAME", "VERSION", "URI") if local_name(entry.tag) == "MODEL" else ():
                if entry.get(name) is None:
                    text = tr(_LACKS).format(element="MODEL", attribute=name)
                    (self.faults if name == "NAME" else self.remarks)[text] = None
            if entry.get("NAME"):
                self.versions[entry.get("NAME")] = entry.get("VERSION", "")

    def _check_basket(self, basket: Element, objects: list[Element]) -> None:
        name = local_name(basket.tag)
        self._basket_names[name] = None
        self._check_values(basket)
        # Nearly every object has only its id.
        for element in objects:
            if len(element.attrib) > 1:
                self._check_values(element)
        for tag in {element.tag for element in objects}:
            model, topic, cls = split(tag)
            if local_name(tag) == "DELETE":
                self._refuse("<DELETE>")
            if name.partition(".")[0] == model and name != f"{model}.{topic}":
                text = tr("Objects of {name} stand in a basket of another topic, {basket}.")
                self.remarks[text.format(name=cls, basket=name)] = None

    def _check_values(self, element: Element) -> None:
        for name, allowed in _VALUES.items():
            value = element.get(name)
            if value in ("UPDATE", "DELETE") and value in allowed:
                self._refuse(f'{name}="{value}"')
            if value is not None and value not in allowed:
                text = tr("{attribute} cannot be '{value}' in a transfer. Its values are: {values}.")
                self.faults[text.format(attribute=name, value=value, values=", ".join(allowed))] = None

    def _refuse(self, sign: str) -> None:
        message = tr(
            "{file} is an incremental transfer ({sign}): it holds changes to an earlier delivery, not a cadastre. "
            "Ask for a full transfer."
        )
        raise InputError(message.format(file=self._path.name, sign=sign))

    def conclude(self, topics: Mapping[str, Collection[str]]) -> None:
        """Once all is read. `topics` has those of each model that we know; of any other, the header must tell."""
        if self._sections[:1] != ["HEADERSECTION"]:
            self.faults[tr("The transfer does not begin with its header (HEADERSECTION).")] = None
        elif self._sections != ["HEADERSECTION", "DATASECTION"]:
            self.remarks[tr("The transfer does not consist of one header and one data section.")] = None
        for name in self._basket_names:
            model, _, topic = name.partition(".")
            if topic not in topics[model] if model in topics else model not in self.versions:
                self.faults[tr("The basket {basket} is no topic of the transfer's models.").format(basket=name)] = None
            elif model not in self.versions and "HEADERSECTION" in self._sections:
                self.remarks[tr(_LACKS).format(element="MODELS", attribute=model)] = None
