package blockyard.scheduling.search.bound;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The blocks in a lane, as its front block and the stack behind that, and the most that the lane can earn with them. The
 * front block goes out at its departure, or sooner at the cost of a lift, and until then the r cells in front of it earn
 * their {@link RoomValues}:
 *
 * <pre>
 * earned(t) = max over s ≥ t of  best(t,s−t,r) − the cost of a lift at s, if it is one, + earned behind(s)
 * </pre>
 *
 * It remembers what it has worked out, so it holds only while the prices do. Blocks are known by the instant at which
 * they leave.
 */
final class LaneStack {
    private static final long UNKNOWN = Long.MIN_VALUE;

    private final RoomValues values;
    private final @Nullable LaneStack behind;
    private final int departure;
    private final int room;
    private final int height;
    private final int gaps;
    private final int deadline;
    private final int obstructing;
    private final long hash;

    /** The last instant at which the front block can go out. */
    private final int latestOut;

    private final long[] earned;

    /** By departure, this stack with one more block. */
    private @Nullable LaneStack @Nullable [] longer;

    private @Nullable LaneStack packed;

    /** An empty lane. */
    LaneStack(RoomValues values, int depth) {
        this.values = values;
        behind = null;
        departure = Integer.MAX_VALUE;
        room = depth;
        height = 0;
        gaps = 0;
        deadline = departure;
        obstructing = 0;
        hash = TriedStates.mix(depth);
        latestOut = values.timeline().end();
        earned = new long[0];
    }

    /** A stack with one more block, which has so many cells in front of it. */
    LaneStack(LaneStack behind, int departure, int room) {
        this.behind = behind;
        this.departure = departure;
        this.room = room;
        values = behind.values;
        height = behind.height + 1;
        gaps = behind.gaps + behind.room - 1 - room;
        deadline = Math.min(departure, behind.deadline);
        obstructing = behind.obstructing + (deadline < departure ? 1 : 0);
        hash = TriedStates.mix(behind.hash + ((long) departure << 8) + room);
        latestOut = Math.min(departure, behind.lastCovered(behind.latestOut));
        earned = new long[latestOut + 1];
        Arrays.fill(earned, UNKNOWN);
        values.noteMemory(16 + earned.length);
    }

    int departure() {
        return departure;
    }

    int room() {
        return room;
    }

    int height() {
        return height;
    }

    /** The empty cells behind blocks. */
    int gaps() {
        return gaps;
    }

    /** The blocks in front of one that leaves sooner. */
    int obstructing() {
        return obstructing;
    }

    long hash() {
        return hash;
    }

    LaneStack withoutFront() {
        return requireNonNull(behind);
    }

    /** With a block set down as deep as it can be. */
    LaneStack with(int newDeparture) {
        if (longer == null) {
            longer = new LaneStack[values.timeline().end() + 1];
            values.noteMemory(longer.length / 2);
        }
        LaneStack known = longer[newDeparture];
        if (known == null) {
            known = new LaneStack(this, newDeparture, room - 1);
            longer[newDeparture] = known;
        }
        return known;
    }

    /** With so many blocks at the front moved straight back as far as they go. */
    LaneStack slidBack(int blocks) {
        return blocks == 0 ? this : withoutFront().slidBack(blocks - 1).with(departure);
    }

    /** The most that the lane can earn from an instant on. Closing gaps takes one lift at least. */
    long earned(int from) {
        return gaps == 0
                ? earnedInPlace(from)
                : Math.max(earnedInPlace(from), packed().earnedInPlace(from) - IntervalPrices.LIFT);
    }

    private LaneStack packed() {
        if (packed == null) {
            packed = slidBack(height);
        }
        return packed;
    }

    private long earnedInPlace(int from) {
        if (behind == null) {
            return values.onwards(from, room);
        }
        if (earned[from] == UNKNOWN) {
            for (int out = from; out <= latestOut; out++) {
                earned[from] = Math.max(earned[from], earnedIfOut(from, out));
            }
            values.noteReads(4L * (latestOut - from + 1));
        }
        return earned[from];
    }

    private long earnedIfOut(int from, int out) {
        return values.between(from, lastCovered(out), room)
                - (out < departure ? values.prices().ofLift(out, departure) : 0)
                + withoutFront().earnedInPlace(out);
    }

    /** The last instant at which anything can stand in front of the front block, if that goes out at a given one. */
    private int lastCovered(int out) {
        return out == departure && values.timeline().followsLoneRetrieve(out) ? out - 1 : out;
    }

    /** Notes in the shortages what so many such lanes give and need to earn their most from the start. */
    void supply(int lanes) {
        (earned(0) == earnedInPlace(0) ? this : packed()).supplyInPlace(0, lanes);
    }

    private void supplyInPlace(int from, int lanes) {
        if (behind == null) {
            values.supplyOnwards(from, room, lanes);
            return;
        }
        int out = latestOut;
        while (earnedIfOut(from, out) < earnedInPlace(from)) {
            out--;
        }
        values.supply(from, lastCovered(out) - from, room, lanes);
        values.prices().lifted.shortage[out][departure - out] += lanes;
        behind.supplyInPlace(out, lanes);
    }
}
