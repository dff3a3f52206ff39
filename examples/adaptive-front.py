"""The experiment of Chalasani and Thompson (Int. J. Numer. Meth. Engng 60, 2004, section 4) on a spool of our own.

Usage: python3 examples/adaptive-front.py FOLDER. It needs Matplotlib, and leaves meshes and adaptive-front.png there.
"""
import json
import math
import subprocess
import sys
from pathlib import Path

import matplotlib.pyplot as plt

NACRE = Path(__file__).resolve().parent.parent / "bin" / "nacre"
AROUND = 36
# The corners (x, radius) of the profile, each with the number of edges that lead to it: 36 in all.
PROFILE = [(0.0, 1.0, 0), (2.2, 1.0, 11), (2.2, 2.0, 5), (3.4, 2.0, 6), (4.2, 1.0, 6), (5.8, 1.0, 8)]
STACK = ["--layers", "15", "--first-height", "0.03", "--growth", "1.15"]


def write_spool(path: Path) -> None:
    """1296 quadrilaterals, with two convex and two concave rings and open ends."""
    rings = [PROFILE[0][:2]]
    for (x0, r0, _), (x1, r1, edges) in zip(PROFILE, PROFILE[1:]):
        rings += [(x0 + (x1 - x0) * i / edges, r0 + (r1 - r0) * i / edges) for i in range(1, edges + 1)]
    turns = [2 * math.pi * j / AROUND for j in range(AROUND)]
    lines = [f"v {x} {r * math.cos(turn)} {r * math.sin(turn)}" for x, r in rings for turn in turns]
    for ring in range(len(rings) - 1):
        for j in range(AROUND):
            first, second = 1 + ring * AROUND + j, 1 + ring * AROUND + (j + 1) % AROUND
            lines.append(f"f {first} {second} {second + AROUND} {first + AROUND}")
    path.write_text("\n".join(lines) + "\n")


def fronts(folder: Path, name: str, options: list[str]) -> list[dict[str, float]]:
    """The shape of the front after each layer."""
    command = [str(NACRE), "extrude", "spool.obj", *STACK, *options, "-o", f"{name}.vtu", "--report", f"{name}.json"]
    subprocess.run(command, cwd=folder, check=True)
    return json.loads((folder / f"{name}.json").read_text())["fronts"]


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    write_spool(folder / "spool.obj")
    runs = {"the wall's faces": fronts(folder, "plain", []), "--adapt-front": fronts(folder, "adapted", ["--adapt-front"])}
    figure, charts = plt.subplots(1, 2, figsize=(9, 3.2), layout="constrained")
    for chart, key in zip(charts, ("aspect_ratio", "marching_ratio")):
        for label, shapes in runs.items():
            chart.plot(range(1, len(shapes) + 1), [shape[key] for shape in shapes], marker="o", label=label)
        chart.set(xlabel="layer", ylabel="worst " + key.replace("_", " "), ylim=0, xticks=range(1, 16, 2))
    charts[0].legend()
    figure.savefig(folder / "adaptive-front.png", dpi=100)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
