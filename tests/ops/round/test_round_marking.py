"""Marking answers on circles and ellipses."""
import itertools

from case_tests import each_carried_slip, each_changed_value, each_mistake, each_right_answer
from generating import marks_of
from marking import grade, rows, walk
from walks import table

CIRCLE = {"op": "circle", "radius": 10}
ELLIPSE = {"op": "ellipse", "rx": 8, "ry": 6}
OCTANT = [(0, 10), (1, 10), (2, 10), (3, 10), (4, 9), (5, 9), (6, 8), (7, 7)]
WHOLE = {(a * x, b * y) for p in OCTANT for x, y in (p, p[::-1]) for a in (1, -1) for b in (1, -1)}


def circle(p=-9, straight=3, diagonal=5):
    east = (1, 0, lambda x, y: 2 * x + straight)
    south_east = (1, -1, lambda x, y: 2 * (x - y) + diagonal)
    return walk((0, 10), p, east, south_east, lambda x, y: x < y)


def region_1_throughout():
    east = (1, 0, lambda x, y: 72 * x + 108)
    south_east = (1, -1, lambda x, y: 72 * x - 128 * y + 236)
    return walk((0, 6), -332, east, south_east, lambda x, y: x < 8)


MISTAKES = [
    ("miscopied-input", {**CIRCLE, "radius": 12}, table(circle())),
    ("stopped-early", CIRCLE, table(circle()[:4])),
    ("stopped-early", CIRCLE, {"octant": OCTANT[:5]}),
    ("initial-decision", CIRCLE, table(circle(p=-17))),
    ("initial-decision", CIRCLE, table(circle(p=-10))),
    ("wrong-increment", CIRCLE, table(circle(straight=1, diagonal=1))),
    ("wrong-increment", CIRCLE, table(circle(diagonal=3))),
    ("updated-too-early", CIRCLE, table(circle(straight=5, diagonal=9))),
    ("center-not-added", {**CIRCLE, "center": [3, 4]}, {"pixels": [*WHOLE]}),
    ("missing-symmetry", CIRCLE, {"pixels": [p for p in WHOLE if abs(p[0]) <= abs(p[1])]}),
    ("missing-symmetry", CIRCLE, {"pixels": [p for p in WHOLE if p[1] >= 0]}),
    ("region-switch", ELLIPSE, table(region_1_throughout())),
]
test_a_mistake_is_named = each_mistake(MISTAKES)


FOLLOWED = {
    "circle, to a shorter table": (
        {"op": "circle", "radius": 10},
        rows(
            "p x y",
            (-9, 1, 10),
            *walk(
                (1, 10),
                30,
                (1, 0, lambda x, y: 2 * x + 3),
                (1, -1, lambda x, y: 2 * (x - y) + 5),
                lambda x, y: x < y,
            ),
        ),
    ),
}
test_a_slip_that_is_carried_on_is_one_wrong_cell = each_carried_slip(FOLLOWED)


