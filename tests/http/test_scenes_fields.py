"""A scene's scale and profile, and its items' ids and dashes."""
from urllib.parse import quote

import pytest
from daemon import Daemon
from PIL import Image

LINE = {"op": "line", "from": [0, 4], "to": [24, 4], "stroke_width": 2}
SHAPES = [
    {"op": "circle", "center": [9, 7], "radius": 5, "color": "#c008", "fill": "gold"},
    {"op": "line", "from": [0, 0], "to": [19, 9]},
]


def picture(daemon, *items, **scene):
    return daemon.post("/v1/render", {"items": items, **scene}).image().convert("RGBA")


def fault(daemon, **scene):
    problem = daemon.post("/v1/render", scene).problem()
    return problem["pointer"], problem["detail"]


@pytest.mark.parametrize(
    "background", ["white", {"from": [0, 0], "to": [31, 17], "stops": "red,#0f08,blue"}]
)
def test_a_pixel_scene_is_enlarged_pixel_for_pixel(daemon, background):
    small, large = (
        picture(daemon, *SHAPES, width=30, height=20, background=background, scale=scale)
        for scale in (1, 3)
    )
    assert large == small.resize((90, 60), Image.Resampling.NEAREST)


def test_a_fractional_scale_loses_no_pixel(daemon):
    dots = [{"op": "point", "point": [x, 0], "color": f"#00000{x}"} for x in range(3)]
    painted = daemon.paint(*dots, width=3, height=1, scale=1.5)
    assert [painted[x, y][-1] for y in range(2) for x in range(5)] == list("00112" * 2)


@pytest.mark.parametrize("scale", [0.5, 1.5, 4])
def test_a_vector_scene_is_scaled_by_its_first_transform(daemon, scale):
    scaled = picture(daemon, *SHAPES, mode="vector", width=20, height=14, scale=scale)
    group = {"items": SHAPES, "transform": [{"scale": scale}]}
    assert scaled == picture(daemon, group, mode="vector", width=20 * scale, height=14 * scale)
    assert len(scaled.getcolors(9999)) > 9


@pytest.mark.parametrize("mode", ["pixel", "vector"])
@pytest.mark.parametrize("scale, size", [(4, [40, 60]), (1.5, [15, 23]), (1.1, [11, 17])])
def test_the_scaled_size_is_rounded_up(daemon, mode, scale, size):
    scene = {"mode": mode, "width": 10, "height": 15, "scale": scale}
    reply = daemon.post("/v1/render.json", scene).json()
    assert [reply["width"], reply["height"]] == size


def test_the_limits_hold_the_scaled_size(daemon):
    pointer, detail = fault(daemon, width=9000, height=1, scale=2)
    assert pointer == "/scale" and "18000×2" in detail and "at most 16384 a side" in detail
    pointer, detail = fault(daemon, mode="vector", width=4000, height=4000, scale=4)
    assert pointer == "/scale" and "256000000 pixels" in detail
    assert picture(daemon, mode="vector", width=20000, height=100, scale=0.01).size == (200, 1)
    assert "vector" in fault(daemon, scale=0.5)[1]
    assert fault(daemon, mode="vector", scale=0)[0] == "/scale"


def test_a_scene_gives_its_items_a_profile(tmp_path):
    for tie in "straight", "diagonal":
        (tmp_path / f"{tie}.json").write_text(
            '{"version": 1, "conventions": {"line": {"tie": "%s"}}}' % tie
        )
    line = {"op": "line", "from": [0, 0], "to": [2, 1]}
    with Daemon("--profiles", tmp_path) as daemon:
        assert (1, 1) in daemon.paint(line)
        assert (1, 0) in daemon.paint({"items": [line]}, profile="straight")
        assert (1, 1) in daemon.paint({**line, "profile": "diagonal"}, profile="straight")
        assert (1, 1) in daemon.paint(
            {**line, "conventions": {"tie": "diagonal"}}, profile="straight"
        )
        pointer, detail = fault(daemon, profile="straigt")
        assert pointer == "/profile" and 'mean "straight"' in detail


