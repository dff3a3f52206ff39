package org.nacre.mesher.job;

import java.util.function.DoubleConsumer;

/** Turns the progress of each step into that of the whole job, which never falls. */
final class Stages {
    private final Progress progress;
    private double reached;

    Stages(Progress progress) {
        this.progress = progress;
    }

    /** Starts a stage that ends at a share of the job, and returns what hears the share of the stage that is done. */
    synchronized DoubleConsumer begin(String name, double end) {
        double start = reached;
        report(name, start);
        return share -> report(name, start + share * (end - start));
    }

    private synchronized void report(String name, double fraction) {
        reached = Math.min(1, Math.max(reached, fraction));
        progress.advance(name, reached);
    }
}
