package blockyard.scheduling.search.anneal;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.scheduling.DaySequencer;
import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;

/**
 * An {@link OccupancyTable} as bit sets over the stages, which value a {@link Swap} for 64 stages at a time. Each cell
 * has one plane of bits for each of the constants below. The lifts that it counts are an estimate, good enough to
 * reject most swaps before their moves are put in order.
 */
final class OccupancyBits {
    /** The cell holds a block that night. */
    private static final int HELD = 0;
    /** A block stands in it throughout the stage. */
    private static final int STAYS = 1;

    private static final int CLOSED = 2;
    /** It is closed or holds a pinned block that night. */
    private static final int FIXED = 3;
    /** Not bits: the estimated lifts in the upper half, and the tie-break, a few hundred a move, in the lower. */
    private static final int COST = 4;
    /** One for each side: the way out is barred throughout the stage. */
    private static final int BARRED = 5;

    /** What it weighs that a block in the way is still there 1, 2 or 3 nights before a departure. */
    private static final int[] TIGHTNESS = {16, 8, 4};

    private final YardIndex yard;
    private final OccupancyTable table;
    private final boolean slack;
    /** One for each side, if slack is wanted: the way out holds a block that night. */
    private final int occupiedAhead;

    private final int planes;
    private final int words;
    private final long[] bits;
    /** By nights back and word: the stages for which that night is so recent that a slipped date could reach it. */
    private final long[][] recent;

    private final int[] undoAt;
    private final long[] undoValue;
    private final long[] obstructed;
    private int undoSize;
    private long cost;
    private long costBefore;

    OccupancyBits(YardProblem problem, OccupancyTable table) {
        this.table = table;
        yard = problem.yard();
        slack = problem.aim() != Aim.SHORT_TRAVEL;
        occupiedAhead = BARRED + yard.sides();
        planes = slack ? occupiedAhead + yard.sides() : occupiedAhead;
        ScheduleIndex schedule = problem.schedule();
        words = schedule.lastStage() / 64 + 1;
        bits = new long[yard.cells() * words * planes];
        recent = new long[TIGHTNESS.length][words];
        obstructed = new long[words];
        undoAt = new int[words * (16 + 12 * (yard.yard().rows() + yard.yard().columns()))];
        undoValue = new long[undoAt.length];
        for (int stage = 0; stage <= schedule.lastStage(); stage++) {
            read(stage, schedule);
        }
        for (int word = 0; word < words; word++) {
            for (int cell = 0; cell < yard.cells(); cell++) {
                undoSize = 0;
                propagate(cell, word);
            }
        }
    }

    private void read(int stage, ScheduleIndex schedule) {
        int[] night = table.night(stage);
        for (int cell = 0; cell < night.length; cell++) {
            int at = at(cell, stage >> 6);
            if (night[cell] >= 0) {
                bits[at + HELD] |= 1L << stage;
                bits[at + STAYS] |= stage == 0 || table.sameBlock(stage, cell, cell) ? 1L << stage : 0;
                bits[at + FIXED] |= schedule.block(night[cell]).pin() == null ? 0 : 1L << stage;
            } else if (night[cell] == DaySequencer.CLOSED) {
                bits[at + CLOSED] |= 1L << stage;
                bits[at + FIXED] |= 1L << stage;
            }
        }
        for (int back = 0; back < Math.min(stage, recent.length); back++) {
            boolean near = schedule.period(stage) - schedule.period(stage - back) <= recent.length;
            recent[back][stage >> 6] |= near ? 1L << stage : 0;
        }
    }

    /** Word {@code stage >> 6} holds a stage, as bit {@code 1L << stage}, since a shift counts modulo 64. */
    private int at(int cell, int word) {
        return (word * yard.cells() + cell) * planes;
    }

    int estimatedLifts() {
        return (int) (cost >> 32);
    }

    /** The travel; or, if slack is wanted, how tightly blocks follow each other and how much room they shut off. */
    int tieBreak() {
        return (int) cost;
    }

    /** The last stage up to the given one in which a block stays in neither cell, or else stage 1. */
    int lastBreak(int one, int other, int stage) {
        for (int word = stage >> 6; word >= 0; word--) {
            long breaks = breaks(one, other, word) & Swap.stageMask(1, stage + 1, word);
            if (breaks != 0) {
                return 64 * word + 63 - Long.numberOfLeadingZeros(breaks);
            }
        }
        return 1;
    }

    /** The first such stage after the given one. The last stage is always one. */
    int nextBreak(int one, int other, int stage) {
        for (int word = stage >> 6; ; word++) {
            long breaks = breaks(one, other, word) & Swap.stageMask(stage + 1, Integer.MAX_VALUE, word);
            if (breaks != 0) {
                return 64 * word + Long.numberOfTrailingZeros(breaks);
            }
        }
    }

    private long breaks(int one, int other, int word) {
        return ~(bits[at(one, word) + STAYS] | bits[at(other, word) + STAYS]);
    }

    /** Whether a swap moves some block, and no pinned one and no closure. */
    boolean allows(Swap swap) {
        long held = 0;
        long fixed = 0;
        for (int word = swap.first >> 6; word <= swap.end >> 6; word++) {
            long nights = Swap.stageMask(swap.first, swap.end, word);
            held |= nights & (bits[at(swap.one, word) + HELD] | bits[at(swap.other, word) + HELD]);
            fixed |= nights & (bits[at(swap.one, word) + FIXED] | bits[at(swap.other, word) + FIXED]);
        }
        return held != 0 && fixed == 0;
    }

