package org.nacre.viewer.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Redistribution;

class RedistributeOptionsTest {
    @Test
    void theSheetSetsEveryOptionAndCanSetItBack() {
        List<Option<Job>> options = RedistributeOptions.group().options();
        List<String> texts =
                List.of("a.q", "parabolic", "modified", "pressure, mach", "2.5", "7", "3", "20", "1:2,3-4,5; inlet");
        Job start = Job.redistribute(Path.of("a.xyz"));

        Job job = start;
        for (int i = 0; i < options.size(); i++) {
            job = options.get(i).setter().apply(job, texts.get(i));
            assertThat(options.get(i).getter().apply(job)).isEqualTo(texts.get(i));
        }

        assertThat(job.redistribution())
                .isEqualTo(Redistribution.AUTOMATIC
                        .withSolution(Path.of("a.q"))
                        .withMethod(Redistribution.Method.PARABOLIC)
                        .withWeights(Redistribution.Weights.MODIFIED)
                        .withVariables(List.of("pressure", "mach"))
                        .withStrength(2.5)
                        .withSmoothing(7)
                        .withWallLayers(3)
                        .withSharpAngle(20)
                        .withHolds(List.of("1:2,3-4,5", "inlet")));
        for (Option<Job> option : options) {
            job = option.setter().apply(job, option.getter().apply(start));
        }
        assertThat(job).isEqualTo(start);
    }
}
