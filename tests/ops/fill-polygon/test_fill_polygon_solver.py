"""A student who has only the statement of a fill or an inside test earns full marks."""
import math

from solving import listed, points, solver_test, table


def crossings(polygon, y):
    """{edge: (x, 1 if it rises and -1 if it falls)}"""
    return {
        edge: (a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1]), 1 if b[1] > a[1] else -1)
        for edge, (a, b) in enumerate(zip(polygon, polygon[1:] + polygon[:1]))
        if min(a[1], b[1]) <= y < max(a[1], b[1])
    }


def spans(xs):
    ends = [(math.ceil(left), math.ceil(right) - 1) for left, right in zip(xs[::2], xs[1::2])]
    return ", ".join(f"{first} to {last}" for first, last in ends if first <= last) or "none"


def fill(text, choose):
    polygon, places = points(text), choose(None, 2)
    heights = [int(y) for _, y in polygon]
    lines = {
        y: sorted(x for x, _ in crossings(polygon, y).values())
        for y in range(min(heights), max(heights))
    }
    filled = "\n".join(f"y = {y}: {spans(xs)}" for y, xs in lines.items())
    if "(a)" in text and choose(False, True):
        rows = [(y, listed(xs, places)) for y, xs in lines.items()]
        return f"(a)\n{table(['y', choose('x', 'crossings')], rows)}\n(b)\n{filled}"
    if "the crossings" not in text and "its crossings" not in text:
        return filled
    rows = [(y, listed(xs, places), spans(xs)) for y, xs in lines.items()]
    return table(["y", "crossings", "spans"], rows).replace(" | ", choose(" | ", " "))


def inside(text, choose):
    (px, py), *polygon = points(text)
    met = crossings(polygon, py)
    first = choose(0, 1)
    rows = [(first + edge, met[edge][0] if edge in met else "-") for edge in range(len(polygon))]
    on_ray = [rise for x, rise in met.values() if x > px]
    if "winding" in text:
        count = within = sum(on_ray) * choose(1, -1)
    else:
        count, within = len(on_ray), len(on_ray) % 2
    working = table(["edge", "x"], rows, choose(None, 2))
    return f"(a)\n{working}\n(b) {count}\n(c) {'inside' if within else 'outside'}"


test_the_statement_is_enough = solver_test({"fill-polygon": fill, "inside": inside})
