"""A student who has only the statement of a line or a point to clip earns full marks."""
import math
import re

from solving import after, listed, points, solver_test, table, typed

# Each edge's axis, and which way is out.
EDGES = {"left": (0, -1), "right": (0, 1), "bottom": (1, -1), "top": (1, 1)}


def beyond(point, edge, window):
    axis, out = EDGES[edge]
    return out * (point[axis] - window[out > 0][axis])


def order(words, text):
    found = re.search(rf"{words} in the order ([\w, ]+)", text)
    return found and found[1].split(", ")


def outcode(point, window, text):
    return "".join(str(int(beyond(point, edge, window) > 0)) for edge in order("outcodes", text))


def along(a, b, t):
    return tuple(u + (v - u) * t for u, v in zip(a, b))


def cohen_sutherland(ends, window, edges):
    cuts = []
    while True:
        out = [[edge for edge in edges if beyond(end, edge, window) > 0] for end in ends]
        if not any(out) or set(out[0]) & set(out[1]):
            return cuts, None if any(out) else ends
        which = 0 if out[0] else 1
        first, second = (beyond(end, out[which][0], window) for end in ends)
        ends[which] = along(*ends, first / (first - second))
        cuts.append((out[which][0], *ends[which]))


def subdivision(ends, window, text):
    """Halves towards each end that is outside. With no rule for stopping, half a unit is safe."""
    midpoints, found = [], []
    shortest = after("at most", text) if "at most" in text else 0.5

    def code(point):
        return int(outcode(point, window, text), 2)

    if code(ends[0]) & code(ends[1]):
        return [], None
    for far, near in (ends, ends[::-1]):
        while code(far) and math.dist(far, near) > shortest:
            middle = tuple((u + v) / 2 for u, v in zip(far, near))
            midpoints.append((*middle, outcode(middle, window, text)))
            far, near = (middle, near) if code(middle) & code(far) else (far, middle)
            if code(far) & code(near):
                return midpoints, None
            if "border" in text and max(beyond(middle, edge, window) for edge in EDGES) == 0:
                break
        if code(far) and code(near):
            return midpoints, None
        found.append(near if code(far) else far)
    return midpoints, found


def parametric(a, b, window, edges):
    """(edge, p, q, t) for each edge, where p t <= q is inside it."""
    if len(window) == 2:
        sides = [(edge, beyond(a, edge, window), beyond(b, edge, window)) for edge in edges]
    else:
        sides = [
            (k, *((v[1] - u[1]) * (x - u[0]) - (v[0] - u[0]) * (y - u[1]) for x, y in (a, b)))
            for k, (u, v) in enumerate(zip(window, window[1:] + window[:1]), 1)
        ]
    rows = [(edge, v - u, -u, u / (u - v) if u != v else "-") for edge, u, v in sides]
    enter = max([0] + [t for _, p, _, t in rows if p < 0])
    leave = min([1] + [t for _, p, _, t in rows if p > 0])
    if enter > leave or any(p == 0 and q < 0 for _, p, q, _ in rows):
        return rows, None
    return rows, [along(a, b, enter), along(a, b, leave)]


def clip_line(text, choose):
    a, b, *window = points(text)
    places, lettered = choose(None, 2), "(a)" in text
    edges = order("edges", text) or choose(list(EDGES), list(EDGES)[::-1])
    if "Cohen" in text:
        cuts, ends = cohen_sutherland([a, b], window, edges)
        parts = [table(["edge", "x", "y"], cuts, places) if cuts else "no cut is needed"]
    elif "subdivision" in text:
        midpoints, ends = subdivision([a, b], window, text)
        shown = midpoints[:3] if "first three" in text else midpoints
        parts = [table(["x", "y", "outcode"], shown, places) if shown else "no midpoint is needed"]
    else:
        rows, ends = parametric(a, b, window, edges if "edges in" in text else list(EDGES))
        if "Liang" in text:
            parts = [table(["edge", "p", "q", "t"], rows, places)]
        else:
            parts = [table(["edge", "t"], [(row[0], row[3]) for row in rows], places)]
    result = listed(ends, places) if ends else "rejected"
    if not lettered:
        codes = [f"{typed(end)}: {outcode(end, window, text)}" for end in (a, b) if "Cohen" in text]
        return "\n".join([*codes, *parts, f"Answer: {result}"])
    codes = [outcode(end, window, text) for end in (a, b) if "outcode" in text]
    if choose(False, True):
        return "\n".join([*[f"Outcodes: {' and '.join(codes)}"] * bool(codes), *parts, result])
    return "\n".join(
        f"({letter})" + ("\n" if "\n" in part else " ") + part
        for letter, part in zip("abcd", [*codes, *parts, result])
    )


def clip_point(text, choose):
    point, *window = points(text)
    return choose("", "outcode = ") + outcode(point, window, text)


test_the_statement_is_enough = solver_test({"clip-line": clip_line, "clip-point": clip_point})
