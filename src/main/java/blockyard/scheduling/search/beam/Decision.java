package blockyard.scheduling.search.beam;

/** One choice of the beam, packed into a long: on which day a block goes from where, to which lane and position. */
final class Decision {
    /** In place of a lane: the blocks in hand. */
    static final int HAND = 0xFFFF;

    /** In place of a lane: outside the yard, for the night. */
    static final int OUTSIDE = 0xFFFE;

    /** In place of a lane: the pinned blocks of the day. */
    static final int PINNED = 0xFFFD;

    /** Nothing more to do for now. */
    static final long REST = -1;

    private Decision() {}

    static long of(int day, int from, int to, int position) {
        return (long) day << 48 | (long) from << 32 | (long) to << 16 | position;
    }

    /** A pinned block is set down. Its number takes the place of the lane and the position. */
    static long pinned(int day, int block) {
        return of(day, PINNED, 0, 0) | block;
    }

    static int pinnedBlock(long decision) {
        return (int) decision;
    }

    static int day(long decision) {
        return (char) (decision >> 48);
    }

    static int from(long decision) {
        return (char) (decision >> 32);
    }

    static int to(long decision) {
        return (char) (decision >> 16);
    }

    static int position(long decision) {
        return (char) decision;
    }
}
