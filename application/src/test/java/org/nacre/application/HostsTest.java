package org.nacre.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Frame;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.swing.UIManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.cad.geometry.Vec3;

/** Installs the update site's modules and the example plugin into hosts that others made, and meshes there. */
class HostsTest {
    private static final Path SITE = Launch.TARGET.resolve("netbeans_site");
    private static final String RECIPE = """
            format = 1
            task = "surface"
            input = "body.step"
            outputs = ["body.points"]
            [[patches]]
            name = "base"
            faces = ["3"]
            """;

    @TempDir
    private Path folder;

    @Test
    void theUpdateSiteHasOurModulesWithTheirNativesAndNoBranding() throws IOException {
        assertThat(SITE.resolve("updates.xml"))
                .content()
                .contains("\"org.nacre.cad\"", "\"org.nacre.mesher\"", "\"org.nacre.viewer\"")
                .doesNotContain("branding");
        assertThat(modules()).hasSize(3);
        try (var viewer = new ZipFile(modules().get(2).toFile())) {
            assertThat(viewer.stream()).anyMatch(entry -> entry.getName().contains("natives-linux-amd64"));
        }
    }

    @Test
    void debiansVisualVm() throws Exception {
        // It must neither look for updates, nor look into the other JVMs of the machine.
        hide("Services/AutoupdateType/org_graalvm_visualvm_core_update_center.instance");
        hide("Modules/org-graalvm-visualvm-jvmstat.xml");
        Files.createFile(Files.createDirectories(folder.resolve("user/var")).resolve("license_accepted"));
        meshIn(List.of("visualvm"));
        assertThat(folder.resolve("identity")).content().startsWith("VisualVM");
    }

    @Test
    void aBareCurrentPlatform() throws Exception {
        List<String> launcher = new ArrayList<>(List.of(
                "sh", Path.of("bare-host/target/bare/bin/bare").toAbsolutePath().toString()));
        for (String opened : List.of(
                "base/java.net", "base/java.lang", "base/java.security", "desktop/javax.swing", "desktop/sun.awt")) {
            launcher.add("-J--add-opens=java." + opened + "=ALL-UNNAMED");
        }
        meshIn(launcher);
        assertThat(folder.resolve("identity")).content().contains("NetBeans Platform");
    }

    private void hide(String setting) throws IOException {
        Path marker = folder.resolve("user/config/" + setting + "_hidden");
        Files.createDirectories(marker.getParent());
        Files.createFile(marker);
    }

    private void meshIn(List<String> launcher) throws Exception {
        Files.copy(Launch.EXAMPLES.resolve("finned-body.step"), folder.resolve("body.step"));
        Files.writeString(folder.resolve("body.toml"), RECIPE);
        Files.createDirectories(folder.resolve("user/var/log"));
        Path downloads = Files.createDirectories(folder.resolve("user/update/download"));
        for (Path module : modules()) {
            Files.copy(module, downloads.resolve(module.getFileName()));
        }
        Files.copy(Launch.EXAMPLES.resolve("plugin/target/wake-1.0.nbm"), downloads.resolve("wake.nbm"));

        var launch = new Launch(folder);
        List<String> start = new ArrayList<>(launcher);
        start.addAll(List.of(
                "--userdir",
                folder.resolve("user").toString(),
                "--cachedir",
                folder.resolve("cache").toString()));
        start.addAll(List.of("--jdkhome", System.getProperty("java.home"), "--nosplash"));
        launch.isolation().forEach(option -> start.add("-J" + option));
        launch.run(Stream.concat(
                        start.stream(), Stream.of("--nogui", "-J-Djava.awt.headless=true", "-J-Dnetbeans.close=true"))
                .toList());
        launch.agent(InHost.class).forEach(option -> start.add("-J" + option));
        launch.play(launch.command(start));

        assertThat(folder.resolve("identity")).content().doesNotContain("Nacre");
        assertThat(folder.resolve("user/var/log/messages.log"))
                .content()
                .contains("com.example.wake")
                .doesNotContain("at org.nacre");
        // The plugin wrote this file, and its source crowds the middle of the base, where there would be a few points.
        List<Vec3> points = Files.readAllLines(folder.resolve("body.points")).stream()
                .map(line -> Vec3.at(
                        Arrays.stream(line.split(","))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        0))
                .toList();
        var tail = new Vec3(points.stream().mapToDouble(Vec3::x).max().orElseThrow(), 0, 0);
        assertThat(points.stream().filter(point -> point.distance(tail) < 6)).hasSizeGreaterThan(90);
    }

    private static List<Path> modules() throws IOException {
        try (Stream<Path> files = Files.walk(SITE)) {
            return files.filter(file -> file.toString().endsWith(".nbm"))
                    .sorted()
                    .toList();
        }
    }

    static final class InHost implements Script {
        @Override
        public void play(Path folder) throws Exception {
            openAsTheHostWould(folder.resolve("body.toml").toFile());
            Gui.awaitReport("Opened");
            Gui.menu("Mesh", "Run");
            Gui.awaitReport("written to");
            Gui.await("the mesh", () -> Gui.pixelsOf(Tutorial.FIRST_PATCH).size() > Tutorial.MANY);
            Frame window = Gui.mainWindow();
            Gui.photograph(window.getTitle().replaceAll("\\W.*", ""));
            Files.writeString(folder.resolve("identity"), window.getTitle() + " " + UIManager.getLookAndFeel());
        }

        /** Through the file's type. The agent cannot link against modules, so it asks the host's class loader. */
        private static void openAsTheHostWould(File file) throws Exception {
            ClassLoader host = Gui.ask(() -> Thread.currentThread().getContextClassLoader());
            Class<?> files = host.loadClass("org.openide.filesystems.FileUtil");
            Class<?> data = host.loadClass("org.openide.loaders.DataObject");
            Class<?> opener = host.loadClass("org.openide.cookies.OpenCookie");
            Object fileObject = files.getMethod("toFileObject", File.class).invoke(null, file);
            Object found = data.getMethod("find", host.loadClass("org.openide.filesystems.FileObject"))
                    .invoke(null, fileObject);
            opener.getMethod("open")
                    .invoke(data.getMethod("getCookie", Class.class).invoke(found, opener));
        }
    }
}
