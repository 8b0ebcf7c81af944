"""Labels, captions, curves and views in a figure."""
import re

import numpy
import pytest
from daemon import Daemon
from figures import SVG, Call, pixels_of, place_of, svg_of, texts_of, views_of

STAR = [[0, 0], [9, 3], [1, 5], [6, -1], [7, 6], [0, 2], [9, 1], [4, 6]]
OPERATORS = set("=<>≤≥≈+−×/")


@pytest.mark.parametrize("width", [240, 400, 640])
def test_labels_erase_no_geometry(daemon: Daemon, width: int) -> None:
    call = {"op": "transform", "points": STAR, "steps": [{"translate": [1, 0]}]}
    svg, image = svg_of(daemon, call, width=width), pixels_of(daemon, call, width=width)
    assert sum("′" in text for text in texts_of(svg)) > 4
    corners = numpy.array([place_of(svg, x + 1, y) for x, y in STAR])
    for a, b in zip(corners, numpy.roll(corners, 1, axis=0)):
        xs, ys = numpy.linspace(a, b, 200).astype(int).T
        assert image[ys, xs, 0].max() < 170


def test_the_grid_stops_short_of_a_label(daemon: Daemon) -> None:
    call = {"op": "transform", "points": [[0, 0], [20, 0], [9, 14]], "steps": [{"scale": 1}]}
    svg, image = svg_of(daemon, call), pixels_of(daemon, call)
    [label] = (text for text in svg.iter(SVG + "text") if "(9, 14)" in (text.text or ""))
    x, y, length = (round(float(label.attrib[name])) for name in ("x", "y", "textLength"))
    grid = (image[:, x - length // 2 : x + length // 2] == (0xDF, 0xE3, 0xE9, 255)).all(axis=2)
    assert not grid[y - 10 : y].any() and grid[y + 6 : y + 16].any()


@pytest.mark.parametrize(
    "call, point, label",
    [
        (
            {"op": "transform", "points": [[1, 2], [5, 3], [3, 7]], "steps": [{"scale": 1}]},
            "(1, 2)",
            "A = A′ (1, 2)",
        ),
        ({"op": "bezier", "points": [[1, 2], [5, 9], [9, 3], [1, 2]]}, "(1, 2)", "P₀ = P₃ (1, 2)"),
        ({"op": "line", "from": [7, 7], "to": [7, 7]}, "(7, 7)", "(7, 7)"),
    ],
)
def test_a_point_has_one_label(daemon: Daemon, call: Call, point: str, label: str) -> None:
    texts = texts_of(svg_of(daemon, call, title=""))
    assert [text for text in texts if text.endswith(point)] == [label]


def caption_of(daemon: Daemon, call: Call, step: int, width: int) -> list[str]:
    texts = texts_of(svg_of(daemon, call, step=step, width=width))
    return texts[max(i for i, text in enumerate(texts) if text.startswith(f"Step {step}.")) :]


@pytest.mark.parametrize("width", [420, 640])
def test_a_caption_keeps_equations_and_brackets_whole(daemon: Daemon, width: int) -> None:
    breaks = 0
    for call, view in views_of(daemon):
        lines = caption_of(daemon, call, view["step"], width) if view else []
        for before, after in zip(lines, lines[1:]):
            breaks += 1
            inside = (
                before.split()[-1] in OPERATORS
                or after.split()[0] in OPERATORS
                or len(re.findall(r"[(\[]", before)) > len(re.findall(r"[)\]]", before))
            )
            # Only what fills a line of its own may be broken.
            assert not inside or not re.search(r"\b[a-z]{3,} [a-z]{2,}\b", before), lines
    assert breaks > 30


def test_a_caption_breaks_between_clauses(daemon: Daemon) -> None:
    call = {"op": "line", "from": [0, 0], "to": [8, 5]}
    assert caption_of(daemon, call, 2, 380) == [
        "Step 2. p = 6 is above 0, so move NE to (3, 2).",
        "The next p is 6 − 6 = 0.",
    ]


def test_a_mesh_has_smooth_edges_and_no_grid(daemon: Daemon) -> None:
    call = {"op": "mesh", "algorithm": "flat", "shape": "cube", "eye": [4, 3, 6]}
    alpha = pixels_of(daemon, call, background="transparent")[60:-40, :, 3]
    rows = [numpy.flatnonzero(row) for row in alpha if row.any()]
    assert all(row[-1] - row[0] + 1 == len(row) for row in rows)
    assert ((alpha > 0) & (alpha < 255)).sum() > len(rows)


def test_a_zoomed_step_stays_within_its_plot(daemon: Daemon) -> None:
    call = {"op": "circle", "radius": 100000}
    svg, image = svg_of(daemon, call, step=30000), pixels_of(daemon, call, step=30000)
    left, top, width, height = map(int, svg.findall("*[@data-box]")[0].attrib["data-box"].split())
    ys, xs = numpy.nonzero((image[: top + height + 20] == (0xC2, 0x4A, 0, 255)).all(axis=2))
    assert abs(xs.min() - left) <= 2 and abs(xs.max() - (left + width - 1)) <= 2
    assert top - 2 <= ys.min() and ys.max() <= top + height + 1


def test_a_true_circle_shows_no_corners(daemon: Daemon) -> None:
    svg = svg_of(daemon, {"op": "circle", "radius": 11}, step=2)
    paths = [path.attrib["d"] for path in svg.iterfind(".//*[@stroke='#c24a00']")]
    points = numpy.array(re.findall(r"[ML]([\d.]+) ([\d.]+)", max(paths, key=len)), float)
    center, east = (numpy.array(place_of(svg, x, 0)) for x in (0, 11))
    middles = numpy.hypot(*((points[1:] + points[:-1]) / 2 - center).T)
    assert abs(numpy.median(middles) - (east - center)[0]) < 0.05


def test_an_equations_matrices_are_lettered_alike(daemon: Daemon) -> None:
    a = [[-129, 118, -125, -117]] * 3
    call = {"op": "matrix", "algorithm": "sum", "a": a, "b": [[1, 2, 3, 4]] * 3}
    entries = [each for each in svg_of(daemon, call).iter(SVG + "text") if each.get("text-anchor")]
    assert len(entries) == 36 and len({each.get("font-size") for each in entries}) == 1


def test_a_point_in_space_is_not_seen_edge_on(daemon: Daemon) -> None:
    """Its foot lies along the usual line of sight, where ρ would look upright."""
    call = {"op": "coordinates", "from": "spherical", "to": "cartesian", "value": [18, 210, 135]}
    [rho] = svg_of(daemon, call).iterfind(".//*[@stroke='#0065a3']")
    left, _, right, _ = map(float, re.findall(r"[\d.]+", rho.attrib["d"]))
    assert abs(right - left) > 40


def test_a_wide_window_and_viewport_get_the_plots_width(daemon: Daemon) -> None:
    call = {"op": "viewport", "window": [[7, -6], [31, 2]], "viewport": [[70, 50], [272, 90]]}
    svg = svg_of(daemon, call)
    assert place_of(svg, 31, 0)[0] - place_of(svg, 7, 0)[0] > 300
    assert place_of(svg, 272, 0, plot=1)[0] - place_of(svg, 70, 0, plot=1)[0] > 300


def test_a_projected_solid_lists_its_images(daemon: Daemon) -> None:
    box = [[x, y, z] for x in (0, 3) for y in (0, 2) for z in (0, 4)]
    call = {"op": "project", "algorithm": "oblique", "depth": "cabinet", "angle": 30, "points": box}
    assert "H′ (4.73, 3, 0)" in texts_of(svg_of(daemon, call))
