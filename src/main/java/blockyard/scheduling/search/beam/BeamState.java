package blockyard.scheduling.search.beam;

import static blockyard.scheduling.search.beam.Decision.HAND;
import static blockyard.scheduling.search.beam.Decision.OUTSIDE;

import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.model.Lane;
import blockyard.scheduling.search.model.YardProblem;

/** One state of the beam: the lanes, with each block known only by the day it leaves, and the {@link PendingBlocks}. */
final class BeamState {
    /** An empty cell behind a block. */
    static final char HOLE = 0;

    /** What is kept for each lane. */
    private static final int HEIGHT = 0;

    private static final int SOONEST = 1;
    private static final int KEY = 2;
    private static final int FIELDS = 3;

    private final Reservations reservations;
    private final int never;
    /** Where each lane begins in {@link #cells}. */
    private final int[] backs;
    /** The departures in each lane, from its back. */
    private final char[] cells;

    private final int[] lanes;
    private final PendingBlocks hand = new PendingBlocks();
    private int free;
    private int holes;
    private long key;

    int lifts;
    /** What it has cost so far, besides lifts. */
    float penalty;
    /** See {@link StateEvaluator}. */
    float value;
    /** The node of the {@link DecisionHistory} that led here. */
    int trail;
    /** It has nothing more to do before the day's arrivals are stored. */
    boolean resting;

    /** The yard before day 1. */
    BeamState(YardProblem problem, Reservations reservations) {
        this.reservations = reservations;
        never = problem.schedule().lastStage() + 1;
        backs = new int[problem.lanes().size() + 1];
        free = problem.laneCapacity();
        cells = new char[free];
        lanes = new int[FIELDS * problem.lanes().size()];
        for (int lane = 0; lane < lanes(); lane++) {
            Lane laid = problem.lanes().get(lane);
            backs[lane + 1] = backs[lane] + laid.depth();
            lanes[FIELDS * lane + SOONEST] = never;
            for (int position = 0; position < laid.depth(); position++) {
                int block = problem.standing(laid.fromBack(position));
                if (block != YardIndex.NONE) {
                    setDown(lane, position, reservations.firstLift(block));
                }
            }
        }
    }

    /** Room for a state of the same yard as another. */
    BeamState(BeamState other) {
        reservations = other.reservations;
        never = other.never;
        backs = other.backs;
        cells = new char[other.cells.length];
        lanes = new int[other.lanes.length];
    }

    int bytes() {
        return 256 + 3 * cells.length + 4 * lanes.length;
    }

    void copy(BeamState other) {
        System.arraycopy(other.cells, 0, cells, 0, cells.length);
        System.arraycopy(other.lanes, 0, lanes, 0, lanes.length);
        hand.copy(other.hand);
        free = other.free;
        holes = other.holes;
        key = other.key;
        lifts = other.lifts;
        penalty = other.penalty;
        trail = other.trail;
    }

    PendingBlocks hand() {
        return hand;
    }

    /** A day after the last. */
    int never() {
        return never;
    }

    int lanes() {
        return backs.length - 1;
    }

    /** The cells in front of the blocks. */
    int free() {
        return free;
    }

    int depth(int lane) {
        return backs[lane + 1] - backs[lane];
    }

    int height(int lane) {
        return lanes[FIELDS * lane + HEIGHT];
    }

    int room(int lane) {
        return depth(lane) - height(lane);
    }

    /** The first day on which a block of a lane must be out. Every block in front of it must be too. */
    int soonest(int lane) {
        return lanes[FIELDS * lane + SOONEST];
    }

    int at(int lane, int position) {
        return cells[backs[lane] + position];
    }

    /** The departure of the block nearest the road, or 0 if the lane is empty. */
    int front(int lane) {
        return height(lane) == 0 ? 0 : at(lane, height(lane) - 1);
    }

