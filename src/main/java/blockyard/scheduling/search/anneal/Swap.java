package blockyard.scheduling.search.anneal;

/**
 * The annealer's one kind of change: two cells trade what they hold from night {@code first} up to, but not including,
 * night {@code end}. A stay that an end of this span cuts becomes a relocation, and one that it joins loses one. Doing
 * a swap again undoes it. One instance is reused, so that a trial allocates nothing.
 */
final class Swap {
    int one;
    int other;
    int first;
    int end;

    long pack() {
        return (long) one << 48 | (long) other << 32 | (long) first << 16 | end;
    }

    void unpack(long packed) {
        one = (char) (packed >> 48);
        other = (char) (packed >> 32);
        first = (char) (packed >> 16);
        end = (char) packed;
    }

    /** The stages from one up to another, as the bits that fall in one word of 64 stages. */
    static long stageMask(int from, int until, int word) {
        return before(until, word) & ~before(from, word);
    }

    private static long before(int stage, int word) {
        int bits = stage - 64 * word;
        return bits <= 0 ? 0 : bits >= 64 ? -1 : (1L << bits) - 1;
    }
}
