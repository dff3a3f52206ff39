package org.nacre.viewer.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nacre.mesher.job.Job;
import org.nacre.mesher.job.Layers;
import org.nacre.mesher.job.PatchRule;
import org.nacre.mesher.mesh.Patch;

/** The options of one patch of a model. */
public record PatchOptions(Model model, String name) {
    private static final String SHARED = "as the job";
    private static final String OWN = "its own";

    /** All of them. */
    public List<Option.Group<Job>> groups() {
        List<Option<Job>> patch = List.of(
                Option.text("Name", "The patch's name in the solver.", "", job -> name, this::rename),
                Option.choice(
                        "Kind",
                        "Layers grow on a wall, and slide along the other kinds.",
                        Patch.Kind.class,
                        job -> patch(job).kind(),
                        (job, kind) -> PatchEdits.withKind(ruled(job), new Patch(name, kind))),
                Option.text(
                        "Faces",
                        "Numbers, ranges such as 3-9, names in the file, and planes such as x=0, parted by commas.",
                        "by name, or the rest",
                        this::faces,
                        this::withFaces),
                Option.text(
                        "Size",
                        "The length that edges aim for on this patch.",
                        SHARED,
                        job -> Optional.ofNullable(job.sizes().patchSizes().get(name))
                                .map(Texts::of)
                                .orElse(""),
                        (job, text) -> job.withSizes(
                                text.isBlank()
                                        ? Records.with(
                                                job.sizes(),
                                                "patchSizes",
                                                without(job.sizes().patchSizes()))
                                        : job.sizes().withSize(name, Texts.number(text)))));
        List<Option<Job>> layers = new ArrayList<>();
        layers.add(new Option<>(
                "Stack",
                "A change below gives this wall a stack of its own.",
                job -> "",
                List.of(SHARED, OWN),
                job -> job.layers().patches().containsKey(name) ? OWN : SHARED,
                (job, text) -> text.equals(OWN)
                        ? withStack(job, stack(job))
                        : job.withLayers(Records.with(
                                job.layers(), "patches", without(job.layers().patches())))));
        layers.addAll(Option.in(LayerOptions.stack(), this::stack, this::withStack));
        return List.of(new Option.Group<>("Patch", patch), new Option.Group<>("Layers", layers));
    }

    /** The patch as a job has it. */
    public Patch patch(Job job) {
        return model.patches(job).stream()
                .filter(patch -> patch.name().equals(name))
                .findFirst()
                .orElse(new Patch(name, Patch.Kind.WALL));
    }

    private Job rename(Job job, String text) {
        String wanted = text.strip();
        if (!wanted.equals(name)
                && model.patches(job).stream().anyMatch(patch -> patch.name().equals(wanted))) {
            throw new IllegalArgumentException("there is a patch '" + wanted + "' already");
        }
        return PatchEdits.rename(ruled(job), patch(job), wanted);
    }

    /** The job with a rule for this patch. One that is added comes first, so that it takes no face from another. */
    private Job ruled(Job job) {
        if (PatchEdits.hasRule(job, name)) {
            return job;
        }
        return job.withPatches(Stream.concat(
                        Stream.of(new PatchRule(patch(job), model.terms(job, name))), job.patches().stream())
                .toList());
    }

    private String faces(Job job) {
        return String.join(
                ", ",
                job.patches().stream()
                        .filter(rule -> rule.patch().name().equals(name))
                        .flatMap(rule -> rule.faces().stream())
                        .toList());
    }

    private Job withFaces(Job job, String text) {
        Stream<PatchRule> others =
                job.patches().stream().filter(rule -> !rule.patch().name().equals(name));
        return job.withPatches(Stream.concat(others, Stream.of(new PatchRule(patch(job), Texts.list(text, ","))))
                .toList());
    }

    private Layers stack(Job job) {
        return job.layers().patches().getOrDefault(name, Records.with(job.layers(), "patches", Map.of()));
    }

    private Job withStack(Job job, Layers stack) {
        return job.withLayers(job.layers().withPatch(name, stack));
    }

    private <V> Map<String, V> without(Map<String, V> values) {
        return PatchEdits.moved(values, name, Optional.empty());
    }
}
