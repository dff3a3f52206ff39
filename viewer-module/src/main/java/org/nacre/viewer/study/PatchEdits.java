package org.nacre.viewer.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.PatchRule;
import org.nacre.mesher.job.PeriodicRule;
import org.nacre.mesher.mesh.Patch;

/** Changes a job's patches, and keeps their sizes and stacks with them. */
public final class PatchEdits {
    private PatchEdits() {}

    /** Gives faces to a patch, which is made if it is new. A patch that is left with no rule goes. */
    public static Job assign(Job job, Patch patch, List<String> faces) {
        List<PatchRule> rules = new ArrayList<>();
        for (PatchRule rule : withKind(job, patch).patches()) {
            List<String> rest =
                    rule.faces().stream().filter(term -> !faces.contains(term)).toList();
            if (!rest.isEmpty()) {
                rules.add(new PatchRule(rule.patch(), rest));
            }
        }
        // The last rule wins, so only that one can take the faces in.
        boolean joins = !rules.isEmpty() && rules.get(rules.size() - 1).patch().equals(patch);
        Stream<String> earlier = joins ? rules.remove(rules.size() - 1).faces().stream() : Stream.empty();
        rules.add(new PatchRule(patch, Stream.concat(earlier, faces.stream()).toList()));
        Job changed = job.withPatches(rules);
        for (PatchRule rule : job.patches()) {
            changed = hasRule(changed, rule.patch().name())
                    ? changed
                    : remove(changed, rule.patch().name());
        }
        return changed;
    }

    /** Takes away a patch's rules, size and stack. */
    public static Job remove(Job job, String name) {
        return moveOptions(job, name, Optional.empty())
                .withPatches(job.patches().stream()
                        .filter(rule -> !rule.patch().name().equals(name))
                        .toList());
    }

    /** Whether a patch is there because a rule says so. */
    public static boolean hasRule(Job job, String name) {
        return job.patches().stream().anyMatch(rule -> rule.patch().name().equals(name));
    }

    static Job withKind(Job job, Patch patch) {
        return replace(job, patch.name(), patch);
    }

    static Job rename(Job job, Patch patch, String name) {
        return moveOptions(replace(job, patch.name(), new Patch(name, patch.kind())), patch.name(), Optional.of(name));
    }

    /** Moves a patch's size, stack and periodic pair to another name, or drops them. */
    private static Job moveOptions(Job job, String from, Optional<String> to) {
        UnaryOperator<String> renamed = name -> name.equals(from) ? to.orElseThrow() : name;
        List<PeriodicRule> pairs = job.periodic().stream()
                .filter(pair -> to.isPresent()
                        || !(pair.first().equals(from) || pair.second().equals(from)))
                .map(pair -> Records.with(
                        Records.with(pair, "first", renamed.apply(pair.first())),
                        "second",
                        renamed.apply(pair.second())))
                .toList();
        return job.withPeriodic(pairs)
                .withSizes(Records.with(
                        job.sizes(), "patchSizes", moved(job.sizes().patchSizes(), from, to)))
                .withLayers(
                        Records.with(job.layers(), "patches", moved(job.layers().patches(), from, to)));
    }

    static <V> Map<String, V> moved(Map<String, V> values, String from, Optional<String> to) {
        Map<String, V> copy = new LinkedHashMap<>(values);
        Optional.ofNullable(copy.remove(from)).ifPresent(value -> to.ifPresent(name -> copy.put(name, value)));
        return copy;
    }

    private static Job replace(Job job, String name, Patch patch) {
        return job.withPatches(job.patches().stream()
                .map(rule -> rule.patch().name().equals(name) ? new PatchRule(patch, rule.faces()) : rule)
                .toList());
    }
}
