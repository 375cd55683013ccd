"""The promise of release 0.1 (commit f6a44b1), as a program written against it.

Never edit this file, nor the two beside it. If it fails, the product has broken its promise. It uses
nothing but `nestgui.__all__`, the command line and its own inputs, since modules are not API.
"""

# ruff: noqa: C408

import json
import os
import subprocess
import sys
import threading
import zlib
from dataclasses import replace
from importlib.metadata import entry_points
from pathlib import Path

import pytest
from PIL import Image, ImageDraw
from shapely import Polygon, box, from_wkt

import nestgui
from nestgui import (
    Clearances,
    DxfVersion,
    ExportOptions,
    FileError,
    Hide,
    Job,
    NestError,
    Operation,
    Origin,
    Paper,
    Part,
    Piece,
    Plan,
    Product,
    Settings,
    Turning,
    TurningKind,
    Zone,
    default_levels,
    export,
    layouts,
    nest,
    read_job,
    save_job,
    statistics,
    verify,
)

SAVED = Path(__file__).with_name("saved-by-0.1.nest")
SAVED_FIELDS = Path(__file__).with_name("saved-by-0.1.json")  # every field of that job, as 0.1 read it
NAMES = """
    Clearances DxfVersion ExportOptions FileError Hide Job NestError Operation Origin Paper Part Piece Plan
    Product Settings Turning TurningKind Zone default_levels export layouts nest read_job save_job statistics
    verify
"""
FORMATS = ("dxf", "svg", "plt", "hpgl", "pdf", "csv", "png", "json", "nest")
EXPORT_FLAGS = (
    "--origin top-right --dxf-version R12 --hpgl-scale 10 --pen CUT=7 --omit LABEL --paper A3 --no-scan"
)


def small_job():
    """Four 20 × 10 cards and two pairs of 10 × 10 tabs."""
    fixed = Turning(TurningKind.FIXED)
    hide = Hide(1, "Side", box(0, 0, 100, 50), (Zone(box(90, 40, 100, 50), 0),))
    card = Piece(1, "Card", box(0, 0, 20, 10), 2, turning=fixed)
    tab = Piece(2, "Tab", box(0, 0, 10, 10), turning=fixed, paired=True)
    return Job("Wallets", (hide,), (card, tab), (Product("Wallet", (Part(1), Part(2)), 2),))


def test_every_name_is_still_there():
    assert set(NAMES.split()) <= set(nestgui.__all__)
    assert issubclass(FileError, NestError) and issubclass(NestError, Exception)


@pytest.mark.parametrize(
    ("kind", "members"),
    [
        (TurningKind, "FIXED=fixed ANGLES=angles GRAIN=grain FREE=free"),
        (DxfVersion, "R2010=R2010 R12=R12"),
        (Paper, "A4=A4 A3=A3 LETTER=Letter"),
        (Origin, "BOTTOM_LEFT=bottom-left BOTTOM_RIGHT=bottom-right TOP_RIGHT=top-right TOP_LEFT=top-left"),
        (Origin, "HIDE=hide"),
        (Operation, "HIDE=HIDE DEFECT=DEFECT LABEL=LABEL MARK=MARK DRILL=DRILL NOTCH=NOTCH"),
        (Operation, "CUTOUT=CUTOUT CUT=CUT"),
    ],
)
def test_choices_keep_their_names_and_values(kind, members):
    for name, value in (member.split("=") for member in members.split()):
        assert kind[name] == value


