"""Opacity and clips."""
import io
import random
import subprocess
from fractions import Fraction

import pytest
from PIL import Image, ImageChops

modes = pytest.mark.parametrize("mode", ["pixel", "vector"])
STAR = [[20, 2], [31, 36], [2, 14], [38, 14], [9, 36]]


def box(left, low, right, high, color="black", **style):
    corners = [[left, low], [right, low], [right, high], [left, high]]
    return {"op": "fill-polygon", "points": corners, "color": color, **style}


def sheet(**style):
    return box(-99, -99, 99, 99, **style)


def path_of(points):
    return "M" + " ".join(f"{x} {y}" for x, y in points) + "Z"


def row(daemon, *items, **scene):
    painted = daemon.paint(*items, width=4, height=1, **scene)
    return [painted.get((x, 0)) for x in range(4)]


@modes
def test_a_group_fades_as_a_whole_and_only_once(daemon, mode):
    pair = [box(0, 0, 2, 1, "red"), box(1, 0, 3, 1, "blue")]
    group = {"opacity": 0.2, "items": [{"items": pair}]}
    assert row(daemon, group, mode=mode) == ["#ffcccc", "#ccccff", "#ccccff", None]
    assert row(daemon, group, mode=mode, background="none")[:2] == ["#ff000033", "#0000ff33"]
    apart = [{**item, "opacity": 0.2} for item in pair]
    assert row(daemon, *apart, mode=mode)[1] == "#cca3d6"


@modes
def test_opacities_multiply_and_leave_later_items_alone(daemon, mode):
    inner = [box(0, 0, 1, 1, opacity=0.5), box(1, 0, 2, 1), box(2, 0, 3, 1, opacity=0)]
    painted = row(daemon, {"opacity": 0.4, "items": inner}, box(3, 0, 4, 1), mode=mode)
    assert painted == ["#cccccc", "#999999", None, "#000000"]


def test_a_hidden_item_is_still_checked(daemon):
    scene = {"items": [{"opacity": 0, "items": [{"op": "circle", "radius": -1}]}]}
    assert daemon.post("/v1/render", scene).problem()["pointer"] == "/items/0/items/0/radius"


def is_inside(points, x, y, rule):
    """Or on the border."""
    winding = 0
    for (ax, ay), (bx, by) in zip(points, points[1:] + points[:1]):
        turn = (bx - ax) * (y - ay) - (by - ay) * (x - ax)
        if turn == 0 and min(ax, bx) <= x <= max(ax, bx) and min(ay, by) <= y <= max(ay, by):
            return True
        winding += (ay <= y < by and turn > 0) - (by <= y < ay and turn < 0)
    return bool(winding if rule == "nonzero" else winding % 2)


