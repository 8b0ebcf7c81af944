"""Vectors, matrices, planes, coordinates and frame buffers, against exam answers and NumPy."""
import itertools
import math
import random
from fractions import Fraction

import numpy as np
import pytest
from pytest import approx
from replies import convert, unit


def test_vectors_match_numpy(daemon):
    for a, b, c in np.random.default_rng(4).integers(-9, 9, (8, 3, 3)):
        angle = math.degrees(math.acos(unit(a) @ unit(b)))
        for algorithm, count, key, expected in [
            ("length", 1, "length", np.linalg.norm(a)),
            ("unit", 1, "vector", unit(a)),
            ("sum", 2, "vector", a + b),
            ("difference", 2, "length", math.dist(a, b)),
            ("dot", 2, "dot", a @ b),
            ("cross", 2, "vector", np.cross(a, b)),
            ("angle", 2, "angle", angle),
            ("triple-product", 3, "triple_product", np.linalg.det([a, b, c])),
        ]:
            request = {
                "algorithm": algorithm,
                **dict(zip("abc", np.array([a, b, c])[:count].tolist())),
            }
            assert daemon.op("vector", request)["result"][key] == approx(expected)


def test_sentences_fill_in_their_numbers(daemon):
    request = {"algorithm": "unit", "a": [2, -3, 6], "explain": True}
    assert [row["explain"] for row in daemon.op("vector", request)["trace"]["rows"][:2]] == [
        "By Pythagoras the length is √(2² + (-3)² + 6²) = 7.",
        "Divide the component by the length: 2/7 ≈ 0.2857.",
    ]


def test_matrices_match_numpy(daemon):
    rng = np.random.default_rng(5)
    for size in [1, 2, 3, 4, 7, 16]:
        a, wide, other = (rng.integers(1, 30, (size, n)) for n in (size, 3, 3))
        for algorithm, operands, key, expected in [
            ("product", {"a": a, "b": wide}, "matrix", a @ wide),
            ("sum", {"a": wide, "b": other}, "matrix", wide + other),
            ("difference", {"a": wide, "b": other}, "matrix", wide - other),
            ("multiple", {"a": wide, "factor": np.array(-1.5)}, "matrix", wide * -1.5),
            ("transpose", {"a": wide}, "matrix", wide.T),
            ("determinant", {"a": a}, "determinant", np.linalg.det(a)),
            ("inverse", {"a": a}, "matrix", np.linalg.inv(a)),
        ]:
            request = {"algorithm": algorithm, **{k: v.tolist() for k, v in operands.items()}}
            assert np.array(daemon.op("matrix", request)["result"][key]) == approx(expected)


def test_an_inverse_is_exact(daemon):
    rng = random.Random(6)
    a = [[rng.choice([0, 0, rng.randint(-99, 99)]) + (i == j) for i in range(6)] for j in range(6)]
    found = daemon.op("matrix", {"algorithm": "inverse", "a": a, "numbers": "exact"})["result"]
    inverse = np.vectorize(Fraction)(np.array(found["matrix"], object))
    assert (inverse @ np.array(a, object) == np.eye(6)).all()


def test_planes(daemon):
    corners = [[1, 0, 0], [0, 2, 0], [0, 0, 3]]  # x + y/2 + z/3 = 1
    assert daemon.op("plane", {"points": corners})["result"]["equation"] == [6, 3, 2, -6]
    turned = daemon.op("plane", {"points": corners, "conventions": {"front": "clockwise"}})
    assert turned["result"]["unit_normal"] == approx([-6 / 7, -3 / 7, -2 / 7])
    for point, side, distance in [
        ([2, 2, 1], "front", 2),
        ([0, 2, 0], "on", 0),
        ([0, -5, 0], "back", -3),
    ]:
        result = daemon.op("plane", {"algorithm": "side", "plane": corners, "point": point})[
            "result"
        ]
        assert result == {"side": side, "distance": distance}
    for start, end, expected in [
        ([0, 0, 0], [1, 0, 3], ["crosses", [0.5, 0, 1.5], 0.5]),
        ([0, 0, 0], [1, -2, 0], ["parallel", None, None]),
        ([1, 0, 0], [0, 2, 0], ["in-plane", None, None]),
    ]:
        request = {"algorithm": "line", "plane": corners, "from": start, "to": end}
        assert list(daemon.op("plane", request)["result"].values()) == expected


