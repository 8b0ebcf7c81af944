"""Transforms and viewports, solved from their statements alone."""
import re
from fractions import Fraction

from by_hand import (
    affine,
    diagonal,
    dot,
    images,
    minus,
    places_in,
    product,
    reply,
    rotation,
    typed_matrix,
)
from solving import numbers, points, solver_test, typed

MIRRORS = {"x-axis": (1, 0), "y-axis": (0, 1), "y = x": (1, 1), "y = −x": (1, -1)}


def about(centre, rows):
    return affine(rows, minus(centre, [dot(row, centre) for row in rows]))


def reflection(words):
    if sloped := re.search(r"y = (\S+)x ([+-]) (\d+)", words):
        (x, y), centre = (1, numbers(sloped[1])[0]), (0, int(sloped[2] + sloped[3]))
    else:
        (x, y), centre = next(way for name, way in MIRRORS.items() if name in words), (0, 0)
    size = x * x + y * y
    c, s = Fraction(x * x - y * y, size), Fraction(2 * x * y, size)
    return about(centre, [(c, s), (s, -c)])


def step(words, size, text):
    centre = (points(words) or [(0,) * size])[0]
    if words.startswith("translate"):
        return affine(diagonal(1, 1), centre)
    if words.startswith("scale"):
        return about(centre, diagonal(*numbers(words)[:size]))
    if words.startswith("shear"):
        return affine([(1, (numbers(words) or [1])[0]), (0, 1)])
    if words.startswith("reflect"):
        return reflection(words)
    angle = int(re.search(r"(\d+)°", words)[1]) * (1 if "anticlockwise" in words else -1)
    axis = re.search(r"(.)-axis", words)[1] if size == 3 else "z"
    return about(centre, [row[:size] for row in rotation(axis, angle, text)[:size]])


def transform(text, choose):
    shape, places = points(text)[:3], places_in(text)
    steps = re.findall(r"(?:First|[Tt]hen) (.*?)(?=, then|\. )", text)
    matrix = product(*(step(each, len(shape[0]), text) for each in reversed(steps)), text=text)
    shown = choose("M", "Composite matrix"), typed_matrix(matrix, places, choose)
    return reply(text, choose, shown, ("", images(matrix, shape, places, choose)))


def viewport(text, choose):
    low, high, start, end, *shape = points(text)
    sx, sy = (a / b for a, b in zip(minus(end, start), minus(high, low)))
    if "smaller scale factor" in text:
        sx = sy = min(sx, sy)
    if "points down" in text:
        sy = -sy
    shift = [(start[i] + end[i] - s * (low[i] + high[i])) / 2 for i, s in enumerate((sx, sy))]
    matrix = affine(diagonal(sx, sy), shift)
    parts = [("", f"sx = {typed(sx)}, sy = {typed(sy)}")] * ("sx and sy" in text)
    parts += [("M", typed_matrix(matrix, None, choose))] * ("matrix" in text)
    return reply(text, choose, *parts, ("", images(matrix, shape, None, choose)))


test_a_statement_is_enough = solver_test({"transform": transform, "viewport": viewport})
