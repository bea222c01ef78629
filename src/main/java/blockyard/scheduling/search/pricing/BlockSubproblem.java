package blockyard.scheduling.search.pricing;

import java.util.Arrays;

/**
 * The blocks' part of the {@link LagrangianPricing}. A block covers its stay with one interval, or with several and a
 * lift between each. With w(t,l) the weight of the interval of length l from tick t, and λ = exp(−1 / T) that of a
 * lift, all ways to cover a stay weigh
 *
 * <pre>
 * ways(t,l) = 1 / w(t,l) + Σ over s below l of  λ · ways(t+s,l−s) / w(t,s)
 * </pre>
 *
 * The blocks split over the terms in proportion to their weight, which gives the demand for each interval.
 */
final class BlockSubproblem {
    private final int end;
    private final int longest;
    private final double[][] stays;
    /** The stays, and what is left of them after a lift. */
    private final double[][] remainders;

    private final double[][] ways;
    private final double[][] demand;
    private final double liftWeight;

    BlockSubproblem(int end, int longest, double liftWeight) {
        this.liftWeight = liftWeight;
        this.end = end;
        this.longest = longest;
        stays = new double[end + 1][longest + 1];
        remainders = new double[end + 1][longest + 1];
        ways = new double[end + 1][longest + 1];
        demand = new double[end + 1][longest + 1];
    }

    void clear() {
        for (double[] row : stays) {
            Arrays.fill(row, 0);
        }
    }

    void addStays(int first, int length, double blocks) {
        stays[first][length] += blocks;
    }

    void solve(double[][] weights) {
        for (int first = end - 1; first >= 0; first--) {
            System.arraycopy(stays[first], 0, remainders[first], 0, longest + 1);
            Arrays.fill(ways[first], 0);
            int fits = Math.min(longest, end - first);
            for (int interval = 1; interval <= fits; interval++) {
                double way = 1 / weights[first][interval];
                ways[first][interval] += way;
                for (int length = interval + 1; length <= fits; length++) {
                    ways[first][length] += way * liftWeight * ways[first + interval][length - interval];
                }
            }
        }
        for (int first = 0; first < end; first++) {
            addUpDemand(first, weights[first]);
        }
    }

    void replaceFirstStays(double[] staysFromNow, double[] weights) {
        System.arraycopy(staysFromNow, 0, remainders[0], 0, longest + 1);
        addUpDemand(0, weights);
    }

    private void addUpDemand(int first, double[] weights) {
        double[] intervals = demand[first];
        Arrays.fill(intervals, 0);
        for (int length = 1; length <= Math.min(longest, end - first); length++) {
            double share = remainders[first][length] / ways[first][length];
            intervals[length] += share / weights[length];
            for (int interval = 1; interval < length && share > 0; interval++) {
                double lifted = share * liftWeight * ways[first + interval][length - interval] / weights[interval];
                intervals[interval] += lifted;
                remainders[first + interval][length - interval] += lifted;
            }
        }
    }

    /** How many intervals of each length are used from a tick. */
    double[] demand(int first) {
        return demand[first];
    }

    double ways(int first, int length) {
        return ways[first][length];
    }
}
