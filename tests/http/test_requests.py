"""Reading requests: the forms that people send, and the errors for those that cannot be read."""
import json
from urllib.parse import quote

import pytest

LINE = {"from": [4, 4], "to": [12, 9]}
PIXELS = [[4, 4], [5, 5], [6, 5], [7, 6], [8, 7], [9, 7], [10, 8], [11, 8], [12, 9]]
TEXT = json.dumps(LINE)


@pytest.mark.parametrize(
    "body",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-16-le"),
        TEXT.encode("utf-16-be"),
        ("\ufeff" + TEXT).encode("utf-16-be"),
        json.dumps(LINE, indent=2).replace("\n", "\r\n"),
        {"from": [4.0, 4e0], "to": ["12", " 9 "]},
        {"from": {"x": 4, "Y": 4}, "to": "(12, 9)"},
        {" From ": ["８/2", "√16"], "TO": ["2(1+5)", "1.2e1−3"], "Algorithm": " Bresenham"},
        {**LINE, "op": "LINE", "profile": None, "conventions": {"Direction": "as given"}},
    ],
)
def test_json_as_people_save_it(daemon, body):
    assert daemon.op("line", body)["result"]["pixels"] == PIXELS


@pytest.mark.parametrize(
    "query",
    [
        "from=4,4&to=12,9",
        "from=4%2C4&to=12,+9&",
        "from.x=4&from.y=4&to=[12,9]",
        "from=4,4&to=12,9&conventions.tie=diagonal&explain",
        "from=4,4&to=12,9&conventions="
        + quote('{"tie":"diagonal"}')
        + "&conventions.decision=halved",
    ],
)
def test_a_query_gives_the_same(daemon, query):
    assert daemon.get("/v1/ops/line?" + query).json()["result"]["pixels"] == PIXELS


@pytest.mark.parametrize(
    "body, cause",
    [
        ("", "empty"),
        (" \n", "empty"),
        ('{"from": [4, 4], "to": [12, 9],\n}', "trailing comma"),
        ('{"from": [4, 4,], "to": [12, 9]}', "trailing comma"),
        ('{"from": [4, 4], // start\n"to": [12, 9]}', "comments"),
        ("/* a line */" + TEXT, "comments"),
        (f"```json\n{TEXT}\n```", "code fence"),
        (f"{TEXT}\n```", "code fence"),
        ('{"from": [4, 4], "from": [1, 1]}', "twice"),
        ('{"from": [NaN, 4]}', "NaN"),
        ('{"from": [-Infinity, 4]}', "Infinity"),
        ('{"from": [1e999, 4]}', "too large"),
        ("{'from': [4, 4]}", "double quotes"),
        ("{“from”: [4, 4]}", "curly"),
        ('{"from": [−4, 4]}', "minus"),
        ('{"trace": False}', "lower case"),
        (TEXT + TEXT, "more text"),
    ],
)
def test_what_is_not_json_has_its_cause_named(daemon, body, cause):
    problem = daemon.post("/v1/ops/line", body).problem(400)
    assert problem["code"] == "invalid-json" and cause in problem["detail"]


def test_a_syntax_error_has_its_place(daemon):
    problem = daemon.post("/v1/ops/line", '{\n  "from": [4, 4]\n  ; }').problem(400)
    assert (problem["line"], problem["column"]) == (3, 3)


@pytest.mark.parametrize(
    "change, code, pointer, words",
    [
        ({"form": [0, 0]}, "unknown-field", "/form", 'Did you mean "from"'),
        ({"a/b~": 1}, "unknown-field", "/a~1b~0", "Allowed: from, to"),
        ({"Tie": "straight"}, "unknown-field", "/Tie", "conventions.tie="),
        ({"to": None}, "missing-field", "/to", "required"),
        ({"FROM": [0, 0]}, "invalid-field", "/FROM", "twice"),
        ({"to": [1.5, 2]}, "invalid-field", "/to/0", "whole"),
        ({"to": {"x": 1, "y": "1/3"}}, "invalid-field", "/to/y", "1/3"),
        ({"to": [1, 2, 3]}, "invalid-field", "/to", "[x, y]"),
        ({"to": [1, True]}, "invalid-field", "/to/1", "found true"),
        ({"to": [1, "1/0"]}, "invalid-field", "/to/1", "divides by zero"),
        ({"to": [1, "1,5"]}, "invalid-field", "/to/1", "comma"),
        ({"to": [1, 1000000001]}, "limit-exceeded", "/to/1", "±1000000000"),
        ({"to": [2000004, 4]}, "limit-exceeded", "/to", "2000000"),
        ({"algorithm": "bresenhm"}, "invalid-field", "/algorithm", 'mean "bresenham"'),
        ({"op": "circle"}, "invalid-field", "/op", "the path names"),
        ({"conventions": {"tie": "up"}}, "invalid-field", "/conventions/tie", "diagonal, straight"),
        ({"conventions": []}, "invalid-field", "/conventions", "an object"),
        ({"trace": 3}, "invalid-field", "/trace", "true or false"),
    ],
)
def test_a_bad_field_is_named(daemon, change, code, pointer, words):
    problem = daemon.post("/v1/ops/line", {**LINE, **change}).problem()
    assert (problem["status"], problem["code"], problem["pointer"]) == (422, code, pointer)
    assert words in problem["detail"]


