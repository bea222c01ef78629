package blockyard.scheduling.search.pricing;

import java.util.Arrays;

/**
 * Finds what room in a lane is worth, by letting blocks and lanes trade. The goods are <em>spells</em>: a place in a
 * lane from one tick of time to a later one. Prices move until {@link BlockSubproblem} and {@link LaneSubproblem} agree. This is a
 * Lagrangian relaxation, in which each lane is planned on its own.
 *
 * <p>Neither side picks one best deal. Each weighs all of its options by {@code exp(gain / temperature)}, so prices
 * settle smoothly, and room that can be filled in many ways counts for more than room that needs one certain block.
 */
public final class LagrangianPricing {
    /** A spell competes with all in its lane, so prices move in strides of at most this over the lanes' depth. */
    private static final double STRIDE = 1.3;
    /** Strides shrink while prices swing, and grow back while they do not. */
    private static final double SHRINK = 0.7;

    private static final double GROW = 1.02;
    private static final double MOMENTUM = 0.5;
    /** In lifts. Where the yard overflows, no price would be high enough. */
    private static final double DEAREST = 5;

    private static final double CHEAPEST_WEIGHT = 1e-6;

    private final int end;
    private final int longest;
    private final BlockSubproblem demand;
    private final LaneSubproblem supply;
    /** By first tick and length: {@code exp(price / temperature)} of each spell. */
    private final double[][] weights;

    private final double[][] readiness;
    private final double[][] drift;
    private final double[][] shortages;
    private final double temperature;
    private final double longestStride;
    private double stride;

    /** A market over the ticks from 0 to {@code end}, for stays up to {@code longest} and lanes up to a depth. */
    public LagrangianPricing(int end, int longest, int depth, double temperature) {
        this.end = end;
        this.longest = longest;
        this.temperature = temperature;
        longestStride = STRIDE / Math.max(4, depth);
        stride = longestStride;
        demand = new BlockSubproblem(end, longest);
        supply = new LaneSubproblem(end, longest, depth);
        weights = new double[end + 1][longest + 1];
        readiness = new double[end + 1][longest + 1];
        drift = new double[end + 1][longest + 1];
        shortages = new double[end + 1][longest + 1];

        for (double[] row : weights) {
            Arrays.fill(row, 1);
        }
    }

    /** Empties the market and moves it on by a tick. Prices are kept, so that they have little way to go. */
    void advance() {
        for (int first = 0; first < end - 1; first++) {
            int left = end - first - 1;
            System.arraycopy(weights[first + 1], 1, weights[first], 1, Math.min(longest, left));
            if (left < longest) {
                weights[first][left + 1] = weights[first + 1][left];
            }
            Arrays.fill(drift[first], 0);
            Arrays.fill(shortages[first], 0);
        }
        supply.advance();
        supply.clear();
        demand.clear();
    }

    public void want(int first, int last, double blocks) {
        demand.want(first, last - first, blocks);
    }

    public void offer(int first, int last, int depth, double lanes) {
        supply.offer(first, last - first, depth, lanes);
    }

    /** Call this when all stays and all room are known. */
    public void open() {
        weighOptions();
    }

    /** One round of moving the prices. */
    public void trade() {
        supply.measure(demand, readiness);
        movePrices();
        weighOptions();
    }

    private void weighOptions() {
        demand.weigh(weights, Math.exp(-1 / temperature));
        for (int first = end - 1; first >= 0; first--) {
            supply.fill(first, weights[first], demand.bought(first));
        }
    }

    private void movePrices() {
        double dearest = Math.exp(DEAREST / temperature);
        double agreement = 0;
        for (int first = 0; first < end; first++) {
            for (int length = 1; length <= Math.min(longest, end - first); length++) {
                double sold = weights[first][length] * readiness[first][length];
                double shortage = Double.isNaN(sold) ? 0 : 4 / (1 + sold) - 2;
                agreement += shortage * shortages[first][length] * demand.bought(first)[length];
                shortages[first][length] = shortage;
                double change = MOMENTUM * drift[first][length] + stride * shortage;
                drift[first][length] = change;
                double weight = weights[first][length] * (2 + change) / (2 - change);
                weights[first][length] = Math.max(CHEAPEST_WEIGHT, Math.min(dearest, weight));
            }
        }
        stride = agreement < 0 ? stride * SHRINK : Math.min(longestStride, stride * GROW);
    }

    /** Weighs the room from tick 0 again, at the same prices, when only these stays, by length, are left to place. */
    void leaveOnly(double[] staysFromNow) {
        demand.leaveOnly(staysFromNow, weights[0]);
        supply.fill(0, weights[0], demand.bought(0));
    }

    /** What it will cost, in lifts, to find room for a stay. */
    public float price(int first, int last) {
        return (float) (-temperature * Math.log(demand.ways(first, last - first)));
    }

    /** Writes what the room from a tick will earn, in lifts, by last tick and depth. */
    void worths(int first, float[] table, int offset) {
        supply.logarithms(first, (float) temperature, table, offset);
    }
}
