import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.JobResult;
import org.nacre.mesher.job.Layers;
import org.nacre.mesher.job.Progress;

/** Meshes the inside of a STEP file: {@code java -cp ... StepToMesh.java part.step part.vtu}. See docs/plugins.md. */
public class StepToMesh {
    public static void main(String[] args) throws IOException {
        JobResult result = Job.mesh(Path.of(args[0]))
                .withLayers(Layers.AUTOMATIC.withCount(3))
                .withOutputs(List.of(Path.of(args[1])))
                .run(Progress.NONE);
        result.summary().forEach(System.out::println);
        result.warnings().forEach(System.err::println);
    }
}
