from dataclasses import replace

import pytest
from shapely import Polygon, box

from nestgui.model import DEFECT, Plan, Zone
from nestgui.model.cut_pieces import disturbs_cut_pieces
from tests.builders import at, job_of, piece

CUT, UNCUT = replace(at(0, 0), cut=True, pinned=True), at(20, 0)
JOB = job_of([box(0, 0, 99, 99)], [piece(box(0, 0, 10, 10), 2)], plan=Plan((CUT, UNCUT), seconds=1))
(HIDE,), (PIECE,) = JOB.hides, JOB.pieces


def planned(*placements, seconds=1):
    return replace(JOB, plan=Plan(placements, seconds=seconds))


def spoiled(place):
    return planned(UNCUT).with_hide(replace(HIDE, zones=(Zone(place, DEFECT),)))


HARMLESS = {
    "another piece moves": planned(CUT, at(50, 50)),
    "it is unticked": planned(at(0, 0), UNCUT),
    "it is renamed": JOB.with_piece(replace(PIECE, name="Vamp")),
    "its hide is removed": replace(JOB, hides=()),
    "a defect takes its place": spoiled(box(0, 0, 10, 10)),
    "a new run keeps it": planned(CUT, seconds=2),
}
HARMFUL = {
    "it moves": planned(replace(CUT, x=1), UNCUT),
    "it is taken off": planned(UNCUT),
    "the plan goes": replace(JOB, plan=None),
    "another run has it there with no tick": planned(at(0, 0), UNCUT, seconds=2),
    "its shape changes": JOB.with_piece(replace(PIECE, outline=box(0, 0, 11, 10))),
    "it is no longer ordered": JOB.with_piece(replace(PIECE, demand=0)),
    "its pattern is removed": replace(JOB, pieces=()),
    "its hide is left out": JOB.with_hide(replace(HIDE, included=False)),
    "its hide loses its outline": JOB.with_hide(replace(HIDE, outline=Polygon())),
    "a defect elsewhere is added": spoiled(box(50, 50, 60, 60)),
}


@pytest.mark.parametrize("edit", [*HARMLESS, *HARMFUL])
def test_no_edit_may_forget_where_leather_is_gone(edit):
    after = (HARMLESS | HARMFUL)[edit]
    assert disturbs_cut_pieces(JOB, after) == (edit in HARMFUL)
    assert not disturbs_cut_pieces(planned(UNCUT), after)
