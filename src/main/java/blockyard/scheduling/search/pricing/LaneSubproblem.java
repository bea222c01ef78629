package blockyard.scheduling.search.pricing;

import java.util.Arrays;

/**
 * The lanes' side of the {@link LagrangianPricing}. A lane sells spells that nest inside one another, no deeper than it is. So a
 * stretch of room either stays empty for a tick, or starts with a pile of equal spells, with more room in front of the
 * pile and after it. This class sums the weights of all such fillings, and then runs the sums backwards to learn how
 * readily each spell is sold.
 *
 * <p>Tables are indexed by first tick, length and free depth. They hold the stretches no longer than the longest stay,
 * and those that last to the end of the window.
 */
final class LaneSubproblem {
    private static final double TINY = 1e-280;
    private static final double HUGE = 1e100;

    private final int end;
    private final int longest;
    private final int levels;

    /** The stretches of room that the lanes have. */
    private final double[][][] room;
    /** The weight of the fillings of a stretch: all of them, those with a spell as long as it, and the others. */
    private final double[][][] filled;

    private final double[][][] spanned;
    private final double[][][] divided;
    /** How much the lanes gain from each of those weights. */
    private final double[][][] viaFilled;

    private final double[][][] viaSpanned;
    private final double[] viaDivided;

    /** A factor for each cell in each tick. It cancels out, and is chosen to keep the sums within a double's range. */
    private final double[] scale;
    /** The weight of each spell, so scaled, and the scale alone. */
    private final double[][] scaledWeights;

    private final double[][] scales;

    LaneSubproblem(int end, int longest, int depth) {
        this.end = end;
        this.longest = longest;
        levels = depth + 1;
        room = table();
        filled = table();
        spanned = table();
        divided = table();
        viaFilled = table();
        viaSpanned = table();
        viaDivided = new double[levels];
        scale = new double[end + 1];
        scaledWeights = new double[end + 1][longest + 1];
        scales = new double[end + 1][longest + 1];
        Arrays.fill(scale, 1);
        for (double[][] row : filled) {
            Arrays.fill(row[0], 1);
        }
    }

    private double[][][] table() {
        double[][][] table = new double[end + 1][][];
        for (int first = 0; first <= end; first++) {
            table[first] = new double[end - first + 1][];
            for (int length = 0; length <= end - first; length = longer(first, length)) {
                table[first][length] = new double[levels];
            }
        }
        return table;
    }

    /** The next length that the tables hold. */
    private int longer(int first, int length) {
        return length < longest ? length + 1 : Math.max(length + 1, end - first);
    }

    void advance() {
        System.arraycopy(scale, 1, scale, 0, end - 1);
    }

    void clear() {
        for (int first = 0; first <= end; first++) {
            for (int length = 0; length <= end - first; length = longer(first, length)) {
                Arrays.fill(room[first][length], 0);
            }
        }
    }

    void offer(int first, int length, int depth, double lanes) {
        room[first][length][depth] += lanes;
    }

    /** Sums the fillings of the stretches that begin at a tick. Those that begin later must have been summed. */
    void fill(int first, double[] weights, double[] bought) {
        sum(first, weights, bought);
        while (!inRange(first)) {
            scale[first] /= 4;
            sum(first, weights, bought);
        }
    }

    private void sum(int first, double[] weights, double[] bought) {
        scales[first][0] = 1;
        for (int length = 1; length <= Math.min(longest, end - first); length++) {
            scales[first][length] = scales[first][length - 1] * scale[first + length - 1];
            scaledWeights[first][length] = weights[length] * scales[first][length];
        }
        for (int length = 1; length <= end - first; length = longer(first, length)) {
            double[] parts = divided[first][length];
            double idle = 1;
            for (int depth = 0; depth < levels; depth++, idle *= scale[first]) {
                parts[depth] = TINY + idle * filled[first + 1][length - 1][depth];
            }
            for (int spell = 1; spell < length && spell <= longest; spell++) {
                addProducts(parts, spanned[first][spell], filled[first + spell][length - spell]);
            }
            double[] whole = spanned[first][length];
            Arrays.fill(whole, 0);
            double blocks = length <= longest ? bought[length] : 0;
            double pile = 1;
            for (int count = 1; count < levels && count - 1 < blocks; count++) {
                pile *= scaledWeights[first][length] * (blocks - count + 1) / count;
                for (int depth = count; depth < levels; depth++) {
                    whole[depth] += pile * parts[depth - count];
                }
            }
            for (int depth = 0; depth < levels; depth++) {
                filled[first][length][depth] = parts[depth] + whole[depth];
            }
        }
    }

