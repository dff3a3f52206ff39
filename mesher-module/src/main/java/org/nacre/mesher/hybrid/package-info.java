/**
 * Joins the steps into a mesh of a whole domain: layers on the walls, new meshes on the faces that they slide along,
 * and tetrahedra in the <em>core</em> that is left.
 */
package org.nacre.mesher.hybrid;