def fields_in_order():
    saved = read_job(SAVED)
    shape, plan, scan = box(0, 0, 9, 9), saved.plan, saved.hides[0].scan
    zones, turning = (Zone(shape, 1),), Turning(TurningKind.FIXED)
    return {
        Zone: dict(shape=shape, quality=2),
        Turning: dict(kind=TurningKind.GRAIN, angles=(90.0,), tolerance=5.0, half_turn=False),
        Part: dict(piece_id=3, count=2),
        Product: dict(name="Boot", parts=(Part(3),), quantity=4, size="38"),
        Clearances: dict(piece=1.0, edge=2.0, defect=3.0),
        Hide: dict(
            id=1, name="Side", outline=shape, zones=zones, backbone=30.0, scan=scan, included=False,
            bin_id=7, bin_cost=2.5,
        ),
        Piece: dict(
            id=3, name="Vamp", outline=shape, demand=5, quality=2, zones=zones, marks=saved.pieces[0].marks,
            turning=turning, grain=45.0, paired=True, size="M", cut=(1, 2),
        ),
        Settings: dict(
            method="tbl", time_limit=9.0, seed=3, workers=2, iterations=50, tie_band=1.5,
            keep_hide_order=True, complete_products="second flag", resume="third flag",
        ),
        Plan: dict(
            placements=plan.placements, leftovers=plan.leftovers, settings=Settings("tbl"), seconds=2.5,
            state=plan.state, fingerprint="abc",
        ),
        Job: dict(
            name="Order", hides=saved.hides, pieces=saved.pieces, products=saved.products,
            levels=default_levels(2), clearances=Clearances(1.0), price=40.0, currency="R$", plan=plan,
            runs=saved.runs,
        ),
        ExportOptions: dict(
            origin=Origin.TOP_LEFT, omitted=frozenset({Operation.LABEL}), dxf_version=DxfVersion.R12,
            hpgl_scale=10.0, pens={Operation.CUT: 3}, paper=Paper.A3, scan=False,
            notation=replace(ExportOptions().notation, decimal_point=","),
        ),
    }  # fmt: skip


def test_dataclasses_are_built_by_position_and_by_name():
    for kind, fields in fields_in_order().items():
        built = kind(*fields.values())
        assert {name: getattr(built, name) for name in fields} == fields
        assert built == kind(**fields) == replace(built)


def test_defaults_are_the_same():
    shape = box(0, 0, 9, 9)
    assert Turning() == Turning(TurningKind.FREE, (), 0.0, True)
    assert Clearances() == Clearances(0, 0, 0)
    assert Product("A", (Part(1),)) == Product("A", (Part(1, 1),), 1, "")
    assert Hide(1, "A", shape) == Hide(1, "A", shape, (), 0.0, None, True, None, 1)
    assert Piece(1, "A", shape) == Piece(1, "A", shape, 0, 1, (), (), Turning(), 0.0, False, "", (0, 0))
    assert Settings() == Settings("bl", None, 0, 0, None, 0.0, False, False, False)
    assert Plan() == Plan((), (), Settings(), 0.0, "running", "")
    assert Job() == Job("", (), (), (), default_levels(3), Clearances(), 0.0, "", None, ())
    assert ExportOptions() == ExportOptions(
        Origin.BOTTOM_LEFT, frozenset(), DxfVersion.R2010, 40.0, {}, Paper.A4, True
    )
    assert [level.name for level in default_levels(best=2)] == ["Defect", "Quality 1", "Best"]


@pytest.mark.parametrize("settings", [Settings("bl"), Settings("tbl"), Settings("optimize", None, 1, 1, 200)])
def test_a_job_is_nested_and_measured(settings):
    job = nest(job=small_job(), settings=settings, stop=threading.Event())
    figures, (layout,) = statistics(job=job), layouts(job=job)
    assert verify(job=job) == []
    assert (figures.placed, figures.demanded, figures.left_over, figures.hides_used) == (8, 8, 0, 1)
    assert [figures.overall_yield, figures.occupancies[1], layout.occupancy] == pytest.approx([12 / 49] * 3)
    assert layout.hide.name == "Side"
    for placed in layout.pieces:
        assert placed.outline.area == pytest.approx(placed.piece.outline.area)
        assert placed.placement in job.plan.placements


def test_a_job_is_saved_read_and_exported(tmp_path):
    job = nest(small_job(), Settings())
    save_job(job=job, path=tmp_path / "saved.nest")
    assert read_job(path=str(tmp_path / "saved.nest")) == job
    for extension in FORMATS:
        path = tmp_path / f"plan.{extension}"
        assert export(job=job, path=path, options=ExportOptions(Origin.HIDE)) == [path]
        assert path.stat().st_size
    assert verify(read_job(tmp_path / "plan.json")) == []


