package blockyard.scheduling.search.bound;

import static blockyard.scheduling.search.bound.BoundParameters.TUNING;
import static blockyard.scheduling.search.bound.IntervalPrices.LIFT;

import blockyard.scheduling.search.control.StepBudget;
import java.util.Arrays;

/**
 * Raises a bound by one lift at a time, by showing that no plan has so few: iterative deepening over all relocations,
 * straight moves, parks, returns and stores. What the prices prove of a state cuts it off. Given the time, it ends at the
 * optimum.
 *
 * <p>It leaves out only what cannot save a lift. A due block at a front is retrieved at once, a block is set down as deep
 * as it can be, and a stage ends as soon as its work is done, since any further move can open the next stage as well.
 */
final class LaneSearch {
    private static final int STATES_PER_CHECK = 64;

    private final InstantIndex timeline;
    private final IntervalPrices prices;
    private final RoomValues values;
    private final LaneStack[] lanes;
    private final StepBudget budget;

    /** By stage: the departures of its arrivals, with those still to be stored first, and what all later ones pay. */
    private final int[][] arrivals;

    private final int[] unstored;
    private final long[] laterPrices;
    private final int[] parked;
    private int parkedCount;

    private final TriedStates tried;
    private int states;
    private boolean stopped;

    LaneSearch(RoomValues values, LaneStack[] lanes, StepBudget budget) {
        this.values = values;
        this.lanes = lanes;
        this.budget = budget;
        tried = new TriedStates(budget.left());
        timeline = values.timeline();
        prices = values.prices();
        arrivals = new int[timeline.lastStage() + 1][];
        Arrays.setAll(arrivals, timeline::arrivals);
        unstored = Arrays.stream(arrivals).mapToInt(stage -> stage.length).toArray();
        laterPrices = new long[arrivals.length];
        for (int stage = timeline.lastStage(); stage > 1; stage--) {
            laterPrices[stage - 1] = laterPrices[stage] + priceOfUnstored(stage);
        }
        parked = new int
                [Arrays.stream(lanes)
                        .mapToInt(lane -> lane.height() + lane.room() + lane.gaps())
                        .sum()];
    }

    /** The best bound that it can prove, from a known one up to the lifts of a known plan. */
    int raise(int known, int enough) {
        int bound = known;
        while (bound < enough && !mayFinish(1, timeline.leaving(1), bound)) {
            bound++;
        }
        return bound;
    }

    /**
     * Whether the schedule can be finished with so many more lifts, while so many blocks of a stage are still due. Once
     * the search has had to stop, the answer is yes, which proves nothing.
     */
    private boolean mayFinish(int stage, int due, int spare) {
        if (due == 0 && unstored[stage] == 0 && parkedCount == 0) {
            return stage == timeline.lastStage() || mayFinish(stage + 1, timeline.leaving(stage + 1), spare);
        }
        for (int lane = 0; lane < lanes.length; lane++) {
            if (lanes[lane].departure() == timeline.instant(stage)) {
                return mayFinishWith(lane, lanes[lane].withoutFront(), stage, due - 1, spare);
            }
        }
        if (mustStop()) {
            return true;
        }
        int now = timeline.instant(stage) - (due > 0 && timeline.leaving(stage) == 1 ? 1 : 0);
        long slack = spare * LIFT - estimate(stage, now);
        if (slack < 0 || spare < sureLifts() || !isNew(stage, spare)) {
            return false;
        }
        Node node = new Node(stage, due, now, spare);
        return (due == 0 && store(node, slack)) || bringBack(node, slack) || lift(node, slack) || slide(node);
    }

    /** A state's place in time, and the lifts that it has to spare. */
    private record Node(int stage, int due, int now, int spare) {}

    private boolean mayFinishWith(int lane, LaneStack changed, int stage, int due, int spare) {
        LaneStack before = lanes[lane];
        lanes[lane] = changed;
        boolean may = mayFinish(stage, due, spare);
        lanes[lane] = before;
        return may;
    }

    private boolean store(Node node, long slack) {
        int[] blocks = arrivals[node.stage()];
        boolean may = false;
        for (int index = 0, last = --unstored[node.stage()]; index <= last && !may; index++) {
            swap(blocks, index, last);
            long price = prices.arriving.prices[node.now()][blocks[last] - node.now()];
            may = setDown(node, blocks[last], -1, 0, slack + price);
            swap(blocks, index, last);
        }
        unstored[node.stage()]++;
        return may;
    }

