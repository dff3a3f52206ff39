/** The coordinates of airfoils. */
package org.nacre.mesher.format.airfoil;
