package org.nacre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nacre.mesher.job.Recipes;
import picocli.CommandLine;

/** Holds the manual to the product, as far as that can be done without running its examples. */
class ManualTest {
    private static final Path ROOT = Path.of("..");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @Test
    void everyCommandThatItShowsIsAccepted() throws IOException {
        List<String> commands = matches("(?m)^ {4}(?:bin/|mpirun .* )?nacre ([^#\\n]*)", text().replace("\\\n", " "));
        assertThat(commands).hasSizeGreaterThan(10);
        for (String command : commands) {
            CommandLine.ParseResult parsed =
                    Nacre.commandLine().parseArgs(command.strip().split(" +"));
            if (parsed.subcommand().commandSpec().userObject() instanceof JobCommand job) {
                assertThat(job.job().input())
                        .as(command)
                        .hasFileName(Path.of(command.split(" ", -1)[1]).toFile().getName());
            }
        }
    }

    @Test
    void itHasEveryCommandAndOption() throws IOException {
        String text = text();
        Nacre.commandLine().getSubcommands().forEach((name, command) -> {
            assertThat(matches("nacre (\\w+)", text)).contains(name);
            assertThat(command.getCommandSpec().options())
                    .filteredOn(option -> !option.usageHelp() && !option.versionHelp())
                    .filteredOn(option -> Stream.of(option.names())
                            .allMatch(word ->
                                    matches("(" + word + ")(?![\\w-])", text).isEmpty()))
                    .extracting(option -> option.longestName())
                    .as("options of %s that the manual lacks", name)
                    .isEmpty();
        });
    }

    @Test
    void everyRecipeThatItShowsIsRead(@TempDir Path folder) throws IOException {
        List<String> recipes = matches("(?s)```toml\n(.*?)```", text());
        assertThat(recipes).isNotEmpty();
        for (String recipe : recipes) {
            assertThat(Recipes.read(Files.writeString(folder.resolve("job.toml"), recipe))
                            .outputs())
                    .isNotEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (String link : matches("\\]\\(([^):]+)\\)", Files.readString(page))) {
            String[] parts = link.split("#", -1);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(matches("(?m)^#+ (.*)", Files.readString(target)))
                        .map(title -> title.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .replace(' ', '-'))
                        .as(link)
                        .contains(parts[1]);
            }
        }
    }

    private static String text() throws IOException {
        var text = new StringBuilder();
        for (Path page : pages()) {
            text.append(Files.readString(page));
        }
        return text.toString();
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
