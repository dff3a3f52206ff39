package org.nacre.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the promise that programs keep working: every exported member, command and option is recorded, and none may
 * go. To record additions, copy {@code target/interface.txt} over {@code src/test/resources/interface.txt}.
 */
class ReleasedInterfaceTest {
    private static final Path RECORD = Path.of("src/test/resources/interface.txt");

    @Test
    void nothingRecordedIsGoneAndNothingIsExportedUnrecorded() throws IOException {
        List<String> present =
                Stream.concat(members(), options()).sorted().distinct().toList();
        Files.write(Path.of("target/interface.txt"), present);
        List<String> recorded = Files.readAllLines(RECORD);
        assertThat(recorded.stream().filter(line -> !present.contains(line)))
                .as("released, and now gone")
                .isEmpty();
        assertThat(present.stream().filter(line -> !recorded.contains(line)))
                .as("new, and not yet in %s", RECORD)
                .isEmpty();
    }

    private static Stream<String> members() {
        return new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("org.nacre.cad", "org.nacre.mesher")
                        .stream()
                        .filter(type -> ArchitectureTest.EXPORTED.contains(type.getPackageName()))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(ReleasedInterfaceTest::isVisible)
                        .flatMap(type -> Stream.of(
                                        Stream.of(type.toGenericString()),
                                        Stream.ofNullable(type.getSuperclass())
                                                .filter(parent -> !List.of(Object.class, Record.class, Enum.class)
                                                        .contains(parent))
                                                .map(parent -> "extends " + parent.getName()),
                                        Stream.of(type.getGenericInterfaces())
                                                .map(parent -> "implements " + parent.getTypeName()),
                                        Stream.of(type.getDeclaredFields())
                                                .filter(ReleasedInterfaceTest::isVisible)
                                                .map(Field::toGenericString),
                                        Stream.<Executable[]>of(
                                                        type.getDeclaredConstructors(), type.getDeclaredMethods())
                                                .flatMap(Stream::of)
                                                .filter(member -> isVisible(member)
                                                        && !member.getName()
                                                                .matches("equals|hashCode|toString|values|valueOf"))
                                                .map(Executable::toGenericString))
                                .flatMap(lines -> lines)
                                .map(line -> type.getName() + ": "
                                        + line.replace(type.getName() + ".", "")
                                                .replaceAll("public |(\\b[a-z]+\\.)+(?=[A-Z])", "")));
    }

    private static Stream<String> options() {
        return Nacre.commandLine().getSubcommands().entrySet().stream()
                .flatMap(command -> command.getValue().getCommandSpec().options().stream()
                        .flatMap(option -> Stream.of(option.names()))
                        .map(name -> "nacre " + command.getKey() + " " + name));
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }
}