def test_bad_input_raises_the_same_errors(tmp_path):
    with pytest.raises(FileError) as error:
        read_job(tmp_path / "missing.nest")
    assert Path(error.value.path).name == "missing.nest" and error.value.cause in str(error.value)
    with pytest.raises(NestError):
        nest(Job(), Settings())
    job = nest(small_job(), Settings())
    faulty = replace(job, hides=(replace(job.hides[0], outline=box(5, 5, 100, 50)),))
    assert verify(faulty) and all(isinstance(fault, str) for fault in verify(faulty))
    with pytest.raises(NestError):
        export(faulty, tmp_path / "plan.dxf")


def assert_holds(value, expected, where):
    """Later releases may add fields, so only those of 0.1 are compared."""
    if isinstance(expected, list):
        assert len(value) == len(expected), where
        for index, (item, wanted) in enumerate(zip(value, expected, strict=True)):
            assert_holds(item, wanted, f"{where}[{index}]")
    elif not isinstance(expected, dict):
        assert value == expected, where
    elif "wkt" in expected:
        shape = from_wkt(expected["wkt"])
        assert value.equals(shape) or (value.is_empty and shape == Polygon()), where
    elif "crc32" in expected:
        assert zlib.crc32(value) == expected["crc32"], where
    else:
        for name, wanted in expected.items():
            assert_holds(getattr(value, name), wanted, f"{where}.{name}")


