"""Marking answers on planes."""
from case_tests import each_right_answer


RIGHT = {
    "a plane's equation at another scale": (
        {"op": "plane", "points": [[1, 0, 0], [0, 2, 0], [0, 0, 3]]},
        {"equation": [-12, -6, -4, 12]},
    ),
}
test_a_right_answer_scores_1 = each_right_answer(RIGHT)