    private boolean bringBack(Node node, long slack) {
        boolean may = false;
        for (int index = 0, last = --parkedCount; index <= last && !may; index++) {
            swap(parked, index, last);
            int block = parked[last];
            may = setDown(node, block, -1, 1, slack + priceOfParked(block, node.stage(), node.now()) - LIFT);
            parked[last] = block;
            swap(parked, index, last);
        }
        parkedCount++;
        return may;
    }

    private boolean lift(Node node, long slack) {
        boolean may = false;
        for (int lane = 0; lane < lanes.length && !may; lane++) {
            LaneStack before = lanes[lane];
            if (before.height() > 0) {
                lanes[lane] = before.withoutFront();
                long left = slack - LIFT + lanes[lane].earned(node.now()) - before.earned(node.now());
                may = setDown(node, before.departure(), lane, 1, left) || park(node, before.departure(), left);
                lanes[lane] = before;
            }
        }
        return may;
    }

    private boolean park(Node node, int block, long slack) {
        parked[parkedCount++] = block;
        boolean may = slack >= priceOfParked(block, node.stage(), node.now())
                && mayFinish(node.stage(), node.due(), node.spare() - 1);
        parkedCount--;
        return may;
    }

    /** Tries the lanes for a block that is on its way, as far as the slack allows for what they then earn less. */
    private boolean setDown(Node node, int block, int except, int lifts, long slack) {
        values.noteReads(10L * lanes.length);
        for (int lane = 0; lane < lanes.length; lane++) {
            if (lane != except && lanes[lane].room() > 0) {
                LaneStack longer = lanes[lane].with(block);
                if (slack + longer.earned(node.now()) >= lanes[lane].earned(node.now())
                        && mayFinishWith(lane, longer, node.stage(), node.due(), node.spare() - lifts)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A straight move gains room only once all blocks in front have followed, and can wait until then. */
    private boolean slide(Node node) {
        for (int lane = 0; lane < lanes.length; lane++) {
            for (int blocks = 1; lanes[lane].gaps() > 0 && blocks <= lanes[lane].height(); blocks++) {
                LaneStack slid = lanes[lane].slidBack(blocks);
                if (slid.room() > lanes[lane].room()
                        && mayFinishWith(lane, slid, node.stage(), node.due(), node.spare() - blocks)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The bound of the prices on the lifts from here on. */
    private long estimate(int stage, int now) {
        long estimate = laterPrices[stage] + priceOfUnstored(stage);
        for (int index = 0; index < parkedCount; index++) {
            estimate += priceOfParked(parked[index], stage, now);
        }
        for (LaneStack lane : lanes) {
            estimate -= lane.earned(now);
        }
        return estimate;
    }

    /** A parked block may return now, or wait on the road until the lone due block has left. */
    private long priceOfParked(int block, int stage, int now) {
        return Math.min(prices.ofLift(now, block), prices.ofLift(timeline.instant(stage), block));
    }

    private long priceOfUnstored(int stage) {
        int instant = timeline.instant(stage);
        long sum = 0;
        for (int index = 0; index < unstored[stage]; index++) {
            sum += prices.arriving.prices[instant][arrivals[stage][index] - instant];
        }
        return sum;
    }

    private int sureLifts() {
        int lifts = parkedCount;
        for (LaneStack lane : lanes) {
            lifts += lane.obstructing();
        }
        return lifts;
    }

    /** Notes a state, and tells whether it has more lifts to spare than ever before. The order of the lanes is ignored. */
    private boolean isNew(int stage, int spare) {
        long hash = TriedStates.mix(-1L << 40 | stage);
        for (LaneStack lane : lanes) {
            hash += lane.hash();
        }
        for (int index = 0; index < parkedCount; index++) {
            hash += TriedStates.mix(-1L << 41 | parked[index]);
        }
        for (int index = 0; index < unstored[stage]; index++) {
            hash += TriedStates.mix(-1L << 42 | arrivals[stage][index]);
        }
        return tried.add(hash, spare);
    }

    private boolean mustStop() {
        if (states++ % STATES_PER_CHECK == 0) {
            budget.spend(STATES_PER_CHECK + values.takeSteps());
            stopped = budget.exhausted() || values.memory() > TUNING.stackWords();
        }
        return stopped;
    }

    private static void swap(int[] blocks, int one, int other) {
        int held = blocks[one];
        blocks[one] = blocks[other];
        blocks[other] = held;
    }
}
