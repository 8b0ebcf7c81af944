"""Dashes, mitres and transformed pens, against librsvg at eight times the size."""
import math
import random

import pytest
from librsvg import worst_pixels

COUNT = 144


def random_path(chance):
    """Lines and gentle curves: where a pen is wider than a bend, renderers differ."""

    def place():
        return f"{chance.uniform(-12, 12):.2f} {chance.uniform(-12, 12):.2f}"

    def arc():
        radii = f"{chance.uniform(7, 12):.2f} {chance.uniform(7, 12):.2f}"
        return f"A{radii} {chance.randrange(180)} 0 {chance.randrange(2)} {place()}"

    parts = [chance.choice([f"L{place()}", arc()]) for _ in range(3)]
    return f"M{place()}{''.join(parts)}{chance.choice(['', 'Z'])}"


def dashes(chance):
    lengths = [round(chance.uniform(1, 9), 2) for _ in range(chance.randint(1, 4))]
    return {"dash": lengths, "dash_offset": round(chance.uniform(-30, 30), 2)}


def mitres(chance):
    return {"join": "miter", "miter_limit": round(chance.uniform(1, 9), 2)}


def stretch(chance):
    turn, wide, tall = chance.uniform(0, 7), chance.uniform(0.3, 1.4), chance.uniform(-1.4, 1.4)
    cosine, sine = math.cos(turn), math.sin(turn)
    rows = [[wide * cosine, -tall * sine, 0], [wide * sine, tall * cosine, 0], [0, 0, 1]]
    return {"transform": [{"matrix": [[round(entry, 3) for entry in row] for row in rows]}]}


def stretched(chance):
    """On a solid stroke librsvg tests a mitre's limit after the transform, and SVG before it."""
    return stretch(chance) | {"join": chance.choice(["round", "bevel"])}


def stretched_dashes(chance):
    return dashes(chance) | stretch(chance)


@pytest.mark.parametrize("style", [dashes, mitres, stretched, stretched_dashes])
def test_pens_draw_as_librsvg_s_do(daemon, style):
    chance = random.Random(style.__name__)
    items = [
        {
            "op": "path",
            "d": random_path(chance),
            "stroke_width": round(chance.uniform(0.3, 4), 2),
            "cap": chance.choice(["butt", "round", "square"]),
            "join": chance.choice(["miter", "round", "bevel"]),
        }
        | style(chance)
        for _ in range(COUNT)
    ]
    gaps = worst_pixels(daemon, items, cell=72, margin=36)
    off = [(round(gap, 2), item) for gap, item in zip(gaps, items) if gap > 0.25]
    assert len(off) <= COUNT / 100, off
