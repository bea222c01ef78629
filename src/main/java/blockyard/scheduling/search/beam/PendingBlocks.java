package blockyard.scheduling.search.beam;

import java.util.Arrays;

/** The arrivals and parked blocks that a state has yet to place in this stage, and those that it has left outside. */
final class PendingBlocks {
    /** The pending blocks in rising order, each as twice its departure plus 1 if parked; then those outside. */
    private char[] blocks = new char[8];

    private int size;
    private int outside;
    private int parked;
    /** How many more blocks have to wait tonight. */
    private int overflow;

    private long hash;

    void copy(PendingBlocks other) {
        size = other.size;
        outside = other.outside;
        parked = other.parked;
        overflow = other.overflow;
        hash = other.hash;
        ensureCapacity(0);
        System.arraycopy(other.blocks, 0, blocks, 0, size + outside);
    }

    private void ensureCapacity(int more) {
        if (blocks.length < size + outside + more) {
            blocks = Arrays.copyOf(blocks, size + outside + more + 8);
        }
    }

    /** Takes up the blocks that waited and the stage's arrivals, given by their departures. */
    void begin(int stage, int[] arrivals, int freeCells) {
        ensureCapacity(arrivals.length);
        for (int index = 0; index < outside; index++) {
            if (depart(index) > stage) {
                blocks[size++] = blocks[index];
            }
        }
        boolean unsorted = size > 0;
        for (int depart : arrivals) {
            blocks[size++] = (char) (2 * depart);
        }
        if (unsorted) {
            Arrays.sort(blocks, 0, size);
        }
        outside = 0;
        hash = 0;
        overflow = Math.max(0, size - freeCells);
    }

    int size() {
        return size;
    }

    /** How many have been left outside tonight. Their indices follow those of the pending blocks. */
    int outside() {
        return outside;
    }

    /** How many of the blocks will get a cell. */
    int toPlace() {
        return Math.max(0, size - overflow);
    }

    int depart(int index) {
        return blocks[index] >> 1;
    }

    /** The departure of the block that stays longest, or 0 if none is pending. */
    int next() {
        return size == 0 ? 0 : depart(size - 1);
    }

    boolean nextIsParked() {
        return (blocks[size - 1] & 1) == 1;
    }

    /** A parked block must find a cell, so an arrival may not take the last ones. */
    boolean nextMayEnter(int freeCells) {
        return freeCells > parked || nextIsParked();
    }

    /** Whether another block has to wait tonight. */
    boolean overflows() {
        return overflow > 0;
    }

    long hash() {
        return hash;
    }

    long hashChangeOfTaking() {
        return nextIsParked() ? -StateHash.parked(next()) : 0;
    }

    int takeNext() {
        int depart = next();
        hash += hashChangeOfTaking();
        parked -= nextIsParked() ? 1 : 0;
        size--;
        blocks[size] = blocks[size + outside];
        return depart;
    }

    void leaveOutside(int depart) {
        blocks[size + outside++] = (char) (2 * depart);
        overflow = Math.max(0, overflow - 1);
        hash += StateHash.outside(depart);
    }

    /** Blocks are parked before any is left outside. */
    void park(int depart) {
        ensureCapacity(1);
        int index = size++;
        for (; index > 0 && depart(index - 1) > depart; index--) {
            blocks[index] = blocks[index - 1];
        }
        blocks[index] = (char) (2 * depart + 1);
        parked++;
        hash += StateHash.parked(depart);
    }
}