    /** Lets out the due blocks that are free to go, and takes the arrivals, in rising order of departure, in hand. */
    void begin(int today, int[] arrivals) {
        int room = -reservations.pinsInHand();
        for (int lane = 0; lane < lanes(); lane++) {
            // A deadline lies in the past if reservations conflict.
            if (soonest(lane) <= today) {
                release(lane, today);
            }
            room += room(lane) + (soonest(lane) == today ? BuriedGaps.freed(this, lane, today) : 0);
        }
        int buried = holes == 0 ? 0 : BuriedGaps.buried(this, today);
        hand.begin(today, arrivals, room + buried);
        for (int needed = Math.min(buried, hand.size() - room); needed > 0; ) {
            needed -= uncover(BuriedGaps.easiestLane(this, reservations, today), today);
        }
        resting = false;
    }

    /** Makes a lane's first buried hole fall due like a block, so that those in front make way. Tells what that frees. */
    private int uncover(int lane, int today) {
        if (lane == YardIndex.NONE) {
            return Integer.MAX_VALUE;
        }
        int freed = BuriedGaps.freed(this, lane, today);
        int position = BuriedGaps.firstBuried(this, lane, today);
        cells[backs[lane] + position] = (char) today;
        lanes[FIELDS * lane + SOONEST] = today;
        rekey(lane, StateHash.block(position, today));
        holes--;
        return BuriedGaps.freed(this, lane, today) - freed;
    }

    /** Carries out a {@link Decision}. */
    void apply(long decision) {
        int from = Decision.from(decision);
        int to = Decision.to(decision);
        int depart = from == HAND ? hand.takeNext() : pop(from);
        if (from != HAND) {
            release(from, Decision.day(decision));
            lifts += to == HAND ? 2 : 1;
        }
        switch (to) {
            case HAND -> hand.park(depart);
            case OUTSIDE -> hand.leaveOutside(depart);
            default -> setDown(to, Decision.position(decision), depart);
        }
    }

    void setDown(int lane, int position, int depart) {
        for (int hole = height(lane); hole < position; hole++) {
            cells[backs[lane] + hole] = HOLE;
            holes++;
        }
        cells[backs[lane] + position] = (char) depart;
        free -= position + 1 - height(lane);
        lanes[FIELDS * lane + HEIGHT] = position + 1;
        lanes[FIELDS * lane + SOONEST] = Math.min(soonest(lane), reservations.deadline(lane, position, depart));
        rekey(lane, StateHash.block(position, depart));
    }

    private int pop(int lane) {
        int depart = front(lane);
        rekey(lane, -StateHash.block(--lanes[FIELDS * lane + HEIGHT], depart));
        holes -= depart == HOLE ? 1 : 0;
        free++;
        return depart;
    }

    private void release(int lane, int today) {
        while (height(lane) > 0 && front(lane) <= today) {
            pop(lane);
        }
        int soonest = never;
        for (int position = 0; position < height(lane); position++) {
            if (at(lane, position) != HOLE) {
                soonest = Math.min(soonest, reservations.deadline(lane, position, at(lane, position)));
            }
        }
        lanes[FIELDS * lane + SOONEST] = soonest;
    }

    long key() {
        return key + hand.key();
    }

    /** How the key changes when a block is set down. */
    long pushKey(int lane, int position, int depart) {
        return keyChange(lane, StateHash.block(position, depart));
    }

    /** How the key changes when a lane's front block is lifted. */
    long liftKey(int lane, int today) {
        int position = height(lane) - 1;
        int change = 0;
        do {
            change -= StateHash.block(position, at(lane, position));
        } while (--position >= 0 && at(lane, position) <= today);
        return keyChange(lane, change);
    }

    private long keyChange(int lane, int change) {
        int kind = reservations.reserved(lane) ? -1 - lane : depth(lane);
        return StateHash.lane(kind, lanes[FIELDS * lane + KEY] + change)
                - StateHash.lane(kind, lanes[FIELDS * lane + KEY]);
    }

    private void rekey(int lane, int change) {
        key += keyChange(lane, change);
        lanes[FIELDS * lane + KEY] += change;
    }
}
