package blockyard.scheduling.search.bound;

import static blockyard.scheduling.search.bound.BoundParameters.TUNING;

import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.Feature;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A Lagrangian lower bound on lifts. The blocks that never move have stays that nest in their lane, no deeper than it
 * is. Give each block a price from 0 to 1, and let each lane take its most valuable such set as if it were alone.
 * Whatever the prices, the rest of their sum is at most the number of blocks that move. A subgradient method raises it.
 *
 * <p>With n(t,l) blocks at price p(t,l) that arrive in stage t and stay for l, and d free cells in a lane:
 *
 * <pre>
 * best(t,l,d)    = max over k ≤ min(n(t,l), d) of  k·p(t,l) + divided(t,l,d−k)
 * divided(t,l,d) = max(best(t+1,l−1,d),  max over s below l of  best(t,s,d) + best(t+s,l−s,d))
 * onwards(t,d)   = max(onwards(t+1,d),   max over l of  best(t,l,d) + onwards(t+l,d))
 * bound          = Σ n(t,l)·p(t,l) − Σ over lanes of onwards(0, depth of the lane)
 * </pre>
 */
public final class NestingBound {
    /** With a second side, blocks that do not nest may still pass each other. */
    public static final Set<Feature> SUPPORTS = Set.of(Feature.OVERFLOW, Feature.PINS, Feature.CLOSURES);

    private static final double ROUNDING_ERROR = 1e-6;

    private final int end;
    private final int longest;
    private final int levels;
    private final int[] lanesOfDepth;
    private final int[][] blocks;
    private final int[][] taken;
    private final double[][] prices;
    private final double[][] direction;
    private final double[][][] best;
    private final double[][][] divided;
    private final double[][] onwards;

    private NestingBound(YardProblem problem, int[] chosen) {
        ScheduleIndex schedule = problem.schedule();
        end = schedule.lastStage();
        levels = problem.lanes().deepest() + 1;
        longest = Math.min(schedule.longestStay(), TUNING.tableEntries() / ((end + 1) * (levels + 2)));
        lanesOfDepth = new int[levels];
        for (int lane = 0; lane < problem.lanes().size(); lane++) {
            lanesOfDepth[problem.lanes().get(lane).depth()]++;
        }
        blocks = new int[end][longest + 1];
        for (int block : chosen) {
            int length = schedule.depart(block) - schedule.arrive(block);
            if (length <= longest) {
                blocks[schedule.arrive(block)][length]++;
            }
        }
        taken = new int[end][longest + 1];
        prices = new double[end][longest + 1];
        direction = new double[end][longest + 1];
        best = new double[end + 1][longest + 1][levels];
        divided = new double[end + 1][longest + 1][levels];
        onwards = new double[end + 1][levels];
    }

    /** Holds for the plans with no more waiting than {@link YardProblem#leastWaiting}. */
    public static int of(YardProblem problem, StepBudget budget) {
        ScheduleIndex schedule = problem.schedule();
        BitSet mustMove = LowerBound.mustMove(problem);
        int[] load = problem.scenario().load();
        int capacity = problem.lanes().capacity();
        // A block that arrives at an overflowing yard may be stored late or never, so it proves nothing.
        int[] punctual = IntStream.range(0, schedule.blocks())
                .filter(block ->
                        !mustMove.get(block) && load[schedule.block(block).arrive()] <= capacity)
                .toArray();
        return mustMove.cardinality() + new NestingBound(problem, punctual).maximize(budget);
    }

    private int maximize(StepBudget budget) {
        double bound = 0;
        for (int iteration = 0; iteration < TUNING.iterations() && !budget.exhausted(); iteration++) {
            bound = Math.max(bound, dualValue(budget));
            double progress = Math.max(budget.shareSpent(), (double) iteration / TUNING.iterations());
            updatePrices(TUNING.firstStepSize() * Math.pow(TUNING.lastStepSize() / TUNING.firstStepSize(), progress));
        }
        return (int) Math.ceil(bound - ROUNDING_ERROR);
    }

