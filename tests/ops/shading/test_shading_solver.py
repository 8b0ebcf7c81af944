"""Colours and lights, solved from their statements alone."""
import re
from fractions import Fraction

from by_hand import dot, minus, mix, places_in, reply, unit
from solving import after, listed, points, solver_test, typed


def to_rgb(model, given):
    if model.startswith("C"):
        return [(1 - ink) * (1 - sum(given[3:])) for ink in given[:3]]
    hue, s, third = given
    chroma = s * (third if "V" in model else 1 - abs(2 * third - 1))
    top = third if "V" in model else third + chroma / 2
    sectors = [(n + hue / 60) % 6 for n in (5, 3, 1)]
    return [top - chroma * max(0, min(k, 4 - k, 1)) for k in sectors]


def from_rgb(model, rgb):
    top, low = max(rgb), min(rgb)
    if model == "C, M, Y":
        return [1 - each for each in rgb]
    if model == "C, M, Y, K":
        return [*(1 - each / top for each in rgb), 1 - top]
    i, chroma = rgb.index(top), top - low
    hue = 60 * (2 * i + (rgb[i - 2] - rgb[i - 1]) / chroma) % 360
    if "V" in model:
        return [hue, chroma / top, top]
    return [hue, chroma / (1 - abs(top + low - 1)), (top + low) / 2]


def color(text, choose):
    source, target = re.findall(r"\(([A-Z, ]+)\)", text)
    given, scale = points(text)[0], after("blue run from 0 to", text)
    if source == "R, G, B":
        found = from_rgb(target, [each / scale for each in given])
    else:
        found = [each * scale for each in to_rgb(source, given)]
    places = 0 if "nearest whole" in text else places_in(text)
    shown = [f"{float(each):g}" if places is None else typed(each, places) for each in found]
    named = listed(f"{name} = {each}" for name, each in zip(target.split(", "), shown))
    return choose(named, typed(tuple(shown)), f"({target}) = {typed(tuple(shown))}")


def light(text, choose):
    p, second, eye, *lights = points(text)
    normal, view = unit(minus(p, second) if "sphere" in text else second), unit(minus(eye, p))
    diffuse = specular = 0
    for position, power in zip(lights, re.findall(r"of intensity (\S+)", text)):
        offset = minus(position, p)
        power = Fraction(power) / (dot(offset, offset) if "d²" in text else 1)
        way = unit(offset)
        cosine = dot(normal, way)
        if cosine <= 0:
            continue
        if "Blinn" in text:
            shine = dot(normal, unit(mix((1, 1), (way, view))))
        else:
            shine = dot(view, mix((2 * cosine, -1), (normal, way)))
        diffuse += after("kd =", text) * power * cosine
        specular += after("ks =", text) * power * max(0, shine) ** after(" n =", text)
    terms = [after("ka =", text) * after("ambient intensity is", text), diffuse, specular]
    names = *choose(("Ambient", "Diffuse", "Specular"), ("Ia", "Id", "Is")), choose("I", "Total")
    return reply(text, choose, *zip(names, (typed(Fraction(x), 3) for x in [*terms, sum(terms)])))


test_a_statement_is_enough = solver_test({"color": color, "light": light})
