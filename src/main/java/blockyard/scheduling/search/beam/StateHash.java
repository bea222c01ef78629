package blockyard.scheduling.search.beam;

/**
 * The terms whose sum is the hash of a {@link BeamState}, as in Zobrist hashing. States that differ only by a
 * permutation of equally deep lanes have the same hash, and that of a successor is known without making it.
 */
final class StateHash {
    private StateHash() {}

    /** A block's term within its lane. */
    static int block(int position, int depart) {
        return depart == BeamState.GAP ? 0 : (int) mix(position << 16 | depart);
    }

    /** A lane's term, given the sum of the terms of its blocks. Lanes of one kind are interchangeable. */
    static long lane(int kind, int blocks) {
        return mix(((long) kind << 33) + blocks);
    }

    static long parked(int depart) {
        return mix(-1L << 50 | depart);
    }

    static long outside(int depart) {
        return mix(-1L << 51 | depart);
    }

    private static long mix(long bits) {
        long mixed = bits * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
        return mixed ^ mixed >>> 32;
    }
}
