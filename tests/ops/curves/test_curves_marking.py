"""Marking answers on curves."""
from case_tests import each_carried_slip, each_changed_value, each_mistake, each_right_answer
from marking import rows

CURVE = {"op": "bezier", "points": [[0, 0], [8, 16], [24, 16], [40, 0]], "t": [0.25, 0.5]}
CUBIC = {"op": "bezier", "points": [[1, 1], [2, 3], [4, 3], [3, 1]]}


MISTAKES = [
    ("missing-binomial", CURVE, "(2.875, 3) (9, 4)"),
    ("parameter-reversed", CURVE, "(28.125, 9) (17, 12)"),
    ("wrong-coefficient", {**CURVE, "ask": ["polynomial"]}, "x = 24t + 24t^2 - 16t^3, y = 48t"),
]
test_a_mistake_is_named = each_mistake(MISTAKES)


FOLLOWED = {
    "de Casteljau": (
        {"op": "bezier", "points": [[0, 0], [8, 16], [24, 16], [32, 0]], "t": [0.5]},
        rows("points", ([[4, 8], [18, 16], [28, 8]],), ([[11, 12], [23, 12]],), ([[17, 12]],)),
    ),
}
test_a_slip_that_is_carried_on_is_one_wrong_cell = each_carried_slip(FOLLOWED)


RIGHT = {
    "a curve's table of t, x and y": (
        {**CUBIC, "t": [0, 0.2, 0.4, 1]},
        "u\tx(u)\ty(u)\n0\t1\t1\n0.2\t1.688\t1.96\n0.4\t2.424\t2.44\n1\t3\t1",
    ),
    "a curve, with a third kept as 0.33": ({**CUBIC, "t": ["1/3"]}, "P(1/3) = (2.173, 2.327)"),
}
test_a_right_answer_scores_1 = each_right_answer(RIGHT)


CHANGES = [
    ("a curve's table of t, x and y", "2.424", "2.442"),
]
test_one_changed_value_is_one_wrong_cell = each_changed_value(RIGHT, CHANGES)
