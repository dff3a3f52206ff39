/**
 * Layers of prisms and hexahedra on a surface mesh, after Thompson, Chalasani and Soni, "Generation of volume meshes
 * by extrusion from surface meshes of arbitrary topology", 9th International Meshing Roundtable, 2000.
 *
 * <p>A <em>column</em> is the line of points above one vertex of the wall, a <em>level</em> the points of all columns
 * after some layers, and the <em>front</em> the last level. {@link org.nacre.mesher.layers.Extruder} drives the work.
 */
package org.nacre.mesher.layers;
