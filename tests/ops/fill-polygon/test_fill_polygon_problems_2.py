"""Generator 2's polygons to fill, and points to test against a polygon."""
from collections import Counter
from fractions import Fraction

from generating import make, numbers_in, recipes, result


def edges(points):
    return list(zip(points, points[1:] + points[:1]))


def corners(points):
    """Each vertex between its neighbours, with a turn that is positive if anticlockwise."""
    return [
        (a, b, c, (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]))
        for (a, b), c in zip(edges(points), points[2:] + points[:2])
    ]


def is_concave(points):
    return len({turn > 0 for *_, turn in corners(points) if turn}) == 2


def crossings(points, y):
    """The x of each, and 1 if its edge rises or −1 if it falls."""
    return [
        (a[0] + Fraction(y - a[1], b[1] - a[1]) * (b[0] - a[0]), 1 if b[1] > a[1] else -1)
        for a, b in edges(points)
        if (a[1] > y) != (b[1] > y)
    ]


def on_ray(problem):
    x, y = problem["point"]
    return [way for at, way in crossings(problem["points"], y) if at > x]


def test_a_fill_is_short_and_meets_the_usual_traps(daemon):
    for recipe in recipes("fill-polygon", generator=2):
        level = ["easy", "medium", "hard"].index(recipe["difficulty"])
        for made in make(daemon, recipe):
            points = made["problem"]["points"]
            ys = [y for _, y in points]
            assert max(ys) - min(ys) <= 5 + 2 * level
            assert is_concave(points) == (recipe["algorithm"] != "convex")
            assert any((a[1] - b[1]) * (c[1] - b[1]) < 0 for a, b, c, _ in corners(points))
            assert level < 2 or any(a[1] == b[1] for a, b in edges(points))
            xs = [x for y in range(min(ys), max(ys)) for x, _ in crossings(points, y)]
            assert all((2, 12, 0)[level] * x % 1 == 0 for x in xs)


def fill_kinds(points, convex):
    xs, ys = zip(*points)
    level = [a[1] for a, b in edges(points) if a[1] == b[1]]
    notches = {
        a[1] > b[1] for a, b, c, turn in corners(points) if turn < 0 < (a[1] - b[1]) * (c[1] - b[1])
    }
    sharp = max(xs) - min(xs) < max(ys) - min(ys)
    return {
        "the polygon is a triangle": len(points) == 3,
        "the polygon is an upright rectangle": len(set(xs)) == len(set(ys)) == len(level) == 2,
        "the bottom edge is horizontal": min(ys) in level,
        "the top edge is horizontal": max(ys) in level,
        "a scan line passes through a vertex at the side": len(set(ys)) > 2,
        "the vertices run clockwise": all(turn < 0 for *_, turn in corners(points)),
        "three vertices are in line": any(turn == 0 for *_, turn in corners(points)),
        "an edge is nearly horizontal": any(
            0 < 10 * abs(a[1] - b[1]) < abs(a[0] - b[0]) for a, b in edges(points)
        ),
        "the top has a notch, or in a convex fill is a sharp point": (
            sharp and sorted(ys)[-2] < max(ys) - 9 if convex else True in notches
        ),
        "the bottom has a notch, or in a convex fill is a sharp point": (
            sharp and sorted(ys)[1] > min(ys) + 9 if convex else False in notches
        ),
        "a side has a step, or in a convex fill is vertical": (
            any(a[0] == b[0] for a, b in edges(points))
            if convex
            else any(min(ys) < y < max(ys) for y in level)
        ),
    }


def test_each_fill_edge_case_is_what_its_kind_says(daemon):
    for recipe in recipes("fill-polygon", generator=2, difficulties=["edge-cases"]):
        for made in make(daemon, recipe, list(range(66))):
            points = made["problem"]["points"]
            assert fill_kinds(points, recipe["algorithm"] == "convex")[made["kind"]], made
            assert all(0 <= value <= 63 for value in numbers_in(points))


def test_a_point_is_inside_or_outside_alike_and_never_on_the_border(daemon):
    for recipe in recipes("inside", generator=2):
        problems = [made["problem"] for made in make(daemon, recipe, list(range(100)))]
        results = [result(daemon, problem) for problem in problems]
        assert 30 <= sum(each["inside"] for each in results) <= 75, recipe
        assert not any(each["on_border"] for each in results)
        assert max(Counter(len(on_ray(problem)) for problem in problems).values()) <= 40
        if recipe["difficulty"] == "hard":
            assert all(p["point"][1] in [y for _, y in p["points"]] for p in problems)
            assert any(abs(sum(on_ray(problem))) == 2 for problem in problems)


def inside_kinds(problem):
    points, (x, y) = problem["points"], problem["point"]
    ray = on_ray(problem)
    level = [(a[1] - y, c[1] - y) for a, b, c, _ in corners(points) if b[1] == y]
    return {
        "the point is inside a convex polygon": sum(ray) and not is_concave(points),
        "the point is outside, to the left of the polygon": ray and x < min(points)[0],
        "the point is in a notch of a concave polygon": len(ray) == 2
        and len(crossings(points, y)) == 4,
        "the point is inside a concave polygon": sum(ray) and is_concave(points),
        "the vertices run clockwise": sum(ray) == -1,
        "the point is level with a vertex that the outline passes through": any(
            a * c < 0 for a, c in level
        ),
        "the point is level with a peak": any(a < 0 > c for a, c in level),
        "the point is level with a trough": any(a > 0 < c for a, c in level),
        "the point is level with a horizontal edge": any(c == 0 for _, c in level),
        "the outline winds round the point twice": abs(sum(ray)) == 2,
    }


def test_each_inside_edge_case_is_what_its_kind_says(daemon):
    for recipe in recipes("inside", generator=2, difficulties=["edge-cases"]):
        for made in make(daemon, recipe, list(range(30))):
            assert inside_kinds(made["problem"])[made["kind"]], made
            assert not result(daemon, made["problem"])["on_border"]
