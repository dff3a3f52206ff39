package org.nacre.application;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.logging.Handler;
import java.util.logging.Logger;
import javax.swing.JTextPane;

/** Steps that a Java agent takes inside an application, which is thus started just as its users start it. */
public interface Script {
    /** What the file {@code verdict} holds if all went well. */
    String PASSED = "passed";

    /** Takes the steps. The folder is the test's. */
    void play(Path folder) throws Exception;

    /** The agent's entry. Its argument is the name of a script's class. */
    static void premain(String name) {
        var player = new Thread(() -> {
            Path folder = Path.of(System.getProperty("nacre.folder"));
            try {
                Path draft = Files.writeString(folder.resolve("draft"), verdict(name, folder));
                Files.move(draft, folder.resolve("verdict"), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                Runtime.getRuntime().halt(1);
            }
        });
        player.setDaemon(true);
        player.start();
    }

    private static String verdict(String name, Path folder) {
        try {
            // The platform must be the one to start the toolkit and the event thread.
            Gui.await(
                    "the event thread",
                    () -> Thread.getAllStackTraces().keySet().stream()
                            .anyMatch(thread -> thread.getName().startsWith("AWT-EventQueue")));
            Gui.mainWindow();
            ((Script) Class.forName(name.replace('-', '$'))
                            .getDeclaredConstructor()
                            .newInstance())
                    .play(folder);
            // The platform writes its log late, and the test ends the application as soon as there is a verdict.
            for (Handler handler : Logger.getLogger("").getHandlers()) {
                handler.flush();
            }
            return PASSED;
        } catch (Exception | AssertionError | LinkageError failure) {
            var text = new StringWriter();
            failure.printStackTrace(new PrintWriter(text));
            Gui.showing(JTextPane.class).forEach(report -> text.append(report.getText()));
            try {
                Gui.photograph("failure");
            } catch (Exception | AssertionError noWindow) {
                text.append("There is no picture.");
            }
            return text.toString();
        }
    }
}