@pytest.mark.parametrize(
    "item, start",
    [
        ({"op": "circle", "radius": -1, "id": "dot"}, 'items/0/radius (id "dot"): found -1'),
        ({"id": 7, "op": "circle"}, "items/0/radius (id 7): this field is required"),
        ({"id": 2.5, "op": "nothing"}, "items/0/op (id 2.5): "),
        ({"id": "é", "items": [], "opacity": 2}, 'items/0/opacity (id "é"): found 2'),
        ({"id": "logo", "items": [{"items": [5]}]}, 'items/0/items/0/items/0 (inside id "logo"): '),
        (
            {"id": "a", "items": [{**LINE, "id": "b", "dash": [-1]}]},
            'items/0/items/0/dash (id "b"): ',
        ),
        ({"id": [], "items": []}, "items/0/id: found a"),
        (
            {**LINE, "miter_limit": 0.5},
            "items/0/miter_limit: found 0.5; expected a number from 1 up",
        ),
    ],
)
def test_an_error_names_the_id(daemon, item, start):
    pointer, detail = fault(daemon, items=[item])
    assert detail.startswith(start) and start.startswith(pointer[1:])


def test_an_id_changes_no_pixel(daemon):
    assert daemon.paint({"id": "[1]", "items": [{**LINE, "id": 1}]}) == daemon.paint(LINE)


def row(daemon, item, y=4, **scene):
    painted = daemon.paint(item, mode="vector", width=24, height=8, **scene)
    return "".join("#" if painted.get((x, y)) == "#000000" else "." for x in range(24))


@pytest.mark.parametrize(
    "style, wanted",
    [
        ({"dash": [4, 2]}, "####.." * 4),
        ({"dash": "4 2"}, "####.." * 4),
        ({"dash": "4, 2", "dash_offset": 1}, "###..#" * 4),
        ({"dash": [4, 2], "dash_offset": -1}, ".####." * 4),
        ({"dash": "dashed"}, "########...." * 2),
        ({"dash": [0, 0]}, "#" * 24),
        ({"dash": "none"}, "#" * 24),
    ],
)
def test_a_group_hands_down_its_dashes(daemon, style, wanted):
    assert row(daemon, {"items": [LINE], **style}) == wanted


@pytest.mark.parametrize("dash", ["dashed", "dotted"])
def test_named_dashes_are_in_the_units_of_the_shape(daemon, dash):
    small = {"op": "line", "from": [0, 0.5], "to": [3, 0.5], "stroke_width": 0.25, "dash": dash}
    scaled = daemon.paint(small, mode="vector", width=3, height=1, scale=8)
    assert scaled == daemon.paint({**LINE, "dash": dash}, mode="vector", width=24, height=8)


@pytest.mark.parametrize("mode", ["pixel", "vector"])
def test_a_mitre_past_its_limit_is_bevelled(daemon, mode):
    """A right angle's mitre is √2 widths long."""
    corner = {"op": "polyline", "points": [[9, 9], [30, 9], [30, 30]], "stroke_width": 8}

    def painted(**style):
        return daemon.paint({"items": [corner], **style}, mode=mode)

    assert (
        painted(miter_limit=1.41) == painted(join="bevel") != painted(miter_limit=1.42) == painted()
    )


@pytest.mark.parametrize(
    "sent, cut",
    [
        ('{"background": "', True),  # a browser keeps "#c00"} to itself
        ('{"items": [{"op": "text", "text": "R&D"}]}', True),
        ('{"width": 8,}', False),
    ],
)
def test_a_scene_that_its_url_cut_short_is_told_why(daemon, sent, cut):
    detail = daemon.get("/v1/render.png?scene=" + quote(sent, safe="&")).problem()["detail"]
    assert ("write # as %23 and & as %26" in detail) == cut
