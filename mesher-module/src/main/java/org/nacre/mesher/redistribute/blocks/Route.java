package org.nacre.mesher.redistribute.blocks;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.nacre.mesher.numerics.Groups;
import org.nacre.mesher.redistribute.exchange.Exchange;

/**
 * A fixed list of items in any pieces, whose values this rank wants again and again. Each wish has a slot in a buffer.
 * Values can also go the other way, and then reach an item in the order of the pieces that wished for it.
 */
final class Route {
    private final Domain domain;
    private final int[] slots;
    private final int[] wishedCounts;
    private final int[] servedCounts;

    /** What the ranks want from this one, and the same by piece. */
    private final int[] served;

    private final Groups servedByPiece;

    private double[] wishedBuffer = new double[0];
    private double[] servedBuffer = new double[0];

    /** Takes the piece and the item of each wish. */
    Route(Domain domain, IntArrayList pieces, IntArrayList items) {
        this.domain = domain;
        List<DoubleArrayList> envelopes = domain.envelopes();
        slots = new int[pieces.size()];
        for (int wish = 0; wish < slots.length; wish++) {
            DoubleArrayList envelope = envelopes.get(domain.partition().rank(pieces.getInt(wish)));
            slots[wish] = envelope.size();
            envelope.add(Route.label(pieces.getInt(wish), items.getInt(wish)));
        }
        wishedCounts = envelopes.stream().mapToInt(DoubleArrayList::size).toArray();
        int[] starts = new int[wishedCounts.length];
        Arrays.setAll(starts, rank -> rank == 0 ? 0 : starts[rank - 1] + wishedCounts[rank - 1]);
        Arrays.setAll(slots, wish -> slots[wish] + starts[domain.partition().rank(pieces.getInt(wish))]);
        List<double[]> asked = domain.exchange()
                .swap(envelopes.stream().map(DoubleArrayList::toDoubleArray).toList());
        servedCounts = asked.stream().mapToInt(part -> part.length).toArray();
        double[] labels = Exchange.joined(asked);
        served = Arrays.stream(labels).mapToInt(Route::item).toArray();
        servedByPiece = new Groups(
                Arrays.stream(labels)
                        .mapToInt(label -> domain.piece(piece(label)).local)
                        .toArray(),
                domain.pieces().size());
    }

    /** One exact number for an item of a piece, which sorts by piece first. */
    static double label(int piece, int item) {
        return piece * 0x1p24 + item;
    }

    static int piece(double label) {
        return (int) (label / 0x1p24);
    }

    static int item(double label) {
        return (int) ((long) label & 0xFFFFFF);
    }

    int slot(int wish) {
        return slots[wish];
    }

    /** The buffer, with some values for each slot. The next call of any method overwrites it. */
    double[] buffer(int width) {
        if (wishedBuffer.length < width * slots.length || servedBuffer.length < width * served.length) {
            wishedBuffer = new double[width * slots.length];
            servedBuffer = new double[width * served.length];
        }
        return wishedBuffer;
    }

    /** Fills the buffer with the values of the items, and returns it. */
    double[] fetch(Values values, int width) {
        double[] buffer = buffer(width);
        domain.forEach(piece -> {
            for (int at = servedByPiece.start(piece.local); at < servedByPiece.start(piece.local + 1); at++) {
                int slot = servedByPiece.member(at);
                for (int c = 0; c < width; c++) {
                    servedBuffer[width * slot + c] = values.get(piece.local, width * served[slot] + c);
                }
            }
        });
        domain.exchange().transfer(servedBuffer, times(servedCounts, width), buffer, times(wishedCounts, width));
        return buffer;
    }

    /** Fetches into an array that the caller keeps, and holds no buffer afterwards. */
    double[] take(Values values, int width) {
        double[] taken = fetch(values, width);
        wishedBuffer = new double[0];
        servedBuffer = new double[0];
        return taken;
    }

    /** Merges what is in the buffer into the values of the items. */
    void deliver(Values values, int width, DoubleBinaryOperator merge) {
        domain.exchange().transfer(wishedBuffer, times(wishedCounts, width), servedBuffer, times(servedCounts, width));
        domain.forEach(piece -> {
            for (int at = servedByPiece.start(piece.local); at < servedByPiece.start(piece.local + 1); at++) {
                int slot = servedByPiece.member(at);
                for (int c = 0; c < width; c++) {
                    int index = width * served[slot] + c;
                    double offered = servedBuffer[width * slot + c];
                    values.set(piece.local, index, merge.applyAsDouble(values.get(piece.local, index), offered));
                }
            }
        });
    }

    private static int[] times(int[] counts, int width) {
        return Arrays.stream(counts).map(count -> width * count).toArray();
    }
}
