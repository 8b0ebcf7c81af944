"""What generator 2 promises of colours and light."""
import colorsys
import math
from collections import Counter

import pytest
from generating import DIFFICULTIES, make, marks_of

CLASS = [f"s{number}" for number in range(300)]
MODELS = ["phong", "blinn-phong"]


def made_for(daemon, op, algorithm, difficulty):
    recipe = {"op": op, "algorithm": algorithm, "difficulty": difficulty, "generator": 2}
    return make(daemon, recipe, CLASS, key=False)


def converted(problem):
    value = problem["value"]
    scale = 255 if problem["conventions"]["rgb_scale"] == "byte" else 1
    if problem["from"] == "rgb":
        rgb = [channel / scale for channel in value]
        hue, lightness, saturation = colorsys.rgb_to_hls(*rgb)
        return {
            "cmy": [1 - channel for channel in rgb],
            "cmyk": [1 - channel / max(rgb) for channel in rgb] + [1 - max(rgb)],
            "hsv": [360 * hue, *colorsys.rgb_to_hsv(*rgb)[1:]],
            "hsl": [360 * hue, saturation, lightness],
        }[problem["to"]]
    if problem["from"] == "hsv":
        return colorsys.hsv_to_rgb(value[0] / 360, *value[1:])
    if problem["from"] == "hsl":
        return [scale * each for each in colorsys.hls_to_rgb(value[0] / 360, value[2], value[1])]
    return [(1 - ink) * (1 - sum(value[3:])) for ink in value[:3]]


@pytest.mark.parametrize("difficulty, ways", zip(DIFFICULTIES, [4, 2, 2]))
def test_colours_go_both_ways_and_below_hard_come_out_exactly(daemon, difficulty, ways):
    problems = [made["problem"] for made in made_for(daemon, "color", "convert", difficulty)]
    assert len({str(problem) for problem in problems}) >= 270
    met = Counter((problem["from"], problem["to"]) for problem in problems)
    assert len(met) == ways and min(met.values()) >= 50
    pairs = []
    for problem in problems:
        value = converted(problem)
        assert difficulty == "hard" or value == pytest.approx([round(x, 2) for x in value])
        places = 0 if problem["from"] == "hsl" else 2
        pairs.append((problem, f"({', '.join(f'{x:.{places}f}' for x in value)})"))
    for pair, marked in zip(pairs, marks_of(daemon, pairs)):
        assert marked["correct"], pair


def test_hues_fall_in_every_sector_and_never_at_its_edge_or_middle(daemon):
    hues = [
        round((problem["value"] if problem["from"] == "hsv" else converted(problem))[0])
        for problem in (made["problem"] for made in made_for(daemon, "color", "convert", "medium"))
    ]
    sectors = Counter(hue // 60 for hue in hues)
    assert all(sectors[sector] >= 25 for sector in range(6)) and all(hue % 30 for hue in hues)


def test_each_colour_edge_case_is_what_it_says(daemon):
    for made in made_for(daemon, "color", "convert", "edge-cases"):
        kind, (a, b, c) = made["kind"], made["problem"]["value"]
        assert (made["problem"]["from"] == "hsv") == ("HSV" in kind)
        assert {
            "red is the highest channel, and green is above blue": a > b > c,
            "green is the highest channel": b > max(a, c),
            "blue is the highest channel": c > max(a, b),
            "red is the highest channel, and blue is above green": a > c > b,
            "two channels are equal": len({a, b, c}) == 2,
            "the colour is a grey": a == b == c > 0,
            "the colour is black": a == b == c == 0,
            "the colour is given in HSV": a % 60 and b,
            "the colour is given in HSV, and its hue is a multiple of 60°": a % 60 == 0 and b,
            "the colour is given in HSV, and has no saturation": b == 0,
        }[kind], made


def dot(a, b):
    return sum(x * y for x, y in zip(a, b))


def unit(a):
    return [x / math.hypot(*a) for x in a]


def way(start, end):
    return [b - a for a, b in zip(start, end)]


def cosines(problem, light):
    """N·L, R·V and N·H."""
    at = problem["point"]
    n = unit(problem.get("normal") or way(problem["center"], at))
    to_light, to_eye = unit(way(at, light["position"])), unit(way(at, problem["eye"]))
    facing = dot(n, to_light)
    halfway = unit([a + b for a, b in zip(to_light, to_eye)])
    return facing, 2 * facing * dot(n, to_eye) - dot(to_light, to_eye), dot(n, halfway)


def terms(problem):
    found = {"ambient": problem["ambient_intensity"] * problem["ka"], "diffuse": 0, "specular": 0}
    for light in problem["lights"]:
        facing, *shines = cosines(problem, light)
        shine = max(shines[MODELS.index(problem["algorithm"])], 0) ** problem["shininess"]
        fading = math.dist(light["position"], problem["point"]) ** 2
        arriving = (facing > 0) * light["intensity"] / (fading if "attenuation" in light else 1)
        found["diffuse"] += arriving * problem["kd"] * facing
        found["specular"] += arriving * problem["ks"] * shine
    return {**found, "intensity": sum(found.values())}


@pytest.mark.parametrize("algorithm", MODELS)
@pytest.mark.parametrize("difficulty", DIFFICULTIES)
def test_every_term_counts_and_three_places_are_enough(daemon, algorithm, difficulty):
    problems = [made["problem"] for made in made_for(daemon, "light", algorithm, difficulty)]
    assert len({str(problem) for problem in problems}) >= 290
    pairs = []
    for problem in problems:
        found = terms(problem)
        assert min(found.values()) >= 0.005 and found["intensity"] <= 1, problem
        for place in [problem["eye"], *(light["position"] for light in problem["lights"])]:
            assert round(math.dist(place, problem["point"]), 9).is_integer()
        pairs.append((problem, "\n".join(f"{key} = {x:.3f}" for key, x in found.items())))
    for pair, marked in zip(pairs, marks_of(daemon, pairs)):
        assert marked["correct"], pair
    behind = sum(cosines(problem, problem["lights"][-1])[0] < 0 for problem in problems)
    assert 100 <= behind <= 200 if difficulty == "hard" else behind == 0


@pytest.mark.parametrize("algorithm", MODELS)
def test_each_light_edge_case_is_what_it_says(daemon, algorithm):
    for made in made_for(daemon, "light", algorithm, "edge-cases"):
        problem = made["problem"]
        facing, shine, halfway = cosines(problem, problem["lights"][0])
        is_unit = dot(problem["normal"], problem["normal"]) == 1
        assert terms(problem)["intensity"] <= 1 and "conventions" not in problem
        assert {
            "the point is the origin, and the normal has length 1": is_unit
            and not any(problem["point"]),
            "the normal's length is not 1": not is_unit,
            "the point is not the origin": any(problem["point"]),
            "the light lies along the normal": facing == pytest.approx(1),
            "the eye lies along the mirrored ray": shine == pytest.approx(1),
            "the eye is more than 90° from the mirrored ray": shine < 0 < facing,
            "the light is behind the surface": max(facing, shine, halfway) < 0,
            "there are two lights": len(problem["lights"]) == 2,
        }[made["kind"]], made
