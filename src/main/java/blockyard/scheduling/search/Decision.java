package blockyard.scheduling.search;

/** One choice of the beam, packed into an int: on which day a block goes from where to where. */
final class Decision {
    /** In place of a lane: the blocks in hand. */
    static final int HAND = 510;

    /** In place of a lane: outside the yard, for the night. */
    static final int OUTSIDE = 511;

    /** Nothing more to do for now. */
    static final int REST = -1;

    private Decision() {}

    static int of(int day, int from, int to) {
        return day << 18 | from << 9 | to;
    }

    static int day(int decision) {
        return decision >> 18;
    }

    static int from(int decision) {
        return decision >> 9 & 511;
    }

    static int to(int decision) {
        return decision & 511;
    }
}
