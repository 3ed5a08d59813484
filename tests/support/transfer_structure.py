"""Faults and oddities in a transfer's frame, after chapter 3.3 of the INTERLIS 2.3 reference manual."""

from copy import deepcopy

from lxml import etree

NS = "{http://www.interlis.ch/INTERLIS2.3}"
REFUSED, REMARK = "refused", "remark"
"""Ours alone: we read no such file; we warn of what the manual forbids and ilivalidator lets pass."""


def header(t):
    return t.root[0]


def model(t):
    return t.root[0][0][-1]


def basket(t):
    return t.root[1][0]


def barrier(t):
    return t.any("noisebarrier")


def rename(element, change):
    element.tag = NS + change(etree.QName(element).localname)


def drop(element):
    element.getparent().remove(element)


def add(parent, name, text=None, at=None, **attributes):
    element = etree.Element(NS + name, attributes)
    element.text = text
    parent.insert(len(parent) if at is None else at, element)
    return element


def in_other_topic(t):
    other = etree.QName(basket(t)).localname
    rename(barrier(t), lambda name: f"{other}.{name.rpartition('.')[2]}")


def unknown_topic(t):
    rename(barrier(t), lambda name: name.replace(name.split(".")[1], "Nowhere"))


def other_basket(t):
    element = barrier(t)
    next(other for other in t.root[1] if other is not element.getparent()).append(element)


def reverse(element):
    element[:] = element[::-1]


CASES = {
    "no header": ("transfer", lambda t: drop(header(t))),
    "header twice": (REMARK, lambda t: header(t).addnext(deepcopy(header(t)))),
    "header last": ("transfer", lambda t: t.root.append(header(t))),
    "empty header": (REMARK, lambda t: drop(header(t)[0])),
    "no version": (REMARK, lambda t: header(t).attrib.pop("VERSION")),
    "version 2.4": (REMARK, lambda t: header(t).set("VERSION", "2.4")),
    "empty sender": (None, lambda t: header(t).set("SENDER", "")),
    "no model named": (REMARK, lambda t: header(t)[0].clear()),
    "own model not named": (REMARK, lambda t: drop(model(t))),
    "model without name": ("transfer", lambda t: model(t).attrib.pop("NAME")),
    "model without version": (REMARK, lambda t: model(t).attrib.pop("VERSION")),
    "model without address": (REMARK, lambda t: model(t).attrib.pop("URI")),
    "model of another date": (None, lambda t: model(t).set("VERSION", "1999-01-01")),
    "stranger among the models": (None, lambda t: add(header(t)[0], "FOO")),
    "stranger in the header": (None, lambda t: add(header(t), "FOO")),
    "header attribute": (None, lambda t: header(t).set("FOO", "1")),
    "comment": (None, lambda t: add(header(t), "COMMENT", "synthetic")),
    "comment first": (None, lambda t: add(header(t), "COMMENT", "synthetic", 0)),
    "empty alias": (None, lambda t: add(header(t), "ALIAS")),
    "object id spaces": (
        None,
        lambda t: add(add(header(t), "OIDSPACES"), "OIDSPACE", NAME="a", OIDDOMAIN="INTERLIS.UUIDOID"),
    ),
    "no data section": (REMARK, lambda t: drop(t.root[1])),
    "data section twice": (REMARK, lambda t: add(t.root, "DATASECTION").append(t.root[1][1])),
    "empty second data section": (REMARK, lambda t: add(t.root, "DATASECTION")),
    "text in the data section": (None, lambda t: setattr(t.root[1], "text", "stray")),
    "text in a basket": (None, lambda t: setattr(barrier(t), "tail", "stray")),
    "text in an object": (None, lambda t: setattr(barrier(t), "text", "stray")),
    "text between attributes": (None, lambda t: setattr(barrier(t)[0], "tail", "stray")),
    "unknown basket": ("transfer", lambda t: rename(basket(t), lambda name: name + "x")),
    "basket of an unknown model": ("transfer", lambda t: rename(basket(t), lambda name: "x" + name)),
    "basket without a model": ("transfer", lambda t: rename(basket(t), lambda name: name.partition(".")[2])),
    "unknown empty basket": ("transfer", lambda t: add(t.root[1], etree.QName(basket(t)).localname + "x", BID="b")),
    "known empty basket": (None, lambda t: add(t.root[1], etree.QName(basket(t)).localname, BID="b")),
    "no basket id": ("transfer", lambda t: basket(t).attrib.pop("BID")),
    "basket attribute": (None, lambda t: basket(t).set("FOO", "1")),
    "full basket": (None, lambda t: basket(t).set("KIND", "FULL")),
    "initial basket": (None, lambda t: basket(t).attrib.update({"KIND": "INITIAL", "ENDSTATE": "1"})),
    "initial basket without state": (None, lambda t: basket(t).set("KIND", "INITIAL")),
    "unknown kind": ("transfer", lambda t: basket(t).set("KIND", "SOME")),
    "incomplete basket": (None, lambda t: basket(t).set("CONSISTENCY", "INCOMPLETE")),
    "unknown consistency": ("transfer", lambda t: basket(t).set("CONSISTENCY", "SOME")),
    "class under another topic": ("transfer", in_other_topic),
    "class under an unknown topic": ("transfer", unknown_topic),
    "object in another topic's basket": (REMARK, other_basket),
    "object outside a basket": ("transfer", lambda t: t.root[1].append(barrier(t))),
    "object attribute": (None, lambda t: barrier(t).set("FOO", "1")),
    "inserted object": (None, lambda t: barrier(t).set("OPERATION", "INSERT")),
    "unknown operation": ("transfer", lambda t: barrier(t).set("OPERATION", "SOME")),
    "attributes in another order": (None, lambda t: reverse(barrier(t))),
    "axes in another order": ("transfer", lambda t: reverse(t.coordinate("C1").getparent())),
    "object in another namespace": (
        None,
        lambda t: setattr(o := barrier(t), "tag", "{urn:x}" + etree.QName(o).localname),
    ),
    "basket in another namespace": (
        None,
        lambda t: setattr(o := basket(t), "tag", "{urn:x}" + etree.QName(o).localname),
    ),
    "update basket": (
        REFUSED,
        lambda t: basket(t).attrib.update({"KIND": "UPDATE", "STARTSTATE": "1", "ENDSTATE": "2"}),
    ),
    "deleted object": (REFUSED, lambda t: barrier(t).set("OPERATION", "DELETE")),
    "updated object": (REFUSED, lambda t: barrier(t).set("OPERATION", "UPDATE")),
    "delete element": (REFUSED, lambda t: add(basket(t), "DELETE", TID="gone")),
}
