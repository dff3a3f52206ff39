/** The universal file of I-DEAS, which jCAE, SALOME and Gmsh exchange. */
package org.nacre.mesher.format.unv;
