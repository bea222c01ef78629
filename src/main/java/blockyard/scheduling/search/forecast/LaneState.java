package blockyard.scheduling.search.forecast;

import static blockyard.scheduling.search.forecast.LaneSite.ENDS;
import static java.util.Objects.requireNonNull;

import blockyard.scheduling.slips.Ships;
import blockyard.scheduling.slips.SlipKind;
import blockyard.scheduling.slips.SlipSampler;
import blockyard.yard.Place;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The blocks in the lanes and the dates as they are known, at one moment of a simulated day. */
final class LaneState {
    static final int NONE = -1;

    /** Where a block is. */
    enum Whereabouts {
        OUTSIDE,
        STANDING,
        PARKED
    }

    final PolicyProblem problem;
    final LaneSite site;

    /** By block: its dates, its days left as of today, and how long it is expected to stay from now. */
    final int[] arrive;

    final int[] depart;
    final int[] left;
    final float[] expected;

    final Whereabouts[] whereabouts;

    /** By block, the period of its last move. It is not lifted early on that day. */
    final int[] setDownIn;

    /** By block, its place, or the last that it had. */
    final @Nullable Spot[] spots;

    /** By cell, its block. */
    final int[] cells;

    /** The blocks that are in view and have not left. */
    final IntList watched;

    /** Today's work: the standing blocks that are due, and those that need a place, the one that stays longest last. */
    final IntList due;

    final IntList unplaced;

    int today;
    boolean earlyLiftsDone;
    int lifts;

    /** By lane and end, the free cells that it serves. */
    private final int[] free;

    private int nextInView;

    private LaneState(PolicyProblem problem) {
        int blocks = problem.blocks.size();
        this.problem = problem;
        site = problem.site;
        arrive = problem.arrivals.clone();
        depart = problem.departures.clone();
        left = new int[blocks];
        setDownIn = new int[blocks];
        expected = new float[blocks];
        whereabouts = new Whereabouts[blocks];
        Arrays.fill(whereabouts, Whereabouts.OUTSIDE);
        spots = new Spot[blocks];
        cells = new int[site.cells];
        Arrays.fill(cells, NONE);
        watched = new IntList(blocks);
        due = new IntList(blocks);
        unplaced = new IntList(blocks);
        free = new int[ENDS * site.lanes];
        Arrays.setAll(free, index -> site.reach(index / ENDS, index % ENDS));
    }

    LaneState(LaneState other) {
        this(other.problem);
        copy(other);
    }

    static LaneState firstMorning(PolicyProblem problem) {
        LaneState state = new LaneState(problem);
        for (int block = 0; block < problem.blocks.size(); block++) {
            Place start = problem.blocks.get(block).start();
            if (start != null) {
                state.setDown(block, problem.site.spot(start));
            }
        }
        state.nextMorning(List.of(), 0);
        return state;
    }

    /** The chance that one block in a yard leaves later than another. */
    float outstays(int block, int other) {

        return problem.odds.outstays(left[block], left[other], Ships.same(problem.ships, block, other));
    }

    /** Becomes a copy of another state. */
    void copy(LaneState other) {
        int blocks = arrive.length;
        System.arraycopy(other.arrive, 0, arrive, 0, blocks);
        System.arraycopy(other.depart, 0, depart, 0, blocks);
        System.arraycopy(other.setDownIn, 0, setDownIn, 0, blocks);
        System.arraycopy(other.left, 0, left, 0, blocks);
        System.arraycopy(other.expected, 0, expected, 0, blocks);
        System.arraycopy(other.whereabouts, 0, whereabouts, 0, blocks);
        System.arraycopy(other.spots, 0, spots, 0, blocks);
        System.arraycopy(other.cells, 0, cells, 0, cells.length);
        System.arraycopy(other.free, 0, free, 0, free.length);
        watched.copy(other.watched);
        due.copy(other.due);
        unplaced.copy(other.unplaced);
        today = other.today;
        earlyLiftsDone = other.earlyLiftsDone;
        lifts = other.lifts;

        nextInView = other.nextInView;
    }

