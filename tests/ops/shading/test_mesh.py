"""Meshes against a ray caster, and their shading against the `light` operation."""
import math

import numpy as np
import pytest
from pytest import approx

SIDE = 48
CAMERA = {"eye": [0, 0, 5], "target": [0, 0, 0], "fov": 60}
FOCAL = SIDE / 2 / math.tan(math.radians(30))
PROJECTIONS = "perspective two-point one-point orthographic isometric dimetric trimetric".split()
PROJECTIONS += ["cavalier", "cabinet"]
PIXELS = [(x, y) for y in range(SIDE) for x in range(SIDE)]


def paint(daemon, **mesh):
    return daemon.paint({"op": "mesh", **mesh}, width=SIDE, height=SIDE, background="magenta")


def cast_rays(triangles, near):
    """For each pixel, the nearest triangle or -1, the hit's weights, and the hit."""
    eye = np.array(CAMERA["eye"])
    rays = np.c_[(np.array(PIXELS) - (SIDE - 1) / 2) / FOCAL, -np.ones(len(PIXELS))]
    best, winner, weights = np.full(len(rays), np.inf), np.full(len(rays), -1), np.zeros_like(rays)
    for index, (a, b, c) in enumerate(triangles):
        systems = np.stack(np.broadcast_arrays(b - a, c - a, -rays), axis=2)
        u, v, depth = (np.linalg.inv(systems) @ (eye - a)).T
        hit = (u >= 0) & (v >= 0) & (u + v <= 1) & (depth >= near) & (depth < best)
        best[hit], winner[hit], weights[hit] = depth[hit], index, np.c_[1 - u - v, u, v][hit]
    return winner, weights, eye + rays * np.where(winner < 0, 0, best)[:, None]


@pytest.mark.parametrize("seed", range(4))
def test_hidden_surfaces_and_near_clipping_match_a_ray_caster(daemon, seed):
    triangles = np.random.default_rng(seed).uniform([-3, -3, -3], [3, 3, 6], (12, 3, 3)).round(3)
    mesh = {"vertices": triangles.reshape(-1, 3).tolist(), "near": 2, "algorithm": "flat", **CAMERA}
    winner = cast_rays(triangles, 2)[0]
    reply = daemon.op("mesh", {**mesh, "viewport": [[-0.5, -0.5], [SIDE - 0.5] * 2]})
    rows = reply["trace"]["rows"]
    assert [row["pixel_count"] for row in rows] == [(winner == i).sum() for i in range(12)]
    assert reply["result"]["visible_faces"] == sorted(set(winner) - {-1})
    picture = paint(daemon, **mesh, fill="white")
    assert set(picture) == {pixel for pixel, face in zip(PIXELS, winner) if face >= 0}
    for pixel, face in zip(PIXELS, winner):
        if face >= 0:
            expected = min(rows[face]["intensities"][0], 1) * 255
            assert int(picture[pixel][1:3], 16) == approx(expected, abs=0.51)


@pytest.mark.parametrize("algorithm", ["flat", "gouraud", "phong"])
def test_each_shading_follows_the_light_operation(daemon, algorithm):
    corners = np.array([[-2.1, -2, 1], [2, -1.1, -3], [0.3, 2, 0.5]])
    normal = np.cross(corners[1] - corners[0], corners[2] - corners[0]).tolist()
    lights = [{"position": [2, -1, 1], "radius": 9}, {"direction": [1, 2, 3], "intensity": "#400"}]
    lights += [{"position": [1, 1, 1], "attenuation": "inverse-square", "intensity": 0.3}]
    lighting = {"lights": lights, "ka": 0.1, "kd": [0.5, 0.2, 0.4], "ks": 0.3, "shininess": 3}

    def light(point):
        request = {"point": point.tolist(), "normal": normal, "eye": CAMERA["eye"], **lighting}
        return np.array(daemon.op("light", request)["result"]["rgb"])

    picture = paint(
        daemon, algorithm=algorithm, vertices=corners.tolist(), fill="white", **CAMERA, **lighting
    )
    winner, weights, hits = cast_rays([corners], 0)
    at_corners = [light(corner) for corner in corners]
    for i in np.flatnonzero(winner == 0)[::15]:
        expected = light(hits[i] if algorithm == "phong" else corners.mean(axis=0))
        expected = weights[i] @ at_corners if algorithm == "gouraud" else expected
        assert list(bytes.fromhex(picture[PIXELS[i]][1:])) == approx(expected * 255, abs=0.51)


@pytest.mark.parametrize("shape", ["cube", "sphere"])
@pytest.mark.parametrize("projection", PROJECTIONS)
def test_a_built_in_mesh_fits_the_view_and_needs_only_its_fronts(daemon, shape, projection):
    mesh = {"shape": shape, "projection": projection, "algorithm": "flat"}
    mesh["steps"] = [
        {"rotate": 11, "axis": [1, 2, 3]},
        {"scale": [-9, 9, 9]},
        {"translate": [70, 0, 5]},
    ]
    picture = paint(daemon, **mesh)
    assert len(picture) > SIDE * SIDE / 8
    assert not {value for pixel in picture for value in pixel} & {0, SIDE - 1}
    assert paint(daemon, **mesh, cull=True) == picture
    front, wires = (
        set(paint(daemon, **{**mesh, "algorithm": name})) for name in ("back-face", "wireframe")
    )
    assert front and front <= wires


