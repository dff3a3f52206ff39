/** Reading CAD files. Start at {@link org.nacre.cad.kernel.CadFiles}. */
package org.nacre.cad.kernel;