def test_coordinates(daemon):
    theta, phi = 180 + math.degrees(math.atan(4 / 3)), math.degrees(math.acos(12 / 13))
    forms = {
        "cartesian": [-3, -4, 12],
        "cylindrical": [5, theta, 12],
        "spherical": [13, theta, phi],
    }
    for a, b in itertools.product(forms, repeat=2):
        assert convert(daemon, "coordinates", a, b, forms[a]) == approx(forms[b])
    assert convert(daemon, "coordinates", "polar", "cartesian", [2, 270]) == [0, -2]
    others = {"azimuth": "signed", "phi": "from-plane"}
    there = convert(
        daemon, "coordinates", "cartesian", "spherical", [-3, -4, 12], conventions=others
    )
    assert there == approx([13, theta - 360, 90 - phi])
    back = convert(daemon, "coordinates", "spherical", "cartesian", there, conventions=others)
    assert back == approx([-3, -4, 12])


@pytest.mark.parametrize(
    "query, key, expected",
    [
        ("width=800&height=600&bits_per_pixel=8", "size_kilobytes", 468.75),
        ("width=1200&height=1024&bits_per_pixel=24", "size_megabytes", 3.515625),
        ("width=640&height=480&bits_per_pixel=12", "color_count", 4096),
        (
            "width=1000&height=1000&color_count=257&conventions.kilobyte=1000",
            "size_kilobytes",
            1125,
        ),
        ("width=640&aspect_ratio=1024/800&bits_per_pixel=1", "height", 500),
        (
            "algorithm=address&width=320&height=200&bits_per_pixel=8&point=7,3&base_address=655360",
            "address",
            656327,
        ),
        ("algorithm=address&width=640&height=480&bits_per_pixel=4&point=3,1", "bit_offset", 4),
        (
            "algorithm=bandwidth&height=300&aspect_ratio=4/3&bits_per_pixel=24&refresh_rate=60",
            "bits_per_second",
            1.728e8,
        ),
        (
            "algorithm=load-time&width=400&height=300&color_count=256&transfer_rate=1e4",
            "load_seconds",
            96,
        ),
        (
            "algorithm=load-time&width=1280&height=1024&bits_per_pixel=12&transfer_rate=1"
            "&transfer_unit=Mbit/s&conventions.kilobit=1024",
            "load_seconds",
            15,
        ),
        ("algorithm=pixel-time&width=600&height=400&refresh_rate=60", "pixel_seconds", 1 / 14.4e6),
        ("algorithm=pixel-time&width=300&height=200&refresh_rate=60", "row_seconds", 1 / 12000),
        (
            "algorithm=pixel-time&width=600&height=400&refresh_rate=60"
            "&horizontal_retrace=5&vertical_retrace=500",
            "retrace_fraction",
            0.15,
        ),
    ],
)
def test_frame_buffer_exam_answers(daemon, query, key, expected):
    found = daemon.get(f"/v1/ops/framebuffer?{query}").json()["result"][key]
    assert found == approx(expected, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    "query, pointer, words",
    [
        ("vector?algorithm=angle&a=1,2&b=0,0", "/b", "zero vector"),
        ("vector?algorithm=dot&a=1,2&b=1,2,3", "/b", "2D"),
        ("matrix?a=1,2;3&b=1", "/a/1", "first row has 2"),
        ("matrix?a=1,2;3,4&b=1,2", "/b", "2 columns"),
        ("matrix?algorithm=inverse&a=sqrt(2),2;1,sqrt(2)", "/a", "no inverse"),
        ("matrix?algorithm=determinant&a=1,2", "/a", "square"),
        ("plane?points=0,0,0;1,1,1;2,2,2", "/points", "one line"),
        ("coordinates?from=cartesian&to=polar&value=1,2,3", "/to", "cylindrical"),
        ("framebuffer?width=4&bits_per_pixel=1", "/height", "two of"),
        ("framebuffer?algorithm=pixel-time&width=4&height=4&refresh_rate=0", "/refresh_rate", "0"),
        (
            "framebuffer?algorithm=address&width=4&height=4&color_count=2&point=4,0",
            "/point",
            "3, 3",
        ),
    ],
)
def test_bad_input_is_explained(daemon, query, pointer, words):
    problem = daemon.get(f"/v1/ops/{query}").problem()
    assert problem["pointer"] == pointer and words in problem["detail"], problem


def test_an_address_needs_no_height(daemon):
    request = {"algorithm": "address", "width": 320, "bits_per_pixel": 8, "point": [4, 900]}
    result = daemon.op("framebuffer", request)["result"]
    assert result == {"width": 320, "address": 900 * 320 + 4, "bit_offset": 0}
    for change in ({"point": [320, 0]}, {"height": 200}):
        problem = daemon.post("/v1/ops/framebuffer", {**request, **change}).problem()
        assert problem["pointer"] == "/point"
