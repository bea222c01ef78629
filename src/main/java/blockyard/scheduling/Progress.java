package blockyard.scheduling;

import blockyard.yard.Score;

/** A planner's line to whoever waits for it. It may be called from any thread. */
public interface Progress {
    Progress UNWATCHED = new Progress() {};

    /** The share of the work that is done, from 0 to 1. */
    default void advanced(double share) {}

    /** The score of the plan that the planner would return if stopped now. */
    default void improved(Score best) {}

    /** Planners ask this often. They are never interrupted, because an interrupt closes the database file. */
    default boolean stopRequested() {
        return false;
    }

    /** Hears the same requests to stop, and reports nothing. */
    default Progress silent() {
        return new Progress() {
            @Override
            public boolean stopRequested() {
                return Progress.this.stopRequested();
            }
        };
    }
}
