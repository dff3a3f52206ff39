package org.nacre.mesher.format.unv;

import java.io.IOException;
import org.nacre.mesher.format.io.NumberInput;
import org.nacre.mesher.format.io.TextInput;

/** The numbers of a universal file, whose datasets each stand between two lines of -1. */
final class UnvInput implements NumberInput {
    private final TextInput text;
    private String pending = "";

    UnvInput(TextInput text) {
        this.text = text;
    }

    /** Moves into the next dataset, and returns its number; 0 at the end of the file. */
    int nextDataset() throws IOException {
        if (!text.hasWord() && !text.nextLine()) {
            return 0;
        }
        if (hasRecord()) {
            throw text.unexpected(pending, "-1, which starts a dataset");
        }
        int number = tag();
        if (number <= 0) {
            throw error("expected the number of a dataset, but found " + number);
        }
        return number;
    }

    /** Whether the dataset goes on. If not, its end is taken. */
    boolean hasRecord() throws IOException {
        String word = word();
        boolean ends = word.equals("-1") && !text.hasWord();
        pending = ends ? "" : word;
        return !ends;
    }

    void skipDataset() throws IOException {
        do {
            pending = "";
            text.rest();
        } while (hasRecord());
    }

    /** The next line, whole. */
    String line() throws IOException {
        nextLine();
        return text.rest();
    }

    private void nextLine() throws IOException {
        if (!text.nextLine()) {
            throw text.error("the file ends within a dataset; it is cut short");
        }
    }

    private String word() throws IOException {
        if (pending.isEmpty() && !text.hasWord()) {
            nextLine();
        }
        String word = pending.isEmpty() ? text.word() : pending;
        pending = "";
        return word;
    }

    @Override
    public long integer() throws IOException {
        String word = word();
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw text.unexpected(word, "a whole number");
        }
    }

    @Override
    public double real() throws IOException {
        return text.number(word());
    }

    void skip(int integers) throws IOException {
        for (int i = 0; i < integers; i++) {
            integer();
        }
    }

    @Override
    public IOException error(String cause) {
        return text.error(cause);
    }
}
