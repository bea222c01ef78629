package blockyard.study;

import java.util.Locale;

/** What a study counts on each schedule. The names are stored and printed, so they must not change. */
public enum Measure {
    /** Blocks relocated or parked: the paper's objective. */
    OBSTRUCTIVE,
    LIFTS,
    WAITING,
    /** Stores and retrieves. */
    MOVES,
    /** What the rolling horizon's model charges. */
    OBJECTIVE,
    WINDOWS,
    /** Windows solved to proven optimality. */
    PROVEN,
    SECONDS,
    /** The mean number of blocks that need a cell, in per cent of the capacity. */
    LOAD,
    /** The most blocks that wait outside on one night. */
    LARGEST_OVERFLOW,
    MEAN_OVERFLOW,
    CAPACITY,
    /** The most blocks that need a cell at once. */
    PEAK;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
