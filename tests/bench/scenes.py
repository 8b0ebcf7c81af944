"""The pictures that every side draws. They come from a fixed seed."""
import colorsys
import json
import random
import re

from daemon import ROOT

SIDE = 1024
SHEET = 1000


def colours(count):
    hues = (colorsys.hsv_to_rgb(i / count, 0.85, 0.55 + 0.1 * (i % 4)) for i in range(count))
    return ["#%02x%02x%02x" % tuple(round(255 * channel) for channel in hue) for hue in hues]


def mixed_scene(colour_count=16, antialias=False, without=None):
    """50 filled polygons under 200 circles and 1,000 lines. One colour is the white ground."""
    chance = random.Random(1)
    palette = colours(colour_count - 1)

    def point():
        return [chance.randrange(SIDE), chance.randrange(SIDE)]

    items = [{"op": "fill-polygon", "points": [point() for _ in range(6)]} for _ in range(50)]
    items += [
        {"op": "circle", "center": point(), "radius": chance.randint(5, 200)} for _ in range(200)
    ]
    items += [{"op": "line", "from": point(), "to": point()} for _ in range(1000)]
    for number, item in enumerate(items):
        item["color"] = palette[number * 7 % len(palette)]
        if antialias:
            item["antialias"] = True
    items = [item for item in items if item["op"] != without]
    return encode({"width": SIDE, "height": SIDE, "origin": "top-left", "items": items})


def icon_sheet(without=None):
    """400 of the Material Design Icons, 48 pixels high. Every other one is stroked."""
    source = (ROOT / "build/icons/node_modules/@mdi/js/mdi.js").read_text()
    paths = random.Random(1).sample(re.findall(r'export var \w+ = "([^"]*)"', source), 400)
    palette = colours(15)
    items = []
    for number, path in enumerate(paths):
        color = palette[number * 7 % len(palette)]
        paint = (
            {"color": color, "stroke_width": 1.5, "cap": "round", "join": "round"}
            if number % 2
            else {"fill": color, "stroke_width": 0}
        )
        at = [number % 20 * 25 + 0.5, number // 20 * 25 + 0.5]
        if without not in paint:
            items.append({"op": "path", "d": path, "transform": [{"translate": at}], **paint})
    side = SHEET // 2
    return encode({"mode": "vector", "width": side, "height": side, "scale": 2, "items": items})


def encode(request):
    return json.dumps(request, separators=(",", ":")).encode()
