"""Transforms and viewports."""
import json
from urllib.parse import urlencode

import pytest


def transform(daemon, steps, *points, **more):
    return daemon.op("transform", {"steps": steps, "points": points, "numbers": "exact", **more})


@pytest.mark.parametrize(
    "step, point, image",
    [
        ({"scale": 2, "about": [1, 1, 1]}, [2, 3, 4], [3, 5, 7]),
        ({"shear": [2, 3], "about": [1, 1]}, [2, 3], [6, 6]),
        ({"shear": [2, 3], "axis": "x"}, [1, 0, 0], [1, 2, 3]),
        ({"shear": [2, 3], "axis": "y"}, [0, 1, 0], [2, 1, 3]),
        ({"shear": [2, 3], "axis": "z"}, [0, 0, 1], [2, 3, 1]),
        ({"shear": {"xz": 2, "zy": 3}}, [1, 1, 1], [3, 1, 4]),
        ({"rotate": 90, "axis": [5, 0, 0]}, [1, 1, 0], [1, 0, 1]),
        ({"rotate": 90, "axis": [-1, 0, 0]}, [1, 1, 0], [1, 0, -1]),
        ({"rotate": 120, "axis": [1, 1, 1]}, [1, 2, 3], [3, 1, 2]),
        ({"rotate": 90, "axis": [[1, 1, 0], [1, 1, 7]]}, [2, 1, 5], [1, 2, 5]),
        ({"rotate": 90, "axis": "z", "about": [1, 1]}, [2, 1], [1, 2]),
        ({"reflect": "origin", "about": [1, 1]}, [2, 3], [0, -1]),
        ({"reflect": "y-axis"}, [1, 2, 3], [-1, 2, -3]),
        ({"reflect": "y=x"}, [1, 2, 3], [2, 1, 3]),
        ({"reflect": "xy"}, [1, 2, 3], [1, 2, -3]),
        ({"reflect": "yz"}, [1, 2, 3], [-1, 2, 3]),
        ({"reflect": "zx"}, [1, 2, 3], [1, -2, 3]),
        ({"reflect": {"x": 3}}, [1, 2], [5, 2]),
        ({"reflect": [[3, 0], [3, 9]]}, [1, 2], [5, 2]),
        ({"reflect": [[3, 0, 0], [0, 3, 0], [0, 0, 3]]}, [0, 0, 0], [2, 2, 2]),
        ({"reflect": {"a": 1, "b": 1, "c": 1, "d": -3}}, [0, 0, 0], [2, 2, 2]),
        ({"reflect": {"point": [1, 1, 1], "normal": [2, 2, 2]}}, [0, 0, 0], [2, 2, 2]),
        ({"matrix": [[0, 2], [3, 0]]}, [1, 2], [4, 3]),
        ({"matrix": [[1, 0, 0], [0, 1, 0], [1, 0, 1]]}, [2, 1], ["2/3", "1/3"]),
    ],
)
def test_steps(daemon, step, point, image):
    assert transform(daemon, [step], point)["result"]["points"] == [image]
    assert transform(daemon, [step], image, inverse=True)["result"]["points"] == [point]


@pytest.mark.parametrize(
    "mirror",
    [
        "x - 2y + 4 = 0",
        "Y = X/2 + 2",
        "y=0.5x+2",
        "y = (1/2)*x + 2",
        "−x + 2 y = 4",
        {"slope": "1/2", "intercept": 2},
        [[2, 3], [-4, 0]],
        "2,3;-4,0",
    ],
)
def test_one_mirror_in_many_spellings(daemon, mirror):
    reply = transform(daemon, [{"reflect": mirror}], [2, 4])
    assert reply["result"]["points"] == [["14/5", "12/5"]]
    assert [row["symbol"] for row in reply["trace"]["rows"]] == [
        "T(0, -2)",
        "R(-26.5651°)",
        "Ref(x-axis)",
        "R(26.5651°)",
        "T(0, 2)",
    ]


def test_a_pivot_rotation_is_three_matrices(daemon):
    reply = transform(daemon, [{"rotate": 90, "about": [2, 2]}], [6, 2], explain=True)
    rows = reply["trace"]["rows"]
    assert [row["points"] for row in rows] == [[[4, 0]], [[0, 4]], [[2, 6]]]
    assert rows[1]["matrix"] == [[0, -1, 0], [1, 0, 0], [0, 0, 1]]
    assert rows[1]["product"] == [[0, -1, 2], [1, 0, -2], [0, 0, 1]]
    assert rows[0]["explain"].startswith("Move the pivot (2, 2) to the origin")


def test_roots_that_cancel_leave_exact_numbers(daemon):
    steps = [{"rotate": 45}, {"scale": [2, 1]}, {"rotate": -45}]
    matrix = transform(daemon, steps)["result"]["matrix"]
    assert matrix == [["3/2", "-1/2", 0], ["-1/2", "3/2", 0], [0, 0, 1]]
    matrix = transform(daemon, [{"rotate": 60, "axis": [1, 1, 1]}])["result"]["matrix"]
    assert matrix[0] == ["2/3", "-1/3", "2/3", 0]


