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
    /** The mean number of cells that blocks need, in per cent of the capacity. */
    LOAD,
    /** The most blocks that wait outside on one night. */
    LARGEST_OVERFLOW,
    MEAN_OVERFLOW,
    CAPACITY,
    /** The most cells that blocks need at once. */
    PEAK,
    /** Transporter time, where distances are given. */
    MINUTES,
    /** Blocks that must be taken out of a yard that is given up. */
    CLEARED,
    /** Blocks pinned to such a yard. */
    UNPINNED,
    /** Blocks that are left out, since no other yard takes them, or since only a bent way reaches their places. */
    UNFIT,
    /** Cells covered with a load. */
    TRAVEL;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
