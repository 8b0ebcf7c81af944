"""Layouts of tables, lists and matrices that read more than one way at first sight."""
import pytest
from marking import grade
from reading_layouts import DOUBTFUL, LINE, PIXELS, RIGHT, WRONG, cells


def marks_for(daemon, problem, ask, answer):
    return grade(daemon, {**problem, "ask": ask} if ask else problem, answer)


@pytest.mark.parametrize("problem, ask, answer", RIGHT)
def test_a_right_answer_has_full_marks_and_needs_no_review(daemon, problem, ask, answer):
    marked = marks_for(daemon, problem, ask, answer)
    assert (marked["score"], marked["review"]) == (1, False), marked
    assert marks_for(daemon, problem, ask, marked["read"])["score"] == 1


@pytest.mark.parametrize("problem, ask, answer, read", WRONG)
def test_a_wrong_answer_is_read_as_it_stands(daemon, problem, ask, answer, read):
    marked = marks_for(daemon, problem, ask, answer)
    assert not marked["correct"]
    assert {key: marked["read"].get(key) for key in read} == read


@pytest.mark.parametrize("problem, ask, answer", DOUBTFUL)
def test_what_is_not_read_costs_no_marks_unseen(daemon, problem, ask, answer):
    marked = marks_for(daemon, problem, ask, answer)
    assert marked["correct"] or marked["review"], marked


@pytest.mark.parametrize("answer", [PIXELS, f"(b) {PIXELS}", f"(a) no idea\n(b) {PIXELS}"])
def test_a_part_that_is_left_out_needs_no_review(daemon, answer):
    marked = marks_for(daemon, LINE, [cells("p"), "pixels"], answer)
    assert (marked["score"], marked["review"]) == (0.5, False), marked
