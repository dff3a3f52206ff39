package org.nacre.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nacre.viewer.render.Palette;

/** Uses the assembled application as a person would, by screen, mouse and keys. Run it under {@code xvfb-run}. */
class ApplicationTest {
    private static final Path HOME = Path.of("target/nacre").toAbsolutePath();
    private static final Path LAST_SCREEN = Path.of("target/last-screen.png");

    /** Only ends a wait that would never end. */
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    /** More pixels of one hue than a legend, a button or the splash screen has. */
    private static final int MANY = 5000;

    @TempDir
    private Path folder;

    @Test
    void opensCadMeshesItAndTurnsTheResult() throws Exception {
        Path model = Path.of("my models", "it's a \"$body\".step");
        Files.createDirectories(folder.resolve(model).getParent());
        Files.copy(Path.of("../examples/finned-body.step"), folder.resolve(model));
        Process application = start(model);
        try {
            await(application, "the surface", () -> pixelsOf(Palette.patch(0)).size() > MANY);
            assertThat(pixelsOf(Palette.patch(1))).hasSizeLessThan(MANY);

            List<Point> before = pixelsOf(Palette.patch(0));
            drag(before.get(before.size() / 2));
            await(application, "the turned surface", () -> {
                Set<Point> fresh = new HashSet<>(pixelsOf(Palette.patch(0)));
                before.forEach(fresh::remove);
                return fresh.size() > MANY;
            });

            press(KeyEvent.VK_CONTROL, KeyEvent.VK_R);
            await(
                    application,
                    "the front of the layers",
                    () -> pixelsOf(Palette.patch(1)).size() > MANY);
            assertThat(folder.resolve("state/nacre/var/log/messages.log"))
                    .content()
                    .contains("org.nacre.viewer")
                    .doesNotContain("SEVERE", "Exception");
        } finally {
            application.descendants().forEach(ProcessHandle::destroyForcibly);
            application.destroyForcibly().waitFor();
        }
    }

    @Test
    void shipsNoneOfThePlatformsModulesThatCallHome() throws IOException {
        try (Stream<Path> files = Files.walk(HOME)) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .contains("org-netbeans-core-windows.jar")
                    .noneMatch(name -> name.matches(".*(autoupdate|uihandler|core-network).*"));
        }
    }

    private Process start(Path model) throws IOException {
        var launcher = new ProcessBuilder(HOME.resolve("bin/nacre").toString(), model.toString());
        launcher.environment().put("XDG_STATE_HOME", folder.resolve("state").toString());
        launcher.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        return launcher.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
    }

    private void await(Process application, String sight, Callable<Boolean> isSeen) throws Exception {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!isSeen.call()) {
            if (!application.isAlive() || Instant.now().isAfter(deadline)) {
                ImageIO.write(screen(), "png", LAST_SCREEN.toFile());
                throw new AssertionError("never saw " + sight + "; see " + LAST_SCREEN.toAbsolutePath() + "\n"
                        + Files.readString(folder.resolve("output")));
            }
            Thread.sleep(500);
        }
    }

    /** Where the screen shows a colour, however brightly it is lit. */
    private static List<Point> pixelsOf(Color colour) throws AWTException {
        float[] wanted = hsb(colour);
        BufferedImage screen = screen();
        List<Point> found = new ArrayList<>();
        for (int y = 0; y < screen.getHeight(); y++) {
            for (int x = 0; x < screen.getWidth(); x++) {
                float[] seen = hsb(new Color(screen.getRGB(x, y)));
                if (Math.abs(seen[0] - wanted[0]) < 0.005 && Math.abs(seen[1] - wanted[1]) < 0.01) {
                    found.add(new Point(x, y));
                }
            }
        }
        return found;
    }

    private static float[] hsb(Color colour) {
        return Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null);
    }

    private static BufferedImage screen() throws AWTException {
        return new Robot()
                .createScreenCapture(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize()));
    }

    private static void drag(Point from) throws AWTException {
        var robot = new Robot();
        robot.setAutoDelay(100);
        robot.mouseMove(from.x, from.y);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseMove(from.x + 90, from.y + 50);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }

    private static void press(int modifier, int key) throws AWTException {
        var robot = new Robot();
        robot.keyPress(modifier);
        robot.keyPress(key);
        robot.keyRelease(key);
        robot.keyRelease(modifier);
    }
}
