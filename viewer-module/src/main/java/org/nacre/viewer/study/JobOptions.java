package org.nacre.viewer.study;

import static org.nacre.mesher.job.Job.Task.ADAPT;
import static org.nacre.mesher.job.Job.Task.EXTRUDE;
import static org.nacre.mesher.job.Job.Task.GRID;
import static org.nacre.mesher.job.Job.Task.MARCH;
import static org.nacre.mesher.job.Job.Task.MESH;
import static org.nacre.mesher.job.Job.Task.REDISTRIBUTE;
import static org.nacre.mesher.job.Job.Task.SURFACE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.WallUnits;

/** Which options the sheet of a job shows, and under which headings. What range each has is the job's business. */
public final class JobOptions {
    private static final Set<Job.Task> ALL = Set.of(Job.Task.values());

    /** The tasks that triangulate a model. */
    private static final Set<Job.Task> TRIANGLES = Set.of(SURFACE, EXTRUDE, MESH);

    private static final Set<Job.Task> LAYERS = Set.of(EXTRUDE, MESH, MARCH);
    private static final Set<Job.Task> TRIANGLES_AND_MARCH = Set.of(SURFACE, EXTRUDE, MESH, MARCH);
    private static final Set<Job.Task> ON_A_MODEL = Set.of(SURFACE, EXTRUDE, MESH, GRID, MARCH);

    /** In the order of the sheet, so those that most jobs leave alone come last. */
    private static final List<Rows> SHEET = List.of(
            new Rows("Job", ALL, List.of(task())),
            new Rows("Job", ALL, ModelOptions.unit()),
            new Rows("Job", TRIANGLES, ModelOptions.farField()),
            new Rows("Job", TRIANGLES_AND_MARCH, ModelOptions.symmetry()),
            new Rows(
                    "Job",
                    ALL,
                    List.of(FileOptions.several(
                            "Outputs", "Files that every run writes.", Job::outputs, Job::withOutputs))),
            new Rows("Sizes", TRIANGLES, SizeOptions.common()),
            new Rows("Layers", LAYERS, Option.in(LayerOptions.stack(), Job::layers, Job::withLayers)),
            new Rows("Layers", Set.of(EXTRUDE, MARCH), LayerOptions.side()),
            new Rows("Layers", Set.of(EXTRUDE), LayerOptions.sideDirection()),
            new Rows("Layers", Set.of(EXTRUDE, MESH), LayerOptions.front()),
            new Rows("Refinement", TRIANGLES, SizeOptions.refinement()),
            new Rows("March", Set.of(MARCH), MarchOptions.all()),
            new Rows("Grid", ON_A_MODEL, GridOptions.faces()),
            new Rows("Grid", Set.of(GRID, MARCH), GridOptions.points()),
            new Rows("Adapt", Set.of(ADAPT), AdaptOptions.metric()),
            new Rows("Boundary", Set.of(ADAPT), AdaptOptions.boundary()),
            new Rows("Redistribute", Set.of(REDISTRIBUTE), RedistributeOptions.all()),
            new Rows("Model", TRIANGLES_AND_MARCH, ModelOptions.periodic()),
            new Rows("Model", ON_A_MODEL, ModelOptions.reading()),
            new Rows("STL and OBJ", TRIANGLES, ModelOptions.facets()));

    private record Rows(String heading, Set<Job.Task> tasks, List<Option<Job>> options) {}

    private JobOptions() {}

    /** Those of a job's task, and any others that are set: the task may refuse them, so they must be within reach. */
    public static List<Option.Group<Job>> groups(Job job) {
        Job plain = Job.mesh(job.input());
        Map<String, List<Option<Job>>> groups = new LinkedHashMap<>();
        for (Rows rows : SHEET) {
            for (Option<Job> option : rows.options()) {
                if (rows.tasks().contains(job.task())
                        || !option.getter().apply(job).equals(option.getter().apply(plain))) {
                    groups.computeIfAbsent(rows.heading(), heading -> new ArrayList<>())
                            .add(option);
                }
            }
        }
        return groups.entrySet().stream()
                .map(group -> new Option.Group<>(group.getKey(), List.copyOf(group.getValue())))
                .toList();
    }

    /** Whether a job triangulates a model. Only then has it an estimate, and patches that the user names. */
    public static boolean triangulates(Job job) {
        return TRIANGLES.contains(job.task());
    }

    /** Whether a job has a stack of layers. */
    public static boolean hasLayers(Job job) {
        return LAYERS.contains(job.task());
    }

    /** A job whose first height follows from a flow. */
    public static Job withFlow(Job job, WallUnits flow) {
        return job.withLayers(Records.with(job.layers(), "firstHeight", OptionalDouble.empty())
                .withWallUnits(flow));
    }

    static Job withTask(Job job, Job.Task task) {
        return Records.with(job, "task", task);
    }

    private static Option<Job> task() {
        return Option.choice(
                "Task",
                "What to make, as with the command of that name. The sheet shows the options of this task.",
                Job.Task.class,
                Job::task,
                JobOptions::withTask);
    }
}
