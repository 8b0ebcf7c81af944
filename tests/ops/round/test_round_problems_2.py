"""Generator 2's circles and ellipses."""
import math

import pytest
from generating import make, recipes, result, solve


def radii_of(problem):
    return [problem.get("radius", problem.get(key)) for key in ("rx", "ry")]


def asked_rows(daemon, problem):
    return solve(daemon, problem, numbers="decimal")["trace"]["rows"][
        : problem["ask"][0].get("first")
    ]


def each_problem(daemon, *ops, algorithms, count=30, **levels):
    for recipe in recipes(*ops, generator=2, **levels):
        if recipe["algorithm"] in algorithms.split():
            yield from (made["problem"] for made in make(daemon, recipe, list(range(count))))


def test_a_circles_asked_steps_are_in_its_octant_and_y_falls(daemon):
    for problem in each_problem(daemon, "circle", algorithms="midpoint bresenham", count=100):
        steps = problem["ask"][0]["first"]
        assert steps <= round(math.sqrt(problem["radius"] ** 2 - steps**2)) < problem["radius"]


@pytest.mark.parametrize(
    "difficulty, regions", [("easy", {1}), ("medium", {1, 2}), ("hard", {1, 2})]
)
def test_an_ellipse_changes_region_from_medium_on(daemon, difficulty, regions):
    for problem in each_problem(
        daemon, "ellipse", algorithms="midpoint direct", difficulties=[difficulty]
    ):
        rows = asked_rows(daemon, problem)
        assert {row["region"] for row in rows} == regions, problem
        assert problem["ask"][0].get("first", 6) <= len(rows) <= 16
        assert all(row.get("p") != 0 for row in rows)


def test_two_places_settle_each_pixel_and_polar_steps_divide_the_sweep(daemon):
    for problem in each_problem(daemon, "circle", "ellipse", algorithms="direct polar"):
        assert (45 if problem["op"] == "circle" else 90) % problem.get("angle_step", 1) == 0
        for row in asked_rows(daemon, problem):
            assert all(abs(row[key] % 1 - 0.5) > 0.008 for key in "xy"), problem


def test_the_mirrors_asked_for_are_those_of_the_first_two_pixels(daemon):
    algorithms = "midpoint bresenham direct polar"
    for problem in each_problem(daemon, "circle", "ellipse", algorithms=algorithms, count=10):
        (rx, ry), (cx, cy) = radii_of(problem), problem["center"]
        angle = math.radians(problem.get("angle_step", 0))
        first = [(0, ry), (1, round(ry * math.sqrt(1 - 1 / rx**2)))]
        if angle:
            first = [(rx, 0), (round(rx * math.cos(angle)), round(ry * math.sin(angle)))]
        first += [(y, x) for x, y in first if problem["op"] == "circle"]
        due = {(cx + i * x, cy + j * y) for x, y in first for i in (1, -1) for j in (1, -1)}
        assert set(map(tuple, solve(daemon, problem)["answer"]["pixels"])) == due, problem


KINDS = {
    "the radius is odd": lambda rx, ry: rx % 2 == 1,
    "the radius is even": lambda rx, ry: rx % 2 == 0,
    "the radius is 0": lambda rx, ry: rx == 0,
    "the radius is 1": lambda rx, ry: rx == 1,
    "the radius is 2 or 3": lambda rx, ry: rx in (2, 3),
    "the radius is over 20": lambda rx, ry: rx > 20,
    "the ellipse is wider than it is tall": lambda rx, ry: rx > ry,
    "the ellipse is taller than it is wide": lambda rx, ry: rx < ry,
    "the radii are equal": lambda rx, ry: rx == ry,
    "the ellipse is thin and lies flat": lambda rx, ry: rx >= 8 * ry > 0,
    "the ellipse is thin and stands upright": lambda rx, ry: ry >= 8 * rx > 0,
    "both radii are 1": lambda rx, ry: rx == ry == 1,
    "both radii are 0": lambda rx, ry: rx == ry == 0,
}


def test_each_edge_case_is_what_its_kind_says(daemon):
    for recipe in recipes("circle", "ellipse", generator=2, difficulties=["edge-cases"]):
        for made in make(daemon, recipe, list(range(42))):
            assert KINDS[made["kind"]](*radii_of(made["problem"])), made
            pixels = result(daemon, made["problem"])["pixels"]
            assert all(0 <= value <= 63 for pixel in pixels for value in pixel)
