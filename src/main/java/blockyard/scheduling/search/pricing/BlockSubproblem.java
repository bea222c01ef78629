package blockyard.scheduling.search.pricing;

import java.util.Arrays;

/**
 * The blocks' side of the {@link LagrangianPricing}. A block buys one spell for its whole stay, or several with a lift between
 * each. Tables are indexed by first tick and length.
 */
final class BlockSubproblem {
    private final int end;
    private final int longest;
    private final double[][] stays;
    /** The stays, and what is left of them after a lift. */
    private final double[][] wanted;
    /** The weight of all ways to buy a stay. */
    private final double[][] ways;

    private final double[][] bought;
    private double lift;

    BlockSubproblem(int end, int longest) {
        this.end = end;
        this.longest = longest;
        stays = new double[end + 1][longest + 1];
        wanted = new double[end + 1][longest + 1];
        ways = new double[end + 1][longest + 1];
        bought = new double[end + 1][longest + 1];
    }

    void clear() {
        for (double[] row : stays) {
            Arrays.fill(row, 0);
        }
    }

    void want(int first, int length, double blocks) {
        stays[first][length] += blocks;
    }

    /** Works out what the blocks buy, given the weight of each spell and of a lift. */
    void weigh(double[][] weights, double liftWeight) {
        lift = liftWeight;
        for (int first = end - 1; first >= 0; first--) {
            System.arraycopy(stays[first], 0, wanted[first], 0, longest + 1);
            Arrays.fill(ways[first], 0);
            int fits = Math.min(longest, end - first);
            for (int spell = 1; spell <= fits; spell++) {
                double way = 1 / weights[first][spell];
                ways[first][spell] += way;
                for (int length = spell + 1; length <= fits; length++) {
                    ways[first][length] += way * lift * ways[first + spell][length - spell];
                }
            }
        }
        for (int first = 0; first < end; first++) {
            buy(first, weights[first]);
        }
    }

    /** Works out again what is bought at tick 0, when only these stays, by length, are left to place. */
    void leaveOnly(double[] staysFromNow, double[] weights) {
        System.arraycopy(staysFromNow, 0, wanted[0], 0, longest + 1);
        buy(0, weights);
    }

    private void buy(int first, double[] weights) {
        double[] spells = bought[first];
        Arrays.fill(spells, 0);
        for (int length = 1; length <= Math.min(longest, end - first); length++) {
            double share = wanted[first][length] / ways[first][length];
            spells[length] += share / weights[length];
            for (int spell = 1; spell < length && share > 0; spell++) {
                double lifted = share * lift * ways[first + spell][length - spell] / weights[spell];
                spells[spell] += lifted;
                wanted[first + spell][length - spell] += lifted;
            }
        }
    }

    /** How many spells of each length are bought from a tick. */
    double[] bought(int first) {
        return bought[first];
    }

    double ways(int first, int length) {
        return ways[first][length];
    }
}
