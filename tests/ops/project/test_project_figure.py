"""A projection's figure is the flat picture that it makes."""
import math

import pytest
from daemon import Daemon
from figures import SVG, Call, place_of, svg_of, texts_of

TRIANGLE = [[0, 0, 0], [4, 0, 0], [0, 2, 4]]


@pytest.mark.parametrize(
    "fields, title, third",
    [
        ({"algorithm": "oblique", "depth": "cabinet", "angle": 90}, "Cabinet", (0, 4)),
        ({"algorithm": "oblique", "angle": 0}, "Cavalier", (4, 2)),
        ({"algorithm": "oblique", "direction": [1, 1, -4]}, "Oblique", (1, 3)),
        ({"plane": {"x": 7}}, "Orthographic", (4, 2)),
        ({"plane": {"y": 7}}, "Orthographic", (0, 4)),
        ({"algorithm": "axonometric"}, "Isometric", (-math.sqrt(8), 0)),
        ({"algorithm": "perspective", "eye": [0, 0, -4]}, "One-point perspective", (0, 1)),
    ],
)
def test_an_image_is_labelled_where_it_lies_in_the_plane(
    daemon: Daemon, fields: Call, title: str, third: tuple[float, float]
) -> None:
    svg = svg_of(daemon, {"op": "project", "points": TRIANGLE, **fields})
    assert svg.findtext(SVG + "title", "").startswith(title + " projection")
    label = next(text for text in svg.iter(SVG + "text") if "C′" in (text.text or ""))
    assert (label.text or "").replace("−", "-").endswith("({:.3g}, {:.3g})".format(*third))
    assert (
        math.dist(place_of(svg, *third), (float(label.attrib["x"]), float(label.attrib["y"]))) < 130
    )


def test_an_oblique_shows_its_angle_and_ratio(daemon: Daemon) -> None:
    call = {"op": "project", "algorithm": "oblique", "depth": "cabinet", "angle": 30}
    assert {"30°", "z × 0.5"} <= set(texts_of(svg_of(daemon, call)))
