"""Marking a long answer costs in proportion to its length, and a class gets the memory back."""
import json

import pytest

# Parsed JSON alone takes about 50.
MOST_BYTES_PER_BYTE = 300
MOST_STEPS_PER_BYTE = 5000

LINE = {"op": "line", "from": [4, 4], "to": [12, 9]}
CLIP = {"op": "clip-polygon", "points": [[1, 5], [9, 1], [13, 9]], "window": [[4, 2], [11, 10]]}
HALVING = {
    "op": "clip-line",
    "algorithm": "midpoint-subdivision",
    "from": [6, 3],
    "to": [12, 11],
    "window": [[4, 4], [10, 10]],
}
CURVE = {"op": "bezier", "points": [[0, 0], [8, 16], [24, 16], [32, 0]]}


def scattered(count):
    return [[i % 97, i * 7 % 89] for i in range(count)]


def comb(teeth):
    tooth = [[0, 0], [0, 9], [2, 9], [2, 0]]
    points = [[4 * i + x, y] for i in range(teeth) for x, y in tooth]
    return points + [[4 * teeth, -3], [0, -3]]


def cut_comb(teeth):
    window = [[-1, 3], [4 * teeth + 1, 20]]
    return {**CLIP, "algorithm": "weiler-atherton", "points": comb(teeth), "window": window}


def teeth_of(count, top=9):
    return [[[4 * i, 3], [4 * i, top], [4 * i + 2, top], [4 * i + 2, 3]] for i in range(count)]


def doubled_rows(n):
    rows = [{"p": 2, "x": 5, "y": 5}, {"p": -4, "x": 6, "y": 5}, {"p": 6, "x": 7, "y": 6}]
    return LINE, {"rows": [row for row in rows for _ in range(n)]}


def typed_table_past_its_end(n):
    return CLIP, "from | to | output\n" + "".join(
        f"({i % 9},5) | (9,1) | (4,3)\n" for i in range(n)
    )


def long_stage(n):
    return CLIP, {"setup": {"stages": [scattered(n)]}}