    /** Whether a swap changes anything about a stage of its span, other than which blocks stand still. */
    boolean affects(Swap swap, int stage) {
        long stays = bits[at(swap.one, stage >> 6) + STAYS] & bits[at(swap.other, stage >> 6) + STAYS];
        return stage == swap.first || stage == swap.end || (stays >> stage & 1) == 0;
    }

    /** Whether the last swap left a block with no way in or out in a stage. */
    boolean obstructed(int stage) {
        return (obstructed[stage >> 6] >> stage & 1) == 1;
    }

    /** Makes a swap that the table has not made yet. */
    void apply(Swap swap) {
        undoSize = 0;
        costBefore = cost;
        for (int word = swap.first >> 6; word <= swap.end >> 6; word++) {
            int one = at(swap.one, word);
            int other = at(swap.other, word);
            long held = (bits[one + HELD] ^ bits[other + HELD]) & Swap.stageMask(swap.first, swap.end, word);
            long staysOne = staysAfter(swap, swap.one, swap.other, word);
            long staysOther = staysAfter(swap, swap.other, swap.one, word);
            set(one + HELD, bits[one + HELD] ^ held);
            set(other + HELD, bits[other + HELD] ^ held);
            set(one + STAYS, staysOne);
            set(other + STAYS, staysOther);
            obstructed[word] = 0;
            propagate(swap.one, word);
            propagate(swap.other, word);
        }
    }

    private long staysAfter(Swap swap, int cell, int source, int word) {
        long stays = bits[at(cell, word) + STAYS] & ~Swap.stageMask(swap.first, swap.end + 1, word);
        stays |= bits[at(source, word) + STAYS] & Swap.stageMask(swap.first + 1, swap.end, word);
        stays |= swap.first >> 6 == word && table.sameBlock(swap.first, cell, source) ? 1L << swap.first : 0;
        stays |= swap.end >> 6 == word && table.sameBlock(swap.end, source, cell) ? 1L << swap.end : 0;
        return stays;
    }

    /** Takes back the last swap. */
    void undo() {
        while (undoSize > 0) {
            undoSize--;
            bits[undoAt[undoSize]] = undoValue[undoSize];
        }
        cost = costBefore;
    }

    private void set(int at, long value) {
        undoAt[undoSize] = at;
        undoValue[undoSize++] = bits[at];
        bits[at] = value;
    }

    /** Updates the cost of a cell, and of the cells behind it as far as their ways out change. */
    private void propagate(int changed, int word) {
        updateCost(changed, word);
        for (int side : yard.waysOut(changed)) {
            int ahead = at(changed, word);
            for (int cell = yard.behind(side, changed); cell != NONE; cell = yard.behind(side, cell)) {
                int at = at(cell, word);
                long barred = bits[ahead + BARRED + side] | bits[ahead + STAYS] | bits[ahead + CLOSED];
                long held = slack ? bits[ahead + occupiedAhead + side] | bits[ahead + HELD] : 0;
                if (barred == bits[at + BARRED + side] && (!slack || held == bits[at + occupiedAhead + side])) {
                    break;
                }
                set(at + BARRED + side, barred);
                if (slack) {
                    set(at + occupiedAhead + side, held);
                }
                updateCost(cell, word);
                ahead = at;
            }
        }
    }

    private void updateCost(int cell, int word) {
        int at = at(cell, word);
        long heldBefore = bits[at + HELD] << 1 | (word == 0 ? 0 : bits[at(cell, word - 1) + HELD] >>> 63);
        long leaving = heldBefore & ~bits[at + STAYS];
        long entering = bits[at + HELD] & ~bits[at + STAYS];
        long barred = leaving | entering;
        int travel = 0;
        for (int side : yard.waysOut(cell)) {
            long clear = barred & ~bits[at + BARRED + side];
            travel += yard.depth(side, cell) * (Long.bitCount(leaving & clear) + Long.bitCount(entering & clear));
            barred &= ~clear;
        }
        obstructed[word] |= barred;
        // Every relocation sets a block down once more, and an obstruction takes at least a park and a return.
        long lifts = Long.bitCount(entering) + 2L * Long.bitCount(barred);
        long newCost = lifts << 32 | (slack ? tightness(cell, word, leaving) : travel + detour(cell, barred));
        cost += newCost - bits[at + COST];
        set(at + COST, newCost);
    }

    private int detour(int cell, long barred) {
        return barred == 0 ? 0 : 2 * Long.bitCount(barred) * yard.depth(yard.waysOut(cell)[0], cell);
    }

    private int tightness(int cell, int word, long leaving) {
        if (leaving == 0) {
            return 0;
        }
        long blocked = -1;
        for (int side : yard.waysOut(cell)) {
            blocked &= bits[at(cell, word) + occupiedAhead + side];
        }
        // A block near the road shuts off the cells behind it, and those are the room that absorbs a slip.
        int tightness = Long.bitCount(leaving) * (yard.deepest() - yard.depth(yard.waysOut(cell)[0], cell));
        for (int back = 0; back < TIGHTNESS.length; back++) {
            tightness += TIGHTNESS[back] * Long.bitCount(leaving & recent[back][word] & blocked << (back + 1));
        }
        return tightness;
    }
}
