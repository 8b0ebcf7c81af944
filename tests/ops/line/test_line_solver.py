"""A student who has only a line problem's statement earns full marks."""
import math
from fractions import Fraction

from solving import half_up, listed, points, solver_test, table


def decisions(a, b, diagonal_on_tie):
    """(p, pixel) for each step along x."""
    dx, dy = abs(b[0] - a[0]), abs(b[1] - a[1])
    (x, y), p = a, 2 * dy - dx
    while x != b[0]:
        diagonal = p > 0 or p == 0 and diagonal_on_tie
        x += 1 if b[0] > a[0] else -1
        y += diagonal * (1 if b[1] > a[1] else -1)
        yield p, (x, y)
        p += 2 * dy - 2 * dx * diagonal


def solve(text, choose):
    a, b = points(text)
    turn = -1 if abs(b[1] - a[1]) > abs(b[0] - a[0]) else 1
    a, b = a[::turn], b[::turn]
    if "Work from the first" not in text and choose(False, True):
        a, b = sorted((a, b))
    steps = int(abs(b[0] - a[0]))
    exact = [tuple(u + (v - u) * k / steps for u, v in zip(a, b)) for k in range(steps + 1)]
    places = choose(None, 2)

    if "Wu" in text:
        ink = [
            ((int(x), row)[::turn], 1 - abs(y - row))
            for x, y in exact
            for row in sorted({math.floor(y), math.ceil(y)})
        ]
        if "each end" not in text:
            for end in (0, -1):
                ink[end] = ink[end][0], Fraction(1, 2)
        if "(a)" in text:
            pixels, shares = zip(*ink)
            on_line = listed([point[::turn] for point in exact], places)
            return f"(a) {on_line}\n(b) {listed(pixels)}\n(c) {listed(shares, places)}"
        if choose(False, True):
            return table(["pixel", "share"], ink, places)
        return table(["x", "y", "coverage"], [(*pixel, share) for pixel, share in ink], places)

    if "decision value" in text:
        diagonal = "diagonally" in text if "p = 0" in text else choose(False, True)
        scale = choose(1, Fraction(1, 2)) if "midpoint" in text else 1
        rows = [(p * scale, pixel[::turn]) for p, pixel in decisions(a, b, diagonal)]
        if "(a)" in text:
            values, pixels = zip(*rows)
            return f"(a) p = {listed(values)}\n(b) {listed([a[::turn], *pixels])}"
        return table(["k", "p", "pixel"], [(k, *row) for k, row in enumerate(rows)])

    exact = [each[::turn] for each in exact]
    pixels = [tuple(map(half_up, each)) for each in exact]
    if "(a)" in text:
        return f"(a)\n{table('xy', exact, places)}\n(b) {listed(pixels)}"
    return table(["x", "y", "pixel"], [(*at, pixel) for at, pixel in zip(exact, pixels)], places)


test_the_statement_is_enough = solver_test({"line": solve})
