"""Problems from seeds, and their exports."""
import html
import re
from xml.etree import ElementTree

import pytest
from daemon import Daemon
from folders import gathered
from generating import SEEDS, gaps_of, generators, make, numbers_in, problems_of, quiz, recipes
from generating import result, solve
from typesetting import compile_latex

HOSTILE = "=1+1 ]]> <b>&amp; {1:NUMERICAL:=1} \\end{document} % # $ _ ^ ~ | *é* [a](b) 中"


def test_every_generator_is_pinned():
    assert sorted(gathered("PINS")) == sorted(generators(1))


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
            assert given and all(abs(number) <= 50 or number % 15 == 0 for number in given), each
            said = re.findall(r"\((-?\d+(?:, -?\d+)+)\)", each["statement"])
            for key in ("from", "to", "center", "eye", "points", "window"):
                points = each["problem"].get(key, [])
                for point in [points] if points and isinstance(points[0], int) else points:
                    assert ", ".join(map(str, point)) in said, each
            assert "Use the convention" not in each["statement"]
        for each in made[:4]:
            assert 1 <= len(solve(daemon, each["problem"])["trace"]["rows"]) <= 40, each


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
        "clip-line": lambda reply: [[row["x"], row["y"]] for row in reply["trace"]["rows"]]
        + reply["result"]["segment"],
        "project": lambda reply: reply["result"]["points"],
        "bezier": lambda reply: reply["result"]["points"],
    }
    for op, values in wanted.items():
        recipe = {"op": op, "difficulty": "hard"}
        for (_, text), problem in zip(quiz(daemon, recipe, SEEDS[:5]), problems_of(daemon, recipe)):
            right = map(float, numbers_in(values(solve(daemon, problem))))
            assert gaps_of(text) == pytest.approx(list(right), abs=1e-4)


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
        ({"generator": 3}, "/generator"),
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


def test_the_specification_names_every_operation_that_has_problems(daemon):
    body = daemon.get("/openapi.json").json()["paths"]["/v1/problems"]["post"]["requestBody"]
    about = body["content"]["application/json"]["schema"]["properties"]["op"]["description"]
    assert sorted(re.findall(r"`(.+?)`", about)) == sorted(generators(2))


def test_the_listing_has_what_can_be_set_and_no_more(daemon):
    listing = daemon.get("/v1/problems/generators").json()
    ops = daemon.get("/v1/ops").json()["ops"]
    profiles = daemon.get("/v1/profiles").json()["profiles"]
    assert [each["name"] for each in listing["profiles"]] == [each["name"] for each in profiles]
    assert [source["generator"] for source in listing["generators"]] == [1, 2]
    for source in listing["generators"]:
        number = source["generator"]
        assert {entry["op"]: entry["algorithms"] for entry in source["ops"]} == {
            op["op"]: each["algorithms"]
            for op in ops
            for each in op["generators"]
            if each["generator"] == number
        }
        for entry in source["ops"]:
            assert set(entry["by_algorithm"]) == set(entry["algorithms"])
            for difficulty in "easy", "medium", "hard", "edge-cases":
                recipe = {"op": entry["op"], "generator": number, "difficulty": difficulty}
                reply = daemon.post("/v1/problems", {**recipe, "seeds": [1]})
                assert (reply.status == 200) == (difficulty in entry["difficulties"])


def test_a_sheet_and_a_figure_change_nothing_of_a_problem(daemon):
    recipe = {"op": "clip-line", "algorithm": "cohen-sutherland"}
    [bare] = make(daemon, recipe, ["s001"])
    [made] = make(daemon, recipe, ["s001"], sheets=True, figures=True, figure={"width": 400})
    assert "Give the outcodes and each cut, then the ends" in bare["statement"]
    keys = [part["for"] for part in made.pop("sheet")["parts"]]
    assert keys == ["outcode_from", "outcode_to", "rows", "segment"]
    assert ElementTree.fromstring(made.pop("figure")).get("width") == "400"
    assert made == bare
