"""`fixtures/version-2.nest` is the job of version 1, with every field that version 2 adds."""

import json
import zipfile
from dataclasses import replace
from pathlib import Path

from shapely import box

from nestgui.formats.jobs import nest
from nestgui.formats.readers import read_job
from nestgui.model import Mark, MarkKind

FROZEN = Path(__file__).with_name("fixtures") / "version-2.nest"
EARLIER = FROZEN.with_name("version-1.nest")


def expected_job():
    job, _ = read_job(EARLIER)
    hide, piece = job.hides[0], job.pieces[0]
    hide = replace(hide, scan=replace(hide.scan, lens=(0.02,)), suggested_flaws=(box(60, 60, 64, 63),))
    piece = replace(piece, marks=(*piece.marks, Mark(MarkKind.SLIT, ((12.0, 0.0), (12.0, 6.0)))))
    hide, piece = replace(hide, material="Preto", price=80.5), replace(piece, material="Preto")
    return job.with_hide(hide).with_piece(piece)


def test_every_field_opens_as_it_was_saved():
    assert read_job(FROZEN) == (expected_job(), [])


def test_version_1_is_saved_as_version_2_and_its_lines_are_still_only_drawn(tmp_path):
    nest.save(read_job(EARLIER)[0], tmp_path / "again.nest")
    with zipfile.ZipFile(tmp_path / "again.nest") as archive:
        content = json.loads(archive.read("job.json"))
    assert content["version"] == 2
    assert [mark["kind"] for mark in content["pieces"][0]["marks"]] == ["notch", "drill", "line"]
