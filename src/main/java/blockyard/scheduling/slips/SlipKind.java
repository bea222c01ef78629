package blockyard.scheduling.slips;

import java.util.List;
import java.util.stream.IntStream;

/** A way in which a date moves. Each has a chance per day, by the notice that it gives, and a size in days. */
public enum SlipKind {
    /** A block in a yard is to leave later. */
    DELAY,
    /** It is to leave sooner, though not before today. */
    EARLY_CALL,
    /** A block that is still to come is put off, with its whole stay. */
    LATE_ARRIVAL,
    EARLY_ARRIVAL,
    /** Every date of a ship that is still ahead is put off at once. The chance is for each ship, whatever the notice. */
    SHIP_DELAY,
    /** A block in a yard that had no departure gets one. The size is the days until then. */
    DEPARTURE_NAMED;

    /** Larger slips count as this large. */
    public static final int LONGEST = 45;

    /** Arrivals further ahead are not watched, since no block is placed for their sake. */
    public static final int ARRIVALS_IN_VIEW = 14;

    /** The least days of notice in each class of notice. */
    static final List<Integer> NOTICES = List.of(0, 1, 2, 3, 5, 8, 15);

    private static final int[] CLASSES = IntStream.rangeClosed(0, NOTICES.get(NOTICES.size() - 1))
            .map(days -> (int) NOTICES.stream().filter(least -> least <= days).count() - 1)
            .toArray();

    /** The class of the notice given so many days before the date that moves. */
    static int noticeClass(int days) {
        return CLASSES[Math.min(days, CLASSES.length - 1)];
    }
}
