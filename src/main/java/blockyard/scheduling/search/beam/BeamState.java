package blockyard.scheduling.search.beam;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.beam.Decision.OUTSIDE;
import static blockyard.scheduling.search.beam.Decision.PENDING;

import blockyard.scheduling.search.model.Lane;
import blockyard.scheduling.search.model.YardProblem;

/** A partial plan: the lanes, with each block known only by its departure, and the blocks still to place. */
final class BeamState {
    /** An empty cell behind a block. */
    static final char GAP = 0;

    /** The fields of a lane in {@link #laneData}. One flat array makes a state quick to copy. */
    private static final int HEIGHT = 0;

    private static final int DEADLINE = 1;
    private static final int HASH = 2;
    private static final int FIELDS = 3;

    private final Reservations reservations;
    private final int afterLastStage;
    /** Where each lane begins in {@link #cells}. */
    private final int[] offsets;
    /** The departures in each lane, from its back. */
    private final char[] cells;

    private final int[] laneData;
    private final PendingBlocks pending = new PendingBlocks();
    private int free;
    private int gaps;
    private long hash;

    int lifts;
    /** What it has cost so far, besides lifts. */
    float penalty;
    /** The estimated cost of the whole plan. See {@link StateEvaluator}. */
    float value;
    /** The node of the {@link DecisionHistory} that led here. */
    int historyNode;
    /** It has nothing more to do before the stage's arrivals are stored. */
    boolean passed;

    /** The yard at the start. */
    BeamState(YardProblem problem, Reservations reservations) {
        this.reservations = reservations;
        afterLastStage = problem.schedule().lastStage() + 1;
        offsets = new int[problem.lanes().size() + 1];
        free = problem.lanes().capacity();
        cells = new char[free];
        laneData = new int[FIELDS * problem.lanes().size()];
        for (int lane = 0; lane < lanes(); lane++) {
            Lane layout = problem.lanes().get(lane);
            offsets[lane + 1] = offsets[lane] + layout.depth();
            laneData[FIELDS * lane + DEADLINE] = afterLastStage;
            for (int position = 0; position < layout.depth(); position++) {
                int block = problem.schedule().standing(layout.fromBack(position));
                if (block != NONE) {
                    setDown(lane, position, reservations.firstLift(block));
                }
            }
        }
    }

    /** A blank state of the same yard as another, to {@link #copy} into. */
    BeamState(BeamState other) {
        reservations = other.reservations;
        afterLastStage = other.afterLastStage;
        offsets = other.offsets;
        cells = new char[other.cells.length];
        laneData = new int[other.laneData.length];
    }

    int bytes() {
        return 256 + 3 * cells.length + 4 * laneData.length;
    }

    void copy(BeamState other) {
        System.arraycopy(other.cells, 0, cells, 0, cells.length);
        System.arraycopy(other.laneData, 0, laneData, 0, laneData.length);
        pending.copy(other.pending);
        free = other.free;
        gaps = other.gaps;
        hash = other.hash;
        lifts = other.lifts;
        penalty = other.penalty;
        historyNode = other.historyNode;
    }

    PendingBlocks pending() {
        return pending;
    }

    int afterLastStage() {
        return afterLastStage;
    }

    int lanes() {
        return offsets.length - 1;
    }

    /** The cells in front of the blocks. */
    int free() {
        return free;
    }

    int depth(int lane) {
        return offsets[lane + 1] - offsets[lane];
    }

    int height(int lane) {
        return laneData[FIELDS * lane + HEIGHT];
    }

    int room(int lane) {
        return depth(lane) - height(lane);
    }

    /** The first stage in which a block of a lane must be out. Every block in front of it must be too. */
    int deadline(int lane) {
        return laneData[FIELDS * lane + DEADLINE];
    }

    int at(int lane, int position) {
        return cells[offsets[lane] + position];
    }

    /** The departure of the block nearest the road, or 0 if the lane is empty. */
    int front(int lane) {
        return height(lane) == 0 ? 0 : at(lane, height(lane) - 1);
    }

