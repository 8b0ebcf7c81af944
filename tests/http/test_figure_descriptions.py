"""What a figure shows, in words: an SVG's <desc>, and `describe`."""
import re
from typing import Any

import pytest
from daemon import Daemon
from figures import LINE, SVG, Call, draw, svg_of, views_of


def described(daemon: Daemon, call: Call, **figure: Any) -> str:
    request = {**call, "describe": True, "trace": False, "figure": figure}
    return str(daemon.op(call["op"], request)["description"])


def test_the_reply_and_the_svg_say_the_same(daemon: Daemon) -> None:
    views = views_of(daemon)
    views += [(call, {"show": "given"}) for call, figure in views if not figure]
    for call, figure in [*views, (LINE, {"view": "plain"})]:
        text = described(daemon, call, **figure)
        assert text == svg_of(daemon, call, **figure).findtext(SVG + "desc"), call
        assert 20 < len(text) < 800 and text.endswith("."), text
        assert not re.search(r"\(null\)|nan\b|  |\.\.|[ :,]\.| – |`|_", text), text
        assert (f"step {figure.get('step')}:" in text) == ("step" in figure), text
        assert "step" in figure or text.count(". ") <= 1, text


def test_a_line_is_told_with_its_pixels(daemon: Daemon) -> None:
    text = described(daemon, {"op": "line", "from": [0, 0], "to": [5, 2]})
    assert text.startswith("Bresenham line from (0, 0) to (5, 2): the pixels on a grid")
    assert text.endswith("The pixels are (0, 0), (1, 0), (2, 1), (3, 1), (4, 2) and (5, 2).")


def test_a_step_is_told_by_its_sentence(daemon: Daemon) -> None:
    rows = daemon.op("line", {**LINE, "explain": True})["trace"]["rows"]
    assert described(daemon, LINE, step=3).endswith("step 3: " + rows[3]["explain"])


def test_the_givens_and_the_result_are_told(daemon: Daemon) -> None:
    call = {"op": "clip-line", "from": [0, 5], "to": [20, 5], "window": [[4, 4], [10, 10]]}
    text = described(daemon, call)
    assert "P₁ (0, 5), P₂ (20, 5) and the window from (4, 4) to (10, 10)" in text
    assert "Kept from (4, 5) to (10, 5)" in text


def test_a_long_list_is_counted(daemon: Daemon) -> None:
    text = described(daemon, {**LINE, "to": [9999, 0]})
    assert text.endswith("(5, 0) and 9994 more.")


def test_a_question_tells_a_seed_fills_cells(daemon: Daemon) -> None:
    call = {"op": "fill-seed", "grid": ["#####", "#.#.#", "#...#", "#####"], "seed": [1, 1]}
    assert "at y = 2, x = 1, 3; at y = 1, x = 1 to 3." in described(daemon, call, show="given")


UGLY = -123456789.123
LONG = [
    {"op": "text", "algorithm": "outline", "text": "é" * 400, "size": 2},
    {"op": "polyline", "points": [[i, i % 2] for i in range(3000)]},
    {
        "op": "transform",
        "points": [[UGLY] * 3] * 12,
        "steps": [{"rotate": 1, "about": [UGLY] * 3}] * 30,
    },
    {"op": "matrix", "algorithm": "sum", "a": [[UGLY] * 8] * 8, "b": [[UGLY] * 8] * 8},
    {"op": "light", "normal": [0, 1, 0], "lights": [{"position": [UGLY, 1, UGLY]}] * 64},
]


@pytest.mark.parametrize("call", LONG, ids=lambda call: call["op"])
def test_it_is_bounded(daemon: Daemon, call: Call) -> None:
    for figure in {}, {"step": 0}, {"show": "given"}:
        text = described(daemon, call, **figure)
        assert len(text.encode()) < 1024 and text[-1] in ".…" and "\ufffd" not in text
        assert text == svg_of(daemon, call, **figure).findtext(SVG + "desc")


def test_it_changes_nothing_else(daemon: Daemon) -> None:
    asking = {**LINE, "describe": True}
    reply = daemon.op("line", asking)
    del reply["description"]
    assert reply == daemon.op("line", LINE)
    for ending in "png", "svg", "apng", "csv":
        assert draw(daemon, asking, ending).body == draw(daemon, LINE, ending).body


def test_the_options_are_read_only_for_it(daemon: Daemon) -> None:
    query = "/v1/ops/line?from=0,0&to=8,5&figure.step=99"
    assert daemon.get(query).status == 200
    assert daemon.get(query + "&describe=true").problem()["pointer"] == "/figure/step"
