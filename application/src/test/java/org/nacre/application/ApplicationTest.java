package org.nacre.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import javax.swing.JLabel;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the zip as a user would: unpacked outside the checkout, in a path with spaces. Run it under Xvfb. */
class ApplicationTest {
    private static Path home;

    @TempDir
    private Path folder;

    @BeforeAll
    static void unpack(@TempDir Path place) throws Exception {
        new Launch(place)
                .run(List.of(
                        "unzip", "-q", Launch.TARGET.resolve("nacre-0.1.0.zip").toString(), "-d", "my tools"));
        home = place.resolve("my tools/nacre");
    }

    @Test
    void theTutorialWorksAndItsRecipeGivesTheCommandTheSameMesh() throws Exception {
        Path model = Path.of("it's a \"$folder\"", "finned-body.step");
        Files.createDirectories(folder.resolve(model).getParent());
        Files.copy(Launch.EXAMPLES.resolve("finned-body.step"), folder.resolve(model));
        var launch = new Launch(folder);
        launch.play(application(launch, Tutorial.class, model));
        assertThat(folder.resolve("state/nacre/var/log/messages.log"))
                .content()
                .contains("org.nacre.viewer")
                .doesNotContain("SEVERE", "at org.nacre");

        String summary =
                launch.run(List.of(home.resolve("bin/nacre").toString(), "run", "body.toml", "-o", "again.vtu"));
        assertThat(summary).contains("base (wall", "farfield (open", "prisms");
        assertThat(folder.resolve("again.vtu")).hasSameBinaryContentAs(folder.resolve("body.vtu"));
    }

    @Test
    void withoutOpenGlAndOpenCascadeMeshFilesStillWork() throws Exception {
        Path libraries = Files.createDirectories(folder.resolve("broken"));
        for (String library : List.of("libTKernel.so.7", "libGLdispatch.so.0")) {
            Files.createFile(libraries.resolve(library));
        }
        Files.writeString(
                folder.resolve("tet.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n");
        Files.copy(Launch.EXAMPLES.resolve("finned-body.step"), folder.resolve("body.step"));
        var launch = new Launch(folder);
        ProcessBuilder command = application(launch, BareMachine.class, Path.of("tet.obj"));
        command.environment().put("LD_LIBRARY_PATH", libraries.toString());
        launch.play(command);
        assertThat(folder.resolve("tet.vtu")).isNotEmptyFile();
    }

    static final class BareMachine implements Script {
        @Override
        public void play(Path folder) throws Exception {
            Gui.awaitReport("Opened");
            Gui.find(
                    "the view's excuse",
                    JLabel.class,
                    label -> String.valueOf(label.getText()).contains("OpenGL"));
            Gui.set("Task", "extrude");
            Gui.menu("Mesh", "Run");
            Gui.awaitReport("all valid");
            Gui.photograph("no-opengl");
            Gui.menu("File", "Export Mesh...");
            Gui.chooseFile(folder.resolve("tet.vtu"));
            Gui.awaitReport("Wrote");
            Gui.menu("File", "Open Model...");
            Gui.chooseFile(folder.resolve("tet.vtu"));
            Gui.awaitReport("cells, ");
            Gui.awaitNode("front", false);
            Gui.awaitProperty("Task", "redistribute");
            Gui.set("Task", "adapt");
            Gui.awaitProperty("Complexity", "");
            Gui.menu("File", "Open Model...");
            Gui.chooseFile(folder.resolve("body.step"));
            Gui.awaitReport("apt-get install libocct");
        }
    }

    @Test
    void thePlainJavaExampleMeshesWithTheModulesJars() throws Exception {
        String summary = new Launch(folder)
                .run(List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        home + "/nacre/modules/*:" + home + "/platform/lib/org-openide-util-lookup.jar",
                        Launch.EXAMPLES.resolve("StepToMesh.java").toString(),
                        Launch.EXAMPLES.resolve("finned-body.step").toString(),
                        "inside.vtu"));
        assertThat(summary).contains("tetrahedra", "all valid");
        assertThat(folder.resolve("inside.vtu")).isNotEmptyFile();
    }

    @Test
    void everyExportedPackageHasItsPageOfJavadoc() throws IOException {
        for (String module : List.of("cad", "mesher")) {
            try (var jar = new JarFile(
                    home.resolve("nacre/modules/org-nacre-" + module + ".jar").toFile())) {
                String exported = jar.getManifest().getMainAttributes().getValue("OpenIDE-Module-Public-Packages");
                for (String name : exported.split(",\\s*", -1)) {
                    assertThat(home.resolve("docs/api/" + name.replace('.', '/').replace("*", "package-summary.html")))
                            .content()
                            .contains("package-description");
                }
            }
        }
    }

    @Test
    void shipsNoneOfThePlatformsModulesThatCallHome() throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .contains("org-netbeans-core-windows.jar")
                    .noneMatch(name -> name.matches(".*(autoupdate|uihandler|core-network|example).*"));
        }
    }

    private static ProcessBuilder application(Launch launch, Class<? extends Script> script, Path file)
            throws IOException {
        List<String> options = new ArrayList<>(launch.isolation());
        options.addAll(launch.agent(script));
        ProcessBuilder command =
                launch.command(List.of(home.resolve("bin/nacre-gui").toString(), file.toString()));
        command.environment().put("NACRE_JAVA_OPTS", String.join(" ", options));
        return command;
    }
}
