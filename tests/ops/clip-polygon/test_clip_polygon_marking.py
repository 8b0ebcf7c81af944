"""Marking answers on clipped polygons."""
from case_tests import each_carried_slip, each_changed_value, each_mistake, each_right_answer
from marking import grade, rows

# The marker ignores their rows.
RESULT_ALONE = [("clip-polygon", "weiler-atherton")]
SQUARE = {"op": "clip-polygon", "points": [[2, 2], [8, 2], [8, 8], [-4, 8]]}
SQUARE["window"] = [[0, 0], [10, 10]]
TRIANGLE = {"op": "clip-polygon", "points": [[1, 5], [9, 1], [13, 9]], "window": [[4, 2], [11, 10]]}


MISTAKES = [
    ("closing-edge-skipped", SQUARE, "(8,8) (0,8) (8,2)"),
]
test_a_mistake_is_named = each_mistake(MISTAKES)


FOLLOWED = {
    "Sutherland-Hodgman": (
        {"op": "clip-polygon", "points": [[-2, 2], [2, 2], [2, 6]], "window": [[0, 0], [9, 9]]},
        rows(
            "output",
            *[([[0, 2], [2, 2]],), ([[2, 6]],), ([[0, 5]],)],
            *[([p],) for p in [[2, 2], [2, 6], [0, 5], [0, 2]]],
            *[([p],) for p in [[2, 6], [0, 5], [0, 2], [2, 2]]],
            *[([p],) for p in [[0, 5], [0, 2], [2, 2], [2, 6]]],
        ),
    ),
}
test_a_slip_that_is_carried_on_is_one_wrong_cell = each_carried_slip(FOLLOWED)


RIGHT = {
    "a clipped polygon, backwards and closed": (
        TRIANGLE,
        "(4, 6), (11, 8.33), (11, 5), (9.5, 2), (7, 2), (4, 3.5), (4, 6)",
    ),
    "a clipped polygon, after each stage": (
        TRIANGLE,
        "After left: (4, 3.5), (9, 1), (13, 9), (4, 6)\n"
        "After right: (4, 3.5), (9, 1), (11, 5), (11, 8.33), (4, 6)\n"
        "After bottom: (4, 3.5), (7, 2), (9.5, 2), (11, 5), (11, 8.33), (4, 6)\n"
        "After top: (4, 3.5), (7, 2), (9.5, 2), (11, 5), (11, 8.33), (4, 6)",
    ),
}
test_a_right_answer_scores_1 = each_right_answer(RIGHT)


CHANGES = [
    ("a clipped polygon, backwards and closed", "8.33", "8.5"),
    ("a clipped polygon, after each stage", "(13, 9)", "(13, 8)"),
]
test_one_changed_value_is_one_wrong_cell = each_changed_value(RIGHT, CHANGES)


def test_stages_that_stop_before_a_side_that_cuts_give_no_result(daemon):
    points = [[12, 1], [6, 1], [1, 5], [1, 9], [7, 9]]
    problem = {"op": "clip-polygon", "points": points, "window": [[1, 0], [4, 7]]}
    stages = "After left: (6,1) (1,5) (1,9) (7,9) (12,1)\nAfter right: (4,2.6) (1,5) (1,9) (4,9)\n"
    assert not grade(daemon, problem, stages + "Final: (4,2.6) (1,5) (1,9) (4,9)")["correct"]
    assert grade(daemon, problem, stages + "Final: (4,2.6) (1,5) (1,7) (4,7)")["correct"]


def test_an_empty_polygon_is_no_evidence_of_a_mistake(daemon):
    corner = {**SQUARE, "points": [[0, 0], [8, 0], [0, 8]], "window": [[1, 1], [9, 9]]}
    marked = grade(daemon, corner, "rejected")
    assert marked.named == [] and marked["score"] == 0, marked
