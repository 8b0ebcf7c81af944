"""`show: given` draws the question, and nothing of its answer."""
import json
import re
from typing import Any

import pytest
from daemon import Daemon, catalogue
from figures import LINE, SVG, Call, draw, examples_of, pixels_of, place_of, svg_of, texts_of
from generating import SEEDS, generators, make, numbers_in, recipes

PIXEL = (0x7F, 0xC0, 0xEA, 0xFF)
NUMBER = r"\d+(?:\.\d+)?"
# These have no axes, so even a number that stands alone is a value.
TABLES = {"color", "matrix", "coordinates", "framebuffer"}
# Their algorithms answer different questions.
OWN_QUESTIONS = {"conic", "text", "project", "fractal", "matrix", "plane", "framebuffer"}
# These say what the given numbers mean.
UNITS = {"rgb_scale"}


def problems(daemon: Daemon, op: str, count: int) -> list[dict[str, Any]]:
    every = recipes(op, generator=2)
    return [made for recipe in every for made in make(daemon, recipe, SEEDS[:count])]


def numbers_written(text: str) -> set[float]:
    return {round(float(number), 2) for number in re.findall(NUMBER, text)}


def words_of(daemon: Daemon, call: Call, show: str) -> str:
    """All of a figure's text, but for the numbers on its axes."""
    svg = svg_of(daemon, call, show=show)
    texts = [
        text
        for text in texts_of(svg)
        if call["op"] in TABLES or not re.fullmatch(f"[-−]?{NUMBER}", text)
    ]
    return "\n".join([*texts, svg.findtext(SVG + "desc", ""), svg.findtext(SVG + "title", "")])


@pytest.mark.parametrize("op", generators(2))
def test_no_computed_value_is_written(daemon: Daemon, op: str) -> None:
    caught = 0
    for made in problems(daemon, op, 2):
        call = made["problem"]
        reply = daemon.op(op, call)
        worked = [reply["result"], reply["trace"]["setup"], reply["trace"]["rows"]]
        worked.append(len(reply["result"].get("pixels", [])))
        # Besides the statement's own: "tangent ÷ 3", "light 1", and what its words stand for.
        allowed = numbers_written(made["statement"]) | {0, 1, 3}
        allowed |= {round(abs(float(number)), 2) for number in numbers_in(call)}
        if "grid" in call:
            allowed |= {len(call["grid"]), len(call["grid"][0])}
        if "normal" in call.get("plane", {}):
            plane = call["plane"]
            allowed.add(abs(sum(a * b for a, b in zip(plane["point"], plane["normal"]))))
        secrets = {round(abs(float(number)), 2) for number in numbers_in(worked)} - allowed
        codes = re.findall(r'"([01]{4}|#[0-9a-f]{6})"', json.dumps(worked))
        given, whole = (words_of(daemon, call, show) for show in ("given", "all"))
        assert not secrets & numbers_written(given), call
        assert not any(code in given for code in codes), call
        assert (
            reply["result"].get("hex", "no swatch")
            not in draw(daemon, call, "svg", show="given").text()
        )
        assert not re.search("inside|outside|kept|′|in front|behind|concave", given, re.I), call
        caught += bool(secrets & numbers_written(whole)) or any(code in whole for code in codes)
    assert caught, "the whole figure should fail this test"


@pytest.mark.parametrize("op", ["line", "circle", "ellipse", "fill-polygon", "fill-seed"])
def test_no_pixel_is_set(daemon: Daemon, op: str) -> None:
    def cells(call: Call, show: str) -> int:
        return int((pixels_of(daemon, call, show=show) == PIXEL).all(axis=2).sum())

    for made in problems(daemon, op, 1):
        assert cells(made["problem"], "given") < 20 < cells(made["problem"], "all")


def test_the_algorithm_and_conventions_change_nothing(daemon: Daemon) -> None:
    compared = 0
    for op in catalogue(daemon):
        name = op["op"]
        call = op["by_algorithm"][op["algorithms"][0]]["example"]
        others = [
            {**call, "conventions": {convention["name"]: choice}}
            for convention in op["conventions"]
            for choice in convention.get("choices", [])
            if convention["name"] not in UNITS
        ]
        if name not in OWN_QUESTIONS:
            others += [{**call, "algorithm": algorithm} for algorithm in op["algorithms"]]
        expected = draw(daemon, call, "svg", show="given").text()
        for other in others:
            if daemon.post(f"/v1/ops/{name}", other).status == 200:
                assert draw(daemon, other, "svg", show="given").text() == expected, other
                compared += 1
    assert compared > 150


