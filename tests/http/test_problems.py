"""Problems from seeds, and their exports."""
import hashlib
import html
import json
import math
import re
from fractions import Fraction
from xml.etree import ElementTree

import pytest
from daemon import Daemon
from typesetting import compile_latex

ALGORITHMS = {
    "line": "bresenham midpoint dda slope-intercept wu",
    "circle": "midpoint bresenham direct polar",
    "ellipse": "midpoint direct polar",
    "fill-polygon": "scanline convex edge fence",
    "clip-line": "cohen-sutherland midpoint-subdivision liang-barsky cyrus-beck",
    "clip-polygon": "sutherland-hodgman weiler-atherton",
    "transform": "homogeneous",
    "project": "orthographic axonometric oblique perspective",
    "bezier": "de-casteljau bernstein matrix subdivision forward-difference",
}
DIFFICULTIES = ["easy", "medium", "hard"]
SEEDS = [f"s{number:03}" for number in range(1, 41)]
HOSTILE = "=1+1 ]]> <b>&amp; {1:NUMERICAL:=1} \\end{document} % # $ _ ^ ~ | *é* [a](b) 中"

# Generator 1 is frozen: if one of these changes, so have problems that students were already set.
PINS = {
    "line": "e2db80977e68b418",
    "circle": "8ae9ac357c8be20c",
    "ellipse": "7bc5883bd53e9427",
    "fill-polygon": "e22a80d6146c2e0a",
    "clip-line": "1c2ae4edff78fd61",
    "clip-polygon": "22022a4ad7dc040c",
    "transform": "52e15b7f1de78677",
    "project": "735fd07bb69724ca",
    "bezier": "c35432f4b9a4f626",
}


def recipes(*ops):
    return [
        {"op": op, "algorithm": algorithm, "difficulty": difficulty}
        for op in ops or ALGORITHMS
        for algorithm in ALGORITHMS[op].split()
        for difficulty in DIFFICULTIES
    ]


def make(daemon, recipe, seeds=SEEDS, **more):
    return daemon.post("/v1/problems", {**recipe, "seeds": seeds, **more}).json()["problems"]


def problems_of(daemon, recipe, count=12):
    return [made["problem"] for made in make(daemon, recipe, SEEDS[:count])]


def solve(daemon, problem, **changes):
    return daemon.op(problem["op"], {**problem, "numbers": "exact", **changes})


def result(daemon, problem, **changes):
    return solve(daemon, problem, trace=False, **changes)["result"]


def numbers_in(value):
    if isinstance(value, (list, dict)):
        items = value.values() if isinstance(value, dict) else value
        return [number for item in items for number in numbers_in(item)]
    if isinstance(value, str):
        return [Fraction(value)] if re.fullmatch(r"-?\d+/\d+", value) else []
    return [] if isinstance(value, bool) or value is None else [value]


@pytest.mark.parametrize("op", ALGORITHMS)
def test_a_seed_gives_the_same_problem_for_ever(daemon, op):
    made = [make(daemon, recipe, assignment="week-3") for recipe in recipes(op)]
    digest = hashlib.sha256(json.dumps(made, sort_keys=True).encode()).hexdigest()
    assert digest[:16] == PINS[op]


def test_only_the_seed_and_the_assignment_choose_the_problem(daemon):
    recipe = {"op": "Clip-Line"}
    usual = {"op": "clip-line", "algorithm": "cohen-sutherland", "difficulty": "medium"}
    first, seventh = make(daemon, recipe, ["s001", "7"])
    assert make(daemon, usual, [7, " s001 "], generator=1) == [seventh, first]
    assert make(daemon, recipe, ["s001"], assignment="resit")[0]["problem"] != first["problem"]
    profiled = make(daemon, recipe, ["s001"], profile="msbte")[0]
    assert profiled["problem"]["from"] == first["problem"]["from"]
    assert "order top, bottom, right, left. Cut the first end first." in profiled["statement"]


def test_problems_are_varied_hand_sized_and_fully_stated(daemon):
    for recipe in recipes():
        made = make(daemon, recipe)
        assert len({each["statement"] for each in made}) > 30, recipe
        for each in made:
            given = numbers_in(each["problem"])
            assert all(abs(number) <= 50 or number % 15 == 0 for number in given), each
            said = re.findall(r"\((-?\d+(?:, -?\d+)+)\)", each["statement"])
            for key in ("from", "to", "center", "eye", "points", "window"):
                points = each["problem"].get(key, [])
                for point in [points] if points and isinstance(points[0], int) else points:
                    assert ", ".join(map(str, point)) in said, each
            assert "Use the convention" not in each["statement"]
        for each in made[:4]:
            assert 1 <= len(solve(daemon, each["problem"])["trace"]["rows"]) <= 40, each


