"""An operation's own working and result keep their marks, however they are typed or saved."""
import csv
import io

import pytest
from marking import grade

ALGORITHMS = [
    ("line", "bresenham"),
    ("line", "midpoint"),
    ("line", "dda"),
    ("circle", "midpoint"),
    ("circle", "direct"),
    ("ellipse", "midpoint"),
    ("fill-polygon", "scanline"),
    ("clip-line", "cohen-sutherland"),
    ("clip-line", "liang-barsky"),
    ("clip-line", "cyrus-beck"),
    ("clip-polygon", "sutherland-hodgman"),
    ("transform", None),
    ("project", "perspective"),
    ("bezier", "de-casteljau"),
    ("bezier", "bernstein"),
]
WIDE = str.maketrans("0123456789", "０１２３４５６７８９")


def joined(table, separator="\t", end="\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(table)
    return text.getvalue().replace("\r\n", end)


def retyped(table, change):
    return [table[0], *([change(cell) for cell in row] for row in table[1:])]


FORMS = {
    "semicolons": lambda table: "\ufeffsep=;\r\nWeek 4;;\r\n;;\r\n" + joined(table, ";", ";;\r\n"),
    "fenced": lambda table: "```csv\r" + joined(table, ",", "\r") + "```",
    "bars, backwards": lambda table: "\n".join("|".join(row[::-1]) for row in table),
    "no header": lambda table: joined(table[1:]),
    "capitals": lambda table: joined([[f" {name.upper()} " for name in table[0]], *table[1:]]),
    "a remark": lambda table: joined([table[0] + ["remark"], *(row + ["ok"] for row in table[1:])]),
    "wide digits": lambda table: joined(retyped(table, lambda cell: f"\xa0{cell.translate(WIDE)}")),
    "objects": lambda table: {"rows": [dict(zip(table[0], row)) for row in table[1:]]},
}


def request_for(op, algorithm):
    return {"op": op, "seeds": ["s001"], **({"algorithm": algorithm} if algorithm else {})}


def problem_for(daemon, op, algorithm):
    return daemon.post("/v1/problems", request_for(op, algorithm)).json()["problems"][0]["problem"]


@pytest.mark.parametrize("op, algorithm", ALGORITHMS)
def test_a_table_is_right_in_every_form(daemon, op, algorithm):
    problem = problem_for(daemon, op, algorithm)
    table = list(csv.reader(io.StringIO(daemon.post(f"/v1/ops/{op}.csv", problem).text())))
    clean = grade(daemon, problem, joined(table))
    assert not clean.places("wrong") and len(clean.places("right")) >= len(table)
    for name, form in FORMS.items():
        marked = grade(daemon, problem, form(table))
        assert (marked["score"], len(marked["marks"])) == (
            clean["score"],
            len(clean["marks"]),
        ), name


@pytest.mark.parametrize("op, algorithm", ALGORITHMS)
def test_a_worksheets_key_and_an_exported_result_are_right_answers(daemon, op, algorithm):
    problem = problem_for(daemon, op, algorithm)
    worksheet = daemon.post("/v1/problems.md", request_for(op, algorithm)).text()
    assert grade(daemon, problem, worksheet.split("s001\n")[-1]).is_right
    for ending in ("csv", "md", "tex"):
        result = daemon.post(f"/v1/ops/{op}.{ending}", {**problem, "trace": False}).text()
        assert grade(daemon, problem, result).is_right, ending


LINE = {"op": "line", "from": [0, 0], "to": [3, 1]}
TURN = {"op": "transform", "steps": [{"rotate": 30}]}
TURNED = {**TURN, "points": [[3, 2]]}
MOVED = {"op": "transform", "points": [[7, 9]], "steps": [{"translate": [-2, -5]}]}
# A problem, a right answer, and a part of it with what makes it wrong.
RARE_SPELLINGS = [
    (LINE, "<0,0> <1, 0> <2,1> <3,1>", "<2,1>", "<2,0>"),
    (LINE, "Name: A\np : x : y\n-1 : 1 : 0\n1 : 2 : 1\n-3 : 3 : 1", "-3", "-4"),
    (LINE, "p\nx\ny\n-1\n1\n0\n1\n2\n1\n-3\n3\n1", "-3", "-4"),
    (LINE, "Pk\n\n(xk+1, yk+1)\n\n-1\n\n(1, 0)\n\n1\n\n(2, 1)\n\n-3\n\n(3, 1)", "-3", "-4"),
    (TURN, "cos30 -sin30 0\nsin30 cos30 0\n0 0 1", "-sin", "sin"),
    (TURN, "[cos 30° -sin 30°; sin 30° cos 30°]", "-sin", "sin"),
    (TURN, "[cos(π/6), sin(-pi/6); sin(π/6), cos(11π/6)]", "11π", "10π"),
    (TURN, r"\begin{pmatrix}\cos30^{\circ}&-\sin30\\\sin30&\cos30\end{pmatrix}", "-", ""),
    (MOVED, "x' = 7 - 2\ny' = 9 - 5", "9", "8"),
    (TURNED, "(3cos30° - 2sin30°, 3 sin 30 + 2 cos 30)", "+", "-"),
    (TURNED, "cos30 = 0.87\nx' = 3·cos30 - 2·sin30\ny' = 3*sin(30) + 2*cos(30)", "+", "-"),
    (TURNED, "x' = 3 cos30 - 2 sin30 = 1.60\ny' = 3 sin30 + 2 cos30 = 3.23", "3.23", "3.43"),
]


@pytest.mark.parametrize("problem, answer, right, wrong", RARE_SPELLINGS)
def test_rarer_spellings_are_read_and_marked(daemon, problem, answer, right, wrong):
    assert grade(daemon, problem, answer).is_right
    assert len(grade(daemon, problem, answer.replace(right, wrong)).places("wrong")) == 1


@pytest.mark.parametrize(
    "problem, answer, quoted",
    [
        (TURNED, "(3cos(0.52), 2)", "3cos(0.52)"),
        (TURNED, "x' = x cos30 - y sin30", "x cos30"),
        (LINE, "p\nx\ny\n0\n0\n-1\n1\n0", "not an answer that can be read"),
    ],
)
def test_a_second_reading_guesses_nothing(daemon, problem, answer, quoted):
    error = daemon.post("/v1/grade", {"problem": problem, "answer": answer}).problem()
    assert error["code"] == "unreadable-answer" and quoted in error["detail"]


LONG_PROBLEMS = {
    "p repeats": {"op": "line", "from": [0, 0], "to": [1200, 800]},
    "p is constant": {"op": "line", "from": [0, 0], "to": [1200, 0]},
    "p wanders": {"op": "circle", "center": [0, 0], "radius": 1500},
}
STEPS = [
    "k = {k}, p = {p}, x = {x}, y = {y}",
    "Step {k}: p{k} = {p}, so plot ({x}, {y})",
    "p_{{{k}}} = {p}, plot ({x}, {y})",
    "The decision parameter is {p}, so plot ({x}, {y})",
]


@pytest.mark.parametrize("step", STEPS)
@pytest.mark.parametrize("name", LONG_PROBLEMS)
def test_a_thousand_steps_are_read_as_ten_are(daemon, name, step):
    problem = LONG_PROBLEMS[name]
    rows = daemon.op(problem["op"], problem)["trace"]["rows"]
    marked = grade(daemon, problem, "\n".join(map(step.format_map, rows)))
    assert marked.is_right and not marked["review"], marked
    rows[1010]["p"] -= 2
    marked = grade(daemon, problem, "\n".join(map(step.format_map, rows)))
    assert marked.places("wrong") == [("rows", 1010, "p")], marked


def doubts_of(marked):
    return [reason["code"] for reason in marked["review_reasons"]]


@pytest.mark.parametrize("key, junk", [("rows", "e1"), ("rows", 6), ("pixels", ["e1", "e2"])])
def test_an_unreadable_part_leaves_the_others_their_marks(daemon, key, junk):
    reply = daemon.op("line", LINE)
    parts = {"rows": reply["trace"]["rows"], "pixels": reply["result"]["pixels"]}
    others = {name: part for name, part in parts.items() if name != key}
    without = grade(daemon, LINE, others)
    for answer in {**others, key: junk}, {"result": {key: junk}, "trace": others}:
        marked = grade(daemon, LINE, answer)
        assert marked["marks"] == without["marks"] and marked["score"] == without["score"] > 0
        assert doubts_of(marked) == ["unread"] and len(marked["unread"]) == 1
    alone = daemon.post("/v1/grade", {"problem": LINE, "answer": {key: junk}})
    assert alone.problem()["code"] == "unreadable-answer"


def test_an_unreadable_part_is_for_review_though_another_is_wrong(daemon):
    problem = {"op": "coordinates", "from": "cartesian", "to": "polar", "value": [3, 4]}
    marked = grade(daemon, problem, {"setup": "6", "value": [7, 100]})
    assert marked.places("wrong") and doubts_of(marked) == ["unread"]


@pytest.mark.parametrize("junk", ["e1", 6, None])
@pytest.mark.parametrize("at", [0, 2])
def test_an_unreadable_row_is_a_blank_one(daemon, at, junk):
    rows = daemon.op("line", LINE)["trace"]["rows"]
    marked, blank = (
        grade(daemon, LINE, {"rows": [*rows[:at], row, *rows[at + 1 :]]}) for row in (junk, {})
    )
    assert marked["marks"] == blank["marks"] and 0 < marked["score"] == blank["score"] < 1
    assert not marked.places("wrong") and doubts_of(marked) == ["unread"]
