package org.nacre.viewer.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
                .isEqualTo(new Redistribution(
                        Optional.of(Path.of("a.q")),
                        Redistribution.Method.PARABOLIC,
                        Redistribution.Weights.MODIFIED,
                        List.of("pressure", "mach"),
                        2.5,
                        7,
                        3,
                        20,
                        List.of("1:2,3-4,5", "inlet")));
        for (Option<Job> option : options) {
            job = option.setter().apply(job, option.getter().apply(start));
        }
        assertThat(job).isEqualTo(start);
    }
}
