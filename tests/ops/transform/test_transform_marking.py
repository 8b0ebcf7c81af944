"""Marking answers on transforms and viewports."""
import math

import pytest
from case_tests import each_carried_slip, each_mistake, each_right_answer
from marking import grade

TURN = {"op": "transform", "points": [[3, 1], [5, 4]], "steps": [{"rotate": 90, "about": [2, 1]}]}


def in_radians(x, y):
    cos, sin = math.cos(30), math.sin(30)
    return [f"{x * cos - y * sin:.3f}", f"{x * sin + y * cos:.3f}"]


def transform(points, *steps):
    return {"op": "transform", "steps": steps, **({"points": points} if points else {})}


MISTAKES = [
    ("order-reversed", {**TURN, "steps": [{"scale": 2}, {"translate": [1, 3]}]}, "(8,8) (12,14)"),
    ("rotation-direction", TURN, "(2,0) (5,-2)"),
    ("pivot-ignored", TURN, "(-1,3) (-4,5)"),
    ("pivot-not-restored", TURN, "(0,1) (-3,3)"),
    ("pivot-reversed", TURN, "(-4,4) (-7,6)"),
    (
        "radians",
        {**TURN, "steps": [{"rotate": 30}]},
        {"points": [in_radians(3, 1), in_radians(5, 4)]},
    ),
]
test_a_mistake_is_named = each_mistake(MISTAKES)


FOLLOWED = {
    "transform": (
        {"op": "transform", "points": [[1, 2], [3, 1]], "steps": [{"scale": 2, "about": [4, 1]}]},
        {"matrix": [[2, 0, -11], [0, 2, -1], [0, 0, 1]], "points": [[-9, 3], [-5, 1]]},
    ),
}
test_a_slip_that_is_carried_on_is_one_wrong_cell = each_carried_slip(FOLLOWED)


RIGHT = {
    "vertices as the columns of a matrix": (
        transform([[0, 0], [1, 1], [5, 2], [2, 0]], {"scale": 2, "about": [5, 2]}),
        "[-5 -3 5 -1; -2 0 2 -2; 1 1 1 1]",
    ),
    "vertices with their labels and w": (
        transform([[2, 5], [7, 10]], {"rotate": 90}),
        "A' = (-5, 2, 1)\nB' = (-10, 7, 1)",
    ),
    "a 2×2 matrix": (transform(None, {"rotate": 30}), "0.866 -0.5\n0.5 0.866"),
    "a matrix for row vectors": (
        transform(None, {"translate": [2, 3]}, {"scale": 2}),
        "2 0 0\n0 2 0\n4 6 1",
    ),
    "a pivot, with the cosine kept as 0.707": (
        transform([[40, 10]], {"rotate": 45, "about": [10, 10]}),
        "(31.21, 31.21)",
    ),
    "a viewport, in whole pixels": (
        {
            "op": "viewport",
            "points": [[30, 80]],
            "window": [[20, 40], [80, 80]],
            "viewport": [[30, 40], [70, 60]],
        },
        "(37, 60)",
    ),
}
test_a_right_answer_scores_1 = each_right_answer(RIGHT)


@pytest.mark.parametrize(
    "axis, backwards, formula",
    [
        ("x", "(1, 3, -2)", "y′ = y cos − z sin"),
        ("y", "(-3, 2, 1)", "z′ = z cos − x sin"),
        ("z", "(2, -1, 3)", "x′ = x cos − y sin"),
    ],
)
def test_a_backward_turn_is_taught_about_its_own_axis(daemon, axis, backwards, formula):
    problem = {"op": "transform", "points": [[1, 2, 3]], "steps": [{"rotate": 90, "axis": axis}]}
    marked = grade(daemon, {**problem, "conventions": {"vectors": "column"}}, backwards)
    assert marked.named == ["rotation-direction"]
    assert f"about {axis} gives {formula}" in marked["feedback"]


def test_whole_pixels_do_not_do_for_a_transform(daemon):
    problem = {"op": "transform", "points": [[10, 0]], "steps": [{"rotate": 30}]}
    assert not grade(daemon, problem, "(9, 5)")["correct"]
    assert grade(daemon, problem, "(9, 5)", tolerance=0.5).is_right
    assert not grade(daemon, problem, "(8.7, 5)", tolerance=0.01)["correct"]


def test_a_long_wrong_table_is_marked_within_the_limits(daemon):
    steps = [{"rotate": 10 + i, "about": [i % 5, 2, 1], "axis": [1, 2, i]} for i in range(100)]
    problem = {"op": "transform", "points": [[1, 2, 3]], "steps": steps}
    rows = [
        {"points": [[round(value + 0.31, 2) for value in row["points"][0]]]}
        for row in daemon.op("transform", problem)["trace"]["rows"]
    ]
    reply = daemon.post("/v1/grade", {"problem": problem, "answer": {"rows": rows}}).json()
    assert not reply["correct"] and reply["first_error"]["row"] == 0
