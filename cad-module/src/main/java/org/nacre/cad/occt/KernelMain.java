package org.nacre.cad.occt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;

/**
 * The child process. It reads one file's content from standard input and writes the reply to standard output.
 *
 * <p>Its class file is copied out and runs alone, so it must have no nested class and use nothing else of Nacre.
 */
final class KernelMain extends Thread {
    /** The name of the native library, among the resources and in the child's directory. */
    static final String LIBRARY = "libnacre-occt.so";

    /** The path of this class, among the resources and in the child's directory. */
    static final String CLASS_FILE = "org/nacre/cad/occt/KernelMain.class";

    /** The exit status which says that standard output holds the reason why the library did not load. */
    static final int NOT_LOADED = 3;

    /** The exit status: a failure until there is a reply. */
    private volatile int status = 1;

    private KernelMain() {
        setDaemon(true);
    }

    /**
     * Takes the name of the format, then the numbers of the request. Runs in a directory of its own, which holds this
     * class and the library.
     */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        File directory = new File("").getAbsoluteFile();
        try {
            System.load(new File(directory, LIBRARY).getPath());
        } catch (UnsatisfiedLinkError failure) {
            reply(String.valueOf(failure.getMessage()).getBytes(UTF_8));
            Runtime.getRuntime().halt(NOT_LOADED);
        }
        // Removed now, so that nothing stays behind even if the parent is killed.
        removeCopies(directory);
        DataInputStream input = new DataInputStream(System.in);
        byte[] content = new byte[input.readInt()];
        input.readFully(content);
        KernelMain watcher = new KernelMain();
        watcher.start();
        double[] request = new double[arguments.length - 1];
        for (int i = 0; i < request.length; i++) {
            request[i] = Double.parseDouble(arguments[i + 1]);
        }
        byte[] reply = read(arguments[0].getBytes(UTF_8), content, request);
        watcher.status = 0;
        reply(reply);
        // Halting here would take 0.3 s, for which the JVM waits on a thread that is blocked in a read.
        watcher.join();
    }

    /** Ends the process when its input closes, which happens once the parent has the reply, or however it ends. */
    @Override
    public void run() {
        try {
            System.in.readAllBytes();
            Runtime.getRuntime().halt(status);
        } catch (IOException closed) {
            Runtime.getRuntime().halt(1);
        }
    }

    private static native byte[] read(byte[] format, byte[] content, double[] request);

    private static void reply(byte[] output) {
        System.out.writeBytes(output);
        System.out.close();
    }

    /** Removes the library, this class, and then the directories that this leaves empty, up to the given one. */
    static void removeCopies(File directory) {
        new File(directory, LIBRARY).delete();
        for (File path = new File(CLASS_FILE); path != null; path = path.getParentFile()) {
            new File(directory, path.getPath()).delete();
        }
        directory.delete();
    }
}