    /** Goes on to the next day, takes in its news from an index on, and returns the index of the first later news. */
    int nextMorning(List<SlipSampler.News> news, int first) {
        today++;
        while (nextInView < arrive.length && problem.arrivals[nextInView] <= today + SlipKind.ARRIVALS_IN_VIEW) {
            watched.add(nextInView++);
        }
        int next = first;
        for (; next < news.size() && news.get(next).period() <= today; next++) {
            SlipSampler.News item = news.get(next);
            arrive[item.block()] = item.arrive();
            depart[item.block()] = item.depart();
        }
        listWork();
        return next;
    }

    boolean finished() {
        return watched.size() == 0 && nextInView == arrive.length;
    }

    int free(int lane, int end) {
        return free[ENDS * lane + end];
    }

    Spot spot(int block) {
        return requireNonNull(spots[block]);
    }

    /** Whether a transporter can drive between a place and an end. */
    boolean clear(Spot spot, int end) {
        int front = site.depth(spot, end) - spot.length();
        for (int lane = spot.lane(); lane < spot.lane() + spot.width(); lane++) {
            if (free(lane, end) < front) {
                return false;
            }
        }
        return site.serves(spot, end);
    }

    /** Whether a place is empty and clear to an end. */
    boolean open(Spot spot, int end) {
        for (int lane = spot.lane(); lane < spot.lane() + spot.width(); lane++) {
            if (free(lane, end) < site.depth(spot, end)) {
                return false;
            }
        }
        return true;
    }

    /** The nearer end that a standing block is clear to, or {@link #NONE}. */
    int exit(int block) {
        Spot spot = spot(block);
        int nearer = site.depth(spot, 0) <= site.depth(spot, 1) ? 0 : 1;
        return clear(spot, nearer) ? nearer : clear(spot, 1 - nearer) ? 1 - nearer : NONE;
    }

    void setDown(int block, Spot spot) {
        spots[block] = spot;
        whereabouts[block] = Whereabouts.STANDING;
        fill(spot, block);
        for (int lane = spot.lane(); lane < spot.lane() + spot.width(); lane++) {
            for (int end = 0; end < ENDS; end++) {
                free[ENDS * lane + end] = Math.min(free(lane, end), site.depth(spot, end) - spot.length());
            }
        }
    }

    void lift(int block, Whereabouts to) {
        Spot spot = spot(block);
        whereabouts[block] = to;
        fill(spot, NONE);
        for (int lane = spot.lane(); lane < spot.lane() + spot.width(); lane++) {
            for (int end = 0; end < ENDS; end++) {
                int depth = free(lane, end);
                while (depth < site.reach(lane, end) && cells[site.cell(lane, end, depth + 1)] == NONE) {
                    depth++;
                }
                free[ENDS * lane + end] = depth;
            }
        }
    }

    /** Lists a block among those that need a place. */
    void needsPlace(int block) {
        int index = unplaced.size();
        unplaced.add(block);
        for (; index > 0 && left[unplaced.get(index - 1)] > left[block]; index--) {
            unplaced.set(index, unplaced.get(index - 1));
        }
        unplaced.set(index, block);
    }

    /** A block whose departure is never named stays to the end of the schedule. */
    private boolean ended(int block) {
        return depart[block] == SlipSampler.UNKNOWN
                && today >= problem.blocks.get(block).depart();
    }

    private void fill(Spot spot, int block) {
        for (int lane = spot.lane(); lane < spot.lane() + spot.width(); lane++) {
            for (int along = 0; along < spot.length(); along++) {
                cells[site.cell(lane, spot.position() + along)] = block;
            }
        }
    }

    private void listWork() {
        boolean working = !problem.dayOff(today);
        earlyLiftsDone = !working;
        due.clear();
        unplaced.clear();
        int kept = 0;
        for (int index = 0; index < watched.size(); index++) {
            int block = watched.get(index);
            boolean standing = whereabouts[block] == Whereabouts.STANDING;
            if (standing || (depart[block] > today && !ended(block))) {
                watched.set(kept++, block);
                left[block] = ended(block) ? 0 : Math.max(0, depart[block] - today);
                expected[block] = problem.odds.expectedDays(left[block]);
                if (working && standing && left[block] == 0) {
                    due.add(block);
                } else if (working && !standing && arrive[block] <= today) {
                    needsPlace(block);
                }
            }
        }
        watched.truncate(kept);
    }
}
