"""No mistake is named where unfinished work or one slip explains the answer as well."""
import random
from fractions import Fraction

import pytest
from marking import grade, rows, solve
from test_marking_properties import KINDS, changed, main_result, number_paths, problems
from test_marking_words import ARCH, BEHIND, LINE, SCREEN, TRIANGLE

SEEDS = ["1", "2", "3"]


def shortest_result(solution):
    pieces = {key: solution["result"].get(key) for key in ("octant", "quadrant")}
    return {key: piece for key, piece in pieces.items() if piece} or main_result(solution)


@pytest.mark.parametrize("op, algorithm", KINDS)
def test_right_work_that_stops_is_only_unfinished(daemon, op, algorithm):
    for problem in problems(daemon, op, algorithm, SEEDS):
        solution = solve(daemon, problem)
        table = solution["trace"]["rows"]
        ((key, items),) = shortest_result(solution).items()
        answers = [{"rows": table[:count]} for count in range(1, len(table) + 1)[-4:]]
        answers += [{key: items[:count]} for count in range(1, len(items))[-3:]]
        if {"p", "x", "y"} <= set(table[0]):
            answers += [{"rows": [{"x": row["x"], "y": row["y"]} for row in table[:-1]]}]
        for answer in answers:
            marked = grade(daemon, problem, answer)
            assert set(marked.named) <= {"stopped-early"}, (problem, answer, marked)


@pytest.mark.parametrize("op, algorithm", KINDS)
def test_a_value_that_is_out_by_one_is_only_a_slip(daemon, op, algorithm):
    chance = random.Random(op + algorithm)
    for problem in problems(daemon, op, algorithm, SEEDS):
        solution = solve(daemon, problem)
        result = shortest_result(solution)
        for answer in (result, {"rows": solution["trace"]["rows"], **result}):
            paths = [*number_paths(answer)]
            for path in chance.sample(paths, min(len(paths), 4)):
                wrong = changed(answer, path, lambda value: value + chance.choice((-1, 1)))
                marked = grade(daemon, problem, wrong)
                # A tie that is taken the other way is that very slip.
                told = {"arithmetic-slip", "sign-slip"}
                told |= {"wrong-convention"} if op in ("line", "circle") else set()
                assert set(marked.named) <= told, (problem, path, wrong, marked)


@pytest.mark.parametrize("algorithm", [name for op, name in KINDS if op == "clip-line"])
def test_a_wrong_verdict_or_result_alone_names_no_misunderstanding(daemon, algorithm):
    for problem in problems(daemon, "clip-line", algorithm, SEEDS + ["4", "5", "6"]):
        solution = solve(daemon, problem)
        table = solution["trace"]["rows"]
        answers = [{"rows": table[:count], "visible": False} for count in range(len(table) + 1)]
        answers += [{"rows": table, "segment": [problem["from"], problem["to"]]}]
        if algorithm == "liang-barsky" and [row["q"] < 0 for row in table].count(True) == 1:
            # The one exception: a whole table whose only crossings are with left and bottom.
            inside = [row["edge"] for row in table if 0 < Fraction(row["t"]) < 1]
            del answers[-2 : -1 if inside == ["left", "bottom"] else -2]
        for answer in answers:
            marked = grade(daemon, problem, answer)
            assert not marked["correct"]
            false = {"entering-leaving-swapped", "accepted-on-zero-and"} & set(marked.named)
            assert not false, (problem, answer, marked)


OCTANT = [[0, 5], [1, 5], [2, 5], [3, 4]]
CIRCLE = {"op": "circle", "radius": 5}
ELLIPSE = {"op": "ellipse", "rx": 4, "ry": 2}
PIECES = [
    (CIRCLE, OCTANT),
    (CIRCLE, OCTANT + [[y, x] for x, y in OCTANT]),
    (ELLIPSE, [[0, 2], [1, 2], [2, 2], [3, 1], [4, 0]]),
]


@pytest.mark.parametrize("center, shift", [((0, 0), 0), ((20, -9), 1), ((20, -9), 0)])
@pytest.mark.parametrize("shape, piece", PIECES)
def test_a_whole_piece_lacks_only_its_mirror_images(daemon, shape, piece, center, shift):
    problem = {**shape, "center": center, "ask": ["pixels"]}
    pixels = [[x + shift * center[0], y + shift * center[1]] for x, y in piece]
    assert grade(daemon, problem, {"pixels": pixels}).named == ["missing-symmetry"]
    assert "missing-symmetry" not in grade(daemon, problem, {"pixels": pixels[:2]}).named


