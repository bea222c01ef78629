package blockyard.scheduling.search.anneal;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.scheduling.DaySequencer;
import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;

/**
 * A {@link OccupancyTable} as bit sets over the days, which price a {@link Swap} for 64 days at a time. The lifts that it
 * counts are an estimate, good enough to turn most swaps away before the {@link DaySequencer} is asked.
 */
public final class OccupancyBits {
    /** The cell holds a block that night. */
    private static final int HELD = 0;
    /** A block stands in it all day. */
    private static final int STAYS = 1;

    private static final int CLOSED = 2;
    /** It is closed or holds a pinned block that night. */
    private static final int FIXED = 3;
    /** Not days: the estimated lifts in the upper half, and the tie-break in the lower. */
    private static final int COST = 4;
    /** One for each side: the way out is barred all day. */
    private static final int BARRED = 5;

    /** What it weighs that a block in the way is still there 1, 2 or 3 nights before a departure. */
    private static final int[] TIGHTNESS = {16, 8, 4};

    private final YardIndex yard;
    private final OccupancyTable table;
    private final boolean slack;
    /** One for each side, if slack is wanted: the way out holds a block that night. */
    private final int lined;

    private final int planes;
    private final int words;
    private final long[] bits;
    /** By nights back and word: the days for which that night is so recent that a slipped date could reach it. */
    private final long[][] recent;

    private final int[] changedAt;
    private final long[] changedFrom;
    private final long[] obstructed;
    private int changes;
    private long cost;
    private long costBefore;

    public OccupancyBits(YardProblem problem, OccupancyTable table) {
        this.table = table;
        yard = problem.yard();
        slack = problem.aim() != Aim.SHORT_TRAVEL;
        lined = BARRED + yard.sides();
        planes = slack ? lined + yard.sides() : lined;
        ScheduleIndex stays = problem.schedule();
        words = stays.lastStage() / 64 + 1;
        bits = new long[yard.cells() * words * planes];
        recent = new long[TIGHTNESS.length][words];
        obstructed = new long[words];
        changedAt = new int[words * (16 + 12 * (yard.yard().rows() + yard.yard().columns()))];
        changedFrom = new long[changedAt.length];
        for (int day = 0; day <= stays.lastStage(); day++) {
            read(day, stays);
        }
        for (int word = 0; word < words; word++) {
            for (int cell = 0; cell < yard.cells(); cell++) {
                changes = 0;
                spread(cell, word);
            }
        }
    }

    private void read(int day, ScheduleIndex stays) {
        int[] night = table.night(day);
        for (int cell = 0; cell < night.length; cell++) {
            int at = at(cell, day >> 6);
            if (night[cell] >= 0) {
                bits[at + HELD] |= 1L << day;
                bits[at + STAYS] |= day == 0 || table.sameBlock(day, cell, cell) ? 1L << day : 0;
                bits[at + FIXED] |= stays.block(night[cell]).pin() == null ? 0 : 1L << day;
            } else if (night[cell] == OccupancyTable.CLOSED) {
                bits[at + CLOSED] |= 1L << day;
                bits[at + FIXED] |= 1L << day;
            }
        }
        for (int back = 0; back < Math.min(day, recent.length); back++) {
            boolean near = stays.period(day) - stays.period(day - back) <= recent.length;
            recent[back][day >> 6] |= near ? 1L << day : 0;
        }
    }

    private int at(int cell, int word) {
        return (word * yard.cells() + cell) * planes;
    }

    int estimatedLifts() {
        return (int) (cost >> 32);
    }

    /** The travel; or, if slack is wanted, how tightly blocks follow each other and how much room they shut off. */
    public int tieBreak() {
        return (int) cost;
    }

    /** The last day up to the given one on which a block stays in neither cell, or else day 1. */
    int lastBreak(int one, int other, int day) {
        for (int word = day >> 6; word >= 0; word--) {
            long breaks = breaks(one, other, word) & Swap.days(1, day + 1, word);
            if (breaks != 0) {
                return 64 * word + 63 - Long.numberOfLeadingZeros(breaks);
            }
        }
        return 1;
    }

    /** The first such day after the given one. The last day is always one. */
    int nextBreak(int one, int other, int day) {
        for (int word = day >> 6; ; word++) {
            long breaks = breaks(one, other, word) & Swap.days(day + 1, Integer.MAX_VALUE, word);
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
            long nights = Swap.days(swap.first, swap.end, word);
            held |= nights & (bits[at(swap.one, word) + HELD] | bits[at(swap.other, word) + HELD]);
            fixed |= nights & (bits[at(swap.one, word) + FIXED] | bits[at(swap.other, word) + FIXED]);
        }
        return held != 0 && fixed == 0;
    }

