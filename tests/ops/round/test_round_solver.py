"""A student who has only the statement of a circle or an ellipse earns full marks."""
import math
from fractions import Fraction

from solving import after, half_up, listed, points, solver_test, table, typed


def midpoint_circle(r, p):
    x, y = 0, r
    while x < y:
        x, y = x + 1, y - (p >= 0)
        yield p, (x, y)
        p += 2 * x + 1 - 2 * y * (p >= 0)


def bresenham_circle(r):
    x, y, p = 0, r, 3 - 2 * r
    while x < y:
        yield p, (x + 1, y - (p >= 0))
        x, y, p = x + 1, y - (p >= 0), p + (4 * x + 6 if p < 0 else 4 * (x - y) + 10)


def midpoint_ellipse(rx, ry):
    def f(x, y):
        return ry**2 * x**2 + rx**2 * y**2 - rx**2 * ry**2

    x, y, half = 0, ry, Fraction(1, 2)
    while ry**2 * x < rx**2 * y:
        p = f(x + 1, y - half)
        x, y = x + 1, y - (p >= 0)
        yield p, (x, y)
    while y > 0:
        p = f(x + half, y - 1)
        x, y = x + (p <= 0), y - 1
        yield p, (x, y)


def height(x, rx, ry):
    return ry * math.sqrt(1 - (x / rx) ** 2)


def direct_ellipse(rx, ry):
    x, y = 0, ry
    yield x, y
    while ry**2 * x < rx**2 * y and y - half_up(height(x + 1, rx, ry)) <= 1:
        x, y = x + 1, half_up(height(x + 1, rx, ry))
        yield x, height(x, rx, ry)
    yield from ((height(row, ry, rx), row) for row in reversed(range(y)))


def polar(rx, ry, angles, text):
    places = 4 if "four decimal places" in text else 9
    for angle in angles:
        cos, sin = (Fraction(typed(f(math.radians(angle)), places)) for f in (math.cos, math.sin))
        yield angle, rx * cos, ry * sin


def with_pixels(rows):
    return [(*row, tuple(map(half_up, row[-2:]))) for row in rows]


def reply(text, choose, rows, start=None):
    """Each row ends with a pixel about the origin. `start` is the pixel before them, if any."""
    rows, (cx, cy) = list(rows), points(text)[0]
    if "(a)" not in text:
        cx, cy = choose((cx, cy), (0, 0))
        moved = [(row[0], (cx + row[-1][0], cy + row[-1][1])) for row in rows]
        return table(["p", "pixel"], moved) if start else listed(pixel for _, pixel in moved)

    if "the first" in text:
        rows = rows[: int(after("the first", text))]
    pair = [start, rows[0][-1]] if start else [row[-1] for row in rows[:2]]
    pair += [pixel[::-1] for pixel in pair if "circle" in text]
    mirrors = {(cx + i * x, cy + j * y) for x, y in pair for i in (1, -1) for j in (1, -1)}
    if "(c)" in text and choose(False, True):
        values, pixels = zip(*rows)
        pixels = [start] * ("(b) the starting pixel" in text) + [*pixels]
        return f"(a) {listed(values)}\n(b) {listed(pixels)}\n(c) {listed(sorted(mirrors))}"
    if start:
        steps = enumerate(rows, choose(0, 1))
        working = table("kpxy", [(k, p, *pixel) for k, (p, pixel) in steps], choose(None, 2))
    else:
        working = table(["θ", "x", "y", "pixel"][-len(rows[0]) :], rows, 2)
    first, last = ("(a), (b)", "(c)") if "(c)" in text else ("(a)", "(b)")
    return f"{first}\n{working}\n{last} {listed(sorted(mirrors))}"


def circle(text, choose):
    r = int(after("radius", text))
    if "midpoint" in text:
        p = (1 if "1 − r" in text else choose(1, Fraction(5, 4))) - r
        return reply(text, choose, midpoint_circle(r, p), (0, r))
    if "Bresenham" in text:
        return reply(text, choose, bresenham_circle(r), (0, r))
    if "polar" in text:
        step = int(after("steps of", text))
        up, down = range(0, 46, step), range(90, 44, -step)
        rows = polar(r, r, down if "(0, r)" in text else choose(up, down), text)
        if "(0, r)" in text and choose(False, True):
            rows = [(90 - angle, x, y) for angle, x, y in rows]
    else:
        last = half_up if "pixel has x ≤ y" in text or "(a)" in text else float
        rows = [(x, height(x, r, r)) for x in range(r) if x <= last(height(x, r, r))]
    return reply(text, choose, with_pixels(rows))


def ellipse(text, choose):
    rx, ry = int(after("rx =", text)), int(after("ry =", text))
    if "midpoint" in text:
        return reply(text, choose, midpoint_ellipse(rx, ry), (0, ry))
    if "polar" in text:
        rows = polar(rx, ry, range(0, 91, int(after("steps of", text))), text)
    else:
        rows = direct_ellipse(rx, ry)
    return reply(text, choose, with_pixels(rows))


test_the_statement_is_enough = solver_test({"circle": circle, "ellipse": ellipse})
