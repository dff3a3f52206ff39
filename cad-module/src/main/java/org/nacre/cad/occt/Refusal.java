package org.nacre.cad.occt;

/** The cause for which a file is not read, as a clause. {@link OcctKernel} adds the file's name. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    Refusal(String cause) {
        super(cause);
    }
}