def test_every_example_has_a_question_in_both_formats(daemon: Daemon) -> None:
    for call in examples_of(daemon):
        assert draw(daemon, call, "png", show="given", width=240).image().width == 240
        description = svg_of(daemon, call, show="given").findtext(SVG + "desc", "")
        assert description.endswith("The answer is not shown.")


def test_the_givens_are_labelled(daemon: Daemon) -> None:
    call = {"op": "clip-line", "from": [6, 3], "to": [12, 11], "window": [[4, 4], [10, 10]]}
    texts = set(texts_of(svg_of(daemon, call, show="given")))
    assert {"P₁ (6, 3)", "P₂ (12, 11)", "(4, 4)", "(10, 10)", "window"} <= texts


@pytest.mark.parametrize(
    "step, words",
    [
        ({"rotate": 30, "about": [4, 2]}, "rotate 30° about (4, 2)"),
        ({"scale": 2}, "scale by (2, 2)"),
        ({"shear": [3, 0]}, "shear x by 3·y"),
        ({"reflect": "x + 2y = 4"}, "reflect in x + 2y = 4"),
        ({"reflect": "y = 3x - 1"}, "reflect in y = 3x − 1"),
        ({"reflect": "y = -x"}, "reflect in y = −x"),
        ({"reflect": "x-axis"}, "reflect in y = 0"),
        ({"reflect": "origin"}, "reflect in (0, 0)"),
    ],
)
def test_a_step_is_given_in_words(daemon: Daemon, step: Call, words: str) -> None:
    call = {"op": "transform", "points": [[1, 1]], "steps": [step]}
    assert f"steps: {words}" in texts_of(svg_of(daemon, call, show="given"))


def test_there_is_room_for_a_transforms_image(daemon: Daemon) -> None:
    for made in problems(daemon, "transform", 12):
        images = daemon.op("transform", made["problem"])["result"]["points"]
        svg = svg_of(daemon, made["problem"], show="given")
        for image in images if len(images[0]) == 2 else []:
            left, top, width, height = map(
                float, svg.findall("*[@data-box]")[-1].attrib["data-box"].split()
            )
            x, y = place_of(svg, image[0], image[1], plot=-1)
            assert left < x < left + width and top < y < top + height, made["problem"]


def test_the_room_does_not_point_to_the_image(daemon: Daemon) -> None:
    def corner(angle: int, offset: list[int]) -> tuple[float, float]:
        steps = [{"rotate": angle, "about": [2, 1]}, {"translate": offset}]
        call = {"op": "transform", "points": [[3, 2], [7, 2], [3, 4]], "steps": steps}
        return place_of(svg_of(daemon, call, show="given"), 1, 1)

    assert corner(90, [3, 4]) == corner(-30, [-5, 0]) == corner(180, [4, -3])


@pytest.mark.parametrize(
    "call",
    [
        {**LINE, "to": [10**9, 10**9]},
        {"op": "transform", "points": [[1, 1]], "steps": [{"scale": 0}], "inverse": True},
        {"op": "interpolate", "points": [[0, 0], [1, 2], [3, 1]], "nodes": [0, 2, 1]},
        {"op": "vector", "algorithm": "unit", "a": [0, 0]},
        {"op": "plane", "points": [[0, 0, 0], [1, 1, 1], [2, 2, 2]]},
    ],
    ids=lambda call: call["op"],
)
def test_a_call_with_no_answer_is_refused_alike(daemon: Daemon, call: Call) -> None:
    assert draw(daemon, call, "svg", show="given").problem() == draw(daemon, call, "svg").problem()


def test_givens_are_not_rounded_and_have_their_units(daemon: Daemon) -> None:
    display = {"width": 1408, "aspect_ratio": "16/9", "refresh_rate": 60, "vertical_retrace": 750}
    call = {"op": "framebuffer", "algorithm": "pixel-time", **display}
    for show in "given", "all":
        assert {"16/9", "60 Hz", "750 µs"} <= set(texts_of(svg_of(daemon, call, show=show)))
    call = {"op": "bezier", "points": [["1/3", 2.71828], [4, 4], [8, 0]]}
    assert "P₀ (1/3, 2.71828)" in texts_of(svg_of(daemon, call, show="given"))


@pytest.mark.parametrize(
    "ending, figure, pointer",
    [
        ("svg", {"step": 0}, "/figure/step"),
        ("png", {"view": "plain"}, "/figure/show"),
        ("apng", {}, "/figure/show"),
    ],
)
def test_what_is_all_answer_is_refused(
    daemon: Daemon, ending: str, figure: Call, pointer: str
) -> None:
    problem = draw(daemon, LINE, ending, show="given", **figure).problem()
    assert problem["pointer"] == pointer and "answer" in problem["detail"]
