"""Pictures look at the deadline often, and an animation's memory and work are bounded."""
import io

import pytest
from PIL import Image

# A little more than reading the longest of these lists takes.
SHORT_GAP = 4e6
COUNT = 60000
TRIANGLE = [[0, 0, 0], [1, 0, 0], [0, 1, 0]]
LAMPS = [{"position": [4, 3, 6 + i]} for i in range(64)]


def scattered(count, side=997):
    return [[i * 7919 % side, i * i % (side - 6)] for i in range(count)]


def zigzag(count, width, height):
    return [[i % 2 * width, i * 7919 % 1009 % (height + 1)] for i in range(count)]


def parabola(count):
    return [[i, i * i] for i in range(-count // 2, count // 2)]


def stripes(count, colors):
    return [
        {"op": "line", "from": [x, 0], "to": [x, 9999], "color": f"#{x % colors * 4099:06x}"}
        for x in range(count)
    ]


def scene(*items, width=1500, height=1500, **more):
    return "/v1/render", {"width": width, "height": height, "items": items, **more}


def strip(*items):
    return scene(*items, width=600, height=2)


def call(op, **fields):
    return f"/v1/ops/{op}", {"trace": False, **fields}


WIDENED = stripes(300, 300)
CASES = {
    "finding a palette": lambda: scene(*stripes(1500, 200), compression="small"),
    "widening a canvas": lambda: scene(*WIDENED, width=3000, height=3000),
    "keeping a canvas": lambda: scene(
        *WIDENED,
        {"op": "fill-seed", "seed": [1, 1], "clip": [[0, 0], [5000, 5000]]},
        width=4000,
        height=4000,
    ),
    "enlarging a canvas": lambda: scene(*WIDENED, width=1000, height=1000, scale=4),
    "a gradient over a canvas": lambda: scene(
        background={"center": [0, 0], "radius": 2000, "stops": ["red", "#00f8"] * 128}
    ),
    "the border of a concave clip": lambda: strip(
        {"op": "line", "from": [0, 0], "to": [599, 1], "clip": zigzag(COUNT, 599, 1)}
    ),
    "the spans of an empty scene": lambda: ("/v1/render.json", {"width": 4000, "height": 4000}),
    "comparing frames": lambda: (
        "/v1/ops/line.apng",
        {"from": [0, 0], "to": [1, 1], "figure": {"width": 2560}},
    ),
    "a flood of shapes": lambda: (
        "/v1/ops/mesh.svg",
        {"algorithm": "wireframe", "shape": "sphere", "bands": 64, "figure": {"scale": 2}},
    ),
    "sorting edges": lambda: call("fill-polygon", points=scattered(COUNT, 9)),
    "sorting crossings": lambda: call(
        "fill-polygon", points=[p[::-1] for p in zigzag(COUNT, 1, 999)]
    ),
    "edges in a scene": lambda: strip(
        {"op": "fill-polygon", "points": scattered(COUNT), "transform": [{"rotate": 7}]}
    ),
    "a smooth row": lambda: strip(
        {"op": "fill-polygon", "antialias": True, "points": zigzag(COUNT // 4, 599, 1)}
    ),
    "a smooth row in full colour": lambda: strip(
        *WIDENED, {"op": "fill-polygon", "antialias": True, "points": zigzag(COUNT, 599, 1)}
    ),
    "a wide stroke": lambda: strip(
        {"op": "polyline", "stroke_width": 9, "join": "round", "points": zigzag(COUNT, 9, 1)}
    ),
    "a dashed stroke out of sight": lambda: strip(
        {
            "op": "polyline",
            "stroke_width": 3,
            "dash": [1] * 16,
            "points": [[x, y + 99] for x, y in scattered(COUNT)],
        }
    ),
    "classifying a polygon": lambda: call("inside", points=parabola(COUNT), point=[0, 0]),
    "sorting gates": lambda: call(
        "clip-polygon",
        algorithm="weiler-atherton",
        points=[[i % 2 * 9, i] for i in range(COUNT // 2)] + [[-1, COUNT], [-1, 0]],
        window=[[2, -1], [7, COUNT]],
    ),
    "a window of many corners": lambda: strip(
        {"op": "point", "point": [0, 0], "clip": parabola(COUNT)}
    ),
    "sorting cuts": lambda: call(
        "bezier", algorithm="subdivision", points=scattered(2), t=[i % 9 / 8 for i in range(COUNT)]
    ),
    "natural tangents": lambda: call(
        "interpolate", algorithm="natural-cubic", points=scattered(COUNT // 2)
    ),
    "cardinal tangents": lambda: call("interpolate", algorithm="cardinal", points=scattered(COUNT)),
    "sorting facets": lambda: call(
        "mesh", shape="sphere", bands=200, cull=False, viewport=[[0, 0], [999, 999]]
    ),
    "lighting a large face": lambda: call(
        "mesh", algorithm="gouraud", vertices=TRIANGLE, faces=[[0] * 9000 + [1, 2]], lights=LAMPS
    ),
    "tracing a large face": lambda: call(
        "mesh", vertices=TRIANGLE, faces=[[0] * 9000 + [1, 2]], lights=LAMPS, trace=True
    ),
    "sorting a letter's spans": lambda: call("text", algorithm="stroke", text="@", size=60000),
}


@pytest.mark.parametrize("name", CASES)
def test_a_long_loop_looks_at_the_deadline(meter, name):
    cost = meter.cost(*CASES[name]())
    assert cost.status == 200, cost.body
    assert cost.gap < SHORT_GAP


def frame_count(cost):
    assert cost.status == 200, cost.body
    return Image.open(io.BytesIO(cost.body)).n_frames


def test_an_animation_holds_a_few_canvases_however_many_frames_it_has(meter):
    cost = meter.cost("/v1/ops/circle.apng", {"radius": 500, "figure": {"view": "plain"}})
    assert frame_count(cost) == 60
    assert cost.memory < 5 * 1001**2


def test_the_frames_of_a_mesh_share_its_surface(meter):
    request = {"shape": "sphere", "bands": 4, "lights": LAMPS, "figure": {"width": 240}}
    still, moving = (meter.cost(f"/v1/ops/mesh.{ending}", request) for ending in ("png", "apng"))
    assert frame_count(moving) == 33
    assert moving.steps < 8 * still.steps


def test_a_costly_animation_shows_fewer_steps(meter):
    request = {"shape": "sphere", "bands": 128, "figure": {"width": 240}}
    cost = meter.cost("/v1/ops/mesh.apng", request)
    assert 10 < frame_count(cost) < 50


def test_a_description_does_not_draw(meter):
    request = {"shape": "sphere", "bands": 4, "lights": LAMPS, "figure": {"width": 2560}}
    described = meter.cost("/v1/ops/mesh", {**request, "describe": True})
    assert described.status == 200 and b'"description"' in described.body
    assert described.steps < meter.cost("/v1/ops/mesh.png", request).steps / 10
