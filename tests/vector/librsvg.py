"""Draws the same cells with the daemon and with librsvg, and says how far each pair differs."""
import io
import math
import subprocess

import numpy
from PIL import Image

FINER = 8


def svg_of(item):
    """A `path` item in black, as SVG."""
    attributes = {
        "d": item["d"],
        "fill": item.get("fill", "none"),
        "fill-rule": item.get("rule", "nonzero").replace("-", ""),
        "stroke": "black",
        "stroke-width": item["stroke_width"],
        "stroke-linecap": item.get("cap", "butt"),
        "stroke-linejoin": item.get("join", "miter"),
        "stroke-miterlimit": item.get("miter_limit", 4),
        "stroke-dasharray": " ".join(map(str, item.get("dash", ["none"]))),
        "stroke-dashoffset": item.get("dash_offset", 0),
    }
    for step in item.get("transform", []):
        (a, c, e), (b, d, f), _ = step["matrix"]
        attributes["transform"] = f"matrix({a} {b} {c} {d} {e} {f})"
    return "<path " + " ".join(f'{name}="{value}"' for name, value in attributes.items()) + "/>"


def greys(image):
    return numpy.asarray(image.convert("L"), dtype=float) / 255


def sheets(daemon, items, cell, margin):
    """Ours and librsvg's, from 0 to 1, with each item moved by `margin` into a cell of its own."""
    across = math.ceil(math.sqrt(len(items)))
    side = across * cell
    places = [[i % across * cell + margin, i // across * cell + margin] for i in range(len(items))]
    groups = [{"transform": [{"translate": at}], "items": [it]} for it, at in zip(items, places)]
    scene = {"mode": "vector", "width": side, "height": side, "items": groups}
    ours = greys(daemon.post("/v1/render", scene).image())
    body = "".join(
        f'<g transform="translate({x} {y})">{svg_of(item)}</g>'
        for item, (x, y) in zip(items, places)
    )
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="{side}" height="{side}">{body}</svg>'
    command = ["rsvg-convert", "--zoom", str(FINER), "--background-color", "white"]
    file = subprocess.run(command, input=svg.encode(), capture_output=True, check=True).stdout
    return ours, greys(Image.open(io.BytesIO(file)).convert("L").reduce(FINER))


def worst_pixels(daemon, items, cell, margin):
    """For each item, the most by which a pixel differs."""
    ours, theirs = sheets(daemon, items, cell, margin)
    assert theirs.min() < 0.5, "librsvg drew nothing"
    across = len(ours) // cell
    cells = abs(ours - theirs).reshape(across, cell, across, cell).max(axis=(1, 3))
    return list(cells.flat[: len(items)])
