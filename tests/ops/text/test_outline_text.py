"""Outline text. FreeType, through Pillow, is the independent method."""
import unicodedata
from typing import Any

import pytest
from daemon import Daemon
from PIL import Image, ImageChops, ImageDraw, ImageFont
from replies import pixels

FILES = {"normal": "DejaVuSans.ttf", "bold": "DejaVuSans-Bold.ttf"}
CAPITAL = 1493 / 2048  # of the font-size


def item(text: str, **fields: Any) -> dict[str, Any]:
    return {"op": "text", "algorithm": "outline", "text": text, **fields}


def extent(daemon: Daemon, text: str, **fields: Any) -> tuple[int, int, int, int]:
    xs, ys = zip(*pixels(daemon, item(text, **fields)))
    return min(xs), min(ys), max(xs), max(ys)


def picture(daemon: Daemon, shown: dict[str, Any], **scene: Any) -> Image.Image:
    request = {"mode": "vector", "width": 400, "height": 40, "items": [shown], **scene}
    image: Image.Image = daemon.post("/v1/render", request).image().convert("L")
    return image


def largest_difference(a: Image.Image, b: Image.Image) -> int:
    return max(ImageChops.difference(a, b).tobytes())


@pytest.mark.parametrize("weight", FILES)
@pytest.mark.parametrize("text", ["AVATAR, To Wavy.", "Größe Ωμέγα Жук “½”"])
def test_it_looks_as_freetype_sets_it(daemon: Daemon, weight: str, text: str) -> None:
    large = Image.new("L", (400 * 16, 40 * 16), 255)
    font = ImageFont.truetype(FILES[weight], 24 * 16)
    ImageDraw.Draw(large).text((5.25 * 16, 28.5 * 16), text, 0, font, "ls")
    ours = picture(daemon, item(text, at=[5.25, 28.5], size=24 * CAPITAL, weight=weight))
    assert largest_difference(ours, large.reduce(16)) < 40


def test_it_is_upright_under_either_origin(daemon: Daemon) -> None:
    down = picture(daemon, item("Lg\nj", at=[5, 12], size=9))
    up = picture(daemon, item("Lg\nj", at=[5, 28], size=9), origin="bottom-left")
    assert largest_difference(down, up) <= 1 and min(up.tobytes()) < 64


def test_a_small_size_is_a_large_one_scaled(daemon: Daemon) -> None:
    small = picture(daemon, item("9+", at=[1.25, 7], size=4.5), width=100, height=10, scale=4)
    assert largest_difference(small, picture(daemon, item("9+", at=[5, 28], size=18))) <= 1


@pytest.mark.parametrize(
    "anchor, low, high",
    [("baseline", 0, 20), ("top", -20, 0), ("middle", -10, 10), ("bottom", 7, 27)],
)
def test_a_capital_is_size_pixels_high(daemon: Daemon, anchor: str, low: int, high: int) -> None:
    assert extent(daemon, "H", size=21, vertical_align=anchor)[1::2] == (low, high)


@pytest.mark.parametrize("align, share", [("left", 0), ("center", 0.5), ("right", 1)])
def test_each_line_is_aligned_and_spaced(daemon: Daemon, align: str, share: float) -> None:
    """At this size a pixel is 100 of the font's units: H is 1540 wide, and a line 2384 high."""
    request = item("HH\r\nH", size=14.93, spacing=-1.5, align=align)
    first, second, third = daemon.op("text", request)["trace"]["rows"]
    edge = share - 0.5
    assert first["x"] == pytest.approx(edge - share * 29.3)
    assert second["x"] - first["x"] == pytest.approx(13.9)
    assert (third["x"], third["y"]) == pytest.approx((edge - share * 15.4, -0.5 - 23.84))


def test_an_item_sets_the_operations_pixels(daemon: Daemon) -> None:
    shown = item("Wavy\ngap", at=[-4, 30], size=17, spacing=-3)
    listed = [tuple(at) for at in daemon.op("text", shown)["result"]["pixels"]]
    assert len(listed) == len(set(listed))
    assert set(daemon.paint(shown)) == {(x, y) for x, y in listed if 0 <= x < 64 and y >= 0}


def test_overlapping_glyphs_blend_once_in_the_fill(daemon: Daemon) -> None:
    shown = item("HHH", at=[2, 9], size=30, spacing=-24, color="blue", fill="#ff000080")
    assert set(daemon.paint(shown).values()) == {"#ff7f7f"}


def test_letters_off_the_canvas_change_nothing_on_it(daemon: Daemon) -> None:
    shown = item("Turning round " * 9, size=15, transform=[{"rotate": 25}])
    part = picture(daemon, shown, width=90, height=40)
    whole = picture(daemon, shown, width=1400, height=700)
    assert largest_difference(part, whole.crop((0, 0, 90, 40))) <= 1


def test_a_letter_and_its_accents_are_the_composed_letter(daemon: Daemon) -> None:
    codes = [*range(0xC0, 0x250), *range(0x400, 0x460), *range(0x1E00, 0x1EFA)]
    text = "".join(map(chr, codes)) + "άέήϊΰἄᾷ"
    apart = unicodedata.normalize("NFD", text)
    assert len(apart) > len(text) + 400
    assert daemon.op("text", item(apart, size=3)) == daemon.op("text", item(text, size=3))


@pytest.mark.parametrize("letter", "xXWq")
def test_other_accents_are_centred_and_stacked(daemon: Daemon, letter: str) -> None:
    shape = pixels(daemon, item(letter, size=60))
    left, _, right, _ = extent(daemon, letter, size=60)
    for count in 1, 2:
        accented = pixels(daemon, item(letter + "\u0304" * count, size=60))
        xs, ys = zip(*(accented - shape))
        assert 1 < min(ys) - max(y for _, y in shape) < 15
        assert abs(min(xs) + max(xs) - left - right) <= 2
        shape = accented


def test_an_accent_takes_the_place_of_a_dot(daemon: Daemon) -> None:
    assert pixels(daemon, item("j\u0301")) == pixels(daemon, item("ȷ\u0301"))


def test_invisible_characters_are_left_out(daemon: Daemon) -> None:
    assert pixels(daemon, item("\ufeffA\u00adV\u200d❤\ufe0f")) == pixels(daemon, item("AV❤"))


@pytest.mark.parametrize(
    "op, fields, pointer, cause",
    [
        ("text", item("e\u0301 漢"), "/text", 'character 4 is "漢" (U+6F22)'),
        ("text", item("a\tb"), "/text", "character 2 is a tab"),
        ("text", item("a", size=0), "/size", "found 0"),
        ("text", item("a", direction="up"), "/direction", "bitmap stroke starburst"),
        ("text", item("H", size=100000), "", "pixels; the limit is"),
        ("text", {"text": "a", "size": 7.5}, "/size", 'unless the algorithm is "outline"'),
        ("text", {"text": "a", "spacing": -1}, "/spacing", "from 0"),
        ("text", {"text": "a", "weight": "bold"}, "/weight", "it is for: outline"),
        ("clip-text", {"text": "a", "window": "0,0;9,9", "font": "outline"}, "/font", "Allowed"),
    ],
)
def test_refusals(
    daemon: Daemon, op: str, fields: dict[str, Any], pointer: str, cause: str
) -> None:
    problem = daemon.post(f"/v1/ops/{op}", fields).problem()
    assert cause in problem["detail"] and problem.get("pointer", "") == pointer
