#!/usr/bin/python3
"""Adapts a mesh to Mach 2 flow over a wedge of 15 degrees, in turn with OpenFOAM's rhoCentralFoam.

    examples/wedge/run.py FOLDER [ROUNDS]

Prints the errors against the exact oblique shock, and draws them with the meshes in FOLDER/wedge.png.
Needs Debian's openfoam, python3-matplotlib and python3-vtk9. NACRE names another nacre command than this checkout's.
"""
import math
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

HERE = Path(__file__).resolve().parent
NACRE = os.environ.get("NACRE", HERE.parent.parent / "bin" / "nacre")
MACH, GAMMA, WEDGE = 2.0, 1.4, math.radians(15)
FRONT, HEIGHT, DEPTH = -0.3, 1.3, 0.1  # the wedge runs from x = 0 to 1
SIZE, COMPLEXITY = 0.06, 500


@dataclass
class Round:
    side: np.ndarray  # the triangles at z = 0, as x and y of their corners
    side_pressure: np.ndarray
    cells: int
    angle_error: float  # in degrees
    ratio_error: float  # a share of the exact ratio
    field_error: float  # the mean over the domain, as a share of the jump


def exact_shock() -> tuple[float, float]:
    """The angle of the weak shock and its pressure ratio."""
    low, high = math.asin(1 / MACH), math.radians(64)
    for _ in range(60):
        angle = (low + high) / 2
        normal = (MACH * math.sin(angle)) ** 2
        turn = math.atan(2 / math.tan(angle) * (normal - 1) / (MACH**2 * (GAMMA + math.cos(2 * angle)) + 2))
        low, high = (angle, high) if turn < WEDGE else (low, angle)
    return angle, 1 + 2 * GAMMA / (GAMMA + 1) * (normal - 1)


def write_domain(file: Path) -> None:
    outline = [(FRONT, 0), (0, 0), (1, math.tan(WEDGE)), (1, HEIGHT), (FRONT, HEIGHT)]
    lines = [f"v {x} {y} {z}" for z in (0, DEPTH) for x, y in outline]
    for i, patch in enumerate(["floor", "floor", "outlet", "inlet", "inlet"]):
        j = (i + 1) % 5
        lines += [f"g {patch}", f"f {i + 1} {j + 1} {j + 6} {i + 6}"]
    file.write_text("\n".join([*lines, "g sides", "f 5 4 3 2 1", "f 6 7 8 9 10", ""]))


def run(log: Path, *command: object) -> None:
    environment = {"WM_PROJECT_DIR": "/usr/share/openfoam", **os.environ}
    with log.open("w") as out:
        if subprocess.run(list(map(str, command)), stdout=out, stderr=out, env=environment, check=False).returncode:
            sys.exit(f"{command[0]} failed; see {log}")


def measure(file: Path) -> Round:
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(file))
    reader.Update()
    grid = reader.GetOutput()
    count = int((vtk_to_numpy(grid.GetCellTypesArray()) == 10).sum())  # the tetrahedra come first
    corners = vtk_to_numpy(grid.GetCells().GetConnectivityArray())[:4 * count].reshape(-1, 4)
    tets = vtk_to_numpy(grid.GetPoints().GetData())[corners]
    pressure = vtk_to_numpy(grid.GetCellData().GetArray("p"))[:count]
    volume = np.linalg.det(tets[:, 1:] - tets[:, :1]) / 6

    # Points spread over each cell, so that a cell which the shock cuts counts on both sides.
    x, y, _ = np.einsum("tsk,tki->its", np.random.default_rng(1).dirichlet(np.ones(4), (count, 256)), tets)
    angle, ratio = exact_shock()
    polar, radius = np.arctan2(y, x), np.hypot(x, y)
    ring = volume[:, None] * ((radius > 0.5) & (radius < 0.95))
    behind = ring * (polar < angle - math.radians(12))
    found_ratio = (behind * pressure[:, None]).sum() / behind.sum()
    # A sharp shock at this angle gives the same mean pressure between the wedge and the vertical.
    sector = ring * (polar < math.pi / 2)
    raised = (sector * (pressure[:, None] - 1)).sum() / (found_ratio - 1)
    order = np.argsort(polar, axis=None)
    found_angle = polar.ravel()[order[np.searchsorted(np.cumsum(sector.ravel()[order]), raised)]]
    error = abs(pressure[:, None] - np.where(polar < angle, ratio, 1)).mean(1) @ volume / volume.sum()

    low = tets[:, :, 2] < 1e-12
    on_side = low.sum(1) == 3
    return Round(tets[on_side][low[on_side]].reshape(-1, 3, 3)[:, :, :2], pressure[on_side], count,
                 abs(math.degrees(found_angle - angle)), abs(found_ratio / ratio - 1), error / (ratio - 1))


def draw(rounds: list[Round], file: Path) -> None:
    figure, (first, last, errors) = plt.subplots(1, 3, figsize=(12, 4), layout="constrained")
    for axes, number in ((first, 0), (last, len(rounds) - 1)):
        shown = rounds[number]
        x, y = shown.side.reshape(-1, 2).T
        axes.tripcolor(x, y, np.arange(len(x)).reshape(-1, 3), facecolors=shown.side_pressure, cmap="Oranges",
                       vmin=1, vmax=3.2, edgecolors="black", linewidth=0.25)
        axes.set(aspect="equal", title=f"Round {number}: {shown.cells:,} cells, pressure")
        axes.axis("off")
    errors.semilogy([100 * each.field_error for each in rounds], "o-", label="pressure field, % of the jump")
    errors.semilogy([100 * each.ratio_error for each in rounds], "s-", label="pressure ratio, %")
    errors.semilogy([each.angle_error for each in rounds], "^-", label="shock angle, degrees")
    errors.set(xlabel="Round", xticks=range(len(rounds)), title="Error against the exact shock")
    errors.legend()
    figure.savefig(file, dpi=90)


def main(folder: Path, count: int) -> None:
    if folder.exists() and any(folder.iterdir()):
        sys.exit(f"{folder} is not empty")
    case = folder / "round0"
    shutil.copytree(HERE / "case", case)
    write_domain(folder / "wedge.obj")
    run(folder / "mesh0.log", NACRE, "mesh", folder / "wedge.obj", "--layers", 0, "--size", SIZE, "--sharp-angle", 10,
        "--patch", "inlet:open=inlet", "--patch", "outlet:open=outlet", "-o", case / "wedge.foam")
    rounds = []
    print("Round   Cells  Field %  Ratio %  Angle, degrees")
    for number in range(count + 1):
        if number > 0:
            solved, case = case, folder / f"round{number}"
            run(folder / f"mesh{number}.log", NACRE, "adapt", solved, "--field", "p", "--complexity", COMPLEXITY,
                "--max-size", 0.15, "--min-size", 0.002, "-o", case / "wedge.foam")
        run(case / "solver.log", "rhoCentralFoam", "-case", case)
        run(case / "convert.log", NACRE, "convert", case, "--solution", case, "-o", case / "flow.vtu")
        rounds.append(now := measure(case / "flow.vtu"))
        print(f"{number:5} {now.cells:7} {100 * now.field_error:8.3f} {100 * now.ratio_error:8.3f}"
              f" {now.angle_error:8.3f}", flush=True)
    draw(rounds, folder / "wedge.png")


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve(), int(sys.argv[2]) if len(sys.argv) == 3 else 5)