CROSS = {"op": "vector", "algorithm": "cross", "a": [1, 2, 3], "b": [2, 1, 1]}


@pytest.mark.parametrize(
    "problem, wild, near",
    [
        (
            SCREEN,
            {"size_bytes": 307200, "size_kilobytes": 5},
            {"size_bytes": 307200, "size_kilobytes": 310},
        ),
        (BEHIND, {"side": "back", "distance": 999}, {"side": "back", "distance": 12}),
        (CROSS, {"vector": [-1, 500, -3]}, {"vector": [-1, 6, -3]}),
    ],
)
def test_a_slip_is_named_only_where_it_looks_like_one(daemon, problem, wild, near):
    marked = grade(daemon, problem, wild)
    assert not marked.named and "should be" in marked["feedback"], marked
    assert grade(daemon, problem, near).named == ["arithmetic-slip"]


def test_sound_working_bears_out_a_slip_of_any_size(daemon):
    table = rows("p x y", (-1, 1, 0), (3, 2, 1), (-3, 3, 1), (1, 4, 2), (-500, 5, 2))
    assert grade(daemon, LINE, table).named == ["arithmetic-slip"]


def test_one_fault_has_one_name(daemon):
    marked = grade(daemon, {**ARCH, "ask": ["polynomial"]}, "x = 2t + 2t^2, y = 4t + 3t^2")
    assert marked.named == ["wrong-coefficient"]


# The left edge cuts this square's corner off, and then the top edge does.
DIAMOND = {
    "op": "clip-polygon",
    "points": [[-2, 6], [4, 0], [10, 6], [4, 12]],
    "window": [[0, -5], [20, 7]],
    "conventions": {"edge_order": "LRBT"},
    "ask": ["stages"],
}
AFTER_LEFT = [[0, 4], [4, 0], [10, 6], [4, 12], [0, 8]]
AFTER_TOP = [[0, 4], [4, 0], [10, 6], [9, 7], [0, 7]]
# With (0, 6) for (0, 8), the top edge cuts the side from (4, 12) at x = 2/3.
SLIPPED = [[0, 4], [4, 0], [10, 6], [4, 12], [0, 6]]
CARRIED = [[0, 4], [4, 0], [10, 6], [9, 7], ["2/3", 7], [0, 6]]
NO_PRICE = {"costs": {"arithmetic-slip": 1}}


@pytest.mark.parametrize("repeats", [1, 3])
@pytest.mark.parametrize(
    "first, last, plain, priced",
    [
        (AFTER_LEFT, AFTER_TOP, 1, 1),
        (AFTER_LEFT, AFTER_TOP[:3] + [[8, 7], [0, 7]], 0.5, 0.75),
        (SLIPPED, CARRIED, 0.5, 0.75),
        (SLIPPED, AFTER_TOP, 0.5, 0.75),
        (SLIPPED, CARRIED[:4] + [[2, 7], [0, 6]], 0, 0),
        (DIAMOND["points"], DIAMOND["points"], 0, 0),
    ],
)
def test_each_stage_earns_by_itself(daemon, first, last, repeats, plain, priced):
    # Stages that change nothing may be left out, and repeat a slip at no cost.
    answer = {"setup": {"stages": [first] * repeats + [last]}}
    assert grade(daemon, DIAMOND, answer, **NO_PRICE)["score"] == plain
    assert grade(daemon, DIAMOND, answer)["score"] == priced


def test_a_slip_in_the_only_stage_that_cuts_costs_its_price(daemon):
    stages = [TRIANGLE["points"]] * 3 + [[[14, 8], [18, 14], [15.5, 14], [12, 10]]]
    assert (
        grade(daemon, {**TRIANGLE, "ask": ["stages"]}, {"setup": {"stages": stages}})["score"]
        == 0.75
    )


@pytest.mark.parametrize(
    "problem, key, path",
    [
        (
            {
                "op": "interpolate",
                "algorithm": "natural-cubic",
                "points": [[10, 4], [14, 2], [18, 18], [22, 16]],
            },
            "tangents",
            (1, 0),
        ),
        (
            {"op": "fill-polygon", "points": [[0, 0], [6, 1], [7, 4], [3, 5]]},
            "edge_table",
            (1, "x"),
        ),
    ],
)
def test_each_entry_of_a_list_earns_by_itself(daemon, problem, key, path):
    problem = {**problem, "ask": [key]}
    answer = changed(solve(daemon, problem)["answer"], ("setup", key, *path), lambda x: x + 40)
    assert grade(daemon, problem, answer, **NO_PRICE)["score"] == 0.75
