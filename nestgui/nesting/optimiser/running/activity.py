"""What the search is trying, in words: the plan on show changes only when a try succeeds."""

from nestgui.language import tr


class Activity:
    def __init__(self) -> None:
        self.aim = ""
        self.waiting = 0  # pieces that the try in hand has not placed

    def aim_at(self, aim: str) -> None:
        self.aim, self.waiting = aim, 0

    @property
    def text(self) -> str:
        waiting = tr("Pieces waiting in this try: {count}").format(count=self.waiting)
        return f"{self.aim} {waiting}" if self.waiting else self.aim
