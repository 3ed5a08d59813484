"""Makes QGIS's form of an emission line the one form for a road: with its input data, warnings and estimates."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from html import escape
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsAttributeEditorContext
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QDialogButtonBox, QLabel, QPushButton, QSizePolicy, QTabWidget

from ..core.checks.one_object import Objection, objections
from ..core.emission.outliers import Expectation
from ..core.emission.road import Road
from ..core.emission.traffic import PERIODS
from ..core.emission.traffic_groups import hourly_contradicts_categories
from ..core.models.attribute_roles import Role
from ..core.models.declaration import Severity
from ..core.models.expressions import column, value
from ..core.models.roles import roles_of
from ..core.roads.filling import by_the_lsv, figures_of
from ..core.runtime.language import tr
from ..styles.findings import COLOURS
from . import road_knowledge
from .constraints import left_to_the_plugin, rules_on_counts
from .count_editors import CountEditors
from .editors import mark_faulty
from .features import plain, values_of
from .hook import COUNTS, Hook, around
from .input_tab import InputTab
from .own_layers import class_of, file_of, model_of
from .typed_fields import TypedFields

_MODE = QgsAttributeEditorContext.Mode
_SHOWN_NOTES = 3


class RoadForm(TypedFields):
    def __init__(self, hook: Any) -> None:
        super().__init__(hook)
        self._wrappers: dict[str, Any] = {}
        self.tabs: list[InputTab] = []
        self.counts: list[CountEditors] = []
        self._expectation: Expectation | None = None
        self._ok: Any = None
        self._lsv_buttons: list[Any] = []
        self._blocks = self._is_new = False
        self._later = QTimer(self, singleShot=True, timeout=self.review)

    def complete(self) -> None:
        super().complete()
        form, self._layer = self.form, self.form.layer()
        self._model = model_of(self._layer)
        self._cls = self._model.by_name[roles_of(self._model).traffic.lines]
        self._wrappers = self.wrappers()
        for hook in self.parts(Hook):
            if hook is not self.parent() and hook.relation().isValid():
                self._add_tab(hook)
            elif names := hook.config().get(COUNTS):
                self._add_counts(hook, names.split())
        self._own_fields, self._own_rules = left_to_the_plugin(self._cls), rules_on_counts(self._cls)
        self._notes = QLabel(objectName="notes", wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.parent().layout().addWidget(self._notes)
        around(self._notes, "QGroupBox").setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self._estimate = QLabel(objectName="estimate", wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self._put_beside(self._widget(self._cls.column(Role.EMISSION)), self._estimate)
        self._offer_lsv({name: wrapper.widget() for name, wrapper in self._wrappers.items()}, self._cls)
        for box in self.parts(QDialogButtonBox):
            self._ok = box.button(QDialogButtonBox.StandardButton.Ok) or self._ok
        if self._ok is not None:
            self._ok.installEventFilter(self)
        form.widgetValueChanged.connect(self._review_later)
        form.modeChanged.connect(self._on_mode)
        form.featureSaved.connect(self._save)
        for signal in (self._layer.editingStarted, self._layer.editingStopped):
            signal.connect(self._review_later)

    def _add_tab(self, hook: Any) -> None:
        tab = InputTab(hook.relation(), self._model.by_name[class_of(hook.relation().referencingLayer())])
        hook.layout().addWidget(tab)
        tab.changed.connect(self._on_input)
        tab.editors.filled.connect(self._on_editors)
        self.tabs.append(tab)

    def _add_counts(self, hook: Any, names: list[str]) -> None:
        counts = CountEditors([self._cls.by_name[name] for name in names])
        hook.layout().addWidget(counts)
        counts.edited.connect(self._on_input)
        counts.filled.connect(self._review_later)
        self.counts.append(counts)

    def _on_editors(self) -> None:
        for tab in self.tabs:
            self._offer_lsv(tab.editors.editors, tab.cls)
        self._review_later()

    def _widget(self, name: str) -> Any:
        if name in self._wrappers:
            return self._wrappers[name].widget()
        return next((counts for counts in self.counts if name in counts.attributes), None)

    @staticmethod
    def _put_beside(editor: Any, widget: Any) -> None:
        if (box := around(editor, "QGroupBox")) is not None:
            grid = box.layout()
            grid.addWidget(
                widget, grid.rowCount(), 0, 1, -1, *[Qt.AlignmentFlag.AlignLeft] * isinstance(widget, QPushButton)
            )

    def _offer_lsv(self, editors: Mapping[str, Any], cls: Any) -> None:
        for role, name, title in (
            (Role.DAILY, "hourlyByLsv", tr("Hourly figures from the daily traffic (LSV)")),
            (Role.VEHICLES, "dailyByLsv", tr("Daily traffic from the hourly figures")),
        ):
            editor = editors.get(cls.column(role))
            if (box := around(editor, "QGroupBox")) is not None and box.findChild(QPushButton, name) is None:
                button = QPushButton(title, objectName=name, autoDefault=False)
                button.clicked.connect(self._by_the_lsv)
                self._put_beside(editor, button)
                self._lsv_buttons.append(button)

    def _by_the_lsv(self, *_: Any) -> None:
        road = self._road()
        for (cls, attribute, _highest), number in list(by_the_lsv(road, self.sender().objectName() == "hourlyByLsv")):
            if cls is self._cls:
                self.form.changeAttribute(attribute.name, number)
            else:
                next(tab for tab in self.tabs if tab.cls is cls).enter({attribute.name: number})

    def load(self) -> None:
        """QGIS loads a new line again when it has added it, before it says that it has."""
        super().load()
        is_edited = any(tab.is_edited for tab in self.tabs) or any(counts.changes for counts in self.counts)
        if self._wrappers and not (self._is_new and is_edited):
            for counts in self.counts:
                counts.show_line(values_of(self.form.feature()))
            for tab in self.tabs:
                tab.load(self.form.feature())
            self._on_mode(self.form.mode())

    def _on_mode(self, mode: Any) -> None:
        is_adding, path = mode == _MODE.AddFeatureMode, file_of(self._layer)
        self._is_new |= is_adding
        for name, known in road_knowledge.usual(path, self._cls.name).items() if is_adding and path else ():
            if name in self._wrappers and plain(self._wrappers[name].value()) is None:
                self.form.changeAttribute(name, known)
        self._proposed: set[str] = set()
        self._review_later()

    def _propose(self, road: Road) -> None:
        """Input data for another emission model starts from what the line has."""
        for tab in self.tabs:
            is_due = tab.cls is road.input_class and not tab.exists and tab.cls.name not in self._proposed
            if is_due and (path := file_of(self._layer)):
                self._proposed.add(tab.cls.name)
                others = [road.inputs[name] for name in road.roles.inputs.values() if name in road.inputs]
                had = {name: known for values in others for name, known in values.items() if known is not None}
                tab.propose({**road_knowledge.usual(path, tab.cls.name), **had})

    def _on_input(self) -> None:
        # QGIS saves a form only if one of its own editors has spoken.
        next(iter(self._wrappers.values())).emitValueChanged()
        self._review_later()

    def _review_later(self, *_: Any) -> None:
        self._later.start()

    def _road(self) -> Road:
        line = {name: plain(wrapper.value()) for name, wrapper in self._wrappers.items()}
        line = {name: None if known == "" else known for name, known in line.items()}
        for counts in self.counts:
            line |= counts.values
        inputs = {tab.cls.name: tab.editors.values for tab in self.tabs if tab.exists}
        return Road(self._model, line, self._version(line), inputs)

    def _version(self, line: Mapping[str, Any]) -> dict[str, Any]:
        for relation in QgsProject.instance().relationManager().referencingRelations(self._layer):
            ((link, key),) = relation.fieldPairs().items()
            for version in relation.referencedLayer().getFeatures(f"{column(key)} = {value(line.get(link))}"):
                return values_of(version)
        return {}

    def _objections(self, road: Road) -> Iterator[tuple[InputTab | None, Objection]]:
        """Of the line's errors only those that QGIS's constraints do not find."""
        unread = {name: text for editors in self.counts for name, text in editors.problems.items()}
        yield from ((None, Objection(name, Severity.ERROR, "type", text)) for name, text in unread.items())
        for found in objections(self._cls, road.line, road.version):
            is_own = found.attribute in self._own_fields
            is_ours = is_own or found.severity is Severity.WARNING or found.rule in self._own_rules
            if is_ours and found.attribute not in unread:
                yield None, found._replace(severity=Severity.ERROR) if is_own and found.rule == "decimals" else found
        for tab in self.tabs:
            problems = tab.editors.problems
            yield from ((tab, Objection(name, Severity.ERROR, "type", text)) for name, text in problems.items())
            for found in (
                objections(tab.cls, tab.editors.values, road.line) if tab.exists or tab.cls is road.input_class else ()
            ):
                if found.attribute not in problems:
                    yield tab, found._replace(severity=Severity.ERROR) if found.rule == "decimals" else found

    def refused(self) -> list[str]:
        """Input data that was not touched may stay as it is, or be left out."""
        found = self._objections(self._road()) if self._is_single else ()
        return [o.attribute for tab, o in found if o.severity is Severity.ERROR and (tab is None or tab.is_edited)]

    @property
    def _is_single(self) -> bool:
        return bool(self._wrappers) and self.form.mode() in (
            _MODE.SingleEditMode,
            _MODE.AddFeatureMode,
            _MODE.FixAttributeMode,
        )

    def review(self) -> None:
        if sip.isdeleted(self._layer):
            return
        is_editable = self._is_single and self._layer.isEditable()
        widgets: list[Any] = [*self.tabs, *self.counts, *self._lsv_buttons]
        for widget in widgets:
            widget.setEnabled(is_editable)
        road = self._road()
        if is_editable:
            self._propose(road)
        found = list(self._objections(road)) if self._is_single else []
        errors = [(tab, objection) for tab, objection in found if objection.severity is Severity.ERROR]
        self._mark(errors)
        notes = [objection for _, objection in found if objection.rule != "mandatory"]
        self._show_notes([*notes, *self._contradictions(road), *self._estimates(road)])
        was_blocking, self._blocks = self._blocks, any(tab is None or tab.is_edited for tab, _ in errors)
        if self._ok is not None and (self._blocks or was_blocking):
            self._ok.setEnabled(not self._blocks and not any(w.isBlockingCommit() for w in self._wrappers.values()))

    def _mark(self, errors: list[tuple[InputTab | None, Objection]]) -> None:
        faulty = {(tab, objection.attribute) for tab, objection in errors}
        editors: dict[Any, Any] = {(None, name): one for counts in self.counts for name, one in counts.editors.items()}
        editors |= {(None, name): self._widget(name) for name in self._own_fields & self._wrappers.keys()}
        editors |= {(tab, name): editor for tab in self.tabs for name, editor in tab.editors.editors.items()}
        for key, editor in editors.items():
            mark_faulty(editor, key in faulty)
        incomplete = [tab or self._widget(name) for tab, name in faulty]
        incomplete += [w.widget() for w in self._wrappers.values() if w.isBlockingCommit() and self._is_single]
        for pages in self.parts(QTabWidget)[:1]:
            for at in range(pages.count()):
                is_marked = any(widget is not None and pages.widget(at).isAncestorOf(widget) for widget in incomplete)
                pages.setTabIcon(at, QgsApplication.getThemeIcon("/mIconWarning.svg") if is_marked else QIcon())
                pages.setTabToolTip(at, tr("Something is missing or wrong here.") * is_marked)

    def _contradictions(self, road: Road) -> Iterator[Objection]:
        """Compare the hourly traffic with the categories. The model's own rule does so for the daily traffic."""
        if self._is_single and hourly_contradicts_categories(figures_of(road)):
            text = tr(
                "The hourly traffic and the SWISS10 categories contradict each other. Correct or empty the older."
            )
            yield Objection("", Severity.WARNING, "traffic-mismatch", text)

    def _estimates(self, road: Road) -> Iterator[Objection]:
        path = file_of(self._layer)
        self._expectation = expected = self._expectation or (
            road_knowledge.expectation(path) if path else Expectation(())
        )
        day, night = (expected.level(road, period) if self._is_single else None for period in PERIODS)
        text = tr("Estimate from the traffic, for comparison only: {day} dB(A) by day, {night} dB(A) by night.")
        shown = {"day": day and f"{day:.0f}", "night": night and f"{night:.0f}"}
        self._estimate.setText(text.format(**{key: level or "–" for key, level in shown.items()}) * bool(day or night))
        for period in PERIODS if self._is_single else ():
            if objection := expected.objection(road, period):
                yield Objection("", Severity.WARNING, "emission-outlier", objection)

    def _show_notes(self, notes: list[Objection]) -> None:
        lines = {
            f'<span style="color: {COLOURS[n.severity]}">●</span> {escape(n.text)}': None
            for n in sorted(notes, key=lambda n: n.severity)
        }
        self._notes.setText("<br>".join(list(lines)[:_SHOWN_NOTES]))
        around(self._notes, "QGroupBox").setVisible(bool(notes))

    def eventFilter(self, watched: Any, event: Any) -> bool:
        """QGIS enables OK whenever its own constraints hold."""
        if event.type() == QEvent.Type.EnabledChange and self._blocks and watched.isEnabled():
            watched.setEnabled(False)
        return False

    def _save(self, line: Any) -> None:
        for tab in self.tabs if self._layer.isEditable() else ():
            tab.save(line, self._is_new)
        changes = {name: count for counts in self.counts for name, count in counts.changes.items()}
        if changes and self._layer.isEditable():
            self._layer.beginEditCommand(tr("Traffic"))
            self._layer.changeAttributeValues(line.id(), {line.fieldNameIndex(n): c for n, c in changes.items()})
            self._layer.endEditCommand()
            for counts in self.counts:
                counts.note_saved()
        self._is_new = False
