"""A lecture builds up to the result, so no step before the last gives it away."""
import re

import pytest
from daemon import Daemon
from figures import LINE, SVG, Call, draw, place_of, svg_of, texts_of

WINDOW = [[4, 4], [10, 10]]
TRIANGLE = [[0, 0], [9, 1], [4, 7]]
A = [[11, 2], [3, 14]]

# Each with words that only its result has.
RESULTS: list[tuple[Call, str]] = [
    (LINE, "9 pixels"),
    ({"op": "inside", "points": TRIANGLE, "point": [4, 3]}, "is inside the polygon"),
    ({"op": "clip-point", "point": [6, 12], "window": WINDOW}, "outside the window"),
    ({"op": "clip-line", "from": [0, 5], "to": [20, 5], "window": WINDOW}, "Kept from"),
    ({"op": "clip-polygon", "points": TRIANGLE, "window": WINDOW}, "1 piece"),
    ({"op": "vector", "algorithm": "sum", "a": [1, 2, 3], "b": [4, 9, 5]}, "(5, 11, 8)"),
    ({"op": "vector", "algorithm": "angle", "a": [2, 0], "b": [3, 3]}, "45°"),
    ({"op": "matrix", "algorithm": "sum", "a": A, "b": A}, "28"),
    ({"op": "matrix", "algorithm": "determinant", "a": A}, "148"),
    ({"op": "plane", "points": [[1, 0, 0], [0, 1, 0], [0, 0, 1]]}, "x + y + z = 1"),
    ({"op": "coordinates", "from": "polar", "to": "cartesian", "value": [6, 30]}, "(5.2, 3)"),
    ({"op": "color", "from": "cmy", "to": "hsv", "value": [0.4, 0.2, 0.3]}, "150"),
    ({"op": "framebuffer", "width": 640, "height": 480, "bits_per_pixel": 24}, "921600"),
]


@pytest.mark.parametrize("call, result", RESULTS, ids=[call["op"] for call, _ in RESULTS])
def test_the_result_waits_for_the_last_step(daemon: Daemon, call: Call, result: str) -> None:
    def words(step: int) -> str:
        svg = svg_of(daemon, call, step=step)
        return "\n".join([*texts_of(svg), svg.findtext(SVG + "desc", "")])

    last = len(daemon.op(call["op"], call)["trace"]["rows"]) - 1
    assert result not in words(0) and result in words(last)


def test_an_inverse_has_one_size_with_its_result_and_without(daemon: Daemon) -> None:
    rows = [[97, 3, -41, 5], [7, 89, 11, -13], [17, -19, 83, 23], [29, 31, -37, 79]]
    call = {"op": "matrix", "algorithm": "inverse", "a": rows}
    assert len({draw(daemon, call, "png", step=step).image().size for step in (0, 15)}) == 1


def test_a_specular_step_marks_the_angle_that_it_uses(daemon: Daemon) -> None:
    light = {"normal": [0, 1, 0], "eye": [0, 5, 0], "lights": [{"position": [-3, 3, 0]}]}
    call = {"op": "light", "algorithm": "blinn-phong", **light}
    texts = [texts_of(svg_of(daemon, call, step=step)) for step in (1, 2)]
    angles = [[text for text in each if re.fullmatch(r"[\d.]+°", text)] for each in texts]
    assert angles == [["45.0°"], ["22.5°"]]


LINE_TO_CLIP = {"op": "clip-line", "from": [0, 1], "to": [16, 9], "window": [[3, 2], [11, 10]]}
POLYGON = {"op": "clip-polygon", "points": [[1, 5], [9, 1], [13, 9]], "window": [[4, 2], [11, 10]]}


@pytest.mark.parametrize(
    "call, step, left",
    [
        ({**LINE_TO_CLIP, "algorithm": "cohen-sutherland"}, 0, [(3, 2.5), (16, 9)]),
        ({**LINE_TO_CLIP, "algorithm": "liang-barsky"}, 1, [(3, 2.5), (11, 6.5)]),
        ({**LINE_TO_CLIP, "algorithm": "midpoint-subdivision"}, 2, [(2, 2), (16, 9)]),
        ({**LINE_TO_CLIP, "algorithm": "midpoint-subdivision"}, 5, [(3, 2.5), (12, 7)]),
        (POLYGON, 6, [(9, 1), (11, 5), (11, 25 / 3), (4, 6), (4, 3.5)]),
    ],
)
def test_a_step_of_clipping_shows_what_is_left(daemon, call, step, left):
    svg = svg_of(daemon, call, step=step)
    outline = svg.find(".//*[@stroke='#0065a3']").attrib["d"]
    drawn = [float(number) for number in re.findall(r"[\d.]+", outline)]
    assert drawn == pytest.approx([each for at in left for each in place_of(svg, *at)], abs=0.5)
    assert outline.endswith("z") == (len(left) > 2)
