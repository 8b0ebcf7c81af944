"""Projections, solved from their statements alone."""
import re
from fractions import Fraction

from by_hand import (
    affine,
    cos_sin,
    diagonal,
    dot,
    images,
    length,
    places_in,
    product,
    reply,
    rotation,
    typed_matrix,
)
from solving import after, listed, points, solver_test


def plane_of(text):
    """The normal n and the number d of n · p = d."""
    if "with normal" in text:
        point, normal = points(text)[-2:]
        return normal, dot(normal, point)
    axis = re.search(r"plane (.) =", text)[1]
    return [Fraction(axis == each) for each in "xyz"], after("plane . =", text)


def towards(centre, text):
    """The projection through a homogeneous point: an eye, or a direction."""
    normal, d = plane_of(text)
    plane = (*normal, -d)
    size = dot(plane, centre)
    return [[(i == j) - c * p / size for j, p in enumerate(plane)] for i, c in enumerate(centre)]


def matrix_of(text):
    if "rotate" in text:
        turns = re.findall(r"(-?[\d.]+)° (\w+ )?about the (.)-axis", text)
        rotations = [
            affine(rotation(axis, float(angle) * (-1 if way == "clockwise " else 1), text))
            for angle, way, axis in reversed(turns)
        ]
        return product(diagonal(1, 1, 0, 1), *rotations, text=text)
    if "draws the positive z-axis" in text:
        c, s = cos_sin(after("z-axis", text), text)
        return towards((c, s, -2 if "cabinet" in text else -1, 0), text)
    if "orthographically" in text:
        return towards((*plane_of(text)[0], 0), text)
    return towards((*points(text)[-1], int("eye" in text)), text)


def project(text, choose):
    shape = points(" ".join(re.findall(r"[A-D]\(.*?\)", text)))
    matrix, places = matrix_of(text), places_in(text)
    parts = [("M", typed_matrix(matrix, places, choose))] * ("matrix" in text)
    parts.append(("", images(matrix, shape, places, choose)))
    if "foreshortening" in text:
        factors = [length(column) for column in zip(*matrix)][:3]
        named = listed(f"f{axis} = {each:.2f}" for axis, each in zip("xyz", map(float, factors)))
        parts.append(choose(("", named), ("Foreshortening factors", listed(factors, places))))
    return reply(text, choose, *parts)


test_a_statement_is_enough = solver_test({"project": project})
