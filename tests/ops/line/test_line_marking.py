"""Marking answers on lines."""
import pytest
from case_tests import each_carried_slip, each_changed_value, each_mistake, each_right_answer
from marking import grade, rows
from walks import LINE, line, slipped, table

STEEP = {"op": "line", "from": [1, 1], "to": [4, 9]}
DDA = {"op": "line", "algorithm": "dda", "from": [2, 2], "to": [7, 5]}
SHORT = {"op": "line", "from": [0, 0], "to": [5, 2]}
CARRIED = [(-1, 1, 0), (3, 2, 1), (2, 3, 2), (-4, 4, 2), (0, 5, 3)]


def line_by(algorithm, start, end):
    return {"op": "line", "algorithm": algorithm, "from": start, "to": end}


MISTAKES = [
    ("arithmetic-slip", LINE, table(slipped(line(), 4, 9))),
    ("sign-slip", LINE, table(slipped(line(), 2, 9))),
    ("miscopied-input", LINE, table(line(-1, 10, -12))),
    ("stopped-early", LINE, table(line()[:7])),
    ("stopped-early", LINE, {"pixels": [(0, 0)] + [row[1:] for row in line()[:7]]}),
    ("wrong-convention", {**LINE, "conventions": {"decision": "halved"}}, table(line())),
    ("initial-decision", LINE, table(line(p=-7))),
    ("initial-decision", LINE, table(line(p=18))),
    ("swapped-increments", LINE, table(line(straight=-14, diagonal=8))),
    ("wrong-increment", LINE, table(line(diagonal=-3))),
    ("wrong-increment", LINE, table(line(diagonal=-18))),
    ("wrong-increment", LINE, table(line(straight=4))),
    ("wrong-octant", STEEP, table([(13, 2, 2), (23, 3, 3), (33, 4, 4)])),
    ("wrong-octant", {**LINE, "to": [11, -4]}, table(line())),
    ("wrong-octant", {**STEEP, "algorithm": "dda"}, "(1,1) (2,4) (3,6) (4,9)"),
    ("accumulated-rounding", DDA, "(2,2) (3,3) (4,4) (5,5) (6,6) (7,7)"),
    ("truncated", DDA, "(2,2) (3,2) (4,3) (5,3) (6,4) (7,5)"),
    ("not-rounded", DDA, "(2,2) (3,2.6) (4,3.2) (5,3.8) (6,4.4) (7,5)"),
    ("not-rounded", DDA, "x y\n2 2\n3 2.6\n4 3.2\n5 3.8\n6 4.4\n7 5"),
    ("inverted-slope", DDA, "(2,2) (3,4) (4,5) (5,7) (6,9) (7,10)"),
]
test_a_mistake_is_named = each_mistake(MISTAKES)


FOLLOWED = {
    "line": (SHORT, {**rows("p x y", *CARRIED), "pixels": [(0, 0)] + [r[1:] for r in CARRIED]}),
    "DDA": (
        {**SHORT, "algorithm": "dda"},
        rows("x y py", (1, 0.4, 0), (2, 1.1, 1), (3, 1.5, 2), (4, 1.9, 2), (5, 2.3, 2)),
    ),
}
test_a_slip_that_is_carried_on_is_one_wrong_cell = each_carried_slip(FOLLOWED)


