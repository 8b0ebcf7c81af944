"""Projections."""
import math

import numpy
import pytest


def project(daemon, algorithm, *points, **more):
    return daemon.op("project", {"algorithm": algorithm, "points": points, **more})["result"]


def close(got, expected):
    return numpy.allclose(got, expected, rtol=0, atol=1e-12)


def test_axonometric_views(daemon):
    unit = math.sqrt(2 / 3)
    x, y, z = project(daemon, "axonometric", [1, 0, 0], [0, 1, 0], [0, 0, 1])["points"]
    across = unit * math.cos(math.radians(30))
    assert close([x, y, z], [[across, -unit / 2, 0], [0, unit, 0], [-across, -unit / 2, 0]])
    side = math.sqrt(8 / 9)
    assert close(
        project(daemon, "axonometric", view="dimetric")["foreshortening"], [side, side, side / 2]
    )
    lengths = project(daemon, "axonometric", view="trimetric")["foreshortening"]
    assert len(set(lengths)) == 3 and close(numpy.dot(lengths, lengths), 2)
    assert project(daemon, "axonometric", [1, 2, 3], azimuth=90, elevation=0)["points"] == [
        [-3, 2, 0]
    ]


def test_oblique_by_direction_and_onto_another_plane(daemon):
    assert project(daemon, "oblique", [1, 1, 4], direction=[1, 3, 2])["points"] == [[-1, -5, 0]]
    raised = project(daemon, "oblique", [1, 1, 5], angle=90, depth="cabinet", plane="z = 1")
    assert raised["points"] == [[1, 3, 1]]


def test_vanishing_points(daemon):
    one = project(daemon, "perspective", eye=[2, 3, 5], plane="xy")["vanishing_points"]
    assert one == {"x": None, "y": None, "z": [2, 3, 0]}
    two = project(daemon, "perspective", eye=[0, 1, 0], plane="x + z = 4")["vanishing_points"]
    assert two == {"x": [4, 1, 0], "y": None, "z": [0, 1, 4]}
    three = project(daemon, "perspective", [10, 5, 4], convergence=[0.1, 0.2, 0.25])
    assert three["vanishing_points"] == {"x": [10, 0, 0], "y": [0, 5, 0], "z": [0, 0, 4]}
    assert three["points"] == [[2.5, 1.25, 1]]


def test_a_frustum_maps_to_the_unit_box(daemon):
    lens = {"fov": 90, "aspect": 2, "near": 1, "far": 5}
    right = project(daemon, "perspective", [2, 1, -1], [-10, -5, -5], **lens)
    assert right["points"] == [[1, 1, -1], [-1, -1, 1]]
    left = project(
        daemon, "perspective", [2, 1, 1], [-10, -5, 5], conventions={"handedness": "left"}, **lens
    )
    assert left["points"] == [[1, 1, 0], [-1, -1, 1]]
    turned = project(daemon, "perspective", [9, 1, -2], eye=[10, 0, 0], target=[0, 0, 0], **lens)
    assert turned["points"] == [[1, 1, -1]]


@pytest.mark.parametrize(
    "algorithm, fields, pointer, words",
    [
        ("perspective", {"eye": [0, 0, 3]}, "/points/1", "eye's plane"),
        ("perspective", {"eye": [1, 1, 0]}, "/eye", "in the plane"),
        ("perspective", {}, "/eye", "needs"),
        ("perspective", {"fov": 180}, "/fov", "between 0 and 180"),
        ("perspective", {"fov": 60, "plane": "xy"}, "/plane", "keep one"),
        ("perspective", {"fov": 60, "target": [0, 5, 0]}, "/up", "line of sight"),
        ("perspective", {"eye": [0, 0, 9], "near": 2}, "/near", "fov"),
        ("oblique", {"direction": [1, 1, 0]}, "/direction", "parallel"),
        ("oblique", {"depth": "cabnet"}, "/depth", "cabinet"),
        ("axonometric", {"depth": 2}, "/depth", "√2"),
        ("axonometric", {"view": "isometric", "azimuth": 10}, "/view", "trimetric"),
        ("orthographic", {"plane": {"a": 1, "b": 2, "c": 3}}, "/plane", "found a line"),
    ],
)
def test_bad_projections(daemon, algorithm, fields, pointer, words):
    request = {"algorithm": algorithm, "points": [[1, 1, 1], [1, 2, 3]], **fields}
    problem = daemon.post("/v1/ops/project", request).problem()
    assert problem["pointer"] == pointer
    assert words in problem["detail"]


def test_a_scene_item_draws_the_images_outline(daemon):
    item = {"op": "project", "points": [[2, 2, 1], [6, 2, 2], [6, 6, 3], [2, 6, 4]]}
    ring = {(x, y) for x in range(2, 7) for y in range(2, 7) if {x, y} & {2, 6}}
    assert set(daemon.paint(item)) == ring
