"""Gmsh as the peer, and as the judge of both meshes.

    peer.py mesh CAD OUT.msh DIMENSION SIZE     on two threads, with HXT for tetrahedra
    peer.py judge MESH.msh DIMENSION            prints the count, and the mean and least mean ratio, as JSON
"""
import itertools
import json
import sys

import gmsh
import numpy as np

CHUNK = 200_000


def mesh(cad: str, output: str, dimension: str, size: str) -> None:
    for name, value in {"General.NumThreads": 2, "Mesh.Binary": 1, "Mesh.Algorithm3D": 10,
                        "Mesh.MeshSizeMax": float(size), "Mesh.MeshSizeMin": float(size) / 10}.items():
        gmsh.option.setNumber(name, value)
    gmsh.model.occ.importShapes(cad)
    gmsh.model.occ.synchronize()
    gmsh.model.mesh.generate(int(dimension))
    gmsh.write(output)


def mean_ratios(corners: np.ndarray) -> np.ndarray:
    """1 for a regular triangle or tetrahedron, and 0 for a flat or inverted one."""
    pairs = itertools.combinations(range(corners.shape[1]), 2)
    squares = sum(((corners[:, i] - corners[:, j]) ** 2).sum(1) for i, j in pairs)
    edges = corners[:, 1:] - corners[:, :1]
    normals = np.cross(edges[:, 0], edges[:, 1])
    if corners.shape[1] == 3:
        return 2 * 3 ** 0.5 * np.linalg.norm(normals, axis=1) / squares
    return 12 * (np.maximum((normals * edges[:, 2]).sum(1), 0) / 2) ** (2 / 3) / squares


def judge(file: str, dimension: str) -> None:
    gmsh.open(file)
    tags, coordinates, _ = gmsh.model.mesh.getNodes()
    points = np.zeros((int(tags.max()) + 1, 3))
    points[tags] = coordinates.reshape(-1, 3)
    kind = {"2": 2, "3": 4}[dimension]
    elements = gmsh.model.mesh.getElementsByType(kind)[1].reshape(-1, int(dimension) + 1)
    ratios = np.concatenate([mean_ratios(points[elements[i:i + CHUNK]]) for i in range(0, len(elements), CHUNK)])
    print(json.dumps({"elements": len(elements), "mean": ratios.mean(), "least": ratios.min()}))


if __name__ == "__main__":
    gmsh.initialize(readConfigFiles=False)
    gmsh.option.setNumber("General.Terminal", 0)
    {"mesh": mesh, "judge": judge}[sys.argv[1]](*sys.argv[2:])
