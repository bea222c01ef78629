package blockyard.scheduling.search.bound;

import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import java.util.Arrays;

/**
 * A Lagrangian bound for a yard with one open side. The blocks that never move have stays that nest in their lane, no
 * deeper than it is. Give each block a price from 0 to 1, and let each lane take its dearest such set as if it were
 * alone. Whatever the prices, what is left of their sum is no more than the number of blocks that move. Prices rise
 * for the blocks that no lane takes, and fall for those that many do.
 *
 * <p>Tables are indexed by first day, length of stay and depth.
 */
final class NestingBound {
    /** Longer stays are left out if the tables would have more entries than this. That only weakens the bound. */
    private static final int ENTRIES = 1_500_000;

    private static final int MOST_ROUNDS = 5_000;
    private static final double FIRST_STRIDE = 0.03;
    private static final double LAST_STRIDE = 0.0002;
    private static final double MOMENTUM = 0.9;
    private static final double ROUNDING_ERROR = 1e-6;

    private final int end;
    private final int longest;
    private final int levels;
    private final int[] lanesOfDepth;
    private final int[][] blocks;
    private final int[][] taken;
    private final double[][] prices;
    private final double[][] drift;

    /** The dearest set within a stretch; the dearest with no stay as long as it; the dearest from a day on. */
    private final double[][][] dearest;

    private final double[][][] divided;
    private final double[][] onwards;

    private NestingBound(YardProblem problem, int[] chosen) {
        ScheduleIndex stays = problem.schedule();
        end = stays.lastStage();
        levels = problem.deepestLane() + 1;
        longest = Math.min(stays.length(1), ENTRIES / ((end + 1) * (levels + 2)));
        lanesOfDepth = new int[levels];
        problem.lanes().forEach(lane -> lanesOfDepth[lane.depth()]++);
        blocks = new int[end][longest + 1];
        for (int block : chosen) {
            int length = stays.depart(block) - stays.arrive(block);
            if (length <= longest) {
                blocks[stays.arrive(block)][length]++;
            }
        }
        taken = new int[end][longest + 1];
        prices = new double[end][longest + 1];
        drift = new double[end][longest + 1];
        dearest = new double[end + 1][longest + 1][levels];
        divided = new double[end + 1][longest + 1][levels];
        onwards = new double[end + 1][levels];
    }

    /** How many of some blocks, each stored on the day it arrives, have to move at least. */
    static int blocksThatCannotFit(YardProblem problem, int[] blocks, StepBudget effort) {
        NestingBound nesting = new NestingBound(problem, blocks);
        double bound = 0;
        for (int round = 0; round < MOST_ROUNDS && !effort.over(); round++) {
            bound = Math.max(bound, nesting.surplus(effort));
            double done = Math.max(effort.share(), (double) round / MOST_ROUNDS);
            nesting.movePrices(FIRST_STRIDE * Math.pow(LAST_STRIDE / FIRST_STRIDE, done));
        }
        return (int) Math.ceil(bound - ROUNDING_ERROR);
    }

    /** The prices of all blocks, less what the lanes can take. */
    private double surplus(StepBudget effort) {
        double surplus = 0;
        for (int first = end - 1; first >= 0; first--) {
            System.arraycopy(onwards[first + 1], 0, onwards[first], 0, levels);
            for (int length = 1; length <= Math.min(longest, end - first); length++) {
                fill(first, length);
                raise(onwards[first], dearest[first][length], onwards[first + length]);
                surplus += blocks[first][length] * prices[first][length];
            }
        }
        for (int depth = 1; depth < levels; depth++) {
            surplus -= lanesOfDepth[depth] * onwards[0][depth];
        }
        effort.spend(1 + (long) end * longest * (longest + 24) * (levels + 4) / 200);
        return surplus;
    }

    private void fill(int first, int length) {
        double[] parts = divided[first][length];
        System.arraycopy(dearest[first + 1][length - 1], 0, parts, 0, levels);
        for (int part = 1; part < length; part++) {
            if (prices[first][part] > 0) {
                raise(parts, dearest[first][part], dearest[first + part][length - part]);
            }
        }
        double[] whole = dearest[first][length];
        System.arraycopy(parts, 0, whole, 0, levels);
        for (int pile = 1; pile <= Math.min(blocks[first][length], levels); pile++) {
            for (int depth = pile; depth < levels; depth++) {
                whole[depth] = Math.max(whole[depth], pile * prices[first][length] + parts[depth - pile]);
            }
        }
    }

    private static void raise(double[] best, double[] these, double[] those) {
        for (int depth = 0; depth < best.length; depth++) {
            best[depth] = Math.max(best[depth], these[depth] + those[depth]);
        }
    }

    private void movePrices(double stride) {
        Arrays.stream(taken).forEach(row -> Arrays.fill(row, 0));
        for (int depth = 1; depth < levels; depth++) {
            for (int first = 0; first < end && lanesOfDepth[depth] > 0; ) {
                first += takeFrom(first, depth);
            }
        }
        for (int first = 0; first < end; first++) {
            for (int length = 1; length <= longest; length++) {
                if (blocks[first][length] > 0) {
                    double left = 1 - (double) taken[first][length] / blocks[first][length];
                    drift[first][length] = MOMENTUM * drift[first][length] + (1 - MOMENTUM) * left;
                    prices[first][length] =
                            Math.max(0, Math.min(1, prices[first][length] + stride * drift[first][length]));
                }
            }
        }
    }

    /** Counts the first stretch of the dearest set from a day on, and returns its length. */
    private int takeFrom(int first, int depth) {
        if (onwards[first][depth] == onwards[first + 1][depth]) {
            return 1;
        }
        int length = 1;
        while (onwards[first][depth] != dearest[first][length][depth] + onwards[first + length][depth]) {
            length++;
        }
        take(first, length, depth, lanesOfDepth[depth]);
        return length;
    }

    private void take(int first, int length, int depth, int lanes) {
        if (dearest[first][length][depth] == 0) {
            return;
        }
        double[] parts = divided[first][length];
        int pile = 0;
        while (dearest[first][length][depth] != pile * prices[first][length] + parts[depth - pile]) {
            pile++;
        }
        taken[first][length] += pile * lanes;
        int left = depth - pile;
        if (parts[left] == dearest[first + 1][length - 1][left]) {
            take(first + 1, length - 1, left, lanes);
            return;
        }
        int part = 1;
        while (parts[left] != dearest[first][part][left] + dearest[first + part][length - part][left]) {
            part++;
        }
        take(first, part, left, lanes);
        take(first + part, length - part, left, lanes);
    }
}
