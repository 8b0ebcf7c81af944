"""A rectangle with a radius."""
import math
from typing import Any

import pytest
from daemon import Daemon
from replies import enclosed, pixels


def rectangle(radius: float, **more: Any) -> dict[str, Any]:
    return {"op": "rectangle", "from": [50, 8], "to": [10, 38], "radius": radius, **more}


@pytest.mark.parametrize("radius", [0, 1, 2, 7, 15, 1000])
def test_it_is_a_circle_pulled_apart(daemon: Daemon, radius: int) -> None:
    r = min(radius, 15)

    def spread(offset: int, low: int, high: int) -> range:
        first = (high if offset > 0 else low) + offset
        return range(first, (first if offset else high) + 1)

    circle = pixels(daemon, {"op": "circle", "center": [0, 0], "radius": r})
    outline = {
        (x, y)
        for dx, dy in circle
        for x in spread(dx, 10 + r, 50 - r)
        for y in spread(dy, 8 + r, 38 - r)
        if r or x in (10, 50) or y in (8, 38)
    }
    assert pixels(daemon, rectangle(radius)) == outline
    expected = {at: "#7f7fff" for at in enclosed(outline)} | {at: "#ff7f7f" for at in outline}
    item = rectangle(radius, color="#ff000080", fill="#0000ff80")
    assert daemon.paint(item) == expected
    assert daemon.paint(item, height=12) == {at: c for at, c in expected.items() if at[1] < 12}


@pytest.mark.parametrize("radius", [2.5, 15, 99])
def test_its_area_in_a_vector_scene(daemon: Daemon, radius: float) -> None:
    painted = daemon.paint(rectangle(radius, fill="black", stroke_width=0), mode="vector")
    area = sum(1 - int(color[1:3], 16) / 255 for color in painted.values())
    assert area == pytest.approx(40 * 30 - (4 - math.pi) * min(radius, 15) ** 2, abs=3)


def test_its_dashes_start_where_svgs_do(daemon: Daemon) -> None:
    pen = {"stroke_width": 2, "dash": [5, 999]}
    painted = daemon.paint(rectangle(6, **pen), mode="vector")
    dark = {at for at, color in painted.items() if color < "#80"}
    assert dark == {(x, y) for x in range(16, 21) for y in (7, 8)}


def test_a_huge_one_costs_what_is_visible(daemon: Daemon) -> None:
    far = 10**9
    item = {"op": "rectangle", "from": [-far, -far], "to": [far, 20], "radius": far // 2}
    assert len(daemon.paint({**item, "fill": "red"})) == 64 * 21
