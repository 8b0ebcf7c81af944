"""Circles and ellipses, worked by plain loops as their statements allow, and with known faults."""
import itertools
import math
from fractions import Fraction

import pytest
from generating import DIFFICULTIES, gaps_of, make, problems_of, quiz
from marking import grade, rows

SEEDS = ["1", "2", "3", "4", "5", "6"]


def some(daemon, op, algorithm, count=4):
    for difficulty in DIFFICULTIES:
        recipe = {"op": op, "algorithm": algorithm, "difficulty": difficulty}
        yield from problems_of(daemon, recipe, count)


def nearest(value):
    return math.floor(value + 0.5 + 1e-9)


def radii(problem):
    return [problem.get(key, problem.get("radius")) for key in ("rx", "ry")]


def polar(problem, angles, places=12):
    rx, ry = radii(problem)
    for angle in angles:
        x = rx * round(math.cos(math.radians(angle)), places)
        y = ry * round(math.sin(math.radians(angle)), places)
        yield angle, f"{x:.2f}", f"{y:.2f}", nearest(x), nearest(y)


@pytest.mark.parametrize("op, least", [("ellipse", 0), ("circle", 45)])
def test_a_polar_table_may_start_at_either_end(daemon, op, least):
    for problem in some(daemon, op, "polar"):
        up = range(least, 91, problem["angle_step"])
        cx, cy = problem["center"]
        for angles in (up, up[::-1]):
            table = [*polar(problem, angles)]
            for answer in (
                rows("angle x y px py", *table),
                rows("angle x y px py", *((90 - angle, *rest) for angle, *rest in table)),
                rows("angle px py", *((angle, x + cx, y + cy) for angle, _, _, x, y in table)),
                rows("x y", *(row[3:] for row in table)),
                "θ x y\n" + "\n".join(f"{angle} {x} {y}" for angle, _, _, x, y in table),
            ):
                marked = grade(daemon, problem, answer)
                assert marked.is_right, (problem, answer, marked)
            table[2] = (*table[2][:4], table[2][4] + 3)
            marked = grade(daemon, problem, rows("angle x y px py", *table))
            assert marked.places("wrong") == [("rows", 2, "py")], (problem, marked)


def test_steps_from_the_top_may_leave_a_short_last_one(daemon):
    problem = {"op": "ellipse", "algorithm": "polar", "rx": 12, "ry": 7, "angle_step": 20}
    table = [*polar(problem, [90, 70, 50, 30, 10, 0], places=2)]
    assert grade(daemon, problem, rows("angle x y px py", *table)).is_right


def direct(rx, ry, last_x, again=False):
    """Steps x as far as last_x, and then y; `again` works the row that was reached as well."""
    table = [(1, x, ry * math.sqrt(1 - x * x / rx**2)) for x in range(last_x + 1)]
    top = nearest(table[-1][2]) - (not again)
    table += [(2, rx * math.sqrt(1 - y * y / ry**2), y) for y in range(top, -1, -1)]
    return [(region, round(x, 2), round(y, 2), nearest(x), nearest(y)) for region, x, y in table]


def path_of(table):
    return [pixel for pixel, _ in itertools.groupby(row[3:] for row in table)]


def direct_as_stated(rx, ry):
    x, heights = 0, [row[4] for row in direct(rx, ry, rx)]
    while ry * ry * x < rx * rx * heights[x] and heights[x] - heights[x + 1] <= 1:
        x += 1
    return direct(rx, ry, x)


def test_a_direct_ellipse_may_change_region_wherever_the_pixels_stay(daemon):
    verdicts = []
    eight_by_five = {"op": "ellipse", "algorithm": "direct", "rx": 8, "ry": 5}
    for problem in [eight_by_five, *some(daemon, "ellipse", "direct", 8)]:
        rx, ry = radii(problem)
        stated = direct_as_stated(rx, ry)
        assert grade(daemon, problem, rows("region x y px py", *stated)).is_right, problem
        for last_x, again in itertools.product(range(2, rx), (False, True)):
            table = direct(rx, ry, last_x, again)
            verdicts.append(path_of(table) == path_of(stated))
            for answer in (
                rows("region x y px py", *table),
                rows("x y px py", *(row[1:] for row in table)),
            ):
                marked = grade(daemon, problem, answer)
                assert marked["correct"] == verdicts[-1], (problem, answer, marked)
    assert verdicts.count(True) > 50 < verdicts.count(False)


@pytest.mark.parametrize("difficulty", DIFFICULTIES)
def test_an_ellipses_quiz_has_a_gap_for_each_step_in_the_stated_order(daemon, difficulty):
    for algorithm in ("direct", "polar"):
        recipe = {"op": "ellipse", "algorithm": algorithm, "difficulty": difficulty}
        for (_, text), made in zip(quiz(daemon, recipe, SEEDS), make(daemon, recipe, SEEDS)):
            problem = made["problem"]
            if algorithm == "polar":
                assert "from its right to its top" in text
                table = polar(problem, range(0, 91, problem["angle_step"]))
            else:
                assert "from its top to its right" in text and "then step y" in text
                table = direct_as_stated(*radii(problem))
            assert gaps_of(text) == [value for row in table for value in row[3:]], problem


