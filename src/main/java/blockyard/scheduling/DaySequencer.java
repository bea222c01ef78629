package blockyard.scheduling;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.yard.Move;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Puts one day's moves in order, given the layouts of the nights before and after it. A layout holds, for each cell, the
 * number of its block, {@link YardIndex#NONE} or {@link #CLOSED}. It takes microseconds and allocates nothing, because
 * the annealer asks it what each promising swap really costs.
 *
 * <p>Each cell with work in it gets its nearest way past the blocks that stay. No block is set down on the way to work
 * that remains, so the day never gets stuck. What cannot go straight to its cell is parked.
 */
public final class DaySequencer {
    /** The lifts of a day on which closed cells cut off some of the work. */
    static final int IMPOSSIBLE = 100_000;

    /** A cell that is closed on the day and in the night after it. */
    public static final int CLOSED = -2;

    /** Receives the moves in order. {@code to} is {@link YardIndex#NONE} for a block that leaves the yard. */
    interface Listener {
        void moved(Move.Kind kind, int block, int to);
    }

    private final YardIndex yard;

    /** By cell: a block is still to be taken out; one is still to be set down; one is there now. */
    private final boolean[] toEmpty;

    private final boolean[] toFill;
    private final boolean[] held;
    /** By cell: the side that its work goes by, and how much remaining work passes through it. */
    private final int[] ways;

    private final int[] passing;
    /** By block: the cell that it leaves today, and the one that it ends in. */
    private int[] origins = new int[0];

    private int[] targets = new int[0];
    /** The cells with work, nearest the road first. */
    private final int[] work;

    private int size;
    private int[] before = new int[0];
    private int[] after = new int[0];

    private int due;
    private int left;
    private int lifts;
    private @Nullable Listener listener;

    public DaySequencer(YardIndex yard) {
        this.yard = yard;
        toEmpty = new boolean[yard.cells()];
        toFill = new boolean[yard.cells()];
        held = new boolean[yard.cells()];
        ways = new int[yard.cells()];
        passing = new int[yard.cells()];
        work = new int[yard.cells()];
    }

    /** Reports the moves, unless the day is {@link #IMPOSSIBLE}, and tells whether it is possible. */
    boolean sequence(int[] nightBefore, int[] nightAfter, Listener receiver) {
        listener = receiver;
        boolean possible = lifts(nightBefore, nightAfter) < IMPOSSIBLE;
        listener = null;
        return possible;
    }

    public int lifts(int[] nightBefore, int[] nightAfter) {
        before = nightBefore;
        after = nightAfter;
        findWork();
        if (!makeWay()) {
            return IMPOSSIBLE;
        }
        chooseWays();
        while (left > 0) {
            int leftBefore = left;
            takeOut();
            bringIn();
            if (left == leftBefore) {
                park(mostInTheWay());
            }
        }
        return lifts;
    }

    private void findWork() {
        size = 0;
        lifts = 0;
        due = 0;
        for (int cell = 0; cell < before.length; cell++) {
            held[cell] = before[cell] >= 0;
            toEmpty[cell] = held[cell] && before[cell] != after[cell];
            toFill[cell] = after[cell] >= 0 && before[cell] != after[cell];
            if (toEmpty[cell] || toFill[cell]) {
                work[size++] = cell;
            }
        }
    }

    /** Adds the blocks that have to be parked and put back to the work. */
    private boolean makeWay() {
        int planned = size;
        for (int index = 0; index < size; index++) {
            int cell = work[index];
            int way = leastObstructed(cell);
            if (way == NONE) {
                return false;
            }
            ways[cell] = way;
            for (int ahead = yard.ahead(way, cell); ahead != NONE; ahead = yard.ahead(way, ahead)) {
                if (held[ahead] && !toEmpty[ahead]) {
                    toEmpty[ahead] = true;
                    toFill[ahead] = true;
                    work[size++] = ahead;
                }
            }
        }
        for (int index = 0; size > planned && index < size; index++) {
            ways[work[index]] = leastObstructed(work[index]);
        }
        return true;
    }

    private int leastObstructed(int cell) {
        int best = NONE;
        int fewest = IMPOSSIBLE;
        for (int side : yard.waysOut(cell)) {
            int staying = 0;
            for (int ahead = yard.ahead(side, cell);
                    ahead != NONE && staying < fewest;
                    ahead = yard.ahead(side, ahead)) {
                staying += after[ahead] == CLOSED ? IMPOSSIBLE : held[ahead] && !toEmpty[ahead] ? 1 : 0;
            }
            if (staying < fewest) {
                fewest = staying;
                best = side;
            }
        }
        return best;
    }

    private void chooseWays() {
        left = 0;
        for (int index = 0; index < size; index++) {
            int cell = work[index];
            int highest = Math.max(before[cell], after[cell]);
            if (highest >= targets.length) {
                targets = Arrays.copyOf(targets, 2 * highest + 1);
                origins = new int[targets.length];
            }
            if (toEmpty[cell]) {
                targets[before[cell]] = NONE;
            }
        }
        for (int index = 0; index < size; index++) {
            int cell = work[index];
            if (toFill[cell]) {
                targets[after[cell]] = cell;
                origins[after[cell]] = NONE;
                book(cell, 1);
            }
            work[index] |= yard.depth(ways[cell], cell) << 16;
        }
        Arrays.sort(work, 0, size);
        for (int index = 0; index < size; index++) {
            int cell = work[index] &= 0xFFFF;
            if (toEmpty[cell]) {
                origins[before[cell]] = cell;
                due += isDue(cell) ? 1 : 0;
                book(cell, 1);
            }
        }
    }

    private void book(int cell, int jobs) {
        left += jobs;
        for (int ahead = yard.ahead(ways[cell], cell); ahead != NONE; ahead = yard.ahead(ways[cell], ahead)) {
            passing[ahead] += jobs;
        }
    }

    private boolean isDue(int cell) {
        return targets[before[cell]] == NONE;
    }

    private boolean clear(int cell) {
        int ahead = yard.ahead(ways[cell], cell);
        while (ahead != NONE && !held[ahead]) {
            ahead = yard.ahead(ways[cell], ahead);
        }
        return ahead == NONE;
    }

    private boolean ready(int cell) {
        return !held[cell] && passing[cell] == 0 && clear(cell);
    }

    private void takeOut() {
        for (int index = 0; index < size; index++) {
            int cell = work[index];
            if (toEmpty[cell] && clear(cell)) {
                if (isDue(cell)) {
                    due--;
                    empty(cell);
                    record(Move.Kind.RETRIEVE, before[cell], NONE);
                } else if (targets[before[cell]] == cell) {
                    park(cell);
                } else {
                    relocateIfReady(cell, targets[before[cell]]);
                }
            }
        }
    }

    private void relocateIfReady(int from, int to) {
        empty(from);
        if (ready(to)) {
            fill(to);
            record(Move.Kind.RELOCATE, before[from], to);
        } else {
            toEmpty[from] = true;
            held[from] = true;
            book(from, 1);
        }
    }

    private void bringIn() {
        for (int index = size - 1; index >= 0; index--) {
            int cell = work[index];
            if (toFill[cell]) {
                int origin = origins[after[cell]];
                if ((origin == NONE ? due == 0 : !toEmpty[origin]) && ready(cell)) {
                    fill(cell);
                    record(origin == NONE ? Move.Kind.STORE : Move.Kind.RETURN, after[cell], cell);
                }
            }
        }
    }

    private int mostInTheWay() {
        int worst = NONE;
        int most = -1;
        for (int index = 0; index < size; index++) {
            int cell = work[index];
            if (toEmpty[cell] && clear(cell)) {
                int holdsUp = passing[cell] + (toFill[cell] ? 1 : 0) + (dueBehind(cell) ? IMPOSSIBLE : 0);
                worst = holdsUp > most ? cell : worst;
                most = Math.max(most, holdsUp);
            }
        }
        return worst;
    }

    private boolean dueBehind(int cell) {
        for (int side : yard.waysOut(cell)) {
            for (int behind = yard.behind(side, cell); behind != NONE; behind = yard.behind(side, behind)) {
                if (toEmpty[behind] && ways[behind] == side && isDue(behind)) {
                    return true;
                }
            }
        }
        return false;
    }

    private void park(int cell) {
        empty(cell);
        record(Move.Kind.PARK, before[cell], NONE);
    }

    private void empty(int cell) {
        toEmpty[cell] = false;
        held[cell] = false;
        book(cell, -1);
    }

    private void fill(int cell) {
        toFill[cell] = false;
        held[cell] = true;
        book(cell, -1);
    }

    private void record(Move.Kind kind, int block, int to) {
        lifts += kind.extraLift() ? 1 : 0;
        if (listener != null) {
            listener.moved(kind, block, to);
        }
    }
}
