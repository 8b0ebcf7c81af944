"""Vectors, matrices, planes, coordinates and frame buffers, solved from their statements alone."""
import math
import re
from fractions import Fraction

from by_hand import (
    cos_sin,
    cross,
    decimal,
    dot,
    length,
    minus,
    mix,
    places_in,
    product,
    reply,
    sum_of,
    typed_matrix,
    unit,
)
from solving import after, listed, numbers, points, solver_test, typed


def in_fractions_or(places, values, choose):
    return choose(None, places) if all(isinstance(x, Fraction) for x in values) else places


def vector(text, choose):
    (a, *others), places = points(text), places_in(text)
    if "unit vector" in text:
        found = typed(unit(a), in_fractions_or(3, unit(a), choose))
        return reply(text, choose, ("Unit vector", found))
    if not others:
        return reply(text, choose, (choose("|a|", "Length"), typed(length(a), places)))
    b = others[0]
    if "angle" in text:
        angle = math.degrees(math.acos(dot(unit(a), unit(b))))
        return reply(text, choose, (choose("θ", "Angle"), typed(angle, 2) + choose("°", "")))
    name = re.search(r"a . (b|\(b × c\))", text)[0]
    if "·" in name:
        return reply(text, choose, (name, typed(dot(a, cross(*others) if others[1:] else b))))
    found = cross(a, b) if "×" in name else mix((1, 1 if "+" in name else -1), (a, b))
    size = [(choose(f"|{name}|", "Length"), typed(length(found), places))] * ("length" in text)
    return reply(text, choose, (name, typed(found)), *size)


def cofactor(a, i, j):
    minor = [row[:j] + row[j + 1 :] for row in a[:i] + a[i + 1 :]]
    return (-1) ** (i + j) * determinant(minor)


def determinant(a):
    return sum(x * cofactor(a, 0, j) for j, x in enumerate(a[0])) if a else 1


def matrix(text, choose):
    a, b = map(points, text.partition("matrix B")[::2])
    places = None
    if "determinant" in text:
        return reply(text, choose, (choose("det A", "det(A)", "|A|"), typed(determinant(a))))
    if "inverse" in text:
        name, places, each = choose("A^-1", "A⁻¹"), choose(None, 3), range(len(a))
        found = [[cofactor(a, j, i) / determinant(a) for j in each] for i in each]
    elif "transpose" in text:
        name, found = choose("A^T", "Aᵀ"), zip(*a)
    elif "kA" in text:
        name, found = "kA", [[decimal(after("k is", text) * x) for x in row] for row in a]
    elif "AB" in text:
        name, found = "AB", product(a, b)
    else:
        name = re.search("A . B", text)[0]
        found = [mix((1, 1 if "+" in name else -1), rows) for rows in zip(a, b)]
    return reply(text, choose, (name, typed_matrix(found, places, choose)))


def plane_through(text, choose):
    a, b, c = points(text)
    normal = cross(minus(b, a), minus(c, a))
    values = [int(x) for x in (*normal, -dot(normal, a))]
    divisor = choose(1, math.gcd(*values) * (-1 if values[0] < 0 else 1))
    parts = [("", sum_of(zip((x // divisor for x in values), [*"xyz", ""])) + " = 0")]
    found = typed(unit(normal), in_fractions_or(3, unit(normal), choose))
    return reply(text, choose, *parts, *[(choose("Unit normal", "n"), found)] * ("unit" in text))


def plane(text, choose):
    if "passes through" in text:
        return plane_through(text, choose)
    left = re.search("equation (.*?) = 0", text)[1].replace("−", "-").replace(" ", "")
    terms = re.findall(r"(-?)(?=\w)(\d*)([xyz]?)", left)
    terms = {name: Fraction(sign + (size or "1")) for sign, size, name in terms}
    normal = [terms.get(name, 0) for name in "xyz"]
    heights = [dot(normal, each) + terms.get("", 0) for each in points(text)]
    if "front" in text:
        side = "front" if heights[0] > 0 else "back" if heights[0] else "on"
        distance = typed(abs(heights[0]) / length(normal), 2)
        return reply(text, choose, ("Side", side), ("Distance", distance))
    p, q = heights
    if p == q:
        return "parallel"
    found = mix((q / (q - p), p / (p - q)), points(text))
    return reply(text, choose, ("Point", typed(found, choose(None, 2))))


def coordinates(text, choose):
    source, target = (each.split(", ") for each in re.findall(r"coordinates \((.*?)\)", text))
    known = dict(zip(source, points(text)[0]))
    if "ρ" in known:
        known["z"], known["r"] = (known["ρ"] * each for each in cos_sin(known["φ"]))
    if "r" in known:
        known["x"], known["y"] = (known["r"] * each for each in cos_sin(known["θ"]))
    x, y, z = (known.get(name, 0) for name in "xyz")
    known["r"], known["ρ"] = math.hypot(x, y), math.hypot(x, y, z)
    known["θ"] = math.degrees(math.atan2(y, x)) % 360
    known["φ"] = math.degrees(math.acos(z / known["ρ"]))
    sign = choose("°", "")
    shown = tuple(typed(known[name], 2) + sign * (name in "θφ") for name in target)
    named = listed(f"{name} = {each}" for name, each in zip(target, shown))
    return choose(named, typed(shown), f"{typed(tuple(target))} = {typed(shown)}")


def pixel_time(text, choose, width, height):
    line, frame = [Fraction(x) / 10**6 for x in re.findall(r"(\S+) µs", text)] or (0, 0)
    row = (1 / after("refreshed", text) - frame) / height - line
    return [
        ("Row time", f"{float(row * 10**6):#.4g} {choose('µs', 'us', 'microseconds')}"),
        ("Pixel time", f"{float(row / width * 10**9):#.4g} ns"),
    ]


def framebuffer_parts(text, choose):
    width, second, *more = numbers(text)
    height = width * more[0] / second if "to its height" in text else second
    if "draw one row" in text:
        return pixel_time(text, choose, width, height)
    if "colours" in text:
        depth = (int(after("any of", text)) - 1).bit_length()
    else:
        depth = after("buffer has", text)
    bits, places = width * height * depth, places_in(text)
    if "address" in text:
        x, y = points(text)[-1]
        byte, bit = divmod((y * width + x) * depth, 8)
        offset = [("Bit offset", typed(bit))] * ("offset" in text)
        return [("Address", typed(after("at address", text) + byte)), *offset]
    if "loaded" in text:
        rate = after("loaded at", text) * 1000 ** (("kbit/s" in text) + 2 * ("Mbit/s" in text))
        return [("Time", f"{typed(bits / rate, places)} {choose('s', 'seconds')}")]
    name, per = ("Rate", choose("/s", " per second")) if "rate" in text else ("Size", "")
    bits *= after("refreshed", text) if per else 1
    sizes = {"bits": 1, "bytes": 8, "KB": 8 * 2**10, "MB": 8 * 2**20}
    return [
        (name, f"{typed(bits / sizes[each], places if 'B' in each else None)} {each}{per}")
        for each in re.findall(r"in (bits|bytes|KB|MB)", text)
    ]


def framebuffer(text, choose):
    return reply(text, choose, *framebuffer_parts(text, choose))


test_a_statement_is_enough = solver_test(
    {each.__name__: each for each in (vector, matrix, plane, coordinates, framebuffer)}
)
