"""The template that gives a program its input, and the cases that a lab comes to."""
import pytest
import rasterd
from daemon import catalogue
from rasterd.run import Lab, make_cases
from rasterd.run.template import Template, default_template

LINE = {"op": "line", "from": [3, 9], "to": [5, -4]}
CLIP = {"op": "clip-polygon", "points": [[1, 2], [7, 2], [4, 6]], "window": [[5, 0], [0, 4]]}
IN_TRIANGLE = {**CLIP, "window": [[0, 0], [6, 0], [3, 5]]}
FILL = {"op": "fill-seed", "grid": ["####", "#. #", "####"], "seed": [1, 1]}
STEPS = [{"rotate": 90, "about": [2, 1]}, {"scale": 2}, {"translate": [-1, "1/2"]}]


@pytest.fixture
def client(daemon):
    return rasterd.Client(daemon.url, key="")


@pytest.mark.parametrize(
    "template, problem, expected",
    [
        ("{from.x} {from.y} {to.x} {to.y}", LINE, "3 9 5 -4"),
        (r"{ FROM }\t{to.1}\n\\{{}}", LINE, "3 9\t-4\n\\{}"),
        ("{from}\r\n{to}\r\n\r\n", LINE, "3 9\n5 -4"),
        ("{from} {to}", {"from": "3, 9", "to": {"Y": 4.0, "x": "1/4"}}, "3 9 0.25 4"),
        ("{center} {radius}", {"radius": 7}, "0 0 7"),
        (r"{points.count}\n{points}", CLIP, "3\n1 2\n7 2\n4 6"),
        ("{each points}({x},{y}) {/each}{points.2.y}", CLIP, "(1,2) (7,2) (4,6) 6"),
        ("{each points}{each item}{item};{/each}{window.xmax}|{/each}", CLIP, "1;2;5|7;2;5|4;6;5|"),
        ("{window}", CLIP, "0 0 5 4"),
        ("{window}", {"window": {"xmax": 10, "xmin": 9, "ymin": 1, "ymax": 2}}, "9 1 10 2"),
        ("{window.xmin} {window.xmax}", {"window": "9,1,10,2"}, "9 10"),
        ("{window.corners}", CLIP, "0 0\n5 0\n5 4\n0 4"),
        ("{window.corners.count} {window.corners.2}", IN_TRIANGLE, "3 3 5"),
        (
            r"{grid.height}\n{each grid}{each item}{item},{/each}/{/each}",
            {"grid": "#.\n.#"},
            "2\n#,.,/.,#,/",
        ),
        ("{steps.0.by} {steps.0.about.x} {steps.1.name}", {"steps": STEPS}, "90 2 scale"),
    ],
)
def test_a_template_is_filled(template, problem, expected):
    assert Template(template).fill(problem) == expected + "\n"


@pytest.mark.parametrize(
    "problems, expected",
    [
        ([LINE], "3 9\n5 -4"),
        ([{"radius": 7}, {"radius": 2, "center": [1, 1]}], "0 0\n7"),
        ([{"to": [5, -4], "from": [3, 9]}], "3 9\n5 -4"),
        ([CLIP], "3\n1 2\n7 2\n4 6\n0 0 5 4"),
        ([CLIP, IN_TRIANGLE], "3\n1 2\n7 2\n4 6\n4\n0 0\n5 0\n5 4\n0 4"),
        ([FILL], "4 3\n####\n#. #\n####\n1 1"),
        ([{"holes": [[[1, 1], [2, 1], [1, 2]]]}], "1\n3\n1 1\n2 1\n1 2"),
        ([{"plane": {"normal": [0, 0, 1], "point": [4, 5, 6]}}], "4 5 6 0 0 1"),
        ([{"t": ["1/5", 1]}], "2\n0.2 1"),
        ([{"op": "matrix", "a": [[1, 2, 3], [4, 5, 6]]}], "2 3\n1 2 3\n4 5 6"),
        ([{"steps": STEPS}], "3\nrotate 90 2 1\nscale 2 2 0 0\ntranslate -1 0.5"),
    ],
)
def test_the_default_template(problems, expected):
    assert Template(default_template(problems)).fill(problems[0]) == expected + "\n"


def test_every_operation_has_a_default_input(daemon, client):
    for op in catalogue(daemon):
        _, (case,) = make_cases(client, Lab(op["op"], per_kind=0, problems=[op["example"]]))
        assert case.input.strip() and not set("[]{}'") & set(case.input), case


def test_what_is_left_out_is_the_daemons_default(daemon):
    fields = [field for op in catalogue(daemon) for field in op["fields"] if "default" in field]
    for name in ("center", "rule", "boundary", "connectivity"):
        defaults = {
            Template(f"{{{name}}}").fill({name: f["default"]}) for f in fields if f["name"] == name
        }
        assert defaults == {Template(f"{{{name}}}").fill({})}


@pytest.mark.parametrize(
    "lab, cause",
    [
        ({"input": "{form} {to}"}, 'case own-1: there is no field "form". Did you mean "from"?'),
        ({"input": "{from.z} {to}"}, 'from has no "z". Allowed: x, y.'),
        ({"input": "{from.2} {to}"}, "from has 2 items, counted from 0"),
        ({"input": "{from} {to"}, "for a brace itself"),
        ({"input": "{from} {to:d}"}, "{to:d}, which is not a field"),
        ({"input": r"{from}\r{to}"}, r"has \r; the escapes are"),
        ({"input": "{each from}{item} {to}"}, "with no {/each}"),
        ({"input": "{from}{/each}"}, "with no {each"),
        ({"input": "{each from.x}{/each}{to}"}, "{each from.x} needs a list"),
        ({"input": "{from}", "problems": [LINE, {**LINE, "to": [0, 0]}]}, 'differ in "to"'),
        ({"input": "{points} {window}", "problems": [IN_TRIANGLE]}, "write {window.corners}"),
        ({"problems": [{**CLIP, "window": [0, 0, "√2", 4]}]}, '"window" in lists and plain'),
        ({"problems": [LINE, {**LINE, "to": [1.5, 2]}]}, "case own-2: problem/to/0: found 1.5"),
        ({"problems": [[1, 2]]}, "a list of objects"),
        ({"problems": []}, "there is no case"),
        ({"conventions": {"tie": "up"}}, "conventions/tie"),
        ({"per_kind": 2.5}, '"per_kind" must be a whole number'),
        ({"seconds": float("nan")}, '"seconds" must be a number'),
        ({"max_output": 3 << 20}, "from 1 to 2097152"),
        ({"png": "../out.png"}, "with no folder"),
    ],
)
def test_a_fault_in_the_lab_is_named(client, lab, cause):
    with pytest.raises(rasterd.SetupError) as raised:
        make_cases(client, Lab("line", **{"per_kind": 0, "problems": [LINE], **lab}))
    assert cause in str(raised.value)
