"""One slip is one cell, whether the student goes on with what they wrote or with every digit."""
import math
from fractions import Fraction

import pytest
from generating import make
from marking import grade, rows


def two_places(value):
    return [two_places(item) for item in value] if isinstance(value, list) else f"{value:.2f}"


def as_written(matrix):
    return [[round(entry, 2) for entry in row] for row in matrix]


def times(a, b):
    return [[sum(x * y for x, y in zip(row, column)) for column in zip(*b)] for row in a]


def lifted(matrix, point):
    return [sum(entry * x for entry, x in zip(row, [*point, 1])) for row in matrix]


def images(matrix, points):
    return [[x / each[-1] for x in each[:-1]] for each in (lifted(matrix, p) for p in points)]


def slipped(matrix, i, j, change=lambda entry: round(entry + 0.6, 2)):
    return [
        [change(x) if (r, c) == (i, j) else x for c, x in enumerate(row)]
        for r, row in enumerate(matrix)
    ]


def is_one_slip(marked, place):
    return marked.places("wrong") == [place] and not marked.places("missing") + marked.places(
        "extra"
    )


def generated(daemon, op, seeds, **recipe):
    for made in make(daemon, {"op": op, "difficulty": "hard", "generator": 1, **recipe}, seeds):
        yield {**made["problem"], "conventions": {"vectors": "column"}}


VIEWPORT = {
    "op": "viewport",
    "points": [[30, 31], [59, 44], [41, 70]],
    "window": [[20, 25], [90, 85]],
    "viewport": [[12, 1], [42, 21]],
    "conventions": {"vectors": "column"},
}


@pytest.mark.parametrize("carried", [lambda matrix: matrix, as_written], ids=["exact", "written"])
def test_a_slip_in_the_matrix_is_one_cell(daemon, carried):
    problems = [*generated(daemon, "transform", ["1", "2", "3", "4"]), VIEWPORT]
    for algorithm in ("axonometric", "oblique", "perspective"):
        problems += generated(daemon, "project", ["1", "2"], algorithm=algorithm)
    for problem in problems:
        matrix = daemon.op(problem["op"], problem)["result"]["matrix"]
        last = len(matrix) - 1
        for i, j in [(0, 0), (0, last), (1, 1), (1, last)]:
            own = slipped(matrix, i, j)
            points = images(carried(own), problem["points"])
            marked = grade(
                daemon, problem, {"matrix": two_places(own), "points": two_places(points)}
            )
            assert is_one_slip(marked, ("matrix", i, str(j))), (problem, i, j, marked)


def test_a_lost_sign_keeps_its_digits(daemon):
    problem = {"op": "transform", "points": [[40, 70], [90, 20]], "steps": [{"rotate": 40}]}
    c, s = math.cos(math.radians(40)), math.sin(math.radians(40))
    own = [[c, -s, 0], [s, -c, 0], [0, 0, 1]]
    answer = {"matrix": two_places(own), "points": two_places(images(own, problem["points"]))}
    assert is_one_slip(grade(daemon, problem, answer), ("matrix", 1, "1"))


def test_a_slip_in_a_product_is_one_cell_of_the_table(daemon):
    (problem,) = generated(daemon, "transform", ["2"])
    factors = [row["matrix"] for row in daemon.op("transform", problem)["trace"]["rows"]]
    for at in range(1, len(factors)):
        table, product = [], None
        for k, factor in enumerate(factors):
            product = times(factor, product) if k else factor
            product = slipped(product, 0, 2) if k == at else product
            table.append(two_places([factor, product, images(product, problem["points"])]))
        answer = {
            **rows("matrix product points", *table),
            "matrix": table[-1][1],
            "points": table[-1][2],
        }
        marked = grade(daemon, problem, answer)
        assert is_one_slip(marked, ("rows", at, "product")), (at, marked)


def test_a_projections_table_may_rest_on_its_matrix(daemon):
    for problem in generated(daemon, "project", ["1", "2"], algorithm="axonometric"):
        own = slipped(daemon.op("project", problem)["result"]["matrix"], 0, 3)
        table = [
            (p, two_places(lifted(own, p)), two_places(images(own, [p])[0]))
            for p in problem["points"]
        ]
        marked = grade(
            daemon, problem, {**rows("point homogeneous image", *table), "matrix": two_places(own)}
        )
        assert is_one_slip(marked, ("matrix", 0, "3")), (problem, marked)


@pytest.mark.parametrize(
    "parts, place",
    [
        ("setup matrix points scale", ("setup", 0, "sx")),
        ("setup rows matrix points scale", ("setup", 0, "sx")),
        ("rows points scale", ("rows", 1, "matrix")),
        ("matrix points scale", ("matrix", 0, "0")),
        ("matrix points", ("matrix", 0, "0")),
        ("points scale", ("scale", 0, None)),
    ],
)
def test_a_slip_in_a_viewports_scale_is_one_cell(daemon, parts, place):
    sx, sy = 0.9, 1 / 3
    factors = [[[1, 0, -20], [0, 1, -25], [0, 0, 1]], [[sx, 0, 0], [0, sy, 0], [0, 0, 1]]]
    factors += [[[1, 0, 12], [0, 1, 1], [0, 0, 1]]]
    own = times(factors[2], times(factors[1], factors[0]))
    whole = {
        "setup": {"sx": two_places(sx), "sy": two_places(sy)},
        **rows("matrix", *([two_places(factor)] for factor in factors)),
        "matrix": two_places(own),
        "points": two_places(images(own, VIEWPORT["points"])),
        "scale": two_places([sx, sy]),
    }
    marked = grade(daemon, VIEWPORT, {key: whole[key] for key in parts.split()})
    assert is_one_slip(marked, place), marked