@pytest.mark.parametrize(
    "projection, lengths, vanishing",
    [
        ("perspective", None, 3),
        ("two-point", None, 2),
        ("one-point", None, 1),
        ("orthographic", [1, 1, 0], 0),
        ("isometric", [1, 1, 1], 0),
        ("dimetric", [1, 1, 0.5], 0),
        ("cavalier", [1, 1, 1], 0),
        ("cabinet", [1, 1, 0.5], 0),
    ],
)
def test_each_projection_is_what_its_name_says(daemon, projection, lengths, vanishing):
    reply = daemon.op("mesh", {"algorithm": "wireframe", "projection": projection})
    matrix = np.array(reply["result"]["matrix"])
    assert (abs(matrix[3, :3]) > 1e-9).sum() == vanishing
    if lengths:
        drawn = np.linalg.norm(matrix[:2, :3], axis=0)
        assert drawn / drawn[0] == approx(lengths)
    images = np.c_[reply["trace"]["setup"]["vertices"], np.ones(8)] @ matrix.T
    assert len(reply["trace"]["rows"]) == 6
    for row, polygon in zip(reply["trace"]["rows"], reply["result"]["polygons"], strict=True):
        assert np.allclose(polygon, (images[:, :2] / images[:, 3:])[row["corners"]])


def test_back_faces_of_a_cube(daemon):
    rows = daemon.op("mesh", {"algorithm": "back-face", "eye": [4, 1, 6]})["trace"]["rows"]
    assert [row["facing"] for row in rows] == [20, 12, 0, -28, -20, -8]
    assert [row["status"] for row in rows] == ["drawn"] * 2 + ["culled"] * 4


def test_strips_and_fans_keep_one_winding(daemon):
    def faces(**more):
        rows = daemon.op("mesh", {"algorithm": "back-face", **CAMERA, **more})["trace"]["rows"]
        return [(row["corners"], row["status"]) for row in rows]

    ladder = [[0, 1, 0], [0, 0, 0], [1, 1, 0], [1, 0, 0], [2, 1, 0]]
    assert faces(vertices=ladder, topology="strip") == [
        (corners, "drawn") for corners in ([0, 1, 2], [2, 1, 3], [2, 3, 4])
    ]
    fan = {"vertices": ladder, "topology": "fan", "faces": "1,3,2,0"}
    assert faces(**fan) == [([1, 3, 2], "drawn"), ([1, 2, 0], "drawn")]
    assert {status for _, status in faces(**fan, conventions={"front": "clockwise"})} == {"culled"}


@pytest.mark.parametrize("style", [{}, {"antialias": True}, {"algorithm": "wireframe"}])
def test_a_clip_hides_pixels_and_moves_none(daemon, style):
    mesh = {
        "shape": "sphere",
        "bands": 5,
        "transform": [{"rotate": 20, "about": [24, 24]}],
        **style,
    }
    whole = paint(daemon, **mesh)
    expected = {(x, y): color for (x, y), color in whole.items() if 10 <= x <= 30 and y >= 17}
    assert expected and paint(daemon, **mesh, clip=[[10, 17], [30, 99]]) == expected


def test_up_is_up_from_either_origin(daemon):
    scene = {"width": SIDE, "height": SIDE, "items": [{"op": "mesh", "eye": [3.1, 2.2, 5]}]}
    usual = daemon.post("/v1/render", scene).image().convert("RGB")
    other = daemon.post("/v1/render", {**scene, "origin": "top-left"}).image().convert("RGB")
    assert usual.tobytes() == other.tobytes()


@pytest.mark.parametrize(
    "query, pointer, words",
    [
        ("vertices=0,0,0;1,0,0;0,1,0&faces=1,2,3", "/faces/0/2", "numbered from 0"),
        ("vertices=0,0,0;1,0,0;0,1,0&faces=0,1", "/faces/0", "3 or more"),
        ("vertices=0,0,0;1,0,0;0,1,0&faces=0,1,1.5", "/faces/0/2", "number of a vertex"),
        ("vertices=0,0,0;1,0,0;0,1,0;1,1,1", "/vertices", "three for each"),
        ("vertices=0,0,0;1,0,0;0,1,0;1,1,0&faces=0,1,2,3", "/faces/0", "not convex"),
        ("eye=0,0,0", "/eye", "target"),
        ("eye=0,5,0&up=0,1,0", "/up", "line of sight"),
        ("eye=1,2,3&projection=isometric", "/eye", "orthographic"),
        ("fov=180", "/fov", "below 180"),
        ("near=0", "/near", "at least"),
        ("bands=4", "/bands", "sphere"),
        ("viewport=0,0;1e9,1e9", "/viewport", "4096"),
    ],
)
def test_bad_input_is_explained(daemon, query, pointer, words):
    problem = daemon.get(f"/v1/ops/mesh?{query}").problem()
    assert problem["pointer"] == pointer and words in problem["detail"], problem
