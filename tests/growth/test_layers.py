"""Opacity, clips and gradients cost what they touch, however large the canvas is."""
import pytest

SIDE = 4000


def dot(x, y, **style):
    return {"op": "circle", "center": [x, y], "radius": 4, "fill": "red", **style}


def notch(x, y, size):
    return [
        [x - size, y - size],
        [x + size, y - size],
        [x + size, y + 1],
        [x + 1, y + 1],
        [x, y + size],
        [x - size, y + size],
    ]


def scene(mode, items, side=SIDE):
    return "/v1/render", {"mode": mode, "width": side, "height": side, "items": items}


def scattered(count, style_at, side=SIDE):
    places = [(i * 7919 % side, i * i % side) for i in range(count)]
    return [dot(x, y, **style_at(x, y)) for x, y in places]


def nested(depth, item, **style):
    for _ in range(depth):
        item = {"items": [item], **style}
    return item


STYLES = {
    "opacity": lambda x, y: {"opacity": 0.5},
    "a small clip": lambda x, y: {"clip": notch(x, y, 4)},
    "a clip as large as the canvas": lambda x, y: {"clip": notch(x, y, SIDE)},
    "a convex one": lambda x, y: {
        "clip": [[x - SIDE, y + SIDE], [x + SIDE, y - SIDE], [-SIDE, -SIDE]]
    },
    "a gradient": lambda x, y: {"fill": {"center": [x, y], "radius": 4, "stops": ["red", "blue"]}},
}
modes = pytest.mark.parametrize("mode", ["pixel", "vector"])


def steps(meter, *request):
    cost = meter.cost(*request)
    assert cost.status == 200, cost.body
    return cost.steps


@modes
@pytest.mark.parametrize("style", STYLES)
def test_many_small_items_cost_a_few_times_what_plain_ones_do(meter, mode, style):
    plain = meter.cost(*scene(mode, scattered(10000, lambda x, y: {})))
    styled = meter.assert_linear(lambda n: scene(mode, scattered(n, STYLES[style])), 1250)
    assert styled.status == 200, styled.body
    assert styled.steps < 8 * plain.steps
    assert styled.memory < 8 * plain.memory


@modes
def test_a_layer_does_not_pay_for_the_space_between_its_items(meter, mode):
    def pairs(gap):
        group = {"opacity": 0.5, "clip": notch(0, 0, SIDE), "items": [dot(9, 9), dot(gap, 9)]}
        return scene(mode, [group] * 2000)

    assert steps(meter, *pairs(SIDE - 9)) < 2 * steps(meter, *pairs(100))


@modes
def test_nested_layers_cost_their_depth_and_share_what_they_keep(meter, mode):
    sheet = {"op": "fill-polygon", "points": notch(0, 0, 2000), "color": "red"}

    def request(depth):
        return scene(mode, [nested(depth, sheet, opacity=0.9, clip=notch(0, 0, 1000))], 600)

    deep = meter.assert_linear(request, 3)
    assert deep.status == 200, deep.body
    assert deep.memory < 1.5 * meter.cost(*request(3)).memory


@modes
@pytest.mark.parametrize("hiding", [{"opacity": 0}, {"clip": {"d": "M0 0h9l-5 4L0 9z"}}])
def test_what_a_layer_hides_is_not_painted(meter, mode, hiding):
    sheet = {"op": "circle", "center": [0, 0], "radius": 1500, "stroke_width": 0, "fill": "#f008"}
    shown, hidden = (scene(mode, [{"items": [sheet] * 50, **s}], 1000) for s in ({}, hiding))
    assert steps(meter, *hidden) < steps(meter, *shown) / 10
