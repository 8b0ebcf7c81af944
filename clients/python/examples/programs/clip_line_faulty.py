"""Liang-Barsky that passes over an edge parallel to the line, even if the line is outside it."""
import sys

x0, y0, x1, y1, xmin, ymin, xmax, ymax = map(float, sys.stdin.read().split())
dx, dy = x1 - x0, y1 - y0
enter, leave = 0.0, 1.0
for p, q in (-dx, x0 - xmin), (dx, xmax - x0), (-dy, y0 - ymin), (dy, ymax - y0):
    if p < 0:
        enter = max(enter, q / p)
    elif p > 0:
        leave = min(leave, q / p)

if enter > leave:
    print("rejected")
else:
    for u in enter, leave:
        print(f"({x0 + u * dx:.4f}, {y0 + u * dy:.4f})")