def test_a_line_has_a_tie_only_where_it_names_the_rule(daemon):
    for recipe in recipes("line")[:6]:
        for problem in problems_of(daemon, recipe):
            other = [
                result(daemon, problem, conventions={"tie": tie})
                for tie in ("diagonal", "straight")
            ]
            assert (other[0] != other[1]) == ("tie" in problem.get("conventions", {})), problem


def test_rounding_mistakes_change_a_dda_line(daemon):
    for recipe in recipes("line")[6:9]:
        for problem in problems_of(daemon, recipe):
            right = result(daemon, problem)
            assert result(daemon, problem, conventions={"rounding": "truncate"}) != right, problem
            assert result(daemon, problem, conventions={"decimals": "0"}) != right, problem


def test_round_shapes_are_off_the_origin_and_take_both_moves(daemon):
    for recipe in recipes("circle")[:6] + recipes("ellipse")[:3]:
        for problem in problems_of(daemon, recipe):
            rows = solve(daemon, problem)["trace"]["rows"]
            assert all(problem["center"]) and len({row["move"] for row in rows}) >= 2, problem
            if recipe["op"] == "ellipse":
                assert {row["region"] for row in rows} == {1, 2}, problem


def test_a_fill_has_a_gap_and_passes_through_a_vertex(daemon):
    for recipe in recipes("fill-polygon")[:3]:
        for problem in problems_of(daemon, recipe):
            ys = [y for _, y in problem["points"]]
            assert any(a < b < c for a, b, c in zip(ys, ys[1:], ys[2:])), problem
            spans = result(daemon, problem)["spans"]
            assert any(a[0] == b[0] and b[1] > a[2] + 1 for a, b in zip(spans, spans[1:])), problem


def test_clipping_cuts_something_and_keeps_something(daemon):
    for recipe in recipes("clip-line"):
        for problem in problems_of(daemon, recipe, 6):
            ends = [list(map(Fraction, end)) for end in result(daemon, problem)["segment"]]
            assert 1 < math.dist(*ends) < math.dist(problem["from"], problem["to"]), problem
    for recipe in recipes("clip-polygon"):
        splits = recipe == {**recipe, "algorithm": "weiler-atherton", "difficulty": "hard"}
        for problem in problems_of(daemon, recipe):
            pieces = result(daemon, problem)["polygons"]
            assert len(pieces) == 1 + splits and problem["points"][0] in sum(pieces, [])
            assert splits or problem["points"][-1] not in pieces[0], problem


def test_each_mistake_changes_a_transform(daemon):
    def changed(steps, key, change):
        return [{**step, key: change(step[key])} if key in step else step for step in steps]

    for recipe in recipes("transform"):
        for problem in problems_of(daemon, recipe, 20):
            steps = problem["steps"]
            assert problem["conventions"] == {"vectors": "column"}
            right = result(daemon, problem)["points"]
            for mistaken in (
                steps[::-1],
                changed(steps[::-1], "about", lambda pivot: [-pivot[0], -pivot[1]]),
                changed(steps, "rotate", lambda angle: -angle),
                changed(steps, "about", lambda _: [0, 0]),
                changed(steps, "about", lambda pivot: [-pivot[0], -pivot[1]]),
            ):
                assert result(daemon, problem, steps=mistaken)["points"] != right, problem


def test_the_divide_and_the_parameter_show(daemon):
    for recipe in recipes("project")[-3:]:
        for problem in problems_of(daemon, recipe):
            assert all(z < problem["plane"]["z"] < problem["eye"][2] for *_, z in problem["points"])
    for recipe in recipes("bezier")[:3]:
        for problem in problems_of(daemon, recipe):
            backwards = result(daemon, problem, points=problem["points"][::-1])
            assert backwards["points"] != result(daemon, problem)["points"]


def quiz(daemon, recipe, seeds):
    root = ElementTree.fromstring(
        daemon.post("/v1/problems.xml", {**recipe, "seeds": seeds}).text()
    )
    assert root.tag == "quiz" and [each.get("type") for each in root] == ["cloze"] * len(seeds)
    return [(each.findtext("name/text"), each.findtext("questiontext/text")) for each in root]


def gaps_of(text):
    return [float(value) for value in re.findall(r"\{1:NUMERICAL:=([^:]*):", text)]


def test_a_quiz_keeps_to_the_cloze_syntax(daemon):
    gap = r"\{1:NUMERICAL:=-?\d+(\.\d+)?:(0\.01|1)\}|\{1:SHORTANSWER:=[01]{4}\}"
    for recipe in recipes():
        for (_, text), made in zip(quiz(daemon, recipe, SEEDS[:3]), make(daemon, recipe)):
            rest, count = re.subn(gap, "", text)
            assert count >= 4 and not re.search("[{}]", rest), text
            assert made["statement"].split(". ")[0] in html.unescape(text)
            ElementTree.fromstring(f"<div>{rest.replace('<br>', '')}</div>")


