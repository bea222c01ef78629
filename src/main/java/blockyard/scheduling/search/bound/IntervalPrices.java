package blockyard.scheduling.search.bound;

import static blockyard.scheduling.search.bound.BoundParameters.TUNING;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The multipliers of the {@link IntervalBound}: what a block pays for the rest of its stay when it is set down, by the
 * instant and the length of that rest. Arrivals have one table, and blocks that have been lifted another.
 */
final class IntervalPrices {
    /** A lift. Prices are whole numbers, so that the bound has no rounding error. */
    static final long LIFT = 1 << 12;

    /** Keeps a price that is seldom short from taking full steps. */
    private static final float LEAST_SQUARE = 0.01f;

    /** One table of prices, and the state of their subgradient method. */
    final class Table {
        /** How many blocks could pay each price. */
        final int[][] blocks = new int[end + 1][longest + 1];

        final long[][] prices = new long[end + 1][longest + 1];

        /** The blocks that need a place, less the places that the lanes give. */
        final float[][] shortage = new float[end + 1][longest + 1];

        private final float[][] direction = new float[end + 1][longest + 1];
        private final float[][] square = new float[end + 1][longest + 1];

        private void step(double stepSize) {

            for (int first = 0; first < end; first++) {
                for (int length = 1; length <= longest; length++) {
                    if (blocks[first][length] > 0) {
                        prices[first][length] = Math.max(
                                0, prices[first][length] + Math.round(LIFT * stepSize * direction(first, length)));
                    }
                }
                Arrays.fill(shortage[first], 0);
            }
        }

        /** The mean of a price's recent shortages over their root mean square, as in the Adam method. */
        private double direction(int first, int length) {
            float now = shortage[first][length];
            direction[first][length] += (1 - TUNING.momentum()) * (now - direction[first][length]);
            square[first][length] += (1 - TUNING.scaleMemory()) * (now * now - square[first][length]);
            return direction[first][length] / Math.sqrt(LEAST_SQUARE + square[first][length]);
        }
    }

    final int end;
    final int longest;
    final Table arriving;
    final Table lifted;
    private final InstantIndex timeline;

    IntervalPrices(InstantIndex timeline, BitSet blocks) {
        this.timeline = timeline;
        end = timeline.end();
        longest = blocks.stream()
                .map(block -> timeline.end(block) - timeline.start(block))
                .max()
                .orElse(0);
        arriving = new Table();
        lifted = new Table();

        blocks.stream().forEach(block -> {
            for (int first = timeline.start(block); first < timeline.end(block); first++) {
                Table table = first == timeline.start(block) && !timeline.stands(block) ? arriving : lifted;
                table.blocks[first][timeline.end(block) - first]++;
            }
        });
    }

    /** What all arrivals pay. It also notes that they need places. */
    long chargeArrivals() {
        long sum = 0;
        for (int first = 0; first < end; first++) {
            for (int length = 1; length <= longest; length++) {
                sum += arriving.blocks[first][length] * arriving.prices[first][length];
                arriving.shortage[first][length] += arriving.blocks[first][length];
            }
        }
        return sum;
    }

    /** What it costs to lift a block at an instant: the lift, and the rest of its stay. */
    long ofLift(int instant, int departure) {
        return LIFT + lifted.prices[instant][departure - instant];
    }

    /** Moves the prices along the shortages. */
    void update(double stepSize) {
        // A price that parking holds down can rise only with that of the next instant.
        for (int first = 0; first < end; first++) {
            for (int length = 2; length <= longest && timeline.followsLoneRetrieve(first + 1); length++) {
                if (lifted.shortage[first][length] > 0
                        && lifted.prices[first][length] >= ofLift(first + 1, first + length)) {
                    lifted.shortage[first + 1][length - 1] += lifted.shortage[first][length];
                }
            }
        }

        arriving.step(stepSize);
        lifted.step(stepSize);
        // The road has room for all, so no place costs more than parking until the next instant.
        for (int first = end - 1; first >= 0; first--) {
            for (int length = 2; length <= longest && timeline.followsLoneRetrieve(first + 1); length++) {
                lifted.prices[first][length] =
                        Math.min(lifted.prices[first][length], ofLift(first + 1, first + length));
            }
        }
    }
}
