"""Material Design Icons, filled and stroked, against librsvg at eight times the size."""
import os
import random
import re

import pytest
from daemon import ROOT
from librsvg import worst_pixels

SAMPLE = 400
PER_SHEET = 225
STYLES = {"filled": {"fill": "black", "stroke_width": 0}} | {
    f"{cap}-{join}": {"stroke_width": 1.5, "cap": cap, "join": join}
    for cap in ("butt", "round", "square")
    for join in ("miter", "round", "bevel")
}


@pytest.fixture(scope="module")
def icons():
    source = (ROOT / "build/icons/node_modules/@mdi/js/mdi.js").read_text()
    found = re.findall(r'export var (\w+) = "([^"]*)"', source)
    assert len(found) > 7000
    return found


@pytest.mark.parametrize("style", STYLES)
def test_icons_are_drawn_as_librsvg_draws_them(daemon, icons, style):
    chosen = icons if os.environ.get("EVERY") else random.Random(style).sample(icons, SAMPLE)
    worst = {}
    for first in range(0, len(chosen), PER_SHEET):
        names, paths = zip(*chosen[first : first + PER_SHEET])
        items = [{"op": "path", "d": d, **STYLES[style]} for d in paths]
        worst.update(zip(names, worst_pixels(daemon, items, cell=32, margin=4)))
    off = {name: round(gap, 2) for name, gap in worst.items() if gap > 0.25}
    print(f"\n{style}: {len(off)} of {len(worst)} are off by more than a quarter: {off}")
    assert len(off) <= len(worst) / 100
