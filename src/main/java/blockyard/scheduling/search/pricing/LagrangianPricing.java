package blockyard.scheduling.search.pricing;

import static blockyard.scheduling.search.pricing.PricingParameters.TUNING;

import java.util.Arrays;

/**
 * Finds what room in a lane is worth, by Lagrangian relaxation. An <em>interval</em> is a place in a lane from one tick
 * of time to a later one. The constraint that blocks use just the intervals that lanes provide is replaced by a price
 * on each, which leaves a {@link BlockSubproblem} and a {@link LaneSubproblem} that are solved apart.
 *
 * <p>Both take a sum of exponentials at a temperature T in place of a maximum. So prices converge smoothly, and room
 * that can be filled in many ways counts for more than room that needs one certain block. An iteration updates the
 * weight w = exp(price / T) of each interval from r, its supply over its demand:
 *
 * <pre>
 * shortage = 2 (1 − r) / (1 + r)                     about −ln r, but bounded
 * change   = momentum · change + stepSize · shortage
 * w        = w (2 + change) / (2 − change)           about w · exp(change)
 * </pre>
 */
final class LagrangianPricing {
    private static final double LOWEST_WEIGHT = 1e-6;

    private final int end;
    private final int longest;
    private final BlockSubproblem blocks;
    private final LaneSubproblem lanes;
    /** Tables are indexed by first tick and length. */
    private final double[][] weights;

    private final double[][] supplyRate;
    private final double[][] lastChange;
    private final double[][] shortages;
    private final double temperature;
    private final double largestStepSize;
    private double stepSize;

    /** Covers the ticks from 0 to {@code end}, for stays up to {@code longest} and lanes up to a depth. The risk is by ticks. */
    LagrangianPricing(int end, int longest, int depth, double temperature, GapRisk risk) {
        this.end = end;
        this.longest = longest;
        this.temperature = temperature;
        largestStepSize = TUNING.stepSize() / Math.max(4, depth);
        stepSize = largestStepSize;
        blocks = new BlockSubproblem(end, longest, Math.exp(-1 / temperature));
        lanes = new LaneSubproblem(
                end, longest, depth, (stay, behind) -> Math.exp(-risk.lifts(stay, behind) / temperature));
        weights = new double[end + 1][longest + 1];
        supplyRate = new double[end + 1][longest + 1];
        lastChange = new double[end + 1][longest + 1];
        shortages = new double[end + 1][longest + 1];
        for (double[] row : weights) {
            Arrays.fill(row, 1);
        }
    }

    /** Moves on by a tick. The prices are kept as a warm start. */
    void advance() {
        for (int first = 0; first < end - 1; first++) {
            int left = end - first - 1;
            System.arraycopy(weights[first + 1], 1, weights[first], 1, Math.min(longest, left));
            if (left < longest) {
                weights[first][left + 1] = weights[first + 1][left];
            }
        }
        lanes.advance();
    }

    /** Removes all stays and room. */
    void clear() {
        for (int first = 0; first < end; first++) {
            Arrays.fill(lastChange[first], 0);
            Arrays.fill(shortages[first], 0);
        }
        lanes.clear();
        blocks.clear();
    }

    void addStays(int first, int last, double count) {
        blocks.addStays(first, last - first, count);
    }

    void addRoom(int first, int last, int depth, double count) {
        lanes.addRoom(first, last - first, depth, count);
    }

    void iterate() {
        lanes.differentiate(blocks, supplyRate);
        updatePrices();
        solveSubproblems();
    }

    /** Call this once all stays and all room have been added. */
    void solveSubproblems() {
        blocks.solve(weights);
        for (int first = end - 1; first >= 0; first--) {
            lanes.solve(first, weights[first], blocks.demand(first));
        }
    }

    private void updatePrices() {
        double highestWeight = Math.exp(TUNING.highestPrice() / temperature);
        double agreement = 0;
        for (int first = 0; first < end; first++) {
            for (int length = 1; length <= Math.min(longest, end - first); length++) {
                double supplyOverDemand = weights[first][length] * supplyRate[first][length];
                double shortage = Double.isNaN(supplyOverDemand) ? 0 : 4 / (1 + supplyOverDemand) - 2;
                agreement += shortage * shortages[first][length] * blocks.demand(first)[length];
                shortages[first][length] = shortage;
                double change = TUNING.momentum() * lastChange[first][length] + stepSize * shortage;
                lastChange[first][length] = change;
                double weight = weights[first][length] * (2 + change) / (2 - change);
                weights[first][length] = Math.max(LOWEST_WEIGHT, Math.min(highestWeight, weight));
            }
        }
        stepSize = agreement < 0 ? stepSize * TUNING.shrink() : Math.min(largestStepSize, stepSize * TUNING.grow());
    }

    /** Solves tick 0 again, at the same prices, when only these stays, by length, are left to place in it. */
    void replaceFirstStays(double[] staysFromNow) {
        blocks.replaceFirstStays(staysFromNow, weights[0]);
        lanes.solve(0, weights[0], blocks.demand(0));
    }

    /** What it will cost, in lifts, to find room for a stay. */
    float price(int first, int last) {
        return (float) (-temperature * Math.log(blocks.ways(first, last - first)));
    }

    /** Writes what the room from a tick will save, in lifts, by last tick and depth. */
    void writeRoomValues(int first, float[] table, int offset) {
        lanes.writeLogarithms(first, (float) temperature, table, offset);
    }
}
