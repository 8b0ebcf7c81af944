"""Marking answers on projections."""
from case_tests import each_carried_slip, each_changed_value, each_mistake, each_right_answer
from marking import rows

PERSPECTIVE = {"op": "project", "algorithm": "perspective", "eye": [0, 0, -5], "plane": {"z": 0}}


MISTAKES = [
    (
        "no-divide",
        {"op": "project", "algorithm": "perspective", "points": [[4, 6, 20]], "plane": {"z": 5}},
        "(20, 30, 100)",
    ),
]
test_a_mistake_is_named = each_mistake(MISTAKES)


FOLLOWED = {
    "projection": (
        {"op": "project", "algorithm": "perspective", "points": [[6, 9, 15]], "plane": {"z": 5}},
        rows("homogeneous image", ([6, 9, 15, 2], [3, 4.5, 7.5])),
    ),
}
test_a_slip_that_is_carried_on_is_one_wrong_cell = each_carried_slip(FOLLOWED)


RIGHT = {
    "a perspective image in the plane": ({**PERSPECTIVE, "points": [[3, 6, 10]]}, "(1, 2)"),
    "a perspective matrix at another scale": (PERSPECTIVE, "5 0 0 0\n0 5 0 0\n0 0 0 0\n0 0 1 5"),
    "a cabinet projection": (
        {"op": "project", "algorithm": "oblique", "points": [[0, 0, 8]], "depth": "cabinet"},
        "(2.84, 2.84)",
    ),
}
test_a_right_answer_scores_1 = each_right_answer(RIGHT)


CHANGES = [
    ("a perspective matrix at another scale", "0 0 0 0", "0 0 5 0"),
]
test_one_changed_value_is_one_wrong_cell = each_changed_value(RIGHT, CHANGES)
