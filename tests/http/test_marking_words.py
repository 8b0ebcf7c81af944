"""Feedback is in a teacher's words, for each kind of value in every operation."""
import copy
import re
from fractions import Fraction

import pytest
from marking import grade, rows, solve
from test_marking_own_answers import ENTRIES, KINDS
from test_marking_properties import holder_of

# Code, a key, nested brackets, a path, a bare truth, or a sentence that lacks a piece.
NOT_WORDS = re.compile(r"`|[a-z]_[a-z]|\(\(|[a-z]{3}/\d|\b(true|false|null)\b[,.]|  | [,.]|the the")


def places(value, path=()):
    """Each list and each value in the first, second and last item of every list."""
    if isinstance(value, dict):
        for key, item in value.items():
            yield from places(item, (*path, key))
        return
    if value is not None:
        yield path
    for i in sorted({0, 1, len(value) - 1}) if isinstance(value, list) and value else []:
        yield from places(value[i], (*path, i)) if i < len(value) else []


def spoilt(value):
    if isinstance(value, bool):
        return [not value]
    if isinstance(value, list):
        return [value[1:], value[:-1], value + value[:1], []]
    if re.fullmatch(r"-?\d[\d./e-]*", str(value)) and not re.fullmatch(r"[01]{4,}", str(value)):
        return [str(Fraction(str(value)) + 37), None]
    return ["other", None]


def faulty_answers(daemon, problem):
    solution = solve(daemon, problem)
    trace = solution.get("trace", {})
    working = {key: trace[key] for key in ("setup", "rows") if trace.get(key)}
    for whole, varied in ((solution["result"], None), ({**working, **solution["result"]}, working)):
        for path in places(whole if varied is None else varied):
            for value in spoilt(holder_of(whole, path)[path[-1]]):
                answer = copy.deepcopy(whole)
                holder_of(answer, path)[path[-1]] = value
                yield answer, "optional" if varied is None else "required"


def feedback_on(daemon, problem, level):
    answers = [*faulty_answers(daemon, problem)]
    for working in ("optional", "required"):
        some = [{"id": str(i), "answer": a} for i, (a, w) in enumerate(answers) if w == working]
        marking = {"feedback": level, "working": working}
        request = {"problem": problem, "submissions": some, "marking": marking}
        results = daemon.post("/v1/grade/batch", request).json()["results"] if some else []
        yield from (each["feedback"] for each in results if each.get("correct") is False)


@pytest.mark.parametrize("op, algorithm", KINDS)
def test_feedback_is_plain_and_a_hint_has_no_value(daemon, op, algorithm):
    problem = {**ENTRIES[op]["by_algorithm"][algorithm]["example"], "op": op}
    for level in ("full", "hint"):
        said = set(feedback_on(daemon, problem, level))
        assert said
        for text in said:
            assert re.fullmatch(r"[A-Z].*[.)\"]", text) and not NOT_WORDS.search(
                re.sub('".*?"', '""', text)
            ), text
            assert level == "full" or not re.search(r"\b\d+\b(?!-bit)", text), text


LINE = {"op": "line", "from": [0, 0], "to": [5, 2]}
TABLE = [(-1, 1, 0), (3, 2, 1), (-4, 3, 1), (1, 4, 2), (-5, 5, 2)]
# A cup, whose scan line 2 is filled from 0 to 1 and from 4 to 5.
CUP = {
    "op": "fill-polygon",
    "points": [[0, 1], [6, 1], [6, 3], [4, 3], [4, 2], [2, 2], [2, 3], [0, 3]],
    "conventions": {"span": "half-open", "top_row": "skip"},
}
MOVE = {"op": "transform", "points": [[1, 2], [3, 5]], "steps": [{"translate": [4, 7]}]}
MOVE["conventions"] = {"vectors": "column"}
SQUARE = [[0, 0], [4, 0], [4, 4], [0, 4]]
TRIANGLE = {
    "op": "clip-polygon",
    "points": [[12, 10], [14, 8], [19, 18]],
    "window": [[10, 5], [20, 14]],
}
ARCH = {"op": "bezier", "points": [[0, 0], [1, 2], [4, 1]]}
BEHIND = {"op": "plane", "algorithm": "side", "plane": "z = 11", "point": [3, 4, 0]}
SCREEN = {"op": "framebuffer", "width": 640, "height": 480, "bits_per_pixel": 8}


def labelled(first):
    return rows("k p x y", *[(first + i, *row) for i, row in enumerate(TABLE)])


