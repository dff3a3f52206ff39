package org.nacre.cli;

import org.jspecify.annotations.Nullable;
import org.nacre.mesher.job.Facets;
import picocli.CommandLine.Option;

/** The options behind {@link Facets}. */
final class FacetOptions {
    @Option(
            names = "--cap",
            order = 22,
            description = "Close the open ends of an STL or OBJ tube with the open patches cap_1, cap_2...")
    boolean cap;

    @Option(
            names = "--sharp-angle",
            paramLabel = "DEG",
            order = 23,
            description = "Keep the edges where facets bend by more. Default: ${DEFAULT-VALUE}.")
    double sharpAngle = Facets.AUTOMATIC.sharpAngle();

    @Option(
            names = "--remesh",
            negatable = true,
            order = 24,
            description = "Mesh an STL or OBJ surface anew. Default: yes, but for 'extrude' with no sizes.")
    @Nullable
    Boolean remesh;

    Facets facets() {
        Facets facets = Facets.AUTOMATIC.withCap(cap).withSharpAngle(sharpAngle);
        return remesh == null ? facets : facets.withRemesh(remesh);
    }
}