    private boolean inRange(int first) {
        double total = 0;
        for (int length = 1; length <= end - first; length = longer(first, length)) {
            for (double sum : filled[first][length]) {
                total += sum;
            }
        }
        return total < HUGE;
    }

    /** Writes, for each spell, the weight with which the lanes would take one more of it. */
    void measure(BlockSubproblem demand, double[][] readiness) {
        for (int first = 0; first < end; first++) {
            for (int length = 1; length <= end - first; length = longer(first, length)) {
                Arrays.fill(viaSpanned[first][length], 0);
                for (int depth = 0; depth < levels; depth++) {
                    viaFilled[first][length][depth] = room[first][length][depth] / filled[first][length][depth];
                }
            }
        }
        for (int first = 0; first < end; first++) {
            if (end - first > longest) {
                unfill(first, end - first, 0);
            }
            for (int length = Math.min(longest, end - first); length > 0; length--) {
                readiness[first][length] = unfill(first, length, demand.bought(first)[length]);
            }
        }
        rescale();
    }

    private double unfill(int first, int length, double blocks) {
        double[] viaWhole = viaSpanned[first][length];
        double[] parts = divided[first][length];
        for (int depth = 0; depth < levels; depth++) {
            viaDivided[depth] = viaFilled[first][length][depth];
            viaWhole[depth] += viaDivided[depth];
        }
        double readiness = 0;
        double others = length <= longest ? 1 : 0;
        for (int count = 1; count < levels && others > 0; count++) {
            double pile = others * scaledWeights[first][length] * blocks / count;
            for (int depth = count; depth < levels; depth++) {
                readiness += viaWhole[depth] * others * parts[depth - count];
                viaDivided[depth - count] += viaWhole[depth] * pile;
            }
            others *= scaledWeights[first][length] * (blocks - count) / count;
        }
        double idle = 1;
        for (int depth = 0; depth < levels; depth++, idle *= scale[first]) {
            viaFilled[first + 1][length - 1][depth] += idle * viaDivided[depth];
        }
        for (int spell = 1; spell < length && spell <= longest; spell++) {
            addProducts(viaSpanned[first][spell], viaDivided, filled[first + spell][length - spell]);
            addProducts(viaFilled[first + spell][length - spell], viaDivided, spanned[first][spell]);
        }
        return length <= longest ? readiness * scales[first][length] : 0;
    }

    /** Chooses the scale that would have made the sum for an empty lane 1 from every tick. */
    private void rescale() {
        int depth = levels - 1;
        for (int first = 0; first < end; first++) {
            double growth = filled[first][end - first][depth] / filled[first + 1][end - first - 1][depth];
            scale[first] = Math.max(1 / HUGE, Math.min(1, scale[first] / Math.pow(growth, 1.0 / depth)));
        }
    }

    /** Writes the logarithm of the true sum, for each depth, of the stretches that begin at a tick. */
    void logarithms(int first, float factor, float[] table, int offset) {
        double logScale = 0;
        for (int length = 1; length <= end - first; length++) {
            logScale += Math.log(scale[first + length - 1]);
            if (length <= longest || length == end - first) {
                for (int depth = 1; depth < levels; depth++) {
                    table[offset + (first + length) * levels + depth] =
                            factor * (float) (Math.log(filled[first][length][depth]) - depth * logScale);
                }
            }
        }
    }

    private static void addProducts(double[] sums, double[] these, double[] those) {
        for (int depth = 0; depth < sums.length; depth++) {
            sums[depth] += these[depth] * those[depth];
        }
    }
}