SAID = {
    "a row by its place": (
        LINE,
        rows("p x y", *TABLE),
        "In the 3rd row, p should be -3, but you have -4.",
        "In the 3rd row, p is wrong.",
    ),
    "a row by its label from 0": (
        LINE,
        labelled(0),
        "In the row where k = 2, p should be -3",
        "In the 3rd row from the top, p is wrong.",
    ),
    "a row by its label from 1": (LINE, labelled(1), "In the row where k = 3, p should", "3rd row"),
    "a skipped row": (
        LINE,
        rows("k p x y", (0, -1, 1, 0), (1, 3, 2, 1), (3, 1, 4, 2), (4, -5, 5, 2)),
        "A step is missing before the row where k = 3.",
        "A step is missing before the 3rd row from the top.",
    ),
    "a pixel": (
        LINE,
        "(0,0) (1,0) (2,1) (3,4) (4,2) (5,2)",
        "Your pixel (3, 4) should be (3, 1).",
        "The y of the 4th pixel is wrong.",
    ),
    "the setup": (
        LINE,
        {"setup": {"p0": 9}, "pixels": [[0, 0], [1, 0], [2, 1], [3, 1], [4, 2], [5, 2]]},
        "The first decision value should be -1, but you have 9.",
        "The first decision value is wrong.",
    ),
    "spans in a row": (
        CUP,
        rows("y spans", (1, [[1, 0, 5]]), (2, [[2, 0, 5]])),
        "On scan line 2, the fill runs from 0 to 1 and from 4 to 5, but you have it from 0 to 5.",
        "there is a mistake in the spans.",
    ),
    "a span's end": (
        CUP,
        {"spans": [[1, 0, 5], [2, 0, 1], [2, 4, 8]]},
        "On scan line 2, your span from 4 to 8 should end at 5.",
        "The right end of the 3rd span is wrong.",
    ),
    "a truth": (
        {"op": "inside", "points": SQUARE, "point": [1, 2]},
        {"inside": False},
        "You should find that the point is inside.",
        "Think again about whether the point is inside.",
    ),
    "a matrix": (
        MOVE,
        {"matrix": [[1, 0, 4], [0, 1, 9], [0, 0, 1]], "points": [[5, 11], [7, 14]]},
        "In the matrix, the entry in the 2nd row and 3rd column should be 7, but you have 9.",
        "the entry in the 2nd row and 3rd column is wrong.",
    ),
    "a miscopied point": (
        {**MOVE, "points": [[1, 2], [3, 5], [6, 6]]},
        {"points": [[5, 9], [9, 10], [10, 13]]},
        "misread the points: the problem has (3, 5), and your work is right for (5, 3).",
        "Check what you copied",
    ),
    "a convention": (
        {"op": "line", "from": [0, 0], "to": [4, 2], "conventions": {"tie": "diagonal"}},
        rows("p x y", (0, 1, 0), (4, 2, 1), (0, 3, 1), (4, 4, 2)),
        'This problem\'s rule is "When p = 0, move diagonally."',
        "convention",
    ),
    "parts that are asked for": (
        {**LINE, "ask": [{"for": "p0"}, {"for": "rows", "columns": ["p"]}, {"for": "pixels"}]},
        "(0,0) (1,0) (2,1) (3,1) (4,2) (5,2)",
        "leaves out the first decision value and the working (p, in a row for each step).",
        "leaves out the first decision value and the working (p, in a row for each step).",
    ),
    "a part that is asked for, beside a slip": (
        {**MOVE, "ask": [{"for": "matrix"}, {"for": "points"}]},
        {"matrix": [[1, 0, 4], [0, 1, 27], [0, 0, 1]]},
        "7, but you have 27. Work that value out again. Your answer leaves out the points.",
        "Your answer leaves out the points.",
    ),
    "an untruth": (
        {"op": "inside", "points": SQUARE, "point": [7, 2]},
        {"inside": True},
        "You say that the point is inside, but that is not so.",
        "Think again about whether the point is inside.",
    ),
    "a stage, from another vertex": (
        {**TRIANGLE, "ask": ["stages"]},
        {
            "setup": {
                "stages": [TRIANGLE["points"]] * 3 + [[[18, 14], [15.5, 14], [12, 10], [14, 8]]]
            }
        },
        "After the top edge, the 1st vertex should be (17, 14), but you have (18, 14).",
        "After the top edge, there is a mistake in the vertices.",
    ),
    "a stage that lacks a vertex": (
        {**TRIANGLE, "ask": ["stages"]},
        {"setup": {"stages": [TRIANGLE["points"]] * 3 + [[[17, 14], [12, 10], [14, 8]]]}},
        "After the top edge, the vertices should also include (15.5, 14).",
        "After the top edge, there is a mistake in the vertices.",
    ),
    "the only stage that is given": (
        {**TRIANGLE, "ask": ["stages"]},
        {"setup": {"stages": [[[17, 14], [12, 10], [14, 8]]]}},
        "After the top edge, the vertices should also include (15.5, 14).",
        "After the top edge, there is a mistake in the vertices.",
    ),
    "a stage that is left out": (
        {**TRIANGLE, "ask": ["stages"]},
        {"setup": {"stages": [TRIANGLE["points"]] * 3}},
        "After the top edge, the vertices should be (14, 8), (17, 14), (15.5, 14) and (12, 10)",
        "After the top edge, there is a mistake in the vertices.",
    ),
    "a stage too many": (
        {**TRIANGLE, "ask": ["stages"]},
        {
            "setup": {
                "stages": [TRIANGLE["points"]] * 3
                + [[[14, 8], [17, 14], [15.5, 14], [12, 10]], SQUARE]
            }
        },
        "The 5th stage does not belong.",
        "There is a mistake in the stages.",
    ),
    "a tangent": (
        {
            "op": "interpolate",
            "algorithm": "natural-cubic",
            "points": [[0, 0], [2, 4], [4, 8]],
            "nodes": [0, 1, 2],
            "ask": ["tangents"],
        },
        {"setup": {"tangents": [[2, 4], [2, 5], [2, 4]]}},
        "The 2nd tangent should be (2, 4), but you have (2, 5).",
        "There is a mistake in the tangents.",
    ),
    "a term": (
        {**ARCH, "ask": ["polynomial"]},
        "x(t) = 2t + 2t^2, y(t) = 4t + 3t^2",
        "The coefficient of t^2 in y(t) should be -3, but you have 3.",
        "The coefficient of t^2 in y(t) is wrong.",
    ),
    "polynomials with no names": (
        {**ARCH, "ask": ["polynomial"]},
        {"polynomial": ["t", "t"]},
        "The coefficient of t in x(t) should be 2, but you have 1.",
        "The coefficient of t in x(t) is wrong.",
    ),
    "a coordinate that is left out": (
        {**ARCH, "ask": ["polynomial"]},
        "x(t) = 2t + 2t^2",
        "Your answer leaves out y(t).",
        "Your answer leaves out y(t).",
    ),
    "a curve's coefficient": (
        {**ARCH, "ask": ["coefficients"]},
        {"coefficients": [[0, 0], [2, 4], [2, -4]]},
        "The y of the 3rd coefficient should be -3, but you have -4.",
        "The y of the 3rd coefficient is wrong.",
    ),
    "a plane's coefficient": (
        {"op": "plane", "points": [[1, 0, 0], [0, 2, 0], [0, 0, 3]], "ask": ["equation"]},
        {"equation": [7, 3, 2, -6]},
        "The value of a should be 6, but you have 7.",
        "The value of a is wrong.",
    ),
    "a distance with no sign": (
        BEHIND,
        {"side": "back", "distance": 999},
        "The distance should be 11, but you have 999.",
        "The distance is wrong.",
    ),
    "a distance with its sign": (
        BEHIND,
        {"side": "back", "distance": -999},
        "The distance should be -11, but you have -999.",
        "The distance is wrong.",
    ),
    "a quantity": (
        {**SCREEN, "ask": ["size_megabytes"]},
        {"size_megabytes": 3},
        "The size in megabytes should be 0.293, but you have 3.",
        "The size in megabytes is wrong.",
    ),
    "a matrix's last row": (
        MOVE,
        {"matrix": [[1, 0, 4], [0, 1, 7], [0, 0, 3]], "points": [[5, 9], [7, 12]]},
        "The 3rd row of the matrix cannot be [0 0 3].",
        "The 3rd row of the matrix is wrong.",
    ),
}


