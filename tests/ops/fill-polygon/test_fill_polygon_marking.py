"""Marking answers on polygon fills."""
from case_tests import each_carried_slip, each_changed_value, each_mistake, each_right_answer
from marking import rows

# The marker ignores their rows.
RESULT_ALONE = [("fill-polygon", "edge"), ("fill-polygon", "fence")]
NOTCHED = {
    "op": "fill-polygon",
    "points": [[0, 0], [8, 0], [8, 4], [4, 2], [0, 4]],
    "conventions": {"span": "half-open", "top_row": "skip"},
}
KITE = {**NOTCHED, "points": [[4, 0], [8, 4], [4, 6], [2, 2]]}


MISTAKES = [
    (
        "vertex-counted-twice",
        KITE,
        rows(
            "y crossings spans",
            (0, [4, 4], []),
            (1, [3, 5], [[1, 3, 4]]),
            (2, [2, 2, 6], []),
            (3, [2.5, 7], [[3, 3, 6]]),
            (4, [3, 8, 8], [[4, 3, 7]]),
            (5, [3.5, 6], [[5, 4, 5]]),
        ),
    ),
    ("filled-across-gap", NOTCHED, {"spans": [[y, 0, 7] for y in range(4)]}),
]
test_a_mistake_is_named = each_mistake(MISTAKES)


FOLLOWED = {
    "scan line": (
        {"op": "fill-polygon", "points": [[0, 0], [8, 0], [0, 4]]},
        rows(
            "y crossings spans",
            (0, [0, 8], [[0, 0, 7]]),
            (1, [0, 7], [[1, 0, 6]]),
            (2, [0, 5], [[2, 0, 4]]),
            (3, [0, 3], [[3, 0, 2]]),
        ),
    ),
}
test_a_slip_that_is_carried_on_is_one_wrong_cell = each_carried_slip(FOLLOWED)


RIGHT = {
    "scan lines from the top, ends included": (
        {"op": "fill-polygon", "points": [[1, 1], [7, 1], [4, 4]]},
        "y\tintersections\tspan\n3\t3, 5\t3-5\n2\t2, 6\t2-6\n1\t1, 7\t1-7",
    ),
}
test_a_right_answer_scores_1 = each_right_answer(RIGHT)


CHANGES = [
    ("scan lines from the top, ends included", "2-6", "2-5"),
]
test_one_changed_value_is_one_wrong_cell = each_changed_value(RIGHT, CHANGES)
