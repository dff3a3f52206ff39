package org.nacre.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Starts programs in a test's folder, which is also their home. */
record Launch(Path folder) {
    static final Path TARGET = Path.of("target").toAbsolutePath();
    static final Path EXAMPLES = Path.of("../examples").toAbsolutePath().normalize();

    ProcessBuilder command(List<String> words) {
        var command = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile());
        command.environment().put("XDG_STATE_HOME", folder.resolve("state").toString());
        command.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        return command;
    }

    /** Runs a program to its end, which must be a success, and returns what it printed. */
    String run(List<String> words) throws IOException, InterruptedException {
        Process process = command(words).start();
        try {
            assertThat(process.waitFor(Gui.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("%s ends", words)
                    .isTrue();
            assertThat(process.exitValue()).as(output()).isZero();
            return output();
        } finally {
            end(process);
        }
    }

    /** Options with which a JVM can look up no host's name, and has no home but the folder. */
    List<String> isolation() throws IOException {
        String machine = Files.readString(Path.of("/proc/sys/kernel/hostname"));
        Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost " + machine);
        return List.of("-Djdk.net.hosts.file=" + hosts, "-Duser.home=" + folder, "-XX:TieredStopAtLevel=1");
    }

    /** Options with which a JVM plays a script. */
    List<String> agent(Class<? extends Script> script) throws IOException {
        var manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        TARGET.resolve("test-classes").toUri().toString());
        manifest.getMainAttributes().putValue("Premain-Class", Script.class.getName());
        Path jar = folder.resolve("agent.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return List.of(
                "-javaagent:" + jar + "=" + script.getName().replace('$', '-'), // some launchers would expand a dollar
                "-Dnacre.folder=" + folder,
                "-Dnacre.pause=" + Long.getLong("nacre.pause", 0),
                "-Dnacre.patience=" + Gui.PATIENCE.toSeconds());
    }

    /** Starts an application that has the agent, waits for its script to pass, and keeps its pictures. */
    void play(ProcessBuilder command) throws IOException, InterruptedException {
        Process application = command.start();
        Path verdict = folder.resolve("verdict");
        try {
            long deadline = System.nanoTime() + 5 * Gui.PATIENCE.toNanos();
            while (!Files.exists(verdict) && System.nanoTime() < deadline && application.isAlive()) {
                application.waitFor(100, TimeUnit.MILLISECONDS);
            }
            assertThat(verdict).as(output()).exists();
            assertThat(Files.readString(verdict)).isEqualTo(Script.PASSED);
        } finally {
            end(application);
            Path kept = Files.createDirectories(TARGET.resolve("screenshots"));
            try (var pictures = Files.newDirectoryStream(folder, "*.png")) {
                for (Path picture : pictures) {
                    Files.copy(picture, kept.resolve(picture.getFileName()), StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
    }

    private String output() throws IOException {
        return Files.readString(folder.resolve("output"));
    }

    private static void end(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
