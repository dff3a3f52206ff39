package org.nacre.mesher.job;

/** Hears how far a job has come, and can stop it. Both methods may be called from any of the job's threads. */
public interface Progress {
    /** Hears nothing and never cancels. */
    Progress NONE = (stage, fraction) -> {};

    /**
     * Reports progress.
     *
     * @param stage what the job is doing, such as "Meshing faces"
     * @param fraction how much of the whole job is done, from 0 to 1; it never falls
     */
    void advance(String stage, double fraction);

    /** Whether the job should stop. It is asked often, so it must be quick. */
    default boolean isCancelled() {
        return false;
    }
}
