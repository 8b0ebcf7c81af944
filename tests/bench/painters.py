"""Each peer turns a scene's JSON into a PNG, in process, as its own users would."""
import base64
import ctypes
import io
import json
import math
import subprocess
import time
from functools import partial

import cairo
import cv2
import numpy
from daemon import ROOT
from PIL import Image, ImageDraw
from scenes import SHEET
from timing import Timed

NATIVE = ctypes.CDLL(str(ROOT / "build/bench/peers.so"))
NATIVE.gd_render.restype = ctypes.c_void_p
cv2.setNumThreads(1)


def rgb(color):
    return tuple(bytes.fromhex(color[1:]))


def saved(image, **options):
    file = io.BytesIO()
    image.save(file, "PNG", **options)
    return file.getvalue()


def pillow(text, mode, **options):
    scene = json.loads(text)
    palette = {"#ffffff": 0}
    image = Image.new(mode, (scene["width"], scene["height"]), 0 if mode == "P" else "white")
    pen = ImageDraw.Draw(image)
    for item in scene["items"]:
        ink = palette.setdefault(item["color"], len(palette)) if mode == "P" else rgb(item["color"])
        if item["op"] == "line":
            pen.line(item["from"] + item["to"], ink)
        elif item["op"] == "circle":
            (x, y), r = item["center"], item["radius"]
            pen.ellipse((x - r, y - r, x + r, y + r), outline=ink)
        else:
            pen.polygon([tuple(point) for point in item["points"]], ink)
    if mode == "P":
        image.putpalette(bytes.fromhex("".join(color[1:] for color in palette)))
    return saved(image, **options)


def opencv(text, antialias=False, options=()):
    scene = json.loads(text)
    image = numpy.full((scene["height"], scene["width"], 3), 255, numpy.uint8)
    kind = cv2.LINE_AA if antialias else cv2.LINE_8
    for item in scene["items"]:
        ink = rgb(item["color"])[::-1]
        if item["op"] == "line":
            cv2.line(image, item["from"], item["to"], ink, 1, kind)
        elif item["op"] == "circle":
            cv2.circle(image, item["center"], item["radius"], ink, 1, kind)
        else:
            cv2.fillPoly(image, [numpy.array(item["points"], numpy.int32)], ink, kind)
    return cv2.imencode(".png", image, list(options))[1].tobytes()


def with_cairo(text, antialias=cairo.ANTIALIAS_DEFAULT):
    scene = json.loads(text)
    surface = cairo.ImageSurface(cairo.FORMAT_RGB24, scene["width"], scene["height"])
    pen = cairo.Context(surface)
    pen.set_source_rgb(1, 1, 1)
    pen.paint()
    pen.set_antialias(antialias)
    pen.set_line_width(1)
    pen.set_fill_rule(cairo.FILL_RULE_EVEN_ODD)
    pen.translate(0.5, 0.5)
    for item in scene["items"]:
        pen.set_source_rgb(*(channel / 255 for channel in rgb(item["color"])))
        if item["op"] == "circle":
            pen.arc(*item["center"], item["radius"], 0, math.tau)
        else:
            for point in item.get("points") or (item["from"], item["to"]):
                pen.line_to(*point)
        (pen.fill if "points" in item else pen.stroke)()
    return cairo_png(surface)


def cairo_png(surface):
    file = io.BytesIO()
    surface.write_to_png(file)
    return file.getvalue()


def opencv_png(pixels, order):
    """The fastest encoder here, for a peer whose own is slow and has no settings."""
    return cv2.imencode(".png", cv2.cvtColor(pixels, order))[1].tobytes()


def cairo_icons(text, antialias, own_encoder):
    pixels = numpy.empty((SHEET, SHEET, 4), numpy.uint8)
    address = ctypes.c_void_p(pixels.ctypes.data)
    NATIVE.cairo_paint_paths(text, ctypes.c_size_t(len(text)), antialias, address)
    if own_encoder:
        return cairo_png(
            cairo.ImageSurface.create_for_data(pixels, cairo.FORMAT_RGB24, SHEET, SHEET)
        )
    return opencv_png(pixels, cv2.COLOR_BGRA2BGR)


def libgd(text, truecolor, level):
    size = ctypes.c_int()
    address = NATIVE.gd_render(
        text, ctypes.c_size_t(len(text)), truecolor, level, ctypes.byref(size)
    )
    png = ctypes.string_at(address, size.value)
    NATIVE.gd_release(ctypes.c_void_p(address))
    return png


class Skia:
    """Runs in Node, and times itself there."""

    def __enter__(self):
        command = ["node", ROOT / "tests/bench/skia/render.js", ROOT / "build/bench/skia"]
        self.node = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        return self

    def __exit__(self, *error):
        self.node.communicate(timeout=30)

    def __call__(self, text, output=b"png"):
        self.node.stdin.write(output + b" " + text + b"\n")
        self.node.stdin.flush()
        seconds, picture = self.node.stdout.readline().split()
        return Timed(float(seconds), base64.b64decode(picture))

    def with_opencv(self, text):
        seconds, raw = self(text, b"raw")
        pixels = numpy.frombuffer(raw, numpy.uint8).reshape(SHEET, SHEET, 4).copy()
        began = time.perf_counter()
        png = opencv_png(pixels, cv2.COLOR_RGBA2BGR)
        return Timed(seconds + time.perf_counter() - began, png)


def icon_peers(skia):
    smooth, fast = cairo.ANTIALIAS_DEFAULT, cairo.ANTIALIAS_FAST
    return {
        "Cairo as it comes": partial(cairo_icons, antialias=smooth, own_encoder=True),
        "Cairo, OpenCV's encoder": partial(cairo_icons, antialias=smooth, own_encoder=False),
        "Cairo, fastest, OpenCV's encoder": partial(cairo_icons, antialias=fast, own_encoder=False),
        "Skia": skia,
        "Skia, OpenCV's encoder": skia.with_opencv,
    }


def peers(skia, few_colours, antialias):
    """Pillow cannot antialias, nor libgd its circles; Skia always does."""
    level_1 = (cv2.IMWRITE_PNG_COMPRESSION, 1)
    found = {
        "OpenCV as it comes": partial(opencv, antialias=antialias),
        "OpenCV, level 1": partial(opencv, antialias=antialias, options=level_1),
        "Cairo as it comes": with_cairo,
        "Cairo, fastest": partial(
            with_cairo, antialias=cairo.ANTIALIAS_FAST if antialias else cairo.ANTIALIAS_NONE
        ),
        "Skia": skia,
    }
    if not antialias:
        found["Pillow as it comes"] = partial(pillow, mode="RGB")
        found["Pillow, RGB, level 1"] = partial(pillow, mode="RGB", compress_level=1)
        found["libgd as it comes"] = partial(libgd, truecolor=1, level=-1)
        found["libgd, RGB, level 1"] = partial(libgd, truecolor=1, level=1)
    if few_colours and not antialias:
        found["Pillow, palette, level 1"] = partial(pillow, mode="P", compress_level=1)
        found["Pillow, palette, run-length"] = partial(
            pillow, mode="P", compress_level=1, compress_type=3
        )
        found["libgd, palette, level 1"] = partial(libgd, truecolor=0, level=1)
    return found
