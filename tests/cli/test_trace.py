import json

import numpy as np
import pytest
from shapely import Polygon, affinity, box

from nestgui.bundled import SAMPLES
from nestgui.formats.readers import read_job
from samples.photos import Studio, as_jpeg, photograph
from tests.scans.scenes import overlap

ELL = Polygon([(50, 50), (450, 50), (450, 200), (200, 200), (200, 350), (50, 350)]) - box(90, 90, 110, 110)


@pytest.fixture(autouse=True)
def photo(tmp_path):
    (tmp_path / "ell.jpg").write_bytes(
        as_jpeg(photograph(ELL, (500, 420), Studio(), np.random.default_rng(0)))
    )


def test_json_is_one_bin_with_y_up_and_no_items(cli, tmp_path):
    assert cli("trace", "ell.jpg", "--mm-per-pixel", 2, "-o", "out.json").code == 0
    instance = json.loads((tmp_path / "out.json").read_text())
    (only,) = instance["bins"]
    outline = Polygon(only["shape"]["data"]["outer"], only["shape"]["data"]["inner"])
    assert instance["items"] == [] and len(outline.interiors) == 1
    assert overlap(outline, affinity.affine_transform(ELL, (2, 0, 0, -2, 0, 840))) > 0.99


def test_a_job_keeps_the_photo_and_clicks_are_taken(cli, tmp_path):
    clicks = ("--on-hide", 150, 150, "--on-table", 400, 350)
    assert "holes: 1" in cli("trace", "ell.jpg", "--mm-per-pixel", 1, "-o", "out.nest", *clicks).out
    (hide,) = read_job(tmp_path / "out.nest")[0].stock
    assert hide.scan.data == (tmp_path / "ell.jpg").read_bytes()


def test_the_sample_photo_has_two_holes(cli):
    assert "holes: 2" in cli("trace", SAMPLES / "hide-photo.jpg", "--mm-per-pixel", 0.75, "-o", "a.json").out


@pytest.mark.parametrize(
    ("picture", "scale", "output", "cause"),
    [
        ("gone.jpg", 1, "out.json", "gone.jpg: no such file"),
        (SAMPLES / "glove.nest", 1, "out.json", "glove.nest: this is not a picture"),
        ("ell.jpg", 1, "out.txt", "out.txt: its name must end in"),
        ("ell.jpg", 1e30, "out.json", "ell.jpg: at that scale"),
        ("ell.jpg", 0, "out.json", "more than 0"),
        ("ell.jpg", "nan", "out.json", "finite"),
    ],
)
def test_bad_input_exits_2_and_writes_nothing(cli, tmp_path, picture, scale, output, cause):
    outcome = cli("trace", picture, "--mm-per-pixel", scale, "-o", output)
    assert outcome.code == 2 and cause in outcome.err and not (tmp_path / output).exists()
