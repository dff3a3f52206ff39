"""Has meshio and Gmsh write house.msh2, in the current folder, in the solvers' formats, and Gmsh a periodic cube."""
import gmsh
import meshio

house = meshio.read("house.msh2", "gmsh")
cells = [block for block in house.cells if block.type not in ("triangle", "quad")]
for ending in "mesh", "meshb", "su2", "ugrid", "b8.ugrid", "lb4.ugrid", "lr8.ugrid", "lb8l.ugrid":
    meshio.write("meshio." + ending, meshio.Mesh(house.points, cells))

triangles = [block for block in house.cells if block.type == "triangle"]
meshio.write("meshio.obj", meshio.Mesh(house.points, triangles))

gmsh.initialize(readConfigFiles=False)
gmsh.option.setNumber("General.Terminal", 0)
gmsh.merge("house.msh2")
gmsh.write("gmsh.su2")
gmsh.write("gmsh.unv")
gmsh.write("gmsh.stl")

gmsh.clear()
model = gmsh.model
model.occ.addBox(0, 0, 0, 1, 1, 1)
model.occ.synchronize()
model.mesh.setPeriodic(2, [2], [1], [1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1])
for dimension, entity, name in (2, 1, "left"), (2, 2, "right"), (3, 1, "fluid"):
    model.setPhysicalName(dimension, model.addPhysicalGroup(dimension, [entity]), name)
gmsh.option.setNumber("Mesh.MeshSizeMax", 0.4)
model.mesh.generate(3)
gmsh.write("periodic.msh")
