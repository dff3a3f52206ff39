/** Gmsh's MSH format, version 4.1. */
package org.nacre.mesher.format.gmsh;
