"""Quality levels, and the areas of a hide or piece that have one."""

from dataclasses import dataclass

from shapely import MultiPolygon, Polygon

from nestgui.language import tr

Point = tuple[float, float]
Area = Polygon | MultiPolygon

DEFECT = 0

_MIDDLE_COLOURS = ("#e8891c", "#3f8fd2", "#9467bd", "#17a398", "#c9b400", "#d36ba6", "#6b7f99")


@dataclass(frozen=True)
class QualityLevel:
    name: str
    colour: str  # "#rrggbb"


@dataclass(frozen=True)
class Zone:
    """On a hide, the quality that the leather has; on a piece, the quality that it needs."""

    shape: Area
    quality: int


def default_levels(best: int) -> tuple[QualityLevel, ...]:
    """Names and colours for the qualities 0 to `best`."""
    middle = (
        QualityLevel(
            tr("Quality {quality}").format(quality=quality),
            _MIDDLE_COLOURS[(quality - 1) % len(_MIDDLE_COLOURS)],
        )
        for quality in range(1, best)
    )
    return (QualityLevel(tr("Defect"), "#d62f2f"), *middle, QualityLevel(tr("Best"), "#3d9a50"))
