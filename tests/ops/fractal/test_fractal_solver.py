"""Fractals, solved from their statements alone."""
import re
from fractions import Fraction
from math import log, sqrt

from by_hand import WORDS, length, minus, mix, places_in, reply
from solving import after, listed, points, solver_test, typed


def hilbert(level):
    """The cells in order, from (0, 0) to the far end of the first axis."""
    if level == 0:
        return [(0, 0)]
    cells, n = hilbert(level - 1), 2 ** (level - 1)
    return [
        *((y, x) for x, y in cells),
        *((x, y + n) for x, y in cells),
        *((x + n, y + n) for x, y in cells),
        *((2 * n - 1 - y, n - 1 - x) for x, y in cells),
    ]


def fractal(text, choose):
    (a, b), level, places = points(text), int(after("level", text)), places_in(text)
    along = minus(b, a)
    side, growth = length(along), Fraction(4, 3) ** level
    area, dimension = sqrt(3) / 4 * side**2, log(4, 3)

    def path(cells, steps):
        axes = a, along, (-along[1], along[0])
        return listed([tuple(v / steps for v in mix((steps, *c), axes)) for c in cells], places)

    if "Koch curve" in text:
        bump = [(0, 0), (1, 0), (1.5, sqrt(3) / 2), (2, 0), (3, 0)]
        parts = [("Vertices", path(bump, 3**level)), ("Length", side * growth)]
    elif "snowflake" in text:
        parts = [
            ("Perimeter", 3 * side * growth),
            ("Area", area * (8 - 3 * (4 / 9) ** level) / 5),
        ]
    elif "Hilbert" in text:
        cells = hilbert(level)[: WORDS.index(re.search(r"first (\w+)", text)[1])]
        parts = [("Points", path(cells, 2**level - 1)), ("Length", side * (2**level + 1))]
    else:
        parts = [("Perimeter", 3 * side * 1.5**level), ("Area", area * 0.75**level)]
        dimension = log(3, 2)
    parts += [(choose("Dimension", "D"), dimension)] * ("dimension" in text)
    return reply(text, choose, *((name, typed(value, places)) for name, value in parts))


test_a_statement_is_enough = solver_test({"fractal": fractal})
