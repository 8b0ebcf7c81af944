"""Curves, solved from their statements alone."""
import re
from fractions import Fraction
from math import comb, prod

from by_hand import decimal, minus, mix, places_in, reply, sum_of
from solving import after, listed, numbers, points, solver_test, table, typed


def controls(text):
    return points(" ".join(re.findall(r"P\d\(.*?\)", text)))


def times(text):
    return numbers(re.search(r"its points? at t = (.*?)\.( |$)", text)[1])


def on_curve(text, choose, point_at):
    places = places_in(text)
    show = (lambda value: typed(value, places)) if places else choose(typed, decimal)
    form, gap = choose(("P({0}) = {1}", "\n"), ("t = {0}: {1}", "\n"), ("{1}", ", "))
    return "", gap.join(form.format(decimal(t), show(point_at(t))) for t in times(text))


def levels(row, t):
    rows = [row]
    while len(rows[-1]) > 1:
        rows.append([mix((1 - t, t), pair) for pair in zip(rows[-1], rows[-1][1:])])
    return rows


def differences(row):
    """The first entry of each column of a difference table."""
    return row and [row[0], *differences([minus(b, a) for a, b in zip(row, row[1:])])]


def bezier_work(text, choose, given, ts):
    n = len(given) - 1
    if "intermediate points" in text:
        form = choose("Level {0}: {1}", "{1}")
        rows = enumerate(levels(given, ts[0])[1 : choose(-1, None)], 1)
        return "", "\n".join(form.format(i, listed(map(decimal, row))) for i, row in rows)
    if "weight" in text:
        rows = [[t, *(comb(n, i) * t**i * (1 - t) ** (n - i) for i in range(n + 1))] for t in ts]
        return "", table(["t", *(f"B{i}" for i in range(n + 1))], [map(decimal, r) for r in rows])
    coefficients = [mix([comb(n, i)], [d]) for i, d in enumerate(differences(given))]
    if "polynomials in t" in text:
        powers = choose(("", "t", "t^2", "t^3"), ("", "t", "t²", "t³"))
        sums = (sum_of(zip(each, powers)) for each in zip(*coefficients))
        return "", "\n".join(f"{axis}(t) = {each}" for axis, each in zip("xyz", sums))
    if "coefficients" in text:
        found = [*map(decimal, coefficients)]
        named = listed(f"c{i} = {each}" for i, each in enumerate(found))
        return choose(("Coefficients", listed(found)), ("", named))
    found = differences([levels(given, i * ts[1])[-1][0] for i in range(n + 1)])[1:]
    return "", listed(f"{name} = {decimal(d)}" for name, d in zip(("ΔP", "Δ²P", "Δ³P"), found))


def bezier(text, choose):
    given = controls(text)
    if "cut it in two" in text:
        rows = levels(given, after("at t =", text))
        left, right = [decimal(r[0]) for r in rows], [decimal(r[-1]) for r in reversed(rows)]
        return reply(text, choose, ("Left", listed(left)), ("Right", listed(right)))
    work = [bezier_work(text, choose, given, times(text))] if "(a)" in text else []
    found = on_curve(text, choose, lambda t: levels(given, t)[-1][0])
    return reply(text, choose, *work, found)


def bspline(text, choose):
    given, knots = controls(text), numbers(re.search(r"\[.*\]", text)[0])

    def basis(i, degree, t):
        if degree == 0:
            return int(knots[i] <= t < knots[i + 1])
        total = 0
        for j, rise in (i, t - knots[i]), (i + 1, knots[i + degree + 1] - t):
            if span := knots[j + degree] - knots[j]:
                total += rise / span * basis(j, degree - 1, t)
        return total

    def point_at(t):
        return mix([basis(i, int(after("degree", text)), t) for i in range(len(given))], given)

    return reply(text, choose, on_curve(text, choose, point_at))


def natural_tangents(given):
    """Elimination on 2 1, 1 4 1, ..., 1 2, for points one unit of t apart."""
    last = len(given) - 1
    sides = [mix((3, -3), (given[min(i + 1, last)], given[max(i - 1, 0)])) for i in range(last + 1)]
    pivots = [Fraction(2), *[4] * (last - 1), 2]
    for i in range(last):
        pivots[i + 1] -= 1 / pivots[i]
        sides[i + 1] = mix((1, -1 / pivots[i]), (sides[i + 1], sides[i]))
    found = [(0, 0)]
    for pivot, side in zip(reversed(pivots), reversed(sides)):
        found.insert(0, mix([1 / pivot], [minus(side, found[0])]))
    return found[:-1]


def tangents_of(text, given):
    if "natural" in text:
        return natural_tangents(given)
    if "cardinal" in text:
        s = (1 - after("tension is", text)) / 2
        return [None, *(mix((s, -s), pair) for pair in zip(given[2:], given))]
    return points(text)[len(given) :]


def interpolate(text, choose):
    given, knots = controls(text), numbers(re.search(r", at t = (.*?)\. ", text)[1])
    tangents = tangents_of(text, given)

    def lagrange(t):
        return mix([prod((t - b) / (a - b) for b in knots if b != a) for a in knots], given)

    def hermite(t):
        i = sum(knot <= t for knot in knots) - 1
        span = knots[i + 1] - knots[i]
        u = (t - knots[i]) / span
        blend = u * u * (3 - 2 * u)
        slopes = span * u * (1 - u) ** 2, span * u * u * (u - 1)
        return mix([1 - blend, blend, *slopes], given[i : i + 2] + tangents[i : i + 2])

    parts = [on_curve(text, choose, lagrange if "Lagrange" in text else hermite)]
    if "(a) the tangent" in text:
        places = choose(2, None)
        found = [typed(each, places) for each in tangents]
        named = listed(f"P{i}' = {each}" for i, each in enumerate(found))
        parts.insert(0, choose(("Tangents", listed(found)), ("", named)))
    return reply(text, choose, *parts)


test_a_statement_is_enough = solver_test(
    {"bezier": bezier, "bspline": bspline, "interpolate": interpolate}
)
