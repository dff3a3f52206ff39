/** Points, curves and surfaces, and projection onto them. Nothing here knows of topology or files. */
package org.nacre.cad.geometry;
