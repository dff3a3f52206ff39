#!/usr/bin/env python3
"""Writes the surfaces that the recipes in this folder march."""
from math import cos, hypot, pi, sin, sqrt
from pathlib import Path

HERE = Path(__file__).parent


def write_plot3d(name, rows):
    lines = ["1", f"{len(rows[0])} {len(rows)} 1"]
    lines += [" ".join(f"{point[axis]:.8g}" for point in row) for axis in range(3) for row in rows]
    (HERE / name).write_text("\n".join(lines) + "\n")


def bump(x, y, radius=0.6, height=0.3):
    return x, y, height * cos(pi / 2 * hypot(x, y) / radius) ** 2 if hypot(x, y) < radius else 0


def three_quarter_circle():
    arc = [(cos(angle), sin(angle)) for angle in (pi / 2 + 1.5 * pi * i / 45 for i in range(46))]
    arc = [(round(x, 12), round(y, 12)) for x, y in arc]
    outline = arc + [(1 - i / 10, 0) for i in range(1, 11)] + [(0, i / 10) for i in range(1, 11)]
    # The seam lies in the middle of the arc, away from the corners.
    return outline[22:] + outline[1:23]


def naca0012(count=60):
    for i in range(-count, count + 1):
        x = (1 - cos(pi * i / count)) / 2
        y = 0.6 * (0.2969 * sqrt(x) - 0.126 * x - 0.3516 * x**2 + 0.2843 * x**3 - 0.1036 * x**4)
        yield f"{x:.7f} {round(y if i < 0 else -y, 7) + 0:.7f}"


write_plot3d("bump.xyz", [[bump(i / 10, j / 10) for i in range(-15, 16)] for j in range(-10, 11)])
write_plot3d("three-quarter-circle.xyz", [[(x, y, j / 2) for x, y in three_quarter_circle()] for j in range(6)])
(HERE / "naca0012.dat").write_text("\n".join(["NACA 0012", *naca0012()]) + "\n")
