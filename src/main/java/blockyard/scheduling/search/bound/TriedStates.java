package blockyard.scheduling.search.bound;

import static blockyard.scheduling.search.bound.BoundParameters.TUNING;

/** A cache of the states that an exact search has tried, by a hash of 64 bits, and the most lifts each had to spare. */
final class TriedStates {
    private final long[] hashes;
    private final int[] spares;

    /** A short search gets a small cache, which is quicker to set up. */
    TriedStates(long steps) {
        hashes = new long[(int) Math.min(TUNING.cachedStates(), Long.highestOneBit(1024 + steps))];
        spares = new int[hashes.length];
    }

    static long mix(long bits) {
        long mixed = (bits + 1) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
        return mixed ^ (mixed >>> 32);
    }

    /** Notes a state, and tells whether it has more lifts to spare than ever before. */
    boolean add(long hash, int spare) {
        int slot = (int) (hash >>> 32) & (hashes.length - 1);
        if (hashes[slot] == hash && spares[slot] >= spare) {
            return false;
        }
        hashes[slot] = hash;
        spares[slot] = spare;
        return true;
    }
}
