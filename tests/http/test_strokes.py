"""Wide strokes of curves, and outlines that meet themselves, in pixel mode."""
import math

import pytest

BLACK, GREY = "#000000", "#7f7f7f"


def arc(radius, end, width):
    shape = {"op": "arc", "center": [30, 30], "radius": radius, "start": 0, "end": end}
    return shape | {"stroke_width": width}


def test_a_whole_arc_is_a_closed_ring(daemon):
    pixels = daemon.paint(arc(20, 360, 14))
    assert [x for x in range(31, 64) if (x, 30) in pixels] == list(range(43, 57))


def test_an_arc_ends_along_its_radii(daemon):
    pixels = daemon.paint(arc(20, 90, 14))
    assert {(x, 30) for x in range(43, 57)} | {(30, y) for y in range(44, 57)} <= set(pixels)
    assert min(x for x, y in pixels) == min(y for x, y in pixels) == 30


@pytest.mark.parametrize("ry", [0, 1, 3])
@pytest.mark.parametrize("join", ["miter", "round", "bevel"])
def test_a_thin_ellipse_has_round_ends(daemon, ry, join):
    ellipse = {"op": "ellipse", "center": [30, 30], "rx": 20, "ry": ry, "stroke_width": 12}
    pixels = daemon.paint(ellipse | {"join": join})
    turns = [math.radians(half / 2) for half in range(720)]
    curve = [(30 + 20 * math.cos(turn), 30 + ry * math.sin(turn)) for turn in turns]
    for at in ((x, y) for x in [*range(12), *range(49, 61)] for y in range(20, 41)):
        gap = min(math.dist(at, point) for point in curve) - 6
        assert abs(gap) < 0.11 or (at in pixels) == (gap < 0), at


def test_a_pen_wider_than_its_arc_leaves_no_holes(daemon):
    pixels = daemon.paint(arc(4, 180, 30))
    for at in ((x, y) for x in range(64) for y in range(64) if y != 30):
        gap = math.dist(at, (30, 30)) - (19 if at[1] > 30 else 11)
        assert abs(gap) < 0.11 or (at in pixels) == (gap < 0), at


def test_halves_wound_opposite_ways_make_a_solid_square(daemon):
    fill = {"op": "fill-polygon", "rule": "nonzero", "antialias": True}
    halves = [[0, 0], [4, 4], [0, 4], [0, 0], [4, 4], [4, 0]]
    pixels = daemon.paint(fill | {"points": halves})
    assert pixels[1, 1] == pixels[2, 2] == pixels[3, 3] == BLACK
    assert pixels == daemon.paint(fill | {"points": [[0, 0], [4, 0], [4, 4], [0, 4]]})


def test_a_line_drawn_there_and_back_is_no_darker(daemon):
    line = {"op": "polyline", "antialias": True}
    pixels = daemon.paint(line | {"points": [[0, 2.5], [9, 2.5], [0, 2.5]]})
    assert pixels[4, 2] == pixels[4, 3] == GREY
    assert pixels == daemon.paint(line | {"points": [[0, 2.5], [9, 2.5]]})
