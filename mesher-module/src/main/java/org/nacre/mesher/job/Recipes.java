package org.nacre.mesher.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.nacre.mesher.format.io.Failures;
import org.nacre.mesher.format.io.Staging;
import org.nacre.mesher.format.io.TextInput;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/**
 * Saves a {@link Job} as a TOML file, and reads it back. Paths in a recipe start from its own folder, so a project can
 * be moved. The number of threads is not saved, since it does not change the mesh.
 */
public final class Recipes {
    /** The version of the format that is written. Every earlier one must stay readable. */
    static final int FORMAT = 1;

    private Recipes() {}

    /**
     * Reads a recipe.
     *
     * @throws IOException with the file, the line and the cause, if it cannot be read or holds an unknown key
     */
    public static Job read(Path file) throws IOException {
        try {
            if (!Files.isRegularFile(file)) {
                throw new IOException("there is no such file");
            }
            TomlParseResult toml = Toml.parse(TextInput.whole(file));
            for (TomlParseError error : toml.errors()) {
                throw new IOException("line " + error.position().line() + ": " + error.getMessage());
            }
            return RecipeReader.job(RecipeTable.root(toml), folderOf(file));
        } catch (IOException | IllegalArgumentException e) {
            throw Failures.of("read", file, e);
        }
    }

    /** Writes a recipe. An earlier file is replaced only by a complete one. */
    public static void write(Job job, Path file) throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".toml") || Files.isDirectory(file)) {
            throw new IOException("Cannot write " + file + ": a recipe is a file whose name ends in .toml");
        }
        try (Staging staging = new Staging()) {
            // The draft creates the folder, whose real name the paths may need.
            Path draft = staging.draftOfFile(file);
            Files.writeString(draft, new RecipeWriter(job, folderOf(file)).text());
            staging.commit();
        } catch (IOException e) {
            throw Failures.of("write", file, e);
        }
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }
}
