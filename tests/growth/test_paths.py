"""Path data and outline text cost in proportion to their length, and little where unseen."""
from typing import Any

import pytest
from metering import Meter

Request = tuple[str, dict[str, Any]]

# A start, a part to repeat, and an end.
PATHS = {
    "lines": ("M0 9", "l1 5 1-5", ""),
    "curves": ("M0 9", "c1 5 2 5 3 0s2-5 3 0t2 0", ""),
    "arcs": ("M0 9", "a2 3 10 013 0", ""),
    "subpaths": ("M0 9", "m3 0h2v2z", ""),
    "moves": ("M0 9", "m0 0", ""),
    "spaces": ("M0 9", " \u00a0\n", "h5"),
    "digits": ("M0 9h1.", "1234567", ""),
    "an exponent": ("M0 9h1e-", "1234567", ""),
    "a late fault": ("M0 9", "h1v1h1v-1", "C"),
}
TEXTS = {
    "a line": "Wavy é ",
    "lines": "Wavy\n",
    "stacked accents": "\u0302\u0323",
    "accents to compose": "e\u0323\u0302",
}


def scene(item: dict[str, Any]) -> Request:
    return "/v1/render", {"mode": "vector", "width": 64, "height": 64, "items": [item]}


def text_item(text: str, **more: Any) -> dict[str, Any]:
    return {"op": "text", "algorithm": "outline", "text": text, "at": [0, 20], "size": 9, **more}


@pytest.mark.parametrize("name", PATHS)
@pytest.mark.parametrize("route", ["scene", "/v1/ops/path", "/v1/ops/path.png"])
def test_long_path(meter: Meter, name: str, route: str) -> None:
    start, part, end = PATHS[name]

    def request_of(count: int) -> Request:
        item = {"op": "path", "d": start + part * count + end}
        return scene({**item, "fill": "red"}) if route == "scene" else (route, item)

    assert meter.assert_linear(request_of, 1000).status == (422 if end == "C" else 200)


@pytest.mark.parametrize("name", TEXTS)
@pytest.mark.parametrize("route", ["scene", "/v1/ops/text"])
def test_long_text(meter: Meter, name: str, route: str) -> None:
    def request_of(count: int) -> Request:
        item = text_item("x" + TEXTS[name] * count)
        return scene(item) if route == "scene" else (route, item)

    assert meter.assert_linear(request_of, 1000).status == 200


def test_a_page_of_text(meter: Meter) -> None:
    def request_of(lines: int) -> Request:
        path, body = scene(text_item("The quick brown fox jumps over the lazy dog\n" * lines))
        return path, {**body, "width": 300, "height": 15 * lines}

    assert meter.assert_linear(request_of, 20).status == 200


def test_glyphs_off_the_canvas_cost_the_same_whatever_their_shape(meter: Meter) -> None:
    plain, ornate = (meter.cost(*scene(text_item(sign * 20000, at=[99, 20]))) for sign in "−❁")
    assert ornate.steps < 1.5 * plain.steps and ornate.memory < 1.1 * plain.memory


def test_curves_off_the_canvas_cost_the_same_whatever_their_size(meter: Meter) -> None:
    def request_of(size: int) -> Request:
        curve = f"c0 {size} {size} {size} {size} 0m-{size} 0"
        return scene({"op": "path", "d": "M9000 9000" + curve * 5000, "fill": "red"})

    small, large = (meter.cost(*request_of(size)) for size in (1, 1000))
    assert large.steps < 1.5 * small.steps and large.memory < 1.5 * small.memory


def test_many_rungs_across_one_long_side(meter: Meter) -> None:
    def request_of(count: int) -> Request:
        step = 64 / count
        side = "M30 0" + f"l1 {step / 2} -1 {step / 2}" * count + "H40V0z"
        rungs = "M5 0" + f"h50v{step / 2}h-50zm0 {step}" * count
        return scene({"op": "path", "d": side + rungs, "fill": "red", "stroke_width": 0})

    assert meter.assert_linear(request_of, 1000).status == 200