def test_row_vectors_transpose_every_matrix(daemon):
    shift = [[1, 0, 0], [0, 1, 0], [4, 7, 1]]
    for step in {"translate": [4, 7]}, {"matrix": shift}:
        reply = transform(daemon, [step], [1, 1], conventions={"vectors": "row"})
        assert reply["result"] == {"points": [[5, 8]], "matrix": shift}
        assert reply["trace"]["rows"][0]["matrix"] == shift


def test_left_handed_axes_reverse_only_turns_in_space(daemon):
    left = {"conventions": {"handedness": "left"}}
    assert transform(daemon, [{"rotate": 90}], [1, 0, 0], **left)["result"]["points"] == [
        [0, -1, 0]
    ]
    assert transform(daemon, [{"rotate": 90}], [1, 0], **left)["result"]["points"] == [[0, 1]]


def test_steps_in_a_query(daemon):
    for query in {"steps": json.dumps([{"scale": [2, 3]}])}, {"steps.scale": "2,3"}:
        reply = daemon.get("/v1/ops/transform?points=1,1;2,0&" + urlencode(query)).json()
        assert reply["result"]["points"] == [[2, 3], [4, 0]]


@pytest.mark.parametrize(
    "steps, pointer, words",
    [
        ([{"rotate": 9, "scale": 2}], "/steps/0", "of its own"),
        ([{"rotat": 9}], "/steps/0/rotat", '"rotate"'),
        ([{"rotate": 9}, {"reflect": "xy"}], "/steps/1", "3D"),
        ([{"rotate": 9, "axis": [0, 0, 0]}], "/steps/0/axis", "length 0"),
        ([{"scale": [0, 1]}, {"rotate": 9}], "/steps/0", "no inverse"),
        ([{"shear": [1, 1]}], "/steps/0", "no inverse"),
        ([{"reflect": [[1, 1], [1, 1]]}], "/steps/0/reflect", "same"),
        ([{"reflect": "y = x 2"}], "/steps/0/reflect", "%2B"),
        ([{"reflect": "y = 2x 3"}], "/steps/0/reflect", "linear"),
        ([{"reflect": "y = 2 3x"}], "/steps/0/reflect", "linear"),
        ([{"reflect": "y = 2 x"}, {"reflect": "y = x*x"}], "/steps/1/reflect", "linear"),
        ([{"reflect": "y = 1/x"}], "/steps/0/reflect", "linear"),
        ([{"matrix": [[1, 0, 0], [0, 1, 0]]}], "/steps/0/matrix/0", "square"),
        ([{"matrix": [[1, 0, 0], [0, 1, 0], [1, 0, 1]]}], "/points/0", "w = 0"),
        ([{"scale": 1e-9}] * 40, "/steps", "too large"),
    ],
)
def test_bad_steps(daemon, steps, pointer, words):
    request = {"points": [[1, 2]], "steps": steps, "inverse": True}
    problem = daemon.post("/v1/ops/transform", request).problem()
    assert problem["pointer"] == pointer
    assert words in problem["detail"]


@pytest.mark.parametrize(
    "more, points, scale",
    [
        ({}, [[100, 0], [300, 200]], [20, 40]),
        ({"keep_aspect": True}, [[100, 50], [300, 150]], [20, 20]),
        ({"flip_y": True}, [[100, 200], [300, 0]], [20, -40]),
        ({"flip_y": True, "keep_aspect": True}, [[100, 150], [300, 50]], [20, -20]),
    ],
)
def test_viewport(daemon, more, points, scale):
    corners = [[1, 2], [11, 7]]
    request = {"points": corners, "window": corners, "viewport": [[100, 0], [300, 200]], **more}
    result = daemon.op("viewport", request)["result"]
    assert (result["points"], result["scale"]) == (points, scale)


def test_a_flat_window_has_no_viewport(daemon):
    request = {"window": [[0, 0], [0, 5]], "viewport": [[0, 0], [1, 1]]}
    assert "width is 0" in daemon.post("/v1/ops/viewport", request).problem()["detail"]


@pytest.mark.parametrize(
    "item",
    [
        {"op": "transform", "points": [[1, 1], [3, 1], [3, 3], [1, 3]], "steps": [{"scale": 2}]},
        {
            "op": "viewport",
            "points": [[0, 0], [1, 0], [1, 1], [0, 1]],
            "window": [[0, 0], [1, 1]],
            "viewport": [[2, 2], [6, 6]],
        },
    ],
)
def test_scene_items_draw_the_images_outline(daemon, item):
    ring = {(x, y) for x in range(2, 7) for y in range(2, 7) if {x, y} & {2, 6}}
    assert set(daemon.paint(item)) == ring


def test_a_turn_of_45_degrees_is_right_to_the_last_digit(daemon):
    result = daemon.op("transform", {"points": [[1, 1]], "steps": [{"rotate": 45}]})["result"]
    assert result["points"] == [[0, 1.41421356237310]]
    assert result["matrix"][0][0] == 0.707106781186548
