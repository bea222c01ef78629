package blockyard.scheduling.search.beam;

import java.util.Arrays;

/** The blocks that a state of the beam has yet to place today, and those that it has left waiting outside. */
final class PendingBlocks {
    /** First the blocks in hand in rising order, each as twice its departure plus 1 if parked; then those outside. */
    private char[] blocks = new char[8];

    private int size;
    private int outside;
    private int parked;
    /** How many more blocks have to wait tonight. */
    private int overflow;

    private long key;

    void copy(PendingBlocks other) {
        size = other.size;
        outside = other.outside;
        parked = other.parked;
        overflow = other.overflow;
        key = other.key;
        makeRoom(0);
        System.arraycopy(other.blocks, 0, blocks, 0, size + outside);
    }

    private void makeRoom(int more) {
        if (blocks.length < size + outside + more) {
            blocks = Arrays.copyOf(blocks, size + outside + more + 8);
        }
    }

    /** Takes up the blocks that waited and the day's arrivals, given by their departures. */
    void begin(int today, int[] arrivals, int freeCells) {
        makeRoom(arrivals.length);
        for (int index = 0; index < outside; index++) {
            if (depart(index) > today) {
                blocks[size++] = blocks[index];
            }
        }
        boolean mixed = size > 0;
        for (int depart : arrivals) {
            blocks[size++] = (char) (2 * depart);
        }
        if (mixed) {
            Arrays.sort(blocks, 0, size);
        }
        outside = 0;
        key = 0;
        overflow = Math.max(0, size - freeCells);
    }

    int size() {
        return size;
    }

    /** How many of the blocks will get a cell. */
    int toPlace() {
        return Math.max(0, size - overflow);
    }

    int depart(int index) {
        return blocks[index] >> 1;
    }

    /** The departure of the block that stays longest, or 0 if the hand is empty. */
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

    long key() {
        return key;
    }

    /** How the key changes when the next block is placed. */
    long takeKey() {
        return nextIsParked() ? -StateHash.parked(next()) : 0;
    }

    int takeNext() {
        int depart = next();
        key += takeKey();
        parked -= nextIsParked() ? 1 : 0;
        size--;
        blocks[size] = blocks[size + outside];
        return depart;
    }

    void leaveOutside(int depart) {
        blocks[size + outside++] = (char) (2 * depart);
        overflow = Math.max(0, overflow - 1);
        key += StateHash.outside(depart);
    }

    /** Blocks are parked before any is left outside. */
    void park(int depart) {
        makeRoom(1);
        int index = size++;
        for (; index > 0 && depart(index - 1) > depart; index--) {
            blocks[index] = blocks[index - 1];
        }
        blocks[index] = (char) (2 * depart + 1);
        parked++;
        key += StateHash.parked(depart);
    }
}
