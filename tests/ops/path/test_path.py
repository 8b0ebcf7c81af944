"""SVG's path data, as an operation and as a scene item."""
from collections.abc import Iterable

import pytest
from daemon import Daemon
from replies import pixels

FORMS = {
    "": "",
    "m1 2 3 4 5 6": "M 1 2|L 4 6|L 9 12",
    "M1 2 3 4": "M 1 2|L 3 4",
    "M1.5.5-1-2": "M 1.5 0.5|L -1 -2",
    "M1e1-2E-1+.5e+1 3.": "M 10 -0.2|L 5 3",
    "M1 1H5V7h-2v-3 1": "M 1 1|L 5 1|L 5 7|L 3 7|L 3 4|L 3 5",
    "M1 1c1 2 3 4 5 5s1 1 2 0": "M 1 1|C 2 3 4 5 6 6|C 8 7 7 7 8 6",
    "M1 1q1 2 3 0t3 0T9 9": "M 1 1|Q 2 3 4 1|Q 6 -1 7 1|Q 8 3 9 9",
    "M0 0Q1 2 3 0S5 5 6 0T8 8": "M 0 0|Q 1 2 3 0|C 3 0 5 5 6 0|Q 6 0 8 8",
    "M0 0C1 1 2 2 3 0zS5 5 6 0": "M 0 0|C 1 1 2 2 3 0|Z|C 0 0 5 5 6 0",
    "M2 2a1 1 0 011 1": "M 2 2|A 1 1 0 0 1 3 3",
    "M0 0a5 5 30 10.5.5 5 5 0 1,1,1,1": "M 0 0|A 5 5 30 1 0 0.5 0.5|A 5 5 0 1 1 1.5 1.5",
    "M0 0A-1 2 0 0 0 6 0": "M 0 0|A 3 6 0 0 0 6 0",
    "M0 0A1 2 90 0 0 8 0": "M 0 0|A 2 4 90 0 0 8 0",
    "M0 0A0 2 0 0 0 6 0": "M 0 0|L 6 0",
    "M3 4L9 9zl1 1zm1 1": "M 3 4|L 9 9|Z|L 4 5|Z|M 4 5",
    "m.1 0 .2 0-.3 0": "M 0.1 0|L 0.3 0|L 0 0",
    "\ufeff M\t1,\r\n2\u00a0L \u22123 ,\u20134, Z\n": "M 1 2|L -3 -4|Z",
}

REFUSALS = {
    "M 0 0 L 10 10 L 1 1 C 1 2 3 4": "at offset 20: C needs 6 numbers; found 4",
    "M0 0l1 2 3z": "at offset 9: l needs 2 numbers each time; found 1 left over",
    "M\u00a00\u00a00\u00a0H": "at offset 6: H needs 1 number; found 0",
    "L1 1": 'at offset 0: found "L"; expected M or m',
    "M0 0z 4": "at offset 6: z takes no numbers",
    "M0 0 X1": 'at offset 5: found "X"; expected a number, or one of the commands',
    "M0,,0": 'at offset 3: found ","; expected a number',
    "M0 - 1": "at offset 4: found a space; expected a digit",
    "M0 1e": "at offset 5: found the end; expected the digits of an exponent",
    "M0 0a1 1 0 2 0 1 1": 'at offset 11: found "2"; expected the arc\'s large-arc flag, 0 or 1',
    "M0 0LNaN 1": 'at offset 5: found "NaN"',
    "M0 undefined": 'at offset 3: found "undefined"',
    "M0 0L１ 1": 'at offset 5: found "１"',
    "M10px 0": "has no units",
    "M1em 0": "has no units",
    "M0 0&#10;L1 1": "escaped line break",
    '<path d="M0 0h1"/>': "between the quotes",
    'path("M0 0h1")': "between the quotes",
    '"M0 0h1"': "between the quotes",
}

TOO_LARGE = {
    "M0 1e10": "at offset 3: found 10000000000; numbers must lie within",
    "M0 1e999": "at offset 3: found",
    "M0 0h1e9h1": "at offset 8: h leads to (1000000001, 0)",
    "M0 0A1e-300 1 0 0 0 5 5": "at offset 4: to reach its end, the arc's radii",
    "M0 0h5e8": "at least 500000000 pixels",
    "M0 0A1e9 1e9 0 1 0 5 5": "pixels; the limit is",
}


def square(low: int, high: int) -> set[tuple[int, int]]:
    return {(x, y) for x in range(low, high) for y in range(low, high)}


def shifted(points: Iterable[tuple[int, int]], by: int) -> set[tuple[int, int]]:
    return {(x + by, y + by) for x, y in points}


@pytest.mark.parametrize("d", FORMS)
def test_the_trace_gives_each_segment_in_absolute_form(daemon: Daemon, d: str) -> None:
    rows = daemon.op("path", {"d": d})["trace"]["rows"]
    assert "|".join(row["absolute"] for row in rows) == FORMS[d]
    assert all(d[row["offset"]] in row["written"] + "0123456789+-." for row in rows)


@pytest.mark.parametrize("d", REFUSALS | TOO_LARGE)
def test_a_bad_d_gets_its_offset_and_cause(daemon: Daemon, d: str) -> None:
    problem = daemon.post("/v1/ops/path", {"d": d}).problem()
    assert (REFUSALS | TOO_LARGE)[d] in problem["detail"] and problem["pointer"] == "/d"
    assert problem["code"] == ("invalid-field" if d in REFUSALS else "limit-exceeded")


def test_straight_segments_are_a_polygons_pixels(daemon: Daemon) -> None:
    polygon = {"op": "polygon", "points": [[-3, 0], [8, 4], [6, 17]]}
    assert pixels(daemon, {"op": "path", "d": "M-3 0 8 4 6 17z"}) == pixels(daemon, polygon)


def test_an_item_sets_the_operations_pixels(daemon: Daemon) -> None:
    item = {"op": "path", "d": "M-9-7h12a9 5 20 1 1 0 8c-3 0-3 9-6 9S-9 5-9 1zM20 20z"}
    painted = daemon.paint({**item, "transform": [{"translate": [25, 25]}]})
    assert set(painted) == shifted(pixels(daemon, item), 25)


@pytest.mark.parametrize(
    "mode, rule, hole",
    [
        ("vector", None, False),
        ("vector", "even-odd", True),
        ("pixel", None, True),
        ("pixel", "nonzero", False),
    ],
)
def test_a_fill_follows_the_rule(daemon: Daemon, mode: str, rule: str | None, hole: bool) -> None:
    item = {"op": "path", "d": "M1 1h8v8H1zM3 3h4v4H3z", "fill": "red", "stroke_width": 0}
    painted = daemon.paint({**item, "rule": rule}, mode=mode)
    assert set(painted) == square(1, 9) - (square(3, 7) if hole else set())


@pytest.mark.parametrize("d, dot", [("M5 5", False), ("M5 5Z", True), ("M5 5L5 5", True)])
def test_a_subpath_of_no_length_has_caps(daemon: Daemon, d: str, dot: bool) -> None:
    item = {"op": "path", "d": d, "cap": "square", "stroke_width": 4}
    assert set(daemon.paint(item, mode="vector")) == (square(3, 7) if dot else set())