RIGHT = {
    "circle, with the doubled coordinates": (
        {"op": "circle", "radius": 10},
        "k\tpk\t(xk+1, yk+1)\t2xk+1\t2yk+1\n0\t-9\t(1, 10)\t2\t20\n1\t-6\t(2, 10)\t4\t20\n"
        "2\t-1\t(3, 10)\t6\t20\n3\t6\t(4, 9)\t8\t18\n4\t-3\t(5, 9)\t10\t18\n5\t8\t(6, 8)\t12\t16\n"
        "6\t5\t(7, 7)\t14\t14",
    ),
    "circle, stopping past the diagonal": (
        {"op": "circle", "radius": 8},
        "x\ty\td\tE/SE\tupdate\tPixels\n0\t8\t-7\tE\t-7 + (2×0) + 3 = -4\t(0, 8)\n"
        "1\t8\t-4\tE\t1\t(1, 8)\n2\t8\t1\tSE\t-6\t(2, 8)\n3\t7\t-6\tE\t3\t(3, 7)\n"
        "4\t7\t3\tSE\t2\t(4, 7)\n5\t6\t2\tSE\t5\t(5, 6)\n6\t5\t\t\t\t",
    ),
    "circle, from the centre and in place": (
        {"op": "circle", "radius": 5, "center": [10, 20]},
        "x\ty\td\tPixel\n0\t5\t-4\t(10, 25)\n1\t5\t-1\t(11, 25)\n2\t5\t4\t(12, 25)\n"
        "3\t4\t3\t(13, 24)",
    ),
    "circle, an octant in place": (
        {"op": "circle", "radius": 3, "center": [2, 1], "algorithm": "bresenham"},
        "X\tY\n2\t4\n3\t4\n4\t3",
    ),
    "ellipse, a table for each region": (
        ELLIPSE,
        "Region 1\nk\tp1k\t(xk+1, yk+1)\n0\t-332\t(1, 6)\n1\t-224\t(2, 6)\n2\t-44\t(3, 6)\n"
        "3\t208\t(4, 5)\n4\t-108\t(5, 5)\n5\t288\t(6, 4)\n6\t244\t(7, 3)\n\n"
        "Region 2\nk\tp2k\t(xk+1, yk+1)\n0\t-23\t(8, 2)\n1\t361\t(8, 1)\n2\t297\t(8, 0)",
    ),
    "ellipse, the slope tested at the midpoint": (
        ELLIPSE,
        "x y d\n0 6 -332\n1 6 -224\n2 6 -44\n3 6 208\n4 5 -108\n5 5 288\n6 4 -207\n7 3 -23\n"
        "8 2 361\n8 1 297\n8 0 361",
    ),
}
test_a_right_answer_scores_1 = each_right_answer(RIGHT)


CHANGES = [
    ("ellipse, a table for each region", "-23", "-151"),
]
test_one_changed_value_is_one_wrong_cell = each_changed_value(RIGHT, CHANGES)


def test_the_first_wrong_value_is_said_once(daemon):
    east = (1, 0, lambda x, y: 2 * x + 3)
    south_east = (1, -1, lambda x, y: 2 * (x - y) + 5)
    table = walk((0, 10), 9, east, south_east, lambda x, y: x < y)
    marked = grade(daemon, {"op": "circle", "radius": 10}, rows("p x y", *table))
    assert marked.named == ["initial-decision", "sign-slip"]
    assert marked["feedback"].count("you have 9") == 1


def textbook_ellipse(rx, ry):
    """The rows of the midpoint algorithm, which ends where y is 0."""
    x, y, steps = 0, ry, []
    while y > 0:
        flat = ry * ry * x < rx * rx * y and all(step["region"] == 1 for step in steps)
        p = (ry * (x + (1 if flat else 0.5))) ** 2 + (rx * (y - (0.5 if flat else 1))) ** 2
        p -= (rx * ry) ** 2
        x, y = x + (flat or p <= 0), y - (not flat or p >= 0)
        steps.append({"region": 1 if flat else 2, "p": p, "x": x, "y": y})
    return steps


def test_the_textbooks_ellipse_is_right_though_it_stops_short_of_a_tip(daemon):
    pairs, short = [], 0
    for rx, ry in itertools.product(range(1, 60, 2), range(1, 8)):
        problem = {"op": "ellipse", "rx": rx, "ry": ry}
        steps = textbook_ellipse(rx, ry)
        quadrant = [(0, ry)] + [(step["x"], step["y"]) for step in steps]
        whole = {(a * x, b * y) for x, y in quadrant for a in (1, -1) for b in (1, -1)}
        answers = {"rows": steps}, {"pixels": sorted(whole)}, {"pixels": quadrant}
        pairs += [(problem, answer) for answer in answers]
        short += steps[-1]["x"] < rx
    assert short > 20
    for pair, marked in zip(pairs, marks_of(daemon, pairs)):
        assert marked["correct"], (pair, marked)


def test_a_miscopied_centre_is_named_though_the_start_row_is_left_out(daemon):
    ask = [{"for": "rows", "first": 6, "columns": ["x", "y", "px", "py"]}]
    ellipse = {"op": "ellipse", "algorithm": "direct", "rx": 10, "ry": 9}
    problem = {**ellipse, "center": [24, 6], "ask": [*ask, {"for": "pixels", "first": 6}]}
    worked = daemon.op("ellipse", {**ellipse, "center": [24, 7]})["trace"]["rows"]
    marked = grade(daemon, problem, {"rows": worked[1:]})
    assert [mistake["id"] for mistake in marked["mistakes"]] == ["miscopied-input"]
