"""A student who has only the statement of a polygon to clip earns full marks."""
import re

from solving import listed, points, solver_test

# Each edge's axis, and which way is out.
EDGES = {"left": (0, -1), "right": (0, 1), "bottom": (1, -1), "top": (1, 1)}


def beyond(point, edge, window):
    axis, out = EDGES[edge]
    return out * (point[axis] - window[out > 0][axis])


def sides(polygon):
    return list(zip(polygon, polygon[1:] + polygon[:1]))


def crossing(a, b, edge, window):
    """The point, if any, at which ab passes through the edge's line."""
    u, v = beyond(a, edge, window), beyond(b, edge, window)
    return [tuple(p + (q - p) * u / (u - v) for p, q in zip(a, b))] if u * v < 0 else []


def sutherland_hodgman(polygon, window, edges):
    for edge in edges:
        polygon = [
            point
            for a, b in sides(polygon)
            for point in crossing(a, b, edge, window) + [b] * (beyond(b, edge, window) <= 0)
        ]
        yield edge, polygon


def weiler_atherton(polygon, window):
    """Follows the polygon while it is inside, and the window from each exit to the next entry."""

    def inside(point):
        return all(beyond(point, edge, window) <= 0 for edge in EDGES)

    def with_cuts(ring, cuts_of):
        return [p for a, b in sides(ring) for p in [a, *sorted(cuts_of(a, b), reverse=a > b)]]

    (left, bottom), (right, top) = window
    corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
    if sum(a[0] * b[1] - a[1] * b[0] for a, b in sides(polygon)) < 0:
        corners.reverse()
    subject = with_cuts(
        polygon, lambda a, b: {p for e in EDGES for p in crossing(a, b, e, window) if inside(p)}
    )
    onward = {a: b for a, b in sides(subject) if inside(a) and inside(b)}
    border = with_cuts(
        corners,
        lambda a, b: {
            p for p in subject if all(min(u, v) <= w <= max(u, v) for u, v, w in zip(a, b, p))
        }
        - {a, b},
    )
    following, unused = {**dict(sides(border)), **onward}, list(onward)
    while unused:
        piece = [unused[0]]
        while following[piece[-1]] not in piece:
            piece.append(following[piece[-1]])
        unused = [point for point in unused if point not in piece]
        yield piece


def solve(text, choose):
    *polygon, low, high = points(text)
    places = choose(None, 2)
    if "Weiler" in text:
        pieces = enumerate(weiler_atherton(polygon, (low, high)), 1)
        form, gap = choose(("Piece {}: {}", "), "), ("Polygon {}\n{}", ")\n"), ("\n{1}", ")\n"))
        lists = (form.format(k, listed(piece, places).replace("), ", gap)) for k, piece in pieces)
        return "\n".join(lists)
    edges = choose(list(EDGES), ["left", "top", "right", "bottom"], list(EDGES)[::-1])
    if stated := re.search(r"edges in the order ([\w, ]+)", text):
        edges = stated[1].split(", ")
    stages = list(sutherland_hodgman(polygon, (low, high), edges))
    lines = [f"{edge.title()}: {listed(kept, places)}" for edge, kept in stages]
    result = listed(stages[-1][1], places)
    return "\n".join(
        ["(a)", *lines, f"(b) {result}"] if "(a)" in text else [*lines, f"Answer: {result}"]
    )


test_the_statement_is_enough = solver_test({"clip-polygon": solve})
