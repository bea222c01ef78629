package blockyard.scheduling.search.beam;

/**
 * One choice of the beam, packed into a long as four fields of 16 bits: in which stage a block goes from which lane, to
 * which lane and position.
 */
final class Decision {
    /** In place of a lane: the {@link PendingBlocks}. */
    static final int PENDING = 0xFFFF;

    /** In place of a lane: outside the yard, for the night. */
    static final int OUTSIDE = 0xFFFE;

    /** In place of a lane: the pinned blocks that are to be set down in this stage. */
    static final int PINNED = 0xFFFD;

    /** The state is carried into the next layer unchanged. */
    static final long PASS = -1;

    private Decision() {}

    static long of(int stage, int from, int to, int position) {
        return (long) stage << 48 | (long) from << 32 | (long) to << 16 | position;
    }

    /** A pinned block is set down. Its number takes the place of the lane and the position. */
    static long pinned(int stage, int block) {
        return of(stage, PINNED, 0, 0) | block;
    }

    static int pinnedBlock(long decision) {
        return (int) decision;
    }

    static int stage(long decision) {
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
