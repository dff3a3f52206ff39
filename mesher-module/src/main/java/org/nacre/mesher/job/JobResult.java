package org.nacre.mesher.job;

import java.util.List;
import java.util.Map;
import org.nacre.mesher.mesh.Mesh;

/** A valid mesh, and what there is to say about it. */
public final class JobResult {
    private final Mesh mesh;
    private final Figures figures;
    private final List<String> warnings;

    JobResult(Mesh mesh, Figures figures, List<String> warnings) {
        this.mesh = mesh;
        this.figures = figures;
        this.warnings = List.copyOf(warnings);
    }

    /** The mesh. */
    public Mesh mesh() {
        return mesh;
    }

    /** A few lines of text for the user. */
    public List<String> summary() {
        return figures.lines();
    }

    /** Every figure of the summary under its report key. Values are numbers, strings, lists and maps, as in JSON. */
    public Map<String, Object> figures() {
        return figures.values();
    }

    /** What the user should know although the job succeeded: one sentence each. */
    public List<String> warnings() {
        return warnings;
    }
}