@pytest.mark.parametrize("problem, answer, full, hint", SAID.values(), ids=SAID)
def test_what_is_said(daemon, problem, answer, full, hint):
    assert full in grade(daemon, problem, answer)["feedback"]
    assert hint in grade(daemon, problem, answer, feedback="hint")["feedback"]


CROSSING = {"op": "clip-line", "from": [0, 0], "to": [9, 3], "window": [[5, 0], [12, 10]]}
PIERCING = {
    "op": "plane",
    "algorithm": "line",
    "plane": "z = 1",
    "from": [0, 0, 0],
    "to": [4, 2, 2],
}


@pytest.mark.parametrize("level", ["full", "hint"])
@pytest.mark.parametrize("asked", [True, False])
@pytest.mark.parametrize(
    "problem, part, answer, said",
    [
        (CROSSING, "segment", {"visible": False}, "The line is not wholly outside"),
        (CROSSING, "segment", "rejected", "The line is not wholly outside"),
        (PIERCING, "point", {"meeting": "parallel"}, "how the line meets the plane"),
        (TRIANGLE, "polygons", "rejected", "Some of the polygon is left"),
    ],
)
def test_a_wrong_verdict_is_the_fault(daemon, problem, part, answer, said, asked, level):
    problem = {**problem, "ask": [part]} if asked else problem
    marked = grade(daemon, problem, answer, feedback=level)
    assert marked["score"] == 0 and said in marked["feedback"], marked
    assert not re.search(r"leaves out|\d", marked["feedback"]) and not marked["notes"], marked


def test_a_span_on_the_wrong_line_is_no_early_stop(daemon):
    marked = grade(daemon, CUP, {"spans": [[1, 0, 5], [2, 0, 1], [0, 4, 5]]})
    assert not marked["correct"] and "stopped-early" not in marked.named, marked
    assert grade(daemon, CUP, {"spans": [[1, 0, 5], [2, 0, 1]]}).named == ["stopped-early"]


@pytest.mark.parametrize("op, algorithm", KINDS)
def test_a_right_result_without_its_working_shows_no_mistake(daemon, op, algorithm):
    problem = {**ENTRIES[op]["by_algorithm"][algorithm]["example"], "op": op}
    marked = grade(daemon, problem, solve(daemon, problem)["result"], working="required")
    assert marked.is_right or "leaves out the working" in marked["feedback"], marked
    assert not marked.named, marked
