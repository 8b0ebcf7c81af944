"""On a locked daemon, no public route gives away what a private one guards."""
import json
import re

import pytest
from daemon import Daemon
from serving import bearer

KEY = bearer("s3cret")
# Each right answer holds this number, by hand, and no request does.
SECRET = "7351"
PROBLEMS = [
    ({"op": "transform", "points": [[7000, 1]], "steps": [{"translate": [351, 0]}]}, "(6649, 1)"),
    ({"op": "line", "from": [7349, 0], "to": [7353, 0]}, "(7349,0) (7350,0)"),
    ({"op": "line", "from": [7349, 0], "to": [7353, 0]}, "p x y\n-4 7350 0\n-4 7359 0\n-4 7352 0"),
    ({"op": "clip-line", "from": [7350, 0], "to": [7352, 2], "window": [[0, 0], [8000, 1]]},
     "(7350, 0) (7352, 2)"),
    ({"op": "bezier", "points": [[7350, 0], [7352, 0]], "t": [0.5]}, "(1, 0)"),
    ({"op": "vector", "algorithm": "dot", "a": [7000, 351], "b": [1, 1]}, "6649"),
]  # fmt: skip
GENEROUS = {"feedback": "full", "tolerance": 100000}
RECIPE = {"op": "clip-line", "seeds": ["s001", "s002"]}


def locked(tmp_path_factory, public):
    keys = tmp_path_factory.mktemp("keys") / "keys"
    keys.write_text("s3cret")
    return Daemon("--keys", keys, "--public", public, "--max-seconds", 100)


@pytest.fixture(scope="module")
def grading(tmp_path_factory):
    with locked(tmp_path_factory, "grade") as running:
        yield running


@pytest.fixture(scope="module")
def setting(tmp_path_factory):
    with locked(tmp_path_factory, "problems") as running:
        yield running


def routes(daemon, start):
    found = [path for path in daemon.get("/openapi.json").json()["paths"] if path.startswith(start)]
    assert found
    return found


def request_for(path, problem, answer):
    if "batch" in path:
        return {"problem": problem, "submissions": [{"id": "s001", "answer": answer}]}
    return {"problem": problem, "answer": answer}


@pytest.mark.parametrize("problem, answer", PROBLEMS)
def test_no_marking_route_shows_the_right_value(grading, problem, answer):
    assert SECRET in grading.post("/v1/grade", request_for("", problem, answer), KEY).text()
    for path in routes(grading, "/v1/grade"):
        request = request_for(path, problem, answer)
        reply = grading.post(path, request)
        assert reply.status == (401 if path.endswith((".png", ".svg")) else 200), path
        assert SECRET not in reply.text(reply.status) and b'"expected"' not in reply.body, path
        assert grading.post(path, {**request, "marking": GENEROUS}).body == reply.body, path
        assert grading.post(path + "?marking.feedback=full", request).body == reply.body, path


def test_a_class_in_csv_gets_only_hints(grading):
    problem, answer = PROBLEMS[0]
    cell = json.dumps(problem).replace('"', '""')
    sheet = f'id,problem,answer\ns001,"{cell}","{answer}"\n'
    csv = {"Content-Type": "text/csv"}
    for path in routes(grading, "/v1/grade/batch"):
        assert SECRET in grading.post(path, sheet, csv | KEY).text()
        assert SECRET not in grading.post(path + "?marking.feedback=full", sheet, csv).text()


def test_the_marked_picture_needs_a_key_even_for_an_img(grading):
    request = request_for("", *PROBLEMS[1])
    assert grading.post("/v1/grade.png", request, KEY).image().format == "PNG"
    assert grading.post("/v1/grade.png", request, {"Accept": "image/*"}).status == 401


def test_public_marking_does_not_hand_out_private_problems(grading):
    [made] = grading.post("/v1/problems", {"op": "line", "seeds": ["s001"]}, KEY).json()["problems"]
    request = {"generate": {"op": "line"}, "submissions": [{"id": "s001", "answer": "(0, 0)"}]}
    [result] = grading.post("/v1/grade/batch", request, KEY).json()["results"]
    assert result["problem"] == made["problem"]
    for path in routes(grading, "/v1/grade/batch"):
        assert not re.search(r'"(problem|from|statement)"', grading.post(path, request).text())


def test_worksheets_lose_their_key_and_quizzes_are_refused(setting):
    paths = routes(setting, "/v1/problems.")
    assert {"/v1/problems.md", "/v1/problems.tex", "/v1/problems.xml"} <= set(paths)
    for path in paths:
        whole = setting.post(path, RECIPE, KEY).text()
        reply = setting.post(path, {**RECIPE, "key": True})
        if path.endswith(".xml"):
            assert "NUMERICAL" in whole and reply.problem(401)["code"] == "unauthorized"
        else:
            assert "segment" in whole and "answer key" in whole
            assert "segment:" not in reply.text() and "answer key" not in reply.text()
            assert reply.body == setting.post(path, {**RECIPE, "key": False}, KEY).body


def test_a_problem_holds_only_its_inputs(setting):
    first, second = setting.post("/v1/problems", RECIPE).json()["problems"]
    for made in first, second:
        assert set(made) == {"seed", "problem", "statement"}
        assert set(made["problem"]) - {"algorithm", "conventions"} == {"op", "from", "to", "window"}


def test_a_caller_with_no_key_can_list_and_pose_every_problem(setting):
    assert setting.get("/v1/ops").problem(401)
    listing = setting.get("/v1/problems/generators").json()
    drawn = set()
    for source in listing["generators"]:
        for entry in source["ops"]:
            for algorithm in entry["algorithms"]:
                recipe = {"generator": source["generator"], "op": entry["op"], "seeds": ["s001"]}
                recipe |= {"algorithm": algorithm, "sheets": True, "figures": True}
                [made] = setting.post("/v1/problems", recipe).json()["problems"]
                assert set(made) - {"figure"} == {"seed", "problem", "statement", "sheet"}
                if "figure" in made:
                    request = {**made["problem"], "figure": {"show": "given"}}
                    given = setting.post(f"/v1/ops/{entry['op']}.svg", request, KEY).text()
                    assert numerals_in(made["figure"]) <= numerals_in(given), recipe
                    drawn.add(entry["op"])
    assert {"line", "fill-seed", "clip-polygon"} <= drawn and "framebuffer" not in drawn


def numerals_in(svg):
    """Those of its description, which tells all that it shows."""
    return set(re.findall(r"\d+(?:[./]\d+)?", re.search("<desc[^>]*>(.*)</desc>", svg)[1]))
