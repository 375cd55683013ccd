import pytest
from hypothesis import given
from shapely import box

from nestgui.model import QualityLevel, Zone
from nestgui.model.levels import with_level, without_level
from nestgui.model.validation import validate
from tests.builders import hide, random_job, randoms

NEW = QualityLevel("New", "#123456")


def permissions(job):
    """For each kind of leather and each need, whether the one will do for the other."""
    leathers = [job.best_quality, *(zone.quality for hide in job.hides for zone in hide.zones)]
    needs = [q for piece in job.pieces for q in (piece.quality, *(zone.quality for zone in piece.zones))]
    return [leather >= need for leather in leathers for need in needs]


@given(randoms)
def test_a_new_level_changes_no_meaning_and_removing_it_restores_the_job(random):
    job, quality = random_job(random, 8, 6), int(random.integers(1, 4))
    added = with_level(job, quality, NEW)
    assert added.levels[quality] == NEW and permissions(added) == permissions(job)
    assert without_level(added, quality) == job


@given(randoms)
def test_removing_a_level_allows_nothing_new(random):
    job = random_job(random, 8, 6)
    fewer = without_level(job, int(random.integers(1, 3)))
    validate(fewer)
    assert all(
        before or not after for before, after in zip(permissions(job), permissions(fewer), strict=True)
    )


def test_areas_count_the_lowest_quality_and_only_leather():
    zones = (Zone(box(-5, 0, 4, 10), 1), Zone(box(2, 0, 6, 1), 0), Zone(box(0, 0, 10, 10), 3))
    marked = hide(box(0, 0, 10, 10) - box(7, 7, 9, 9), zones=zones)
    assert marked.areas_by_quality(3) == pytest.approx([4, 38, 0, 54])