@pytest.mark.parametrize(
    "path, status, words",
    [
        ("/v1/ops/lien", 404, 'mean "line"'),
        ("/v1/rendr", 404, 'mean "/v1/render"'),
        ("/v1/grade", 405, "POST"),
        ("/v1/ops/line?from=0,0&from=1,1&to=2,2", 422, "twice"),
        ("/v1/ops/line?from=0,0&from.x=1&to=2,2", 422, "twice"),
        ("/v1/ops/polygon?points=(0,0),(3,0),(0,3)", 422, "semicolons"),
        ("/v1/ops/clip-point?point=1,1&window=0,0,8,0,4,4", 422, "semicolons"),
        ("/v1/ops/clip-point?point=1,1&window=0,8,0,6", 422, "xmin, ymin, xmax, ymax"),
        ("/v1/ops/clip-point?point=1,1&window=0,0,8,x", 422, "window/3"),
        ("/v1/ops/circle?radius=-1", 422, "from 0 up"),
        ("/v1/ops/fill-seed?seed=0,0&grid=...,.o.,...", 422, "semicolons"),
        ("/v1/ops/line?from=0,0%00&to=2,2", 400, "zero byte"),
        ("/v1/ops/line?from=%ff&to=2,2", 400, "UTF-8"),
        ("/v1/ops/line?from=[0,&to=2,2", 422, "not valid JSON"),
        ("/v1/ops/line?" + "a." * 20 + "b=1", 422, "parts"),
    ],
)
def test_a_bad_url_is_explained(daemon, path, status, words):
    assert words in daemon.get(path).problem(status)["detail"]


def test_nesting_is_limited_but_brackets_in_strings_are_text(daemon):
    def nested(depth):
        return '{"from":' + "[" * depth + "]" * depth + "}"

    assert daemon.post("/v1/ops/line", nested(63)).problem()["code"] == "invalid-field"
    assert daemon.post("/v1/ops/line", nested(64)).problem()["code"] == "limit-exceeded"
    assert daemon.post("/v1/ops/line", {'"' + "[" * 99: 1}).problem()["code"] == "unknown-field"


def test_users_text_comes_back_as_text(daemon):
    name = '<b>"\\\n\x7f\u2028é😀'
    assert daemon.post("/v1/ops/line", {name: 1}).problem()["pointer"] == "/" + name


def test_numbers_are_exact_on_request_and_never_minus_zero(daemon):
    request = {"points": [[0.1, 0]], "steps": [{"scale": ["-10/3", -1.5]}, {"translate": [0.2, 0]}]}
    exact = daemon.op("transform", {**request, "numbers": "exact"})
    assert exact["result"]["points"] == [["-2/15", 0]]
    reply = daemon.post("/v1/ops/transform", {**request, "trace": False})
    assert reply.json()["result"]["points"] == [[-2 / 15, 0]]
    assert "trace" not in reply.json() and "-0," not in reply.text() and "-0]" not in reply.text()


@pytest.mark.parametrize(
    "accept, drawn",
    [
        ("image/avif,image/webp,image/apng,image/*,*/*;q=0.8", True),
        ("application/json;q=0.5, IMAGE/png", True),
        ("text/html,application/xml;q=0.9,image/webp,*/*;q=0.8", False),
        ("image/png;q=0.1, */*", False),
        ("=,;,", False),
    ],
)
def test_an_error_is_a_picture_for_a_caller_that_prefers_one(daemon, accept, drawn):
    reply = daemon.get("/v1/ops/line.png?from=0,0", {"Accept": accept})
    assert reply.image(422).format == "PNG" if drawn else reply.problem()["pointer"] == "/to"


@pytest.mark.parametrize("typed", ["5/4−r", "5/4 - r", "5/4 – R", "5/4‑r"])
def test_a_name_may_have_any_dash(daemon, typed):
    reply = daemon.op("circle", {"radius": 2, "conventions": {"start": typed}})
    assert reply["conventions"]["start"] == "5/4-r"


@pytest.mark.parametrize("typed", ["5/4r", "5/4--r", "5/4−", "5/4−r−"])
def test_a_dash_is_neither_dropped_nor_doubled(daemon, typed):
    request = {"radius": 2, "conventions": {"start": typed}}
    assert daemon.post("/v1/ops/circle", request).problem()["pointer"] == "/conventions/start"