def long_stage_and_many_sides(n):
    problem = {**CLIP, "window": [[i, i * i] for i in range(n // 100)]}
    return problem, {"setup": {"stages": [scattered(n)]}}


def stage_of_alike_vertices(n):
    points = [[5 + i / 4 / n, 5 + i % 2 / 4] for i in range(n)]
    problem = {**CLIP, "points": points, "conventions": {"edge_order": "LRBT"}}
    return problem, {"setup": {"stages": [[[5, 5]] * (n - 1) + [[7, 7]]]}}


def pieces_in_reverse(n):
    return cut_comb(n), {"polygons": teeth_of(n)[::-1]}


def wrong_pieces(n):
    return cut_comb(n), {"polygons": teeth_of(n, top=12)}


def crossings_of_many_edges(n):
    points = [[10 + i % 2 * 3, 2 * i] for i in range(n)] + [[0, 2 * n], [0, 0]]
    rows = [{"y": y, "crossings": [1, 40 + y % 5]} for y in range(2 * n)]
    return {"op": "fill-polygon", "points": points}, {"rows": rows}


def long_list_of_differences(n):
    rows = [{"point": [1, 1], "differences": scattered(n)}] + [{"point": [1, 1]}] * (n - 1)
    return {**CURVE, "algorithm": "forward-difference", "samples": n}, {"rows": rows}


def long_list_of_coefficients(n):
    answer = {"setup": {"basis_times_points": scattered(n)}, "rows": [{"point": [1, 1]}] * n}
    return {**CURVE, "algorithm": "matrix", "samples": n}, answer


def long_list_of_images(n):
    problem = {"op": "transform", "points": [[1, 2]], "steps": [{"translate": [1, 0]}] * n}
    row = {"matrix": [[1, 0, 1], [0, 1, 0], [0, 0, 1]]}
    return problem, {"rows": [{**row, "points": scattered(n)}] + [row] * (n - 1)}


def long_matrix(n):
    problem = {"op": "project", "points": [[i, 1, 2] for i in range(n)], "plane": {"z": -2}}
    return problem, {"matrix": [[1, 0, 0, 0]] * n, "rows": [{"image": [7, 7, 7]}] * n}


def long_word(n):
    row = {"x": 1, "y": 1}
    return HALVING, {"rows": [{**row, "outcode": "a" * n}] + [row] * 20}


def scattered_rows_asked(n):
    ask = [{"for": "rows", "columns": [key], "at": list(range(0, n, 2))} for key in "pxy"]
    rows = [{"p": i % 7, "x": i, "y": i // 3} for i in range(n)]
    return {**LINE, "to": [n + 4, n // 2], "ask": ask}, {"rows": rows}


def first_pixels_asked(n):
    ask = [{"for": "pixels", "first": 4 * n}, {"for": "octant", "first": n // 2}]
    return {"op": "circle", "radius": n, "ask": ask}, {"pixels": scattered(4 * n)}


def copied_points(n):
    problem = {"op": "transform", "points": scattered(n), "steps": [{"rotate": 90}]}
    return {**problem, "ask": ["matrix", "points"]}, {"points": scattered(n)}


def request_for(problem, answer):
    return "/v1/grade", {"problem": problem, "answer": answer}


CASES = [
    (doubled_rows, 200),
    (typed_table_past_its_end, 1000),
    (long_stage, 1000),
    (long_stage_and_many_sides, 1000),
    (stage_of_alike_vertices, 300),
    (pieces_in_reverse, 300),
    (wrong_pieces, 300),
    (crossings_of_many_edges, 600),
    (long_list_of_differences, 200),
    (long_list_of_coefficients, 200),
    (long_list_of_images, 130),
    (long_matrix, 200),
    (long_word, 100_000),
    (scattered_rows_asked, 240),
    (first_pixels_asked, 200),
    (copied_points, 300),
]


@pytest.mark.parametrize("case, size", CASES, ids=[case.__name__ for case, _ in CASES])
def test_a_long_answer(meter, case, size):
    cost = meter.assert_linear(lambda n: request_for(*case(n)), size)
    sent = len(json.dumps(case(8 * size)))
    assert cost.status == 200
    assert cost.memory < MOST_BYTES_PER_BYTE * sent
    assert cost.steps < MOST_STEPS_PER_BYTE * sent


@pytest.mark.parametrize(
    "problem, row",
    [
        (
            {**CLIP, "points": comb(70), "window": [[-1, 3], [7, 20]]},
            {"from": [7, 7]},
        ),
        (
            {"op": "transform", "points": [[1, 2]], "steps": [{"translate": [1, 0]}] * 1100},
            {"points": [[7, 7]]},
        ),
    ],
    ids=["polygon", "transform"],
)
def test_the_solutions_of_a_long_problem_are_not_all_held(meter, problem, row):
    cost = meter.cost(*request_for(problem, {"rows": [row] * 3}))
    assert cost.status == 200
    assert cost.memory < 30e6


def test_many_pieces_are_right_in_any_order(meter):
    pieces = teeth_of(400)
    shuffled = [pieces[i * 37 % 400][::-1] for i in range(400)]
    cost = meter.cost(*request_for(cut_comb(400), {"polygons": shuffled}))
    assert json.loads(cost.body)["correct"]


def test_a_class_is_marked_beside_a_very_long_answer(meter):
    problem = {"op": "line", "from": [0, 0], "to": [2, 2]}
    answers = ["(0,0) (1,1) (2,2)"] * 30 + ["(1,1) " * 80000]
    body = {"problem": problem, "submissions": [{"answer": answer} for answer in answers]}
    summary = json.loads(meter.cost("/v1/grade/batch", body).body)["summary"]
    assert (summary["marked"], summary["correct"]) == (31, 30)


def test_a_class_gets_back_the_memory_of_long_answers(meter):
    """Each has other sides first, so the question meets new conventions."""

    def memory_for(orders):
        rows = [[{"edge": side, "from": [1, 1]} for side in order] for order in orders]
        answers = [{"rows": table + [{"from": [2, 2]}] * 4000} for table in rows]
        submissions = [{"id": i, "answer": answer} for i, answer in enumerate(answers)]
        body = {"problem": CLIP, "submissions": submissions, "marking": {"feedback": "score"}}
        cost = meter.cost("/v1/grade/batch", body)
        assert json.loads(cost.body)["summary"]["marked"] == len(orders)
        return cost.memory

    sides = ["left", "right", "bottom", "top"]
    orders = [(a, b) for a in sides[1:] for b in sides[1:] if a != b]
    assert memory_for(orders) < 1.1 * memory_for(orders[:1] * len(orders))
