"""The tools for working on a layout, and what can be done to the selected pieces."""

from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction, QCursor
from PySide6.QtWidgets import QHBoxLayout, QMenu, QToolButton, QWidget

from nestgui.language import tr
from nestgui.ui.canvas.layout_view import HoverTool
from nestgui.ui.pages.nest.adjusting.adjust_tool import TURN_STEP, AdjustTool
from nestgui.ui.pages.nest.adjusting.adjuster import Adjuster
from nestgui.ui.pages.nest.adjusting.flaw_marking import FlawMarking
from nestgui.ui.pages.nest.adjusting.spoiled_dialog import SpoiledDialog
from nestgui.ui.widgets.controls import (
    canvas_button,
    make_action,
)
from nestgui.ui.widgets.text import as_caption
from nestgui.ui.workspace import Workspace

_ADJUST = "adjust"


class AdjustBar(QWidget):
    def __init__(self, workspace: Workspace, adjuster: Adjuster, tool: AdjustTool) -> None:
        super().__init__()
        self._adjuster, self._canvas = adjuster, adjuster.view.canvas
        self._document = workspace.document
        self.flaws = FlawMarking(workspace, adjuster)
        self._tools = {_ADJUST: tool, **self.flaws.tools}
        self._watching = HoverTool(adjuster.view)
        self._chosen = _ADJUST
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(8, 0, 0, 0)
        self._row.setSpacing(2)
        self.tool_buttons = {
            name: self._button(
                make_action(self, text, partial(self._choose, name), key, icon), checkable=True
            )
            for name, text, key, icon in (
                (_ADJUST, tr("Move pieces"), "V", "select"),
                ("polygon", tr("Mark a flaw: draw around it"), "L", "nest-flaw"),
                ("circle", tr("Mark a round flaw"), "C", "circle"),
                ("brush", tr("Mark a scar"), "B", "brush"),
            )
        }
        self._row.addSpacing(10)
        self.buttons = {
            name: self._button(make_action(self, text, trigger, key, f"nest-{name}"), checkable=name == "pin")
            for name, text, trigger, key in (
                ("turn-left", tr("Turn left"), partial(adjuster.turn, TURN_STEP), "R"),
                ("turn-right", tr("Turn right"), partial(adjuster.turn, -TURN_STEP), "Shift+R"),
                ("pin", tr("Pin, so that nesting leaves it here"), adjuster.toggle_pins, "P"),
                ("send", tr("Move to another hide…"), self._choose_hide, "M"),
                ("take-off", tr("Take off the hide"), adjuster.take_off, "Del"),
                ("spoiled", tr("Spoiled: cut it again from the same hide…"), self._cut_again, "X"),
            )
        }
        self._row.addWidget(self.flaws.picker)
        self._row.addStretch(1)
        tool.menu_wanted.connect(self._show_menu)
        adjuster.selection.changed.connect(self._enable)
        adjuster.held_piece.changed.connect(self._enable)

    def refresh(self, editable: bool) -> None:
        self.setEnabled(editable)
        tool = self._tools[self._chosen] if editable else self._watching
        if tool is not self._canvas.tool:
            self._canvas.set_tool(tool)
        marking = editable and self._chosen != _ADJUST
        self.flaws.refresh(marking)
        self.flaws.picker.setVisible(marking)
        for button in self.buttons.values():
            button.setVisible(not marking)
        for name, button in self.tool_buttons.items():
            button.defaultAction().setChecked(name == self._chosen)
        selection = self._adjuster.selection
        selection.choose(selection.placements if editable and not marking else [])

    def stop_marking(self) -> None:
        self._chosen = _ADJUST
        self.refresh(self.isEnabled())

    def _button(self, action: QAction, *, checkable: bool) -> QToolButton:
        # Plain letters would get in the way of typing if they worked all over the page.
        action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        self._canvas.addAction(action)
        button = canvas_button(action, checkable=checkable)
        self._row.addWidget(button)
        return button

    def _choose(self, name: str) -> None:
        self._adjuster.settle()
        self._chosen = name
        self.refresh(True)
        self._canvas.setFocus()

    def _enable(self) -> None:
        adjuster, selection = self._adjuster, self._adjuster.selection
        holding, chosen = adjuster.held_piece.placement is not None, selection.placements
        enabled = {
            "turn-left": holding or selection.turnable,
            "turn-right": holding or selection.turnable,
            "pin": bool(chosen) and not adjuster.dragging,
            "send": bool(selection.single) and not adjuster.dragging and len(adjuster.job.stock) > 1,
            "take-off": bool(chosen) or holding,
            "spoiled": not holding
            and (bool(chosen) or any(product.cut for product in adjuster.job.products)),
        }
        for name, button in self.buttons.items():
            button.defaultAction().setEnabled(enabled[name])
        self.buttons["pin"].defaultAction().setChecked(bool(chosen) and all(p.pinned for p in chosen))

    def _cut_again(self) -> None:
        if self._adjuster.selection.placements:
            self._adjuster.cut_again()
        else:
            SpoiledDialog(self, self._document).open()

    def _choose_hide(self) -> None:
        menu, button = self._menu(), self.buttons["send"]
        for hide in self._adjuster.job.stock:
            if hide is not self._adjuster.view.hide:
                menu.addAction(as_caption(hide.name)).triggered.connect(
                    lambda _=False, hide=hide: self._adjuster.send_to(hide)
                )
        over_canvas = self._canvas.rect().contains(self._canvas.mapFromGlobal(QCursor.pos()))
        menu.popup(QCursor.pos() if over_canvas else button.mapToGlobal(button.rect().bottomLeft()))

    def _show_menu(self, position: QPoint) -> None:
        menu = self._menu()
        menu.addActions([button.defaultAction() for button in self.buttons.values()])
        menu.popup(position)

    def _menu(self) -> QMenu:
        for earlier in self.findChildren(QMenu):
            earlier.deleteLater()
        return QMenu(self)
