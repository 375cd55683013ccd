"""Files that would take gigabytes or hours are refused first. The caps make sure of that."""

import io
import json
import os
import struct
import subprocess
import sys
import zipfile
import zlib
from pathlib import Path

import numpy as np
import pytest

from nestgui import limits
from tests.cli.input_files import changed, command_for, dxf, dxf_blocks, members_of, sound, svg, with_member

CAPPED = """
import resource
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
from nestgui.cli.app import main
main()
"""
SHEET = "xl/worksheets/sheet1.xml"


def zip_bomb(extension, name):
    """The member holds more spaces than any file may."""
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for other, data in members_of(sound(extension)).items():
            if other != name:
                archive.writestr(other, data)
        with archive.open(name, "w") as member:
            for _ in range(limits.FILE_BYTES // 2**20 + 40):
                member.write(b" " * 2**20)
    return file.getvalue()


def pixel_bomb():
    header = b"IHDR" + struct.pack(">II", 60_000, 60_000) + sound(".png")[24:29]
    return sound(".png")[:12] + header + struct.pack(">I", zlib.crc32(header)) + sound(".png")[33:]


def with_ring(extension, vertices):
    route = ["pieces", 1, "outline", 0] if extension == ".nest" else ["items", 1, "shape", "data"]
    data = changed(extension, route, "RING")
    ring = b"[" + b"[0,0]," * vertices + b"[1,1]]"
    if extension == ".nest":
        return with_member(".nest", "job.json", members_of(data)["job.json"].replace(b'"RING"', ring))
    return data.replace(b'"RING"', ring)


def scribble():
    return np.random.default_rng(0).integers(0, 1000, (20_000, 2)).tolist()


def copies(key, count):
    first = json.loads(sound(".json"))[key][1]
    return changed(".json", [key], [first | {"id": number} for number in range(count)])


def svg_uses():
    groups = (f'<g id="g{n}">' + f'<use href="#g{n + 1}"/>' * 10 + "</g>" for n in range(12))
    return svg("".join(groups) + '<circle id="g12" r="5"/>')


def xml_entities():
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(11))
    return f'<!DOCTYPE svg [<!ENTITY e0 "leather">{entities}]>'.encode() + svg("<text>&e11;</text>")


def far_cell():
    sheet = members_of(sound(".xlsx"))[SHEET]
    return with_member(".xlsx", SHEET, sheet.replace(b'r="C4"', b'r="XFD1000000"'))


# The file's name, what makes it, and the cause.
BOMBS = {
    "zipped-scan.nest": (lambda: zip_bomb(".nest", "scans/1.png"), "unpacks to more than the limit"),
    "zipped-sheet.xlsx": (lambda: zip_bomb(".xlsx", SHEET), "unpacks to more than the limit"),
    "pixels.png": (pixel_bomb, "more than the limit of 200 megapixels"),
    "values.nest": (lambda: with_ring(".nest", limits.JSON_VALUES), "more values than the limit"),
    "vertices.json": (lambda: with_ring(".json", limits.VERTICES), "more points than the limit"),
    "scribble.json": (
        lambda: changed(".json", ["items", 1, "shape", "data"], scribble()),
        "crosses itself more",
    ),
    "scribble.nest": (lambda: changed(".nest", ["hides", 0, "outline"], [scribble()]), "crosses itself more"),
    "demand.json": (
        lambda: changed(".json", ["items", 0, "demand"], 10**12),
        "more than the limit of 100,000",
    ),
    "demand.nest": (
        lambda: changed(".nest", ["products", 0, "quantity"], 10**12),
        "more than the limit of 100,000",
    ),
    "types.json": (lambda: copies("items", limits.PIECE_TYPES + 1), "at most 20000 types of piece"),
    "hides.json": (lambda: copies("bins", limits.HIDES + 1), "at most 2000 hides"),
    "blocks.dxf": (lambda: dxf_blocks(12, 10), "more points than the limit"),
    "array.dxf": (
        lambda: dxf("0 INSERT 2 A 70 30000 71 30000", "0 BLOCK 2 A 0 CIRCLE 40 5 0 ENDBLK"),
        "more points than the limit",
    ),
    "curves.dxf": (lambda: dxf("0 CIRCLE 40 1e8 " * 5000), "more points than the limit"),
    "uses.svg": (svg_uses, "more points than the limit"),
    "entities.svg": (xml_entities, "limit on input amplification"),
    "rows.csv": (lambda: sound(".csv") + b"a,b,1\n" * limits.ROWS, "more rows than the limit"),
    "cells.csv": (lambda: sound(".csv") + b"a," * limits.CELLS * 4, "more values than the limit"),
    "far-cell.xlsx": (far_cell, "beyond the limit"),
}

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="other systems do not enforce the caps")


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def assert_refused_under_caps(path, cause):
    arguments = [sys.executable, "-c", CAPPED, *map(str, command_for(path))]
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}  # Each would reserve memory of its own.
    outcome = subprocess.run(arguments, env=environment, capture_output=True, text=True, check=False)
    path.unlink()
    assert outcome.stderr.startswith(f"nestgui: {path}: ") and cause in outcome.stderr
    assert (outcome.returncode, outcome.stderr.count("\n")) == (2, 1)


@pytest.mark.parametrize("name", BOMBS)
def test_a_bomb_is_refused(name):
    make, cause = BOMBS[name]
    Path(name).write_bytes(make())
    assert_refused_under_caps(Path(name), cause)


@pytest.mark.parametrize(
    ("name", "limit"),
    [("a.dxf", limits.FILE_BYTES), ("a.nest", limits.JOB_BYTES), ("a.png", limits.PICTURE_BYTES)],
)
def test_too_large_a_file_is_refused_unread(name, limit):
    with Path(name).open("wb") as file:
        file.truncate(limit + 1)  # It is sparse, and takes no room.
    assert_refused_under_caps(Path(name), "MB are more than the limit")