def test_the_gaps_of_a_quiz_hold_the_solution(daemon):
    wanted = {
        "line": lambda reply: [[row[key] for key in "pxy"] for row in reply["trace"]["rows"]],
        "clip-line": lambda reply: reply["result"]["segment"],
        "project": lambda reply: reply["result"]["points"],
        "bezier": lambda reply: reply["result"]["points"],
    }
    for op, values in wanted.items():
        recipe = {"op": op, "difficulty": "hard"}
        for (_, text), problem in zip(quiz(daemon, recipe, SEEDS[:5]), problems_of(daemon, recipe)):
            right = map(float, numbers_in(values(solve(daemon, problem))))
            assert gaps_of(text) == pytest.approx(list(right), abs=1e-4)


def test_a_quiz_orders_each_polygon_as_it_says(daemon):
    for recipe in recipes("clip-polygon"):
        for _, text in quiz(daemon, recipe, SEEDS[:10]):
            pieces = [gaps_of(part) for part in text.split("<div>")[1:]]
            pieces = [list(zip(piece[::2], piece[1::2])) for piece in pieces]
            assert pieces == sorted(pieces)
            for piece in pieces:
                sides = zip(piece, piece[1:] + piece[:1])
                assert piece[0] == min(piece) and sum(a * d - b * c for (a, b), (c, d) in sides) > 0


@pytest.mark.extra
def test_every_worksheet_compiles(daemon, tmp_path):
    bodies = []
    for recipe in recipes()[2::3]:
        request = {**recipe, "assignment": HOSTILE, "seeds": [HOSTILE]}
        preamble, body = daemon.post("/v1/problems.tex", request).text().split("\\begin{document}")
        assert body.count("\\end{document}") == 1
        bodies.append(body.replace("\\end{document}", ""))
    log = compile_latex(preamble, "".join(bodies), tmp_path)
    assert "Overfull" not in log


def test_a_worksheet_has_each_statement_and_then_its_key(daemon):
    request = {"op": "line", "difficulty": "easy", "seeds": SEEDS[:3]}
    sheet, key = daemon.post("/v1/problems.md", request).text().split("# Worksheet: answer key")
    for made in make(daemon, request, SEEDS[:3]):
        assert f"{made['seed']}\n\n{made['statement']}\n" in sheet
        assert ", ".join(f"({x}, {y})" for x, y in result(daemon, made["problem"])["pixels"]) in key
    assert daemon.post("/v1/problems.md", {**request, "key": False}).text() == sheet


def test_a_seed_stays_text(daemon):
    recipe = {"op": "line", "assignment": HOSTILE}
    ((name, text),) = quiz(daemon, recipe, [HOSTILE])
    assert name == f"{HOSTILE}: {HOSTILE}" and "1+1" not in text
    sheet = daemon.post("/v1/problems.md", {**recipe, "seeds": [HOSTILE + "\n# x"]}).text()
    assert "<b>" not in sheet and "\n# x" not in sheet and not re.search(r"[^\\]\]\(", sheet)


def test_an_anonymous_caller_gets_no_key(daemon, tmp_path):
    (tmp_path / "keys").write_text("a-key-for-this-test\n")
    request = {"op": "line", "seeds": SEEDS[:2], "key": True}
    with Daemon("--keys", tmp_path / "keys", "--public", "problems") as locked:
        locked.post("/v1/problems.xml", request).problem(401)
        assert set(make(locked, request)[0]) == {"seed", "problem", "statement"}
        for path in ("/v1/problems.md", "/v1/problems.tex"):
            keyless = daemon.post(path, {**request, "key": False}).text()
            assert locked.post(path, request).text() == keyless
            known = locked.post(path, request, {"Authorization": "Bearer a-key-for-this-test"})
            assert "answer key" in known.text() and "answer key" not in keyless


@pytest.mark.parametrize(
    "fields, pointer",
    [
        ({"op": "color"}, "/op"),
        ({"algorithm": "polar"}, "/algorithm"),
        ({"generator": 2}, "/generator"),
        ({"profile": "none-such"}, "/profile"),
        ({"seeds": []}, "/seeds"),
        ({"seeds": ["s001", 1.5]}, "/seeds/1"),
    ],
)
def test_a_bad_field_is_named(daemon, fields, pointer):
    request = {"op": "line", "seeds": ["s001"], **fields}
    assert daemon.post("/v1/problems", request).problem()["pointer"] == pointer


def test_the_keys_result_is_right_under_the_pasted_statement(daemon):
    for recipe in recipes():
        request = {**recipe, "seeds": SEEDS[:2]}
        key = daemon.post("/v1/problems.md", request).text().split("answer key")[1]
        submissions = [
            {"id": made["seed"], "answer": f"{made['statement']}\n{part[part.index('**'):]}"}
            for made, part in zip(make(daemon, request, SEEDS[:2]), key.split("## Problem")[1:])
        ]
        marked = daemon.post("/v1/grade/batch", {"generate": request, "submissions": submissions})
        assert marked.json()["summary"]["correct"] == 2, marked.body[:900]
