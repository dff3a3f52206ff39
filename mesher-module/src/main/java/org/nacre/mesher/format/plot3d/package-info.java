/** Plot3D's structured grids and solutions. */
package org.nacre.mesher.format.plot3d;
