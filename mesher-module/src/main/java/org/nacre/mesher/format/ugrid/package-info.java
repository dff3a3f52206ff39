/** AFLR's UGRID, with FUN3D's file of boundary conditions. */
package org.nacre.mesher.format.ugrid;