def ellipse(rx, ry, swapped=(), shifts=(0, 0)):
    """The midpoint ellipse, with its increments written for the new pixel."""
    a, b, x, y, table = rx * rx, ry * ry, 0, ry, []
    p = b - a * ry + Fraction(a, 4) + shifts[0]
    while b * x < a * y:
        falls = p >= 0
        x, y = x + 1, y - falls
        table.append((str(p), "SE" if falls else "E", x, y))
        p += 2 * b * x + b - (2 * a * y if falls != (1 in swapped) else 0)
    p = b * (x + Fraction(1, 2)) ** 2 + a * (y - 1) ** 2 - a * b + shifts[1]
    while y > 0:
        leans = p <= 0
        x, y = x + leans, y - 1
        table.append((str(p), "SE" if leans else "S", x, y))
        p += a - 2 * a * y + (2 * b * x if leans != (2 in swapped) else 0)
    return table


@pytest.mark.parametrize("regions", [(1, 2), (1,), (2,)])
def test_increments_for_the_new_pixel_that_are_swapped_are_named(daemon, regions):
    named = []
    for problem in some(daemon, "ellipse", "midpoint"):
        table = ellipse(*radii(problem), swapped=regions)
        if table != ellipse(*radii(problem)):
            named.append(grade(daemon, problem, rows("p move x y", *table)).named)
    assert len(named) > 6 and all(each == ["swapped-increments"] for each in named), named


@pytest.mark.parametrize("shifts", [(-17, 23), (30, -41), (0, 23)])
def test_a_wrong_start_in_each_region_is_one_mistake(daemon, shifts):
    for problem in some(daemon, "ellipse", "midpoint"):
        table = ellipse(*radii(problem), shifts=shifts)
        marked = grade(daemon, problem, rows("p move x y", *table))
        assert marked.named == ["initial-decision"], (problem, table, marked)
        assert "region 2" in marked["feedback"]
        assert ("rx²/4" in marked["feedback"]) == bool(shifts[0])


def circle(radius, p):
    x, y, table = 0, radius, []
    while x < y:
        falls = p >= 0
        x, y = x + 1, y - falls
        table.append(("SE" if falls else "E", x, y))
        p += 2 * x + 1 - 2 * y * falls
    return table


def test_moves_alone_show_a_wrong_start(daemon):
    named = []
    for radius in range(10, 21):
        problem = {"op": "circle", "radius": radius, "center": [3, -4]}
        for p in (radius - 1, 1 + radius, 1 - 3 * radius):
            table = circle(radius, p)
            pixels = [(0, radius), *(row[1:] for row in table)]
            for answer in (
                rows("move x y", *table),
                rows("x y", *pixels),
                {"pixels": [(x + 3, y - 4) for x, y in mirrored(pixels, EIGHT)]},
                {"setup": {"p0": p}, "octant": pixels},
            ):
                marked = grade(daemon, problem, answer)
                # A known wrong increment may give the very same moves, and then both are told of.
                assert "first decision value" in marked["feedback"], (problem, p, answer, marked)
                named.append(marked.named[0])
    assert named.count("initial-decision") > 0.85 * len(named), named
    for rx, ry in ((8, 6), (10, 7), (12, 9)):
        table = [row[1:] for row in ellipse(rx, ry, shifts=(rx * rx * ry, 0))]
        marked = grade(daemon, {"op": "ellipse", "rx": rx, "ry": ry}, rows("move x y", *table))
        assert marked.named == ["initial-decision"], (table, marked)


def test_moves_that_no_start_gives_are_not_blamed_on_it(daemon):
    pixels = [(0, 12), (1, 11), (2, 11), (3, 11), (4, 11), (5, 11), (6, 11), (7, 11), (8, 11)]
    pixels += [(9, 10), (10, 9)]
    assert grade(daemon, {"op": "circle", "radius": 12}, rows("x y", *pixels)).named == []


EIGHT = [(a, b, swap) for swap in (False, True) for a in (1, -1) for b in (1, -1)]


def mirrored(pixels, mirrors):
    return [(a * y, b * x) if swap else (a * x, b * y) for x, y in pixels for a, b, swap in mirrors]


@pytest.mark.parametrize("radius", [5, 8, 10, 13])
def test_a_program_that_repeats_pixels_is_told_of_its_missing_mirrors(daemon, radius):
    """At 5 and 8 the last step crosses the diagonal, onto a pixel of the next octant."""
    octant = [(0, radius), *(row[1:] for row in circle(radius, 1 - radius))]
    quadrant = [(0, radius), *(row[2:] for row in ellipse(radius + 2, radius))]
    shapes = [({"op": "circle", "radius": radius}, octant, EIGHT)]
    shapes += [({"op": "ellipse", "rx": radius + 2, "ry": radius}, quadrant, EIGHT[:4])]
    for (shape, piece, every), (cx, cy) in itertools.product(shapes, [(0, 0), (20, 30)]):
        half = every[: len(every) // 2]
        faulty = [every[:-1], every[1:], every[:-1] + every[1:2], half, half * 2, every[:2]]
        for mirrors, start in [(every, 0), *itertools.product(faulty, (0, 1))]:
            pixels = mirrored(piece[start:], mirrors)
            output = "\n".join(f"{x + cx} {y + cy}" for x, y in pixels)
            marked = grade(daemon, {**shape, "center": [cx, cy]}, output)
            assert marked["correct"] == (mirrors == every), (shape, output, marked)
            assert marked.named == ["missing-symmetry"] * (mirrors != every), (output, marked)
