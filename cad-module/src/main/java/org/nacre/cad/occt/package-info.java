/** The OpenCASCADE kernel, which runs in a child process, and the decoding of its reply. Not exported. */
package org.nacre.cad.occt;