def test_a_value_that_is_quoted_is_true_or_said_to_be_the_students_own(daemon):
    problem = {"op": "transform", "points": [[1, 2], [3, 5], [6, 1], [8, 8], [9, 4], [2, 7]]}
    problem |= {"steps": [{"translate": [4, 7]}], "conventions": {"vectors": "column"}}
    own = [[1, 0, 24], [0, 1, 7], [0, 0, 1]]
    for axis, said in [
        (0, "Going on from your own values, the x of the 2nd point should be 27,"),
        (1, " The y of the 2nd point should be 12,"),
    ]:
        points = images(own, problem["points"])
        points[1][axis] *= -1
        assert said in grade(daemon, problem, {"matrix": own, "points": points})["feedback"]


WU = {"op": "line", "algorithm": "wu", "from": [1, 1], "to": [8, 4]}
WU_COLUMNS = "x y px py coverage neighbor neighbor_coverage"


def wu_answer(at, y_slip=0, coverage_slip=0, carried=False, say=str):
    answer, table = {"pixels": [], "coverage": []}, []
    for k in range(8):
        y = 1 + Fraction(3 * k, 7) + (y_slip if k == at or carried and k > at else 0)
        x, py = 1 + k, math.floor(y)
        share = 1 - (y - py) + (coverage_slip if k == at else 0)
        neighbor = [x, py + 1] if y != py else None
        table.append((x, say(y), x, py, say(share), neighbor, say(1 - share)))
        answer["pixels"] += [[x, py]] + ([neighbor] if neighbor else [])
        answer["coverage"] += [say(share)] + ([say(1 - share)] if neighbor else [])
    return {**rows(WU_COLUMNS, *table), **answer}


@pytest.mark.parametrize("say", [str, lambda value: two_places(float(value))])
def test_a_slip_in_wus_line_is_one_cell(daemon, say):
    tenth = Fraction(1, 10)
    for at in range(1, 7):
        answer = wu_answer(at, coverage_slip=tenth, say=say)
        assert is_one_slip(grade(daemon, WU, answer), ("rows", at, "coverage"))
        del answer["rows"]
        assert is_one_slip(grade(daemon, WU, answer), ("coverage", 2 * at - 1, None))
        for slip, carried in [
            (3 * tenth, False),
            (3 * tenth, True),
            (1, True),
            (Fraction(1, 7), True),
        ]:
            marked = grade(daemon, WU, wu_answer(at, slip, carried=carried, say=say))
            assert is_one_slip(marked, ("rows", at, "y")), (at, slip, carried, marked)


def test_two_coverages_that_are_no_pair_are_two_cells(daemon):
    answer = wu_answer(0)
    answer["rows"][2] |= {"coverage": "0.3", "neighbor_coverage": "0.4"}
    assert len(grade(daemon, WU, {"rows": answer["rows"]}).places("wrong")) == 2


DDA = {"op": "line", "algorithm": "dda", "from": [0, 0], "to": [8, 6]}


def dda_table(step):
    ys = [Fraction(step) * k for k in range(9)]
    return rows(
        "x y px py", *[(k, f"{float(y):.1f}", k, int(y + Fraction(1, 2))) for k, y in enumerate(ys)]
    )


@pytest.mark.parametrize("marking", [{}, {"tolerance": 0.06}])
def test_what_is_accepted_may_be_gone_on_from(daemon, marking):
    for step in ("0.7", "0.8", "0.75"):
        for setup in ({}, {"setup": {"y_increment": step}}):
            marked = grade(daemon, DDA, {**setup, **dda_table(step)}, **marking)
            assert marked.is_right, (step, setup, marked)
    assert not grade(daemon, DDA, dda_table("0.6"), **marking)["correct"]
    problem = {"op": "transform", "points": [[20, 40], [60, 8]], "steps": [{"scale": 0.75}]}
    for matrix in ([[0.7, 0, 0], [0, 0.7, 0], [0, 0, 1]], [[0.7, 0], [0, 0.7]]):
        for shown in ({"matrix": matrix}, rows("matrix", [matrix])):
            marked = grade(daemon, problem, {**shown, "points": [[14, 28], [42, 5.6]]}, **marking)
            assert marked.is_right, (shown, marked)
    assert not grade(daemon, problem, {"points": [[14, 28], [42, 5.6]]}, **marking)["correct"]


def test_a_tolerance_does_not_add_up(daemon):
    """Each y is within the tolerance of what the one before leads to."""
    ys = [0, 0.79, 1.58, 2.33, 3.13, 3.92, 4.67, 5.46, 6.25]
    table = rows("x y", *enumerate(ys))
    assert grade(daemon, DDA, table, tolerance=0.05).places("wrong")
