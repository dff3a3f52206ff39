/** CGNS in HDF5 files, with unstructured or structured zones. The jhdf library reads the HDF5. */
package org.nacre.mesher.format.cgns;
