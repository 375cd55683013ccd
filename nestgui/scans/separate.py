"""Tell leather from table pixel by pixel, given roughly where the hide is.

Each has a colour that drifts across the photo with the light, and a scatter about that colour. The
table may also lie in the hide's shadow. What is like neither, such as a ruler or chalk, goes with
whichever surrounds it.
"""

from dataclasses import dataclass

import cv2
import numpy as np

from nestgui.scans import masks
from nestgui.scans.masks import Array, Mask

_DRIFT_LEVEL = 3  # Colours drift over about two to this power of the small copy's pixels.
_NEAR_PIXELS = 30  # of the small copy: the table further from the hide does not matter
_LEAST_SCATTER = (0.02, 0.008, 0.008)  # in log colour; a picture without noise still has soft edges
_DEEPEST_SHADOW = 0.9  # in log brightness
_SHADOW_COST = 6.0  # added at that depth; all costs are squared standard deviations
_HUES_FIRST = np.array([0.4, 1, 1], np.float32)  # Brightness counts for less: the light changes it.
_FOREIGN = 60.0
_SURELY_NOT_LEATHER = 25.0
_HEART_OF_A_HOLE = 42.0  # Among millions of pixels, mottling alone reaches the cost above.
_THINNEST_SHARE = 0.002  # of the picture's longer side: the radius below which a strip is no leather
_SMALLEST_HOLE_PIXELS = 8
_SMEARED_CONTOUR = 60  # pixels around a hole
_CLEAR_HUE = 0.12  # in log colour
_BODIES = 5  # the largest pieces of leather, of which the hide is one


@dataclass(frozen=True)
class Look:
    """The colours to expect at each place of the small copy, and where it is worth looking."""

    leather: Array
    table: Array
    inside: Mask
    outside: Mask


def look_of(colours: Array, rough: Mask) -> Look:
    inside = masks.shrunk(rough, 3)
    outside = masks.grown(rough, _NEAR_PIXELS) - masks.grown(rough, 4)
    leather, table = _drifting(colours, inside), _drifting(colours, outside)
    # Under the hide, the table is lit as the hide is.
    rim = masks.grown(rough, 8) - masks.shrunk(rough, 2)
    lit = leather + _spread(table - leather, rim.astype(np.float32), _DRIFT_LEVEL + 3)
    depth = cv2.blur(masks.shrunk(rough, 8).astype(np.float32), (9, 9))[..., None]
    return Look(leather, table + depth * (lit - table), inside, outside)


