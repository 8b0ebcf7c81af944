"""Asks for figures, and reads their SVG."""
from typing import Any
from xml.etree import ElementTree

import numpy
from daemon import Daemon, Reply, catalogue
from numpy.typing import NDArray
from PIL import Image

Call = dict[str, Any]
SVG = "{http://www.w3.org/2000/svg}"
LINE: Call = {"op": "line", "from": [0, 0], "to": [8, 5]}


def examples_of(daemon: Daemon) -> list[Call]:
    return [each["example"] for op in catalogue(daemon) for each in op["by_algorithm"].values()]


def views_of(daemon: Daemon) -> list[tuple[Call, dict[str, Any]]]:
    """Each example's result, and its middle step."""
    views: list[tuple[Call, dict[str, Any]]] = []
    for call in examples_of(daemon):
        rows = len(daemon.op(call["op"], call)["trace"]["rows"])
        views += [(call, {}), (call, {"step": rows // 2})] if rows else [(call, {})]
    return views


def draw(daemon: Daemon, call: Call, ending: str, **figure: Any) -> Reply:
    return daemon.post(f"/v1/ops/{call['op']}.{ending}", {**call, "figure": figure})


def svg_of(daemon: Daemon, call: Call, **figure: Any) -> ElementTree.Element:
    return ElementTree.fromstring(draw(daemon, call, "svg", **figure).text())


def rgba(image: Image.Image) -> NDArray[numpy.int_]:
    return numpy.asarray(image.convert("RGBA")).astype(int)


def pixels_of(daemon: Daemon, call: Call, **figure: Any) -> NDArray[numpy.int_]:
    return rgba(draw(daemon, call, "png", **figure).image())


def texts_of(svg: ElementTree.Element) -> list[str]:
    return [text.text or "" for text in svg.iter(SVG + "text")]


def place_of(svg: ElementTree.Element, x: float, y: float, plot: int = 0) -> tuple[float, float]:
    matrix = svg.findall("*[@data-matrix]")[plot].attrib["data-matrix"]
    a, b, c, d, e, f = map(float, matrix.split())
    return a * x + c * y + e, b * x + d * y + f
