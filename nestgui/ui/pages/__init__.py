"""The window's pages, in the order of the work."""

from nestgui.ui.pages.compare.page import ComparePage
from nestgui.ui.pages.cut.page import CutPage
from nestgui.ui.pages.hides.page import HidesPage
from nestgui.ui.pages.nest.page import NestPage
from nestgui.ui.pages.page import Page
from nestgui.ui.pages.pieces.page import PiecesPage

PAGES: tuple[type[Page], ...] = (HidesPage, PiecesPage, NestPage, CutPage, ComparePage)