RIGHT = {
    "line, the next p beside the next pixel": (
        line_by("bresenham", [9, 18], [14, 22]),
        "Pk\tPk+1\tXk+1\tYk+1\n\t\t9\t18\n3\t1\t10\t19\n1\t-1\t11\t20\n-1\t7\t12\t20\n"
        "7\t5\t13\t21\n5\t3\t14\t22",
    ),
    "line, with a column of reasons and sums in the cells": (
        line_by("bresenham", [4, 4], [8, 7]),
        "dx = 4, dy = 3\np0 = 2dy - dx = 2\nk\t(xk, yk)\tDecision\txk + 1\tyk + 1\tpk\n"
        "0\t-\t-\t4\t4\tpk = p0 = 2\n1\t(4, 4)\tpk ≥ 0, so select NE\t4 + 1 = 5\t5\t2 - 2 = 0\n"
        "2\t(5, 5)\tpk ≥ 0, so select NE\t5 + 1 = 6\t5 + 1 = 6\t0 - 2 = -2\n"
        "3\t(6, 6)\tpk < 0, so select E\t6 + 1 = 7\t6 + 0 = 6\t-2 + 6 = 4\n"
        "4\t(7, 6)\tpk ≥ 0, so select NE\t7 + 1 = 8\t6 + 1 = 7\t4 - 2 = 2\n5\t(8, 7)\t-\t-\t-\t-",
    ),
    "line, in zone 0 and converted back": (
        line_by("midpoint", [-1, 2], [-3, 7]),
        "x\ty\td\tE/NE\td update\tpixel\n2\t1\t-1\tE\t3\t(-1, 2)\n3\t1\t3\tNE\t-3\t(-1, 3)\n"
        "4\t2\t-3\tE\t1\t(-2, 4)\n5\t2\t1\tNE\t-5\t(-2, 5)\n6\t3\t-5\tE\t-1\t(-3, 6)\n"
        "7\t3\t-1\tE\t3\t(-3, 7)",
    ),
    "line, halved, with no decision at the end": (
        line_by("midpoint", [5, 8], [9, 11]),
        "x y d\n5 8 1\n6 9 0\n7 9 3\n8 10 2\n9 11 -",
    ),
    "DDA, rounding one coordinate": (
        line_by("dda", [10, 2], [6, 8]),
        "k\t(xk, yk)\txk+1 = xk - 0.67\tyk+1 = yk + 1\tRound (xk+1)\n"
        "0\t(10, 2)\t10 - 0.67 = 9.33\t2 + 1 = 3\t9\n1\t(9, 3)\t9.33 - 0.67 = 8.67\t3 + 1 = 4\t9\n"
        "2\t(9, 4)\t8.67 - 0.67 = 8.00\t4 + 1 = 5\t8\n3\t(8, 5)\t8.00 - 0.67 = 7.33\t5 + 1 = 6\t7\n"
        "4\t(7, 6)\t7.33 - 0.67 = 6.67\t6 + 1 = 7\t7\n5\t(7, 7)\t6.67 - 0.67 = 6.00\t7 + 1 = 8\t6\n"
        "6\t(6, 8)\t-\t-\t-",
    ),
    "DDA, the increment cut to two places": (
        line_by("dda", [5, 6], [11, 10]),
        "Xp\tYp\tXp+1\tYp+1\tRound off (Xp+1, Yp+1)\n5\t6\t6\t6.66\t(6, 7)\n\t\t7\t7.32\t(7, 7)\n"
        "\t\t8\t7.98\t(8, 8)\n\t\t9\t8.64\t(9, 9)\n\t\t10\t9.3\t(10, 9)\n\t\t11\t9.96\t(11, 10)",
    ),
}
test_a_right_answer_scores_1 = each_right_answer(RIGHT)


CHANGES = [
    ("line, the next p beside the next pixel", "-1\t7\t12", "-2\t7\t12"),
    ("line, in zone 0 and converted back", "(-2, 5)", "(-3, 5)"),
    ("DDA, rounding one coordinate", "= 7.33", "= 7.43"),
    ("DDA, the increment cut to two places", "(9, 9)", "(9, 8)"),
]
test_one_changed_value_is_one_wrong_cell = each_changed_value(RIGHT, CHANGES)


@pytest.mark.parametrize("rise_at", [1000, 1001])
def test_a_long_line_may_break_its_one_tie_either_way(daemon, rise_at):
    problem = {"op": "line", "from": [0, 0], "to": [2000, 1]}
    pixels = [(x, int(x >= rise_at)) for x in range(2001)]
    decisions = [2 * (x + 1) - 2000 - 4000 * y for x, y in pixels]
    table = [(p, *pixel) for p, pixel in zip(decisions, pixels[1:])]
    assert grade(daemon, problem, {"pixels": pixels}).is_right
    assert grade(daemon, problem, rows("p x y", *table)).is_right


@pytest.mark.parametrize("rounded_rows, correct", [(range(1, 901), True), ([600], False)])
def test_a_rounded_slope_must_show_before_it_is_far_out(daemon, rounded_rows, correct):
    """With 0.67 for 2/3, y is 402 at x = 600, and not 400."""
    ys = {x: x * (0.67 if x in rounded_rows else 2 / 3) for x in range(1, 901)}
    lines = [f"{x} {x} {y:.2f} {x} {int(y + 0.5)}" for x, y in ys.items()]
    answer = "\n".join(["k x y px py", *lines])
    assert grade(daemon, line_by("dda", [0, 0], [900, 600]), answer)["correct"] == correct
