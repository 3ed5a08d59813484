"""What a form demands of a value: the errors of `core.checks`, as an expression and in plain words.

To open a form, QGIS parses every constraint once for every field, and function calls are slow to parse.
So the expressions are short and call few functions.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator

from ..core.models.attribute_roles import AWAITED, Role
from ..core.models.declaration import Attribute, FeatureClass, Model, Severity, any_filled
from ..core.models.expressions import column, sibling_layer, value
from ..core.models.types import Boolean, Codelist, Date, Link, Number, Text
from ..core.runtime.language import tr
from .conditions import holds
from .relations import is_embedded

Demand = tuple[str, str]
"""An expression that is true for a good value, and the sentence that says so."""
_CONTROL = r"\x00-\x08\x0b\x0c\x0e-\x1f\x{fffe}\x{ffff}"


def constraint(model: Model, cls: FeatureClass, attribute: Attribute, left_out: Collection[str] = ()) -> Demand:
    """`left_out` are the ids of rules. QGIS takes one expression and one description for each field."""
    field, of_type = column(attribute.name), list(_of_type(model, cls, attribute))
    is_typed = isinstance(attribute.type, (Number, Boolean, Date))
    empty = f"{field} IS NULL" if is_typed else f"({field} IS NULL OR {field} = '')"
    demands: list[Demand] = []
    if attribute.role in AWAITED:
        levels = [level.name for level in cls.playing(Role.EMISSION)]
        text = tr("May stay empty until the noise software has given the levels.")
        demands.append((f"NOT ({empty} AND {any_filled(levels)})", text))
    elif attribute.mandatory:
        demands.append((f"NOT ({empty})", tr("Mandatory.")))
    elif attribute.required_when:
        needed = holds(attribute.required_when, cls)
        demands.append((f"NOT ({empty} AND {needed})", tr("Mandatory given what else is filled in.")))
    if of_type:
        tests, texts = zip(*of_type)
        demands.append((f"({empty} OR ({' AND '.join(tests)}))", " ".join(texts)))
    demands += [
        (f"NOT {holds(rule.broken_when, cls)}", tr("Refused if: {problem}").format(problem=tr(rule.message)))
        for rule in cls.rules
        if rule.attribute == attribute.name and rule.severity is Severity.ERROR and rule.id not in left_out
    ]
    number = f"{attribute.number}: " if attribute.number else ""
    return " AND ".join(test for test, _ in demands), number + " ".join(text for _, text in demands)


def left_to_the_plugin(cls: FeatureClass) -> set[str]:
    """The attributes of a road that get no constraint: in a class as wide as Zürich's, all that may stay empty."""
    ruled = {rule.attribute for rule in cls.rules if rule.severity is Severity.ERROR}
    optional = {a.name for a in cls.fields if not (a.mandatory or a.role in AWAITED or a.name in (*ruled, *cls.links))}
    return optional if cls.playing(Role.COUNT) else set()


def rules_on_counts(cls: FeatureClass) -> set[str]:
    counts = [column(attribute.name) for attribute in cls.playing(Role.COUNT)]
    return {rule.id for rule in cls.rules if any(name in rule.broken_when for name in counts)}


def _of_type(model: Model, cls: FeatureClass, attribute: Attribute) -> Iterator[Demand]:
    kind, field = attribute.type, column(attribute.name)
    from_list = tr("Choose from the list.")
    if isinstance(kind, Number):
        yield from _of_number(kind, field)
    elif isinstance(kind, Text):
        yield from _of_text(kind, field)
    elif isinstance(kind, Boolean):
        yield f"{field} IN (TRUE, FALSE, 0, 1)", from_list
    elif isinstance(kind, Date):
        test = (
            f"to_date({field}) >= to_date({value(kind.earliest)}) AND to_date({field}) <= to_date({value(kind.latest)})"
        )
        yield test, tr("From {low} to {high}.").format(low=kind.earliest, high=kind.latest)
    elif isinstance(kind, Codelist) and kind.codes:
        codes = ", ".join(map(value, kind.by_value))
        # IN compares numbers as numbers, and would let '1.0' pass for '1'.
        test = f"array_contains(array({codes}), to_string({field}))" if kind.numeric else f"{field} IN ({codes})"
        if more := kind.unlabelled:
            test += f" OR ({_matches(field, '[1-9][0-9]*')} AND {field} >= {more.start} AND {field} < {more.stop})"
        yield f"({test})", from_list
    elif isinstance(kind, Link) and not is_embedded(model, cls, kind):
        # An embedded child may be entered before its parent is added; saving checks that link.
        yield f"get_feature({sibling_layer(kind.parent)}, {value(kind.key)}, {field}) IS NOT NULL", from_list


def _of_number(kind: Number, number: str) -> Iterator[Demand]:
    low, high = kind.minimum, kind.maximum
    if low is not None and high is not None:
        text = tr("From {low} to {high}.").format(low=kind.show(low), high=kind.show(high))
        yield f"{number} >= {low} AND {number} <= {high}", text
    elif low is not None:
        yield f"{number} >= {low}", tr("At least {low}.").format(low=kind.show(low))
    elif high is not None:
        yield f"{number} <= {high}", tr("At most {high}.").format(high=kind.show(high))
    if kind.decimals is None:
        yield f"{number} * 0 = 0", tr("A number.")
    else:
        text = tr("Decimals: at most {count}.").format(count=kind.decimals) if kind.decimals else tr("A whole number.")
        # Half a unit added to a whole number of units leaves the remainder ±0.5.
        yield f"((({number} * {10**kind.decimals} + 0.5) % 1) ^ 2 - 0.25) ^ 2 < 1e-13", text


def _of_text(kind: Text, field: str) -> Iterator[Demand]:
    if kind.length:
        yield f"length({field}) <= {kind.length}", tr("At most {count} characters.").format(count=kind.length)
    if kind.multiline:
        yield _matches(field, f"[^{_CONTROL}]*"), tr("No control characters.")
    else:
        yield _matches(field, rf"[^{_CONTROL}\t\n\r]*"), tr("One line of text.")
    if kind.pattern:
        yield _matches(field, kind.pattern), tr("Written like {example}.").format(example=kind.example)


def _matches(field: str, pattern: str) -> str:
    return f"{field} ~ " + value(rf"(*UCP)\A(?:{pattern})\z")
