package org.nacre.viewer.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.nacre.mesher.job.Job;

/** Makes options that name files. Their names start from the folder of the job's input. */
final class FileOptions {
    private static final String FOLDER = " Names start from the model's folder.";

    private FileOptions() {}

    static Option<Job> one(
            String name,
            String help,
            String hint,
            Function<Job, Optional<Path>> getter,
            BiFunction<Job, Optional<Path>, Job> setter) {
        return Option.text(
                name,
                help + FOLDER,
                hint,
                job -> getter.apply(job).map(file -> shortened(file, job)).orElse(""),
                (job, text) -> setter.apply(job, Texts.optional(text, job.input()::resolveSibling)));
    }

    static Option<Job> several(
            String name, String help, Function<Job, List<Path>> getter, BiFunction<Job, List<Path>, Job> setter) {
        return several(
                name, help, getter, (file, names) -> names.apply(file), (text, paths) -> paths.apply(text), setter);
    }

    /** Items that have files in them. The writer and the reader are told how files are named. */
    static <I> Option<Job> several(
            String name,
            String help,
            Function<Job, List<I>> getter,
            BiFunction<I, Function<Path, String>, String> writer,
            BiFunction<String, Function<String, Path>, I> reader,
            BiFunction<Job, List<I>, Job> setter) {
        return Option.text(
                name,
                help + Texts.SEMICOLONS + FOLDER,
                "none",
                job -> Texts.joined(getter.apply(job), item -> writer.apply(item, file -> shortened(file, job))),
                (job, text) ->
                        setter.apply(job, Texts.items(text, item -> reader.apply(item, job.input()::resolveSibling))));
    }

    private static String shortened(Path file, Job job) {
        Path folder = job.input().getParent();
        return (folder != null && file.startsWith(folder) ? folder.relativize(file) : file).toString();
    }
}