    /** The bound at the present prices. */
    private double dualValue(StepBudget budget) {
        double dualValue = 0;
        for (int first = end - 1; first >= 0; first--) {
            System.arraycopy(onwards[first + 1], 0, onwards[first], 0, levels);
            for (int length = 1; length <= Math.min(longest, end - first); length++) {
                solveSpan(first, length);
                maxOfSums(onwards[first], best[first][length], onwards[first + length]);
                dualValue += blocks[first][length] * prices[first][length];
            }
        }
        for (int depth = 1; depth < levels; depth++) {
            dualValue -= lanesOfDepth[depth] * onwards[0][depth];
        }
        budget.spend(1 + (long) end * longest * (longest + 24) * (levels + 4) / 200);
        return dualValue;
    }

    private void solveSpan(int first, int length) {
        double[] parts = divided[first][length];
        System.arraycopy(best[first + 1][length - 1], 0, parts, 0, levels);
        for (int part = 1; part < length; part++) {
            if (prices[first][part] > 0) {
                maxOfSums(parts, best[first][part], best[first + part][length - part]);
            }
        }
        double[] whole = best[first][length];
        System.arraycopy(parts, 0, whole, 0, levels);
        for (int copies = 1; copies <= Math.min(blocks[first][length], levels); copies++) {
            for (int depth = copies; depth < levels; depth++) {
                whole[depth] = Math.max(whole[depth], copies * prices[first][length] + parts[depth - copies]);
            }
        }
    }

    private static void maxOfSums(double[] best, double[] these, double[] those) {
        for (int depth = 0; depth < best.length; depth++) {
            best[depth] = Math.max(best[depth], these[depth] + those[depth]);
        }
    }

    /** Prices rise for the blocks that no lane takes, and fall for those that many do. */
    private void updatePrices(double stepSize) {
        Arrays.stream(taken).forEach(row -> Arrays.fill(row, 0));
        for (int depth = 1; depth < levels; depth++) {
            for (int first = 0; first < end && lanesOfDepth[depth] > 0; ) {
                first += traceFrom(first, depth);
            }
        }
        for (int first = 0; first < end; first++) {
            for (int length = 1; length <= longest; length++) {
                if (blocks[first][length] > 0) {
                    double left = 1 - (double) taken[first][length] / blocks[first][length];
                    direction[first][length] =
                            TUNING.momentum() * direction[first][length] + (1 - TUNING.momentum()) * left;
                    prices[first][length] =
                            Math.max(0, Math.min(1, prices[first][length] + stepSize * direction[first][length]));
                }
            }
        }
    }

    /** Counts the blocks in the first span of the best set from a stage on, and returns the length of that span. */
    private int traceFrom(int first, int depth) {
        if (onwards[first][depth] == onwards[first + 1][depth]) {
            return 1;
        }
        int length = 1;
        while (onwards[first][depth] != best[first][length][depth] + onwards[first + length][depth]) {
            length++;
        }
        trace(first, length, depth, lanesOfDepth[depth]);
        return length;
    }

    private void trace(int first, int length, int depth, int lanes) {
        if (best[first][length][depth] == 0) {
            return;
        }
        double[] parts = divided[first][length];
        int copies = 0;
        while (best[first][length][depth] != copies * prices[first][length] + parts[depth - copies]) {
            copies++;
        }
        taken[first][length] += copies * lanes;
        int left = depth - copies;
        if (parts[left] == best[first + 1][length - 1][left]) {
            trace(first + 1, length - 1, left, lanes);
            return;
        }
        int part = 1;
        while (parts[left] != best[first][part][left] + best[first + part][length - part][left]) {
            part++;
        }
        trace(first, part, left, lanes);
        trace(first + part, length - part, left, lanes);
    }
}