def test_a_pixel_clip_takes_the_centres_inside_any_polygon_or_on_its_border(daemon):
    chance = random.Random(1)
    for _ in range(60):
        halves = [[chance.randint(-8, 88) for _ in "xy"] for _ in range(chance.randint(3, 7))]
        step = chance.choice([1, 8])
        points = [[value // step * step / 2 for value in point] for point in halves]
        exact = [[Fraction(value) for value in point] for point in points]
        for clip, rule in [
            (points, "even-odd"),
            ({"d": path_of(points)}, "even-odd"),
            ({"d": path_of(points), "rule": "nonzero"}, "nonzero"),
        ]:
            painted = daemon.paint(sheet(clip=clip), width=36, height=36)
            wanted = [(x, y) for x in range(36) for y in range(36) if is_inside(exact, x, y, rule)]
            assert painted == dict.fromkeys(wanted, "#000000"), clip


@pytest.mark.parametrize(
    "clip",
    [[[1, 0], [2.4, 1]], [1, 0, 2.4, 1], {"xmin": 1, "ymin": 0, "xmax": 2.4, "ymax": 1}]
    + [{"d": "M1 0H2.4V1H1"}, {"D": "M1 0H2.4V1H1z", "rule": "evenodd"}],
)
def test_a_vector_clip_is_antialiased(daemon, clip):
    assert row(daemon, sheet(clip=clip), mode="vector") == [None, "#000000", "#999999", None]


def test_a_clip_shows_what_a_fill_of_it_would(daemon):
    for clip, rule in (STAR, "nonzero"), ({"d": path_of(STAR), "rule": "even-odd"}, "even-odd"):
        turned = {"transform": [{"rotate": 10}]}
        clipped = {"items": [sheet(clip=clip, transform=[{"scale": 3}])], **turned}
        filled = {"op": "path", "d": path_of(STAR), "rule": rule, "fill": "black", "color": "none"}
        assert daemon.paint(clipped, mode="vector") == daemon.paint(
            {**filled, **turned}, mode="vector"
        )


def test_items_share_the_edge_of_their_groups_clip(daemon):
    group = {"clip": [0, 0, 0.4, 1], "items": [sheet(color="red"), sheet(color="blue")]}
    assert row(daemon, group, mode="vector") == ["#9999ff", None, None, None]


@modes
def test_nested_clips_leave_what_all_of_them_show(daemon, mode):
    clips = [[[0, 0], [40, 8], [12, 40]], STAR, [[5, 9], [30, 30]]]
    shown = [daemon.paint(sheet(clip=clip), mode=mode) for clip in clips]
    whole = {at for at in shown[0] if all(each.get(at) == "#000000" for each in shown)}
    touched = shown[0].keys() & shown[1].keys() & shown[2].keys()
    for first in range(3):
        item = sheet()
        for clip in clips[first:] + clips[:first]:
            item = {"clip": clip, "items": [item]}
        painted = daemon.paint(item, mode=mode)
        assert whole == {at for at in painted if painted[at] == "#000000"} and len(whole) > 99
        assert painted.keys() <= touched


def test_a_seed_fill_reads_what_a_clip_will_hide(daemon):
    ring = {"op": "circle", "center": [20, 20], "radius": 12}
    items = [ring, {"op": "fill-seed", "seed": [20, 10], "color": "red"}]
    whole = daemon.paint(*items)
    for clip in STAR, [[0, 18], [40, 18], [20, 40]]:
        wanted = {at: color for at, color in whole.items() if is_inside(clip, *at, "even-odd")}
        assert daemon.paint({"clip": clip, "items": items}) == wanted


@pytest.mark.parametrize(
    "clip, pointer, words",
    [
        ({"d": "M0 0 L"}, "/d", "offset"),
        ({"rule": "nonzero"}, "/d", "required"),
        ({"d": "M0 0", "rule": "winding"}, "/rule", "even-odd, nonzero"),
        ("M0 0H9V9Z", "", '{"d"'),
    ],
)
def test_a_bad_clip_gets_its_cause(daemon, clip, pointer, words):
    problem = daemon.post("/v1/render", {"items": [sheet(clip=clip)]}).problem()
    assert problem["pointer"] == "/items/0/clip" + pointer and words in problem["detail"]


@modes
@pytest.mark.parametrize("d", ["", "M5 5", "M-9 -9h5v5z"])
def test_an_empty_clip_hides_everything(daemon, mode, d):
    assert daemon.paint(sheet(clip={"d": d}), mode=mode) == {}


class Drawing:
    """Makes a random tree of items, and the same as SVG."""

    def __init__(self, seed):
        self.chance = random.Random(seed)
        self.definitions = []

    def numbers(self, count, least=0, most=64):
        return [self.chance.randint(least, most) for _ in range(count)]

    def define(self, tag, attributes, inside):
        name = f"n{len(self.definitions)}"
        self.definitions.append(f'<{tag} id="{name}" {attributes}>{inside}</{tag}>')
        return f"url(#{name})"

    def paint(self):
        colors = ["rgba(%d,%d,%d,%s)" % (*self.numbers(3, 0, 255), a) for a in (1, 0.4, 1)]
        kind = self.chance.choice(["flat", "linear", "radial"])
        if kind == "flat":
            return (self.chance.choice(colors),) * 2
        stops = list(zip([0.1, 0.5, 0.9], colors))
        inside = "".join(f'<stop offset="{at}" stop-color="{color}"/>' for at, color in stops)
        x, y, dx, dy, size = self.numbers(2) + self.numbers(2, -14, 14) + self.numbers(1, 24, 48)
        if kind == "linear":
            gradient = {"from": [x, y], "to": [x + dx, y - size]}
            place = f'x1="{x}" y1="{y}" x2="{x + dx}" y2="{y - size}"'
        else:
            gradient = {"center": [x, y], "radius": size, "focus": [x + dx, y + dy]}
            place = f'cx="{x}" cy="{y}" r="{size}" fx="{x + dx}" fy="{y + dy}"'
        url = self.define(f"{kind}Gradient", f'gradientUnits="userSpaceOnUse" {place}', inside)
        return {**gradient, "stops": stops}, url

    def shape(self):
        d = "M%d %dC%d %d %d %d %d %dL%d %dZ" % tuple(self.numbers(10, -10, 74))
        (fill, svg_fill), (color, svg_color) = self.paint(), self.paint()
        item = {
            "op": "path",
            "d": d,
            "fill": fill,
            "color": color,
            "stroke_width": 5,
            "join": "round",
        }
        style = f'fill="{svg_fill}" stroke="{svg_color}" stroke-width="5" stroke-linejoin="round"'
        return item, f'<path d="{d}" {style}/>'

    def item(self, depth):
        if depth:
            parts = [self.item(depth - 1) for _ in range(2)]
            item, svg = {"items": [part[0] for part in parts]}, "".join(part[1] for part in parts)
        else:
            item, svg = self.shape()
        turn, item["opacity"] = self.chance.randint(-15, 15), self.chance.choice([1, 0.8, 0.6])
        item["transform"] = [{"scale": [1.1, 0.9]}, {"rotate": turn}]
        svg = f'<g opacity="{item["opacity"]}" transform="rotate({turn}) scale(1.1 .9)">{svg}</g>'
        if self.chance.random() < 0.5:
            d = "M%d -9L80 %dQ%d %d 70 70L-9 %dZ" % tuple(self.numbers(5))
            item["clip"] = {"d": d}
            url = self.define("clipPath", "", f'<path d="{d}"/>')
            svg = f'<g clip-path="{url}">{svg}</g>'
        return item, svg


@pytest.mark.extra
@pytest.mark.parametrize("seed", range(20))
def test_gradients_opacity_and_clips_look_as_librsvg_draws_them(daemon, seed):
    drawing = Drawing(seed)
    item, body = drawing.item(2)
    body = f'<defs>{"".join(drawing.definitions)}</defs>{body}'
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64">{body}</svg>'
    png = subprocess.run(
        ["rsvg-convert", "-z", "16"], input=svg.encode(), capture_output=True, check=True
    )
    theirs = Image.open(io.BytesIO(png.stdout)).convert("RGBA").convert("RGBa").reduce(4)
    scene = {"mode": "vector", "width": 64, "height": 64, "scale": 4, "background": "none"}
    ours = daemon.post("/v1/render", {**scene, "items": [item]}).image().convert("RGBA")
    assert ours.getchannel("A").getextrema()[1] > 30
    for mine, other in zip(ours.convert("RGBa").split(), theirs.split()):
        counts = ImageChops.difference(mine, other).histogram()
        # librsvg cuts a few pixels off some turned groups.
        assert sum(counts[5:]) < 0.01 * sum(counts)