def separate(colours: Array, look: Look) -> tuple[Mask, list[Array]]:
    """The hide without its holes, and their contours. `colours` may be of any size."""
    inside, outside = (masks.resized(mask, colours) for mask in (look.inside, look.outside))
    as_leather, leather_spread = _costs(colours, look.leather, inside, shaded=False)
    as_table, table_spread = _costs(colours, look.table, outside, shaded=True)
    leather = masks.as_mask(as_leather + leather_spread < as_table + table_spread)
    radius = max(1, round(_THINNEST_SHARE * max(colours.shape)))
    foreign = masks.opened(masks.as_mask(cv2.min(as_leather, as_table) > _FOREIGN), radius)
    _settle(leather, foreign, colours, look)
    leather &= masks.resized(masks.grown(look.inside, _NEAR_PIXELS), colours)
    leather[:] = cv2.medianBlur(leather, 3)
    bodies = masks.outer_contours(masks.opened(leather, radius))[:_BODIES]
    bodies.sort(key=lambda body: -int(np.count_nonzero(masks.solid([body], leather) & inside)))
    # Growing gives back the corners that opening took off.
    leather &= masks.grown(masks.solid(bodies[:1], leather), (radius + 1) // 2)
    body = masks.solid(masks.outer_contours(leather)[:1], leather)
    return body, _holes(body, leather, as_leather, colours, look)


def _drifting(colours: Array, mask: Mask) -> Array:
    """The colour within a mask, smoothed and carried on beyond it. Stray things are left out."""
    weights = mask.astype(np.float32)
    for level in (_DRIFT_LEVEL + 3, _DRIFT_LEVEL + 1):
        errors = np.linalg.norm((colours - _spread(colours, weights, level)) * _HUES_FIRST, axis=2)
        usual = 3 * float(np.median(errors[mask > 0])) + 0.02
        weights = mask / (1 + (errors / usual) ** 6)
    return _spread(colours, weights, _DRIFT_LEVEL)


def _spread(values: Array, weights: Array, level: int) -> Array:
    """A weighted blur that reaches as far as it must to find any weight (push-pull)."""
    pyramid: list[Array] = [np.dstack([values * weights[..., None], weights]).astype(np.float32)]
    while max(pyramid[-1].shape[:2]) > 2:
        pyramid.append(cv2.pyrDown(pyramid[-1]))
    result: Array = pyramid[-1][..., :3] / (pyramid[-1][..., 3:] + 1e-12)
    for depth in range(len(pyramid) - 2, -1, -1):
        layer = pyramid[depth]
        result = cv2.pyrUp(result, dstsize=(layer.shape[1], layer.shape[0]))
        if depth >= level:
            result = (layer[..., :3] + 0.02 * result) / (layer[..., 3:] + 0.02)
    return result


def _costs(colours: Array, expected: Array, mask: Mask, *, shaded: bool) -> tuple[Array, float]:
    """How unlike the expected colour each pixel is, and what a wide scatter costs on top."""
    errors = colours - masks.resized(expected, colours)
    step = max(1, max(colours.shape) // 400)
    scatter = _scatter(errors[::step, ::step][mask[::step, ::step] > 0])
    whitening = np.linalg.inv(np.linalg.cholesky(scatter))
    # Turn the whitened colours so that shade runs along the first axis.
    shade = whitening @ -masks.shade_direction(np.median(expected.reshape(-1, 3)[::50], axis=0))
    axes = np.linalg.qr(np.column_stack([shade, np.eye(3)]))[0].T
    axes[0] *= np.sign(axes[0] @ shade)
    along, second, third = cv2.split(cv2.transform(errors, axes @ whitening))
    costs = second * second + third * third
    if shaded:
        deepest = _DEEPEST_SHADOW * float(np.linalg.norm(shade))
        depth = np.clip(along, 0, deepest)
        along -= depth
        costs += np.minimum(depth * depth, _SHADOW_COST * (1 + depth / deepest))
    return costs + along * along, float(np.log(np.linalg.det(scatter)))


def _scatter(errors: Array) -> Array:
    """A covariance that stray things do not widen."""
    floor = np.diag(np.square(_LEAST_SCATTER))
    scatter: Array = np.diag((1.5 * np.median(np.abs(errors), axis=0)) ** 2) + floor
    for _ in range(3):
        kept = errors[((errors @ np.linalg.inv(scatter)) * errors).sum(axis=1) < 16]
        scatter = kept.T @ kept / max(1, len(kept)) + floor
    return scatter


def _settle(leather: Mask, foreign: Mask, colours: Array, look: Look) -> None:
    """Give each foreign thing to the side that most of its border lies on."""
    for contour in masks.outer_contours(masks.grown(foreign, 4)):
        window, own = masks.patch(contour)
        own &= foreign[window]
        surrounded = leather[contour[:, 1], contour[:, 0]].mean() > 0.5
        leather[window][masks.grown(own, 2) > 0] = surrounded and not _like_table(
            colours, window, own, look, 0.5
        )


def _holes(body: Mask, leather: Mask, as_leather: Array, colours: Array, look: Look) -> list[Array]:
    unlike = masks.as_mask(as_leather > _SURELY_NOT_LEATHER)
    gaps = body & (1 - leather)
    # A JPEG smears the leather's hue over a small hole, which then only leans towards the table's.
    for contour in masks.outer_contours(masks.opened(unlike, 1) & masks.shrunk(body, 3)):
        if len(contour) < _SMEARED_CONTOUR:
            window, own = masks.patch(contour)
            gaps[window] |= own * _like_table(colours, window, own, look, 0.15)
    holes = []
    for contour in masks.outer_contours(gaps):
        window, own = masks.patch(contour)
        costs = as_leather[window][own > 0]
        enough = np.count_nonzero(costs > _SURELY_NOT_LEATHER) >= max(_SMALLEST_HOLE_PIXELS, len(costs) / 4)
        if enough and costs.max() > _HEART_OF_A_HOLE and _like_table(colours, window, own, look, 0.0):
            holes.append(contour)
    return holes


def _like_table(colours: Array, window: masks.Window, own: Mask, look: Look, least: float) -> bool:
    """Whether a patch's hue is `least` of the way from leather to table, and its brightness too."""
    row, column = (
        int((span.start + span.stop) / 2 * small / large)
        for span, small, large in zip(window, look.inside.shape, colours.shape, strict=False)
    )
    leather = look.leather[row, column]
    found, table = colours[window][own > 0].mean(axis=0) - leather, look.table[row, column] - leather
    table[0] += np.clip(found[0] - table[0], -_DEEPEST_SHADOW, 0)
    hue_step = float(table[1:] @ table[1:])
    return bool(
        found @ table > max(0.3 * (table @ table), 0.6 * np.linalg.norm(found) * np.linalg.norm(table))
        and (hue_step < _CLEAR_HUE**2 or found[1:] @ table[1:] > least * hue_step)
    )