    /** Lets out the due blocks that are free to go, and takes up the arrivals, given by their sorted departures. */
    void begin(int stage, int[] arrivals) {
        int room = -reservations.pendingPins();
        for (int lane = 0; lane < lanes(); lane++) {
            // A deadline lies in the past if reservations conflict.
            if (deadline(lane) <= stage) {
                release(lane, stage);
            }
            room += room(lane) + (deadline(lane) == stage ? BuriedGaps.freed(this, lane, stage) : 0);
        }
        int buried = gaps == 0 ? 0 : BuriedGaps.buried(this, stage);
        pending.begin(stage, arrivals, room + buried);
        for (int needed = Math.min(buried, pending.size() - room); needed > 0; ) {
            needed -= uncover(BuriedGaps.easiestLane(this, reservations, stage), stage);
        }
        passed = false;
    }

    /** Makes a lane's first buried gap fall due like a block, so that those in front move. Tells what that frees. */
    private int uncover(int lane, int stage) {
        if (lane == NONE) {
            return Integer.MAX_VALUE;
        }
        int freed = BuriedGaps.freed(this, lane, stage);
        int position = BuriedGaps.firstBuried(this, lane, stage);
        cells[offsets[lane] + position] = (char) stage;
        laneData[FIELDS * lane + DEADLINE] = stage;
        rehash(lane, StateHash.block(position, stage));
        gaps--;
        return BuriedGaps.freed(this, lane, stage) - freed;
    }

    /** Carries out a {@link Decision}. */
    void apply(long decision) {
        int from = Decision.from(decision);
        int to = Decision.to(decision);
        int depart = from == PENDING ? pending.takeNext() : pop(from);
        if (from != PENDING) {
            release(from, Decision.stage(decision));
            lifts += to == PENDING ? 2 : 1;
        }
        switch (to) {
            case PENDING -> pending.park(depart);
            case OUTSIDE -> pending.leaveOutside(depart);
            default -> setDown(to, Decision.position(decision), depart);
        }
    }

    void setDown(int lane, int position, int depart) {
        for (int gap = height(lane); gap < position; gap++) {
            cells[offsets[lane] + gap] = GAP;
            gaps++;
        }
        cells[offsets[lane] + position] = (char) depart;
        free -= position + 1 - height(lane);
        laneData[FIELDS * lane + HEIGHT] = position + 1;
        laneData[FIELDS * lane + DEADLINE] = Math.min(deadline(lane), reservations.deadline(lane, position, depart));
        rehash(lane, StateHash.block(position, depart));
    }

    private int pop(int lane) {
        int depart = front(lane);
        rehash(lane, -StateHash.block(--laneData[FIELDS * lane + HEIGHT], depart));
        gaps -= depart == GAP ? 1 : 0;
        free++;
        return depart;
    }

    private void release(int lane, int stage) {
        while (height(lane) > 0 && front(lane) <= stage) {
            pop(lane);
        }
        int deadline = afterLastStage;
        for (int position = 0; position < height(lane); position++) {
            if (at(lane, position) != GAP) {
                deadline = Math.min(deadline, reservations.deadline(lane, position, at(lane, position)));
            }
        }
        laneData[FIELDS * lane + DEADLINE] = deadline;
    }

    long hash() {
        return hash + pending.hash();
    }

    /** The hash of the lanes without the blocks at their fronts that leave by a stage. */
    long hashAt(int stage) {
        long later = 0;
        for (int lane = 0; lane < lanes(); lane++) {
            later += StateHash.lane(kind(lane), laneData[FIELDS * lane + HASH] - leaving(lane, height(lane), stage));
        }
        return later;
    }

    long hashChangeOfSetDown(int lane, int position, int depart) {
        return hashChange(lane, StateHash.block(position, depart));
    }

    long hashChangeOfLift(int lane, int stage) {
        int position = height(lane) - 1;
        return hashChange(lane, -StateHash.block(position, front(lane)) - leaving(lane, position, stage));
    }

    /** The hash terms of the blocks that can leave by a stage, once a lane is cleared down to a height. */
    private int leaving(int lane, int height, int stage) {
        int terms = 0;
        for (int position = height - 1; position >= 0 && at(lane, position) <= stage; position--) {
            terms += StateHash.block(position, at(lane, position));
        }
        return terms;
    }

    private int kind(int lane) {
        return reservations.reserved(lane) ? -1 - lane : depth(lane);
    }

    private long hashChange(int lane, int change) {
        int kind = kind(lane);
        return StateHash.lane(kind, laneData[FIELDS * lane + HASH] + change)
                - StateHash.lane(kind, laneData[FIELDS * lane + HASH]);
    }

    private void rehash(int lane, int change) {
        hash += hashChange(lane, change);
        laneData[FIELDS * lane + HASH] += change;
    }
}