def test_a_job_that_it_saved_opens_whole_and_can_be_saved_again(tmp_path):
    job = read_job(SAVED)
    save_job(job, tmp_path / "again.nest")
    for opened in (job, read_job(tmp_path / "again.nest")):
        assert_holds(opened, json.loads(SAVED_FIELDS.read_text("utf-8")), "job")
        assert verify(opened) == [] and not opened.plan_is_stale


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Runs the installed command beside `job.nest`, checks its exit code and returns its output."""
    monkeypatch.chdir(tmp_path)
    save_job(small_job(), "job.nest")
    (command,) = {entry.value: entry for entry in entry_points(name="nestgui")}.values()

    def run_line(line, code=0):
        monkeypatch.setattr(sys, "argv", ["nestgui", *line.split()])
        with pytest.raises(SystemExit) as exit_:
            command.load()()
        output = capsys.readouterr()
        assert (exit_.value.code or 0) == code, output.err
        return output.out

    return run_line


def test_version_and_help(run):
    assert run("--version").startswith("nestgui ")
    for command in ("window", "nest", "check", "export", "inspect", "trace", "compare"):
        assert command in run("--help") and command in run("-h")
        assert "--help" in run(f"{command} --help")


def test_nest_with_every_flag(run):
    Path("order.csv").write_text("Name,Quantity\nWallet,3\n")
    record = json.loads(
        run(
            "nest job.nest -o plan.nest --output plan.plt --method tbl --time 600 --gap 1 --tie-band 2 "
            f"--order order.csv --json {EXPORT_FLAGS}"
        )
    )
    expected = {"method": "tbl", "state": "finished", "placed": 9, "demand": 9, "hides": 1, "left_over": []}
    assert expected.items() <= record.items() and record["files"] == ["plan.nest", "plan.plt"]
    assert {"seconds", "yield", "occupancy", "warnings", "cut_length", "travel"} <= record.keys()
    assert read_job("plan.nest").clearances.piece == 1
    run(
        "nest plan.nest -o better.nest --method optimize --seed 3 --workers 1 --iterations 200 --keep-order "
        "--complete-products --resume"
    )
    assert read_job("better.nest").plan.settings == Settings("optimize", None, 3, 1, 200, 0, True, True, True)


def test_exit_codes(run):
    job = small_job()
    save_job(replace(job, pieces=(*job.pieces, Piece(3, "Back", box(0, 0, 500, 500), 1))), "large.nest")
    (left,) = json.loads(run("nest large.nest -o plan.nest --method bl --json", 3))["left_over"]
    assert {"piece": "Back", "count": 1, "reason": "too large for any hide"}.items() <= left.items()
    run("check plan.nest")
    save_job(replace(read_job("plan.nest"), clearances=Clearances(5.0)), "faulty.nest")
    run("check faulty.nest", 1)
    run("export faulty.nest -o faulty.dxf", 2)
    run("nest missing.nest -o plan.nest", 2)


def test_export_with_every_flag(run):
    run("nest job.nest -o plan.nest --method bl")
    outputs = " ".join(f"-o out.{extension}" for extension in FORMATS)
    record = json.loads(run(f"export plan.nest {outputs} --json {EXPORT_FLAGS}"))
    assert record["files"] == [f"out.{extension}" for extension in FORMATS]
    assert record["cut_length"] == 400 and {"travel", "warnings"} <= record.keys()
    assert b"SP7;" in Path("out.plt").read_bytes() and b"LB" not in Path("out.plt").read_bytes()
    assert b"LWPOLYLINE" not in Path("out.dxf").read_bytes()  # R12 has none
    run("check out.json")


def test_inspect_with_every_flag(run):
    lines = [(0, 0, 20, 0), (20, 0, 20, 10), (20, 10, 0, 10), (0, 10, 0, 0.1)]
    entities = "".join("0\nLINE\n8\n0\n10\n{}\n20\n{}\n11\n{}\n21\n{}\n".format(*line) for line in lines)
    Path("card.dxf").write_text(f"0\nSECTION\n2\nENTITIES\n{entities}0\nENDSEC\n0\nEOF\n")
    record = json.loads(run("inspect card.dxf --units cm --close-gaps 2 --json"))
    (piece,) = record["pieces"]
    sizes = [piece[name] for name in ("width", "height", "area", "quantity")]
    assert sizes == pytest.approx([200, 100, 20000, 1], rel=0.01) and "name" in piece and "warnings" in record


def test_trace_with_every_flag(run):
    photo = Image.new("RGB", (400, 300), (30, 110, 60))
    ImageDraw.Draw(photo).ellipse((50, 50, 350, 250), (190, 140, 90))
    photo.save("photo.png")
    run("trace photo.png --mm-per-pixel 2 -o hide.nest")
    run("trace photo.png --mm-per-pixel 2 --output hide.json --on-hide 200 150 --on-table 10 10")
    for name in ("hide.nest", "hide.json"):
        assert read_job(name).hides[0].outline.bounds == pytest.approx((100, 100, 700, 500), abs=6)


def test_compare_with_every_flag(run):
    run(
        "compare job.nest --method bl --method optimize -o runs.csv --output runs.md -o runs.png "
        "--demand 1-2 --seeds 2 --time 600 --iterations 50 --workers 1 --tie-band 1 --parallel 1"
    )
    assert len(Path("runs.csv").read_text("utf-8-sig").splitlines()) == 1 + 2 * 2 * 2
    assert Path("runs.md").stat().st_size and Path("runs.png").stat().st_size


def test_compare_on_a_cluster(run):
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(
        n_workers=1,
        processes=False,
        protocol="tcp",
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        worker_dashboard_address=None,
    ) as cluster:
        run(f"compare job.nest --method bl -o runs.csv --scheduler {cluster.scheduler_address}")
    assert len(Path("runs.csv").read_text("utf-8-sig").splitlines()) == 2


# Runs `python -m nestgui`, and ends once a window shows whose title has the word that is given first.
UNTIL_SHOWN = """
import os, runpy, sys
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

word, event_loop = sys.argv.pop(1), QApplication.exec

def look():
    if any(w.isVisible() and word in w.windowTitle().lower() for w in QApplication.topLevelWidgets()):
        print("shown", flush=True)
        os._exit(0)
    QTimer.singleShot(20, look)

QApplication.exec = lambda *_: look() or event_loop()
runpy.run_module("nestgui", run_name="__main__")
"""


@pytest.mark.parametrize("line", ["nestgui", "glove --sample", "wallets window wallets.nest"])
def test_the_window_opens(line, tmp_path):
    save_job(small_job(), tmp_path / "wallets.nest")
    folders = dict.fromkeys(("NESTGUI_STATE", "XDG_CONFIG_HOME", "XDG_DATA_HOME"), str(tmp_path))
    environment = os.environ | folders | {"QT_QPA_PLATFORM": "offscreen", "LANGUAGE": "en"}
    arguments = [sys.executable, "-c", UNTIL_SHOWN, *line.split()]
    done = subprocess.run(arguments, cwd=tmp_path, env=environment, capture_output=True, timeout=300)
    assert done.stdout.split() == [b"shown"], done.stderr
