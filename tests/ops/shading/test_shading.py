"""Colour and light, against sums by hand and other implementations."""
import colorsys
import itertools

import numpy as np
import pytest
from pytest import approx
from replies import convert, unit

MODELS = ["rgb", "cmy", "cmyk", "hsv", "hsl"]


def test_colours_round_trip_exactly_between_all_models(daemon):
    for rgb in [[0, 0, 0], [1, 1, 1], ["1/3"] * 3, [1, 0, "1/7"], ["1/5", "4/5", "4/5"]]:
        forms = {m: convert(daemon, "color", "rgb", m, rgb, numbers="exact") for m in MODELS}
        assert forms["rgb"] == rgb
        for a, b in itertools.product(MODELS, repeat=2):
            assert convert(daemon, "color", a, b, forms[a], numbers="exact") == forms[b]


def test_hues_match_colorsys(daemon):
    for rgb in itertools.product([0.1, 0.55, 0.9], repeat=3):
        h, s, v = colorsys.rgb_to_hsv(*rgb)
        assert convert(daemon, "color", "rgb", "hsv", rgb) == approx([h * 360, s, v])
        assert convert(daemon, "color", "hsv", "rgb", [h * 360 - 360, s, v]) == approx(rgb)
        h, light, s = colorsys.rgb_to_hls(*rgb)
        assert convert(daemon, "color", "rgb", "hsl", rgb) == approx([h * 360, s, light])
        assert convert(daemon, "color", "hsl", "rgb", [h * 360, s, light]) == approx(rgb)


def test_bytes_convert_to_cmyk(daemon):
    reply = daemon.get("/v1/ops/color?from=RGB&to=cmyk&value=204,102,51&conventions.rgb_scale=byte")
    assert reply.json()["result"] == {"value": [0, 0.5, 0.75, 0.2], "hex": "#cc6633"}


def test_phong_worked_by_hand(daemon):
    # d = 5, f = 3/4, N·L = 4/5, R = (3/5, 4/5, 0), R·V = 24/25
    request = {"normal": [0, 2, 0], "eye": [4, 3, 0], "ka": 0.1, "kd": 0.6, "ks": 0.5}
    request |= {"shininess": 2, "lights": [{"position": [-3, 4, 0], "radius": 10}]}
    result = daemon.op("light", request)["result"]
    terms = [result[key] for key in ("ambient", "diffuse", "specular", "intensity")]
    assert terms == [0.1, 0.36, 0.3456, 0.8056]


@pytest.mark.parametrize("algorithm", ["phong", "blinn-phong"])
def test_coloured_lights_add_up(daemon, algorithm):
    rng = np.random.default_rng(3)
    for _ in range(20):
        point, center, eye, *places = rng.uniform(-5, 5, (6, 3)).round(2)
        kd, ks, *intensities = rng.uniform(0, 1, (5, 3)).round(2)
        normal, view = unit(point - center), unit(eye - point)
        expected = np.full(3, 0.5 * 0.2)
        kinds = [{}, {"attenuation": "inverse-square"}, {"radius": 7}]
        lights = []
        for i, (place, intensity) in enumerate(zip(places, intensities)):
            lights.append({"position": list(place), "intensity": list(intensity), **kinds[i]})
            d, towards = np.linalg.norm(place - point), unit(place - point)
            fade, cosine = [1, 1 / d**2, max(1 - (d / 7) ** 2, 0)][i], normal @ towards
            glint = (2 * cosine * normal - towards) @ view
            glint = glint if algorithm == "phong" else normal @ unit(towards + view)
            if cosine > 0:
                expected += intensity * fade * (kd * cosine + ks * max(glint, 0) ** 2.5)
        request = {"algorithm": algorithm, "lights": lights, "ambient_intensity": 0.5, "ka": 0.2}
        request |= {"point": list(point), "center": list(center), "eye": list(eye)}
        request |= {"kd": list(kd), "ks": list(ks), "shininess": 2.5}
        assert daemon.op("light", request)["result"]["rgb"] == approx(expected)


def test_a_light_from_behind_glints_only_by_convention(daemon):
    request = {"normal": [0, 1, 0], "eye": [1, 0, 0], "ks": 1, "lights": {"direction": [-4, -3, 0]}}
    assert daemon.op("light", request)["result"]["intensity"] == 0
    request["conventions"] = {"backlight": "specular"}
    assert daemon.op("light", request)["result"]["intensity"] == 0.8


@pytest.mark.parametrize(
    "query, pointer, words",
    [
        ("color?from=rgb&to=hsv&value=255,0,0", "/value/0", "rgb_scale"),
        ("color?from=cmyk&to=hsv&value=1,0,0", "/value", "C, M, Y, K"),
        ("light?normal=0,0,0", "/normal", "zero vector"),
        ("light?normal=0,1,0&ks=1", "/eye", "highlight"),
        ("light?normal=0,1,0&kd=-1", "/kd", "0 or more"),
        ("light?normal=0,1,0&lights.position=0,0,0", "/lights/0/position", "lit point"),
    ],
)
def test_bad_input_is_explained(daemon, query, pointer, words):
    problem = daemon.get(f"/v1/ops/{query}").problem()
    assert problem["pointer"] == pointer and words in problem["detail"], problem
