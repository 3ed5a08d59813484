"""Where an object's values stand among its elements.

Objects with the same sequence of tags have the same layout, so the structure is examined once for each
sequence and the values are then picked by position. This is what makes the reader fast.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from ...markup.xml_text import Element, local_name
from ...models.declaration import Attribute, FeatureClass
from ...models.edition_view import Interlis
from ...models.spelling import fold
from ...models.types import POINT, Codelist, Geometry, Link
from ...runtime.language import tr
from . import CATALOGUE_TOPIC, NAMESPACE

AXES = ("C1", "C2", "C3")
"""The keys of a point's coordinates among the texts. An extra column of such a name is renamed."""


def structure_tag(ili: Interlis, codelist: Codelist) -> str:
    return f"{ili.catalogue_model}.{CATALOGUE_TOPIC}.{codelist.transfer_name}_CatRef"


@dataclass
class Layout:
    """Numbers are positions in `list(element.iter())`; keys are columns."""

    texts: dict[str, int] = field(default_factory=dict)
    references: dict[str, int] = field(default_factory=dict)
    whole: dict[str, int] = field(default_factory=dict)
    """Elements to be read as a whole: lines, and attributes that the model lacks."""
    kept: list[tuple[str, int, str]] = field(default_factory=list)
    """Column, position and problem."""
    faults: list[tuple[str, str, str]] = field(default_factory=list)
    """Attribute, rule and message."""


class Examiner:
    """Works out layouts for one class. `is_plain`: its objects are in the model itself, not in an extension."""

    def __init__(self, cls: FeatureClass, ili: Interlis, is_plain: bool, extra_column: Callable[[str], str]) -> None:
        self._cls, self._ili, self._is_plain, self._extra_column = cls, ili, is_plain, extra_column
        # The canton's own model is not at hand, so its spellings are not known either.
        self._is_loose = ili.generated and not is_plain
        self._key = fold if self._is_loose else str
        self._by_name = {self._key(name): a for a in cls.attributes for name in (a.transfer_name, *a.aliases)}

    def layout(self, elements: list[Element]) -> Layout:
        layout, seen = Layout(), set()
        position = {element: index for index, element in enumerate(elements)}
        for child in self._children(elements[0]):
            name = local_name(child.tag)
            attribute = self._attribute(child)
            column = attribute.name if attribute else self._extra_column(name)
            if column in seen:
                layout.kept.append((column, position[child], "repeated"))
            elif attribute:
                self._place(layout, attribute, child, position)
            else:
                layout.whole[column] = position[child]
                if self._is_plain:
                    text = tr("The model has no attribute {attribute}. It is kept as an extra column.")
                    layout.faults.append((name, "unknown-attribute", text.format(attribute=name)))
            seen.add(column)
        return layout

    def _children(self, element: Element) -> list[Element]:
        """With the members of a structure that only wraps attributes of ours, as an attribute group would."""
        children = []
        for child in element:
            is_group = self._is_loose and not self._attribute(child) and len(child) == 1
            members = list(child[0]) if is_group else []
            children += members if any(map(self._attribute, members)) else [child]
        return children

    def _attribute(self, child: Element) -> Attribute | None:
        found = self._by_name.get(self._key(local_name(child.tag)))
        if not found and self._is_loose and len(child) and local_name(child[0].tag) in ("COORD", "POLYLINE"):
            return self._cls.by_name.get(self._cls.geometry_column or "")
        return found

    def _place(self, layout: Layout, attribute: Attribute, child: Element, position: dict[Element, int]) -> None:
        kind, column = attribute.type, attribute.name
        if isinstance(kind, Geometry):
            axes = list(child[0]) if len(child) == 1 and local_name(child[0].tag) == "COORD" else []
            if kind.kind == POINT and not kind.line_column and tuple(local_name(a.tag) for a in axes) == AXES:
                layout.texts.update(zip(AXES, map(position.__getitem__, axes)))
            elif len(child):
                layout.whole[column] = position[child]
        elif isinstance(kind, Codelist) and kind.catalogue:
            self._place_reference(layout, attribute, kind, child, position)
        elif len(child):
            layout.kept.append((column, position[child], "type"))
        else:
            (layout.references if isinstance(kind, Link) else layout.texts)[column] = position[child]

    def _place_reference(
        self, layout: Layout, attribute: Attribute, codelist: Codelist, child: Element, position: dict[Element, int]
    ) -> None:
        structure = child[0] if len(child) else None
        reference = None if structure is None else structure.find(f"{{{NAMESPACE}}}Reference")
        expected = structure_tag(self._ili, codelist)
        if structure is None or len(child) > 1 or len(structure) > (reference is not None):
            layout.kept.append((attribute.name, position[child], "type"))
        elif reference is None:
            problem = "empty-reference" if self._ili.reference_may_be_empty else "no-reference"
            layout.kept.append((attribute.name, position[child], problem))
        else:
            layout.references[attribute.name] = position[reference]
        if structure is not None and local_name(structure.tag) != expected and self._is_plain:
            text = tr("{attribute} must hold the structure {structure}.")
            name = attribute.transfer_name
            layout.faults.append((name, "transfer", text.format(attribute=name, structure=expected)))
