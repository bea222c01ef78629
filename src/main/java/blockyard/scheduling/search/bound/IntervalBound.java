package blockyard.scheduling.search.bound;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.bound.BoundParameters.TUNING;
import static blockyard.scheduling.search.bound.IntervalPrices.LIFT;

import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.Feature;
import blockyard.scheduling.search.model.Lane;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A Lagrangian lower bound on the lifts in a yard with one open side. In any plan, the stay of a block is a chain of
 * intervals, each in one lane or on the road, with a lift between each and the next. The intervals of a lane nest, no
 * deeper than it is, since blocks cannot pass each other there.
 *
 * <p>Let a block pay a price for the rest of its stay whenever it is set down, and get back, when it is lifted, the
 * price that it pays next. Along each chain these cancel but for the first. So the lifts of any plan are what the
 * arrivals pay, less what the lanes earn after the cost of their lifts. No lane earns more than it could if it were
 * alone, which {@link RoomValues} and {@link LaneStack} find. That makes a bound of any {@link IntervalPrices}, and a
 * subgradient method raises it. With a short schedule, a {@link LaneSearch} goes on from there.
 */
public final class IntervalBound {
    /** With a second side, blocks that do not nest may still pass each other. */
    public static final Set<Feature> SUPPORTS = Set.of(Feature.OVERFLOW, Feature.PINS, Feature.CLOSURES);

    private final YardProblem problem;
    private final BitSet blocks;
    private final InstantIndex timeline;
    private final IntervalPrices prices;
    private final RoomValues values;

    private IntervalBound(YardProblem problem, BitSet blocks) {
        this.problem = problem;
        this.blocks = blocks;
        timeline = new InstantIndex(problem.schedule(), blocks);
        prices = new IntervalPrices(timeline, blocks);
        values = new RoomValues(timeline, prices, problem.lanes().deepest());
    }

    /** Whether the schedule is so short that the bound may well reach the optimum. */
    public static boolean searchesExactly(YardProblem problem) {
        return problem.schedule().blocks() <= TUNING.mostExactBlocks();
    }

    /**
     * Holds for the plans with no more waiting than {@link YardProblem#leastWaiting}.
     *
     * @param known a bound that has been proven before
     * @param enough the lifts of a known plan, at which it stops
     */
    public static int raise(YardProblem problem, int known, int enough, StepBudget budget) {
        BitSet displaced = StandingBound.displacedByRestrictions(problem);
        BitSet blocks = countable(problem);
        blocks.andNot(displaced);
        int apart = displaced.cardinality();
        return apart + new IntervalBound(problem, blocks).prove(known - apart, enough - apart, budget);
    }

    /**
     * Leaving blocks out keeps the bound true. One that arrives at an overflowing yard may be stored late or never, and
     * the longest stays may need too large a table.
     */
    private static BitSet countable(YardProblem problem) {
        ScheduleIndex schedule = problem.schedule();
        int[] load = problem.scenario().load();
        int capacity = problem.lanes().capacity();
        int longest = TUNING.tableEntries()
                / ((schedule.lastStage() + 1) * (problem.lanes().deepest() + 6));
        BitSet blocks = new BitSet();
        IntStream.range(0, schedule.blocks())
                .filter(block -> load[schedule.block(block).arrive()] <= capacity
                        && schedule.depart(block) - schedule.arrive(block) <= longest)
                .forEach(blocks::set);
        return blocks;
    }

    private int prove(int known, int enough, StepBudget budget) {
        if (!searchesExactly(problem)) {
            return Math.max(known, maximize(enough, budget));
        }
        int priced = budget.within((long) ((1 - TUNING.exactShare()) * budget.left()), part -> maximize(enough, part));
        if (priced >= enough) {
            return priced;
        }
        values.solve();

        return new LaneSearch(values, lanes(), budget).raise(Math.max(known, priced), enough);
    }

    private int maximize(int enough, StepBudget budget) {
        long best = 0;
        for (int iteration = 0;
                iteration < TUNING.iterations() && lifts(best) < enough && !budget.exhausted();
                iteration++) {
            best = Math.max(best, dualValue());
            budget.spend(1 + values.takeSteps());
            double progress = Math.max(budget.shareSpent(), (double) iteration / TUNING.iterations());
            prices.update(TUNING.firstStepSize() * Math.pow(TUNING.lastStepSize() / TUNING.firstStepSize(), progress));
        }
        return lifts(best);
    }

    private static int lifts(long value) {
        return (int) ((value + LIFT - 1) / LIFT);
    }

    /** The bound at the present prices. It leaves their shortages behind. */
    private long dualValue() {
        values.solve();
        long value = prices.chargeArrivals();
        Map<LaneStack, Integer> alike = new LinkedHashMap<>();
        Arrays.stream(lanes()).forEach(lane -> alike.merge(lane, 1, Integer::sum));
        for (Map.Entry<LaneStack, Integer> lanes : alike.entrySet()) {
            value -= lanes.getValue() * lanes.getKey().earned(0);
            lanes.getKey().supply(lanes.getValue());
        }
        return value;
    }

    /** The lanes at the start. The empty ones of one depth are one object. */
    private LaneStack[] lanes() {
        Map<Integer, LaneStack> empty = new HashMap<>();
        LaneStack[] stacks = new LaneStack[problem.lanes().size()];
        for (int number = 0; number < stacks.length; number++) {
            Lane lane = problem.lanes().get(number);
            stacks[number] = empty.computeIfAbsent(lane.depth(), depth -> new LaneStack(values, depth));
            for (int room = lane.depth() - 1; room >= 0; room--) {
                int block = problem.schedule().standing(lane.cells().get(room));
                if (block != NONE && blocks.get(block)) {
                    stacks[number] = new LaneStack(stacks[number], timeline.end(block), room);
                }
            }
        }
        values.noteReads(4L * problem.lanes().capacity());
        return stacks;
    }
}
