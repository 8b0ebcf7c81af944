"""Generator 2's polygons to clip."""
from fractions import Fraction

from generating import make, numbers_in, recipes, result


def sides(points):
    return zip(points, points[1:] + points[:1])


def is_concave(points):
    turns = {
        (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0])
        for (a, b), c in zip(sides(points), points[2:] + points[:2])
    }
    return len(turns) == 2


def test_medium_polygons_are_cut_at_plain_fractions_and_some_are_concave(daemon):
    for recipe in recipes("clip-polygon", generator=2, difficulties=["medium"]):
        problems = [made["problem"] for made in make(daemon, recipe, list(range(60)))]
        assert 10 <= sum(is_concave(problem["points"]) for problem in problems) <= 30
        for problem in problems:
            (piece,) = result(daemon, problem)["polygons"]
            assert all(12 * value % 1 == 0 for value in numbers_in(piece))
            assert sum(vertex not in problem["points"] for vertex in piece) >= 3


def kinds_of(daemon, problem):
    points = problem["points"]
    (left, bottom), (right, top) = problem["window"]
    corners = {(x, y) for x in (left, right) for y in (bottom, top)}
    depths = [(x - left, right - x, y - bottom, top - y) for x, y in points]
    codes = [{i for i, depth in enumerate(each) if depth < 0} for each in depths]
    on = [{i for i, depth in enumerate(each) if depth == 0 == min(each)} for each in depths]
    whole = {key: problem[key] for key in ("op", "points", "window")}
    pieces = result(daemon, whole, algorithm="weiler-atherton")["polygons"]
    kept = {tuple(map(Fraction, vertex)) for piece in pieces for vertex in piece}
    return {
        "the polygon crosses one edge of the window": pieces and len(set.union(*codes)) == 1,
        "the vertices run clockwise": sum(a[0] * b[1] - a[1] * b[0] for a, b in sides(points)) < 0,
        "the polygon is wholly inside the window": not any(codes),
        "the polygon is wholly beyond one edge": set.intersection(*codes),
        "the polygon passes outside a corner": not pieces and not set.intersection(*codes),
        "the polygon covers a corner of the window": len(kept & corners) == 1,
        "the polygon surrounds the window": kept == corners,
        "the polygon crosses all four edges": len(kept - corners) == 8,
        "the polygon is concave, and one piece is left": is_concave(points) and len(pieces) == 1,
        "the polygon is concave, and falls into two pieces": len(pieces) == 2,
        "a vertex lies on an edge of the window": any(on),
        "a side runs along an edge of the window": any(a & b for a, b in sides(on)),
    }


def test_each_edge_case_is_what_its_kind_says(daemon):
    for recipe in recipes("clip-polygon", generator=2, difficulties=["edge-cases"]):
        for made in make(daemon, recipe, list(range(60))):
            assert kinds_of(daemon, made["problem"])[made["kind"]], made
            assert all(0 <= value <= 63 for value in numbers_in(made["problem"]))
