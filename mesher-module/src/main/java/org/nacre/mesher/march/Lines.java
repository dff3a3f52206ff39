package org.nacre.mesher.march;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The grid lines of a net, which run on through the seams, in groups whose lines neither cross nor lie side by side.
 * A singular node is a line of its own.
 */
final class Lines {
    /** About as many nodes make one task. */
    private static final int BATCH = 2048;

    /** The nodes of a line, with the slots of the node before and the node after each, or -1. */
    static final class Line {
        final int[] nodes;
        final int[] before;
        final int[] after;

        private Line(Net net, IntArrayList path, boolean closed) {
            nodes = path.toIntArray();
            int n = nodes.length;
            before = new int[n];
            after = new int[n];
            for (int at = 0; at < n; at++) {
                before[at] = at > 0 || closed ? net.slotOf(nodes[at], nodes[(at + n - 1) % n]) : -1;
                after[at] = at < n - 1 || closed ? net.slotOf(nodes[at], nodes[(at + 1) % n]) : -1;
            }
        }
    }

    /** For each group, its lines in batches. */
    final List<List<List<Line>>> groups = new ArrayList<>();

    private final Net net;
    private final boolean[] passed;
    private final int[] lastLine;

    Lines(Net net) {
        this.net = net;
        passed = new boolean[net.ring.length];
        lastLine = new int[net.count];
        List<Line> all = new ArrayList<>();
        for (int node = 0; node < net.count; node++) {
            for (int slot = net.starts[node]; slot < net.starts[node + 1]; slot++) {
                if (!passed[slot]) {
                    all.add(trace(node, slot, all.size() + 1));
                }
            }
        }
        while (!all.isEmpty()) {
            all = takeGroup(all);
        }
    }

    private Line trace(int node, int slot, int number) {
        IntArrayList path = IntArrayList.of(node);
        if (net.isSingular(node)) {
            Arrays.fill(passed, net.starts[node], net.starts[node + 1], true);
            return new Line(net, path, false);
        }
        lastLine[node] = number;
        int back = net.opposite(node, slot);
        follow(path, slot, number);
        int last = path.getInt(path.size() - 1);
        boolean closed = back >= 0 && path.size() > 2 && net.ring[back] == last && passed[net.slotOf(last, node)];
        Collections.reverse(path);
        follow(path, back, number);
        return new Line(net, path, closed);
    }

    /** Extends a path through a slot of its last node, until the line ends or meets itself. */
    private void follow(IntArrayList path, int first, int number) {
        for (int slot = first; slot >= 0; ) {
            passed[slot] = true;
            int next = net.ring[slot];
            int entry = net.slotOf(next, path.getInt(path.size() - 1));
            if (net.isSingular(next) || passed[entry] || lastLine[next] == number) {
                return;
            }
            path.add(next);
            lastLine[next] = number;
            passed[entry] = true;
            slot = net.opposite(next, entry);
        }
    }

    /** Makes a group of as many lines as fit, and returns the others. */
    private List<Line> takeGroup(List<Line> lines) {
        boolean[] near = new boolean[net.count];
        List<Line> rest = new ArrayList<>();
        List<List<Line>> batches = new ArrayList<>();
        int filled = BATCH;
        for (Line line : lines) {
            if (Arrays.stream(line.nodes).anyMatch(node -> near[node])) {
                rest.add(line);
                continue;
            }
            for (int node : line.nodes) {
                near[node] = true;
                for (int slot = net.starts[node]; slot < net.starts[node + 1]; slot++) {
                    near[net.ring[slot]] = true;
                }
            }
            if (filled >= BATCH) {
                batches.add(new ArrayList<>());
                filled = 0;
            }
            batches.get(batches.size() - 1).add(line);
            filled += line.nodes.length;
        }
        groups.add(batches);
        return rest;
    }
}
