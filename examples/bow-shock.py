"""Solves the Euler equations for Mach 3 flow at a cylinder, as a case for `nacre redistribute`.

    python3 bow-shock.py a    makes the grid a.xyz and the solution a.q or, if they exist, goes on from them

The scheme is of first order, with HLL fluxes and local time steps.
"""
import sys
from pathlib import Path

import numpy as np

GAMMA, MACH, STEPS = 1.4, 3.0, 3000
FREE = np.array([1, MACH, 0, 1 / (GAMMA * (GAMMA - 1)) + MACH**2 / 2])


def read(path, skip):
    numbers = np.array(path.read_text().split(), float)
    return numbers[4 + skip:].reshape(-1, int(numbers[2]), int(numbers[1]))


def write(path, header, values):
    np.savetxt(path, values.ravel(), "%.17g", header=f"1\n{values.shape[2]} {values.shape[1]} 1{header}", comments="")


def means(values):
    return (values[:, 1:, 1:] + values[:, :-1, 1:] + values[:, 1:, :-1] + values[:, :-1, :-1]) / 4


def flux(q, side):
    """The flux through some sides, and the slowest and the fastest wave."""
    pressure = (GAMMA - 1) * (q[3] - (q[1]**2 + q[2]**2) / (2 * q[0]))
    flow = (q[1:3] * side).sum(0) / q[0]
    sound = np.sqrt(GAMMA * pressure / q[0]) * np.hypot(*side)
    return q * flow + pressure * np.array([0 * flow, *side, flow]), flow - sound, flow + sound


def hll(left, right, side):
    (f, a, b), (g, c, d) = flux(left, side), flux(right, side)
    low, high = np.minimum(np.minimum(a, c), 0), np.maximum(np.maximum(b, d), 0)
    return (high * f - low * g + low * high * (right - left)) / (high - low), np.maximum(high, -low)


def solve(xy, q):
    """The wall is at the first j, and the free stream at the last."""
    turn = np.array([1, -1])[:, None, None]
    across_i, across_j = turn * np.diff(xy, axis=1)[::-1], -turn * np.diff(xy, axis=2)[::-1]
    normal = across_j[:, 0] / np.hypot(*across_j[:, 0])
    for _ in range(STEPS):
        ghosts = np.pad(q, ((0, 0), (1, 1), (1, 1)), "edge")
        ghosts[:, -1] = FREE[:, None]
        ghosts[1:3, 0, 1:-1] -= 2 * (q[1:3, 0] * normal).sum(0) * normal
        f, u = hll(ghosts[:, 1:-1, :-1], ghosts[:, 1:-1, 1:], across_i)
        g, v = hll(ghosts[:, :-1, 1:-1], ghosts[:, 1:, 1:-1], across_j)
        q = q - 1.4 * (np.diff(f, axis=2) + np.diff(g, axis=1)) / (u[:, 1:] + u[:, :-1] + v[1:] + v[:-1])
    return means(np.pad(q, ((0, 0), (1, 1), (1, 1)), "edge"))


def main(grid, solution):
    if grid.exists():
        xy, q = read(grid, 0)[:2], means(read(solution, 4)[[0, 1, 2, 4]])
    else:
        share, angle = np.meshgrid(np.linspace(0, 1, 41), np.linspace(-np.pi / 2, np.pi / 2, 61), indexing="ij")
        xy = np.array([-(1 + 1.6 * share) * np.cos(angle), (1 + 3.4 * share) * np.sin(angle)])
        q = FREE[:, None, None] * np.ones((40, 60))
        write(grid, "", np.insert(xy, 2, 0, axis=0))
    write(solution, f"\n{MACH} 0 0 0", np.insert(solve(xy, q), 3, 0, axis=0))


main(Path(sys.argv[1] + ".xyz"), Path(sys.argv[1] + ".q"))
