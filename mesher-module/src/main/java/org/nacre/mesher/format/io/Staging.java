package org.nacre.mesher.format.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * Replaces several files and folders, all or none.
 *
 * <p>Each is drafted in a hidden folder beside its target, so that a rename puts it in place. What it replaces waits
 * in the same hidden folder until every rename has succeeded.
 */
public final class Staging implements Closeable {
    private record Entry(Path target, Path scratch) {
        Path draft() {
            return scratch.resolve("new");
        }

        Path earlier() {
            return scratch.resolve("old");
        }
    }

    private record Move(Path from, Path to) {
        void run() throws IOException {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        }

        Move reversed() {
            return new Move(to, from);
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private final Deque<Path> createdFolders = new ArrayDeque<>();
    private final Deque<Move> undo = new ArrayDeque<>();

    /** Returns a free name, at which the caller makes the file or folder that is to replace an absolute target. */
    public Path draftOf(Path target) throws IOException {
        Path folder = Places.parent(target);
        createFolder(folder);
        Entry entry = new Entry(target, Files.createTempDirectory(folder, ".nacre-"));
        entries.add(entry);
        return entry.draft();
    }

    /** The same for a file, which must be writable. A link to it is followed, and stays. */
    public Path draftOfFile(Path file) throws IOException {
        Places.checkFile(file);
        return draftOf(Places.followLink(file));
    }

    private void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder) && folder.getParent() != null) {
            createFolder(Places.parent(folder));
            if (!Files.isDirectory(folder)) { // "new/.." comes to exist with "new"
                createdFolders.push(Files.createDirectories(folder));
            }
        }
    }

    /** Puts every draft in place. */
    public void commit() throws IOException {
        for (Entry entry : entries) {
            try {
                if (Files.isDirectory(entry.target) && !Files.isDirectory(entry.draft())) {
                    throw new IOException("it is a folder");
                }
                if (Places.exists(entry.target)) {
                    keepEarlier(entry);
                }
                run(new Move(entry.draft(), entry.target));
            } catch (IOException e) {
                throw Failures.of("write", entry.target, e);
            }
        }
        undo.clear();
        createdFolders.clear();
    }

    /** A file stays under its name meanwhile, so that a process that is killed leaves the old one or the new one. */
    private void keepEarlier(Entry entry) throws IOException {
        Move aside = new Move(entry.target, entry.earlier());
        if (Files.isRegularFile(entry.draft()) && link(entry.earlier(), entry.target)) {
            undo.push(aside.reversed());
        } else {
            run(aside);
        }
    }

    /** Gives a file a second name, where the file system allows it. */
    private static boolean link(Path name, Path file) {
        try {
            Files.createLink(name, file);
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    private void run(Move move) throws IOException {
        move.run();
        undo.push(move.reversed());
    }

    /** Undoes whatever was not committed. If an earlier file cannot be moved back, nothing is deleted. */
    @Override
    public void close() throws IOException {
        while (!undo.isEmpty()) {
            undo.pop().run();
        }
        for (Entry entry : entries) {
            deleteTree(entry.scratch);
        }
        for (Path folder : createdFolders) {
            Files.delete(folder);
        }
    }

    private static void deleteTree(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw Failures.of("remove", root, e);
        }
    }
}
