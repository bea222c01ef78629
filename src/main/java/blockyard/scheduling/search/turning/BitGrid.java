package blockyard.scheduling.search.turning;

import blockyard.scheduling.YardIndex;
import blockyard.yard.Cell;
import blockyard.yard.Place;
import blockyard.yard.Yard;
import java.util.List;

/**
 * Sets of a yard's cells as arrays of words, so that one shift takes a step from 64 cells at once. Cells are numbered
 * along the yard's shorter side, with an unused number after each line, so that no step wraps round.
 */
final class BitGrid {
    private final Yard yard;
    private final boolean byRows;
    private final int stride;
    private final int words;
    private final int[] usableCells;
    private final long[] usable;
    private final long[] gates;

    BitGrid(Yard yard) {
        this.yard = yard;
        byRows = yard.columns() <= yard.rows();
        stride = Math.min(yard.rows(), yard.columns()) + 1;
        words = (size() + Long.SIZE - 1) / Long.SIZE;
        usable = none();
        gates = none();
        List<Cell> cells = yard.usableCells();
        usableCells = cells.stream().mapToInt(this::number).toArray();
        for (Cell cell : cells) {
            set(usable, number(cell), true);
            set(gates, number(cell), yard.open().stream().anyMatch(side -> yard.atGate(side, Place.of(cell))));
        }
    }

    /** A step to the next line must be a shift by less than a word. */
    static boolean supports(Yard yard) {
        return Math.min(yard.rows(), yard.columns()) + 1 < Long.SIZE;
    }

    /** All numbers are below this. */
    int size() {
        return stride * Math.max(yard.rows(), yard.columns());
    }

    int words() {
        return words;
    }

    int number(Cell cell) {
        return byRows ? (cell.row() - 1) * stride + cell.column() - 1 : (cell.column() - 1) * stride + cell.row() - 1;
    }

    Cell cell(int number) {
        int line = number / stride + 1;
        int along = number % stride + 1;
        return byRows ? yard.cell(line, along) : yard.cell(along, line);
    }

    int[] usableCells() {
        return usableCells;
    }

    long[] usable() {
        return usable;
    }

    /** In steps, were nothing in the way. */
    int distance(int one, int other) {
        return Math.abs(one / stride - other / stride) + Math.abs(one % stride - other % stride);
    }

    long[] none() {
        return new long[words];
    }

    static boolean has(long[] cells, int cell) {
        return (cells[cell >> 6] & 1L << cell) != 0;
    }

    /** The lowest member from a number on, or {@link YardIndex#NONE}. */
    static int next(long[] cells, int from) {
        for (int word = from >> 6; word < cells.length; word++) {
            long left = word == from >> 6 ? cells[word] & -1L << from : cells[word];
            if (left != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(left);
            }
        }
        return YardIndex.NONE;
    }

    static void set(long[] cells, int cell, boolean member) {
        cells[cell >> 6] = member ? cells[cell >> 6] | 1L << cell : cells[cell >> 6] & ~(1L << cell);
    }

    /** Fills {@code reached} with the open cells that a transporter gets to from the road. */
    void reachFromRoad(long[] reached, long[] open) {
        for (int word = 0; word < words; word++) {
            reached[word] = gates[word] & open[word];
        }
        spread(reached, open);
    }

    /** Adds the open cells that are connected to the given ones. It sweeps to and fro until nothing is added. */
    void spread(long[] cells, long[] open) {
        int quiet = 0;
        for (int word = 0, heading = 1; quiet < 2 * words - 1; word += heading) {
            long before = cells[word];
            long now = before | (fromOtherWords(cells, word) & open[word]);
            for (long last = 0; now != last; ) {
                last = now;
                now |= withinWord(now) & open[word];
            }
            cells[word] = now;
            if (words == 1) {
                return;
            }
            quiet = now == before ? quiet + 1 : 1;
            heading = word == 0 ? 1 : word == words - 1 ? -1 : heading;
        }
    }

    /** One word of the cells that are a step from the given ones. */
    long neighbours(long[] cells, int word) {
        return withinWord(cells[word]) | fromOtherWords(cells, word);
    }

    /** One word of the cells that are a step from the given ones or from the road. */
    long accessible(long[] reached, int word) {
        return gates[word] | neighbours(reached, word);
    }

    private long withinWord(long cells) {
        return cells << 1 | cells >>> 1 | cells << stride | cells >>> stride;
    }

    private long fromOtherWords(long[] cells, int word) {
        long lower = word > 0 ? cells[word - 1] : 0;
        long higher = word + 1 < words ? cells[word + 1] : 0;
        return lower >>> (Long.SIZE - 1)
                | lower >>> (Long.SIZE - stride)
                | higher << (Long.SIZE - 1)
                | higher << (Long.SIZE - stride);
    }
}