    /** Whether a swap changes anything about a day of its span, other than which blocks stand still. */
    boolean affects(Swap swap, int day) {
        long stays = bits[at(swap.one, day >> 6) + STAYS] & bits[at(swap.other, day >> 6) + STAYS];
        return day == swap.first || day == swap.end || (stays >> day & 1) == 0;
    }

    /** Whether the last swap left a block with no way in or out on a day. */
    boolean obstructed(int day) {
        return (obstructed[day >> 6] >> day & 1) == 1;
    }

    /** Makes a swap that the table has not made yet. */
    void apply(Swap swap) {
        changes = 0;
        costBefore = cost;
        for (int word = swap.first >> 6; word <= swap.end >> 6; word++) {
            int one = at(swap.one, word);
            int other = at(swap.other, word);
            long held = (bits[one + HELD] ^ bits[other + HELD]) & Swap.days(swap.first, swap.end, word);
            long staysOne = staysAfter(swap, swap.one, swap.other, word);
            long staysOther = staysAfter(swap, swap.other, swap.one, word);
            set(one + HELD, bits[one + HELD] ^ held);
            set(other + HELD, bits[other + HELD] ^ held);
            set(one + STAYS, staysOne);
            set(other + STAYS, staysOther);
            obstructed[word] = 0;
            spread(swap.one, word);
            spread(swap.other, word);
        }
    }

    private long staysAfter(Swap swap, int cell, int giver, int word) {
        long stays = bits[at(cell, word) + STAYS] & ~Swap.days(swap.first, swap.end + 1, word);
        stays |= bits[at(giver, word) + STAYS] & Swap.days(swap.first + 1, swap.end, word);
        stays |= swap.first >> 6 == word && table.sameBlock(swap.first, cell, giver) ? 1L << swap.first : 0;
        stays |= swap.end >> 6 == word && table.sameBlock(swap.end, giver, cell) ? 1L << swap.end : 0;
        return stays;
    }

    /** Takes back the last swap. */
    void undo() {
        while (changes > 0) {
            changes--;
            bits[changedAt[changes]] = changedFrom[changes];
        }
        cost = costBefore;
    }

    private void set(int at, long value) {
        changedAt[changes] = at;
        changedFrom[changes++] = bits[at];
        bits[at] = value;
    }

    /** Prices a cell again, and the cells behind it as far as they notice. */
    private void spread(int changed, int word) {
        price(changed, word);
        for (int side : yard.waysOut(changed)) {
            int ahead = at(changed, word);
            for (int cell = yard.behind(side, changed); cell != NONE; cell = yard.behind(side, cell)) {
                int at = at(cell, word);
                long barred = bits[ahead + BARRED + side] | bits[ahead + STAYS] | bits[ahead + CLOSED];
                long held = slack ? bits[ahead + lined + side] | bits[ahead + HELD] : 0;
                if (barred == bits[at + BARRED + side] && (!slack || held == bits[at + lined + side])) {
                    break;
                }
                set(at + BARRED + side, barred);
                if (slack) {
                    set(at + lined + side, held);
                }
                price(cell, word);
                ahead = at;
            }
        }
    }

    private void price(int cell, int word) {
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
        long priced = lifts << 32 | (slack ? tightness(cell, word, leaving) : travel + detour(cell, barred));
        cost += priced - bits[at + COST];
        set(at + COST, priced);
    }

    private int detour(int cell, long barred) {
        return barred == 0 ? 0 : 2 * Long.bitCount(barred) * yard.depth(yard.waysOut(cell)[0], cell);
    }

    private int tightness(int cell, int word, long leaving) {
        if (leaving == 0) {
            return 0;
        }
        long hemmedIn = -1;
        for (int side : yard.waysOut(cell)) {
            hemmedIn &= bits[at(cell, word) + lined + side];
        }
        // A block near the road shuts off the cells behind it, and those are the room that absorbs a slip.
        int tightness = Long.bitCount(leaving) * (yard.deepest() - yard.depth(yard.waysOut(cell)[0], cell));
        for (int back = 0; back < TIGHTNESS.length; back++) {
            tightness += TIGHTNESS[back] * Long.bitCount(leaving & recent[back][word] & hemmedIn << (back + 1));
        }
        return tightness;
    }
}
