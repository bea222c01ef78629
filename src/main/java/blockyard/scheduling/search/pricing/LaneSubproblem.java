package blockyard.scheduling.search.pricing;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;

/**
 * The lanes' part of the {@link LagrangianPricing}. A lane provides intervals that nest, no deeper than it is. A
 * <em>span</em> is room of d cells for l ticks from tick t. With weight w and demand n for the interval (t,l), all ways
 * to fill it weigh
 *
 * <pre>
 * filled(t,l,d)  = ρ(l,l) · spanned(t,l,d) + divided(t,l,d),  and 1 if l = 0
 * spanned(t,l,d) = Σ over k from 1 to d of  C(n,k) · w^k · ρ(l,l)^(k−1) · divided(t,l,d−k)
 * divided(t,l,d) = filled(t+1,l−1,d) + Σ over s below l of  ρ(s,l) · spanned(t,s,d) · filled(t+s,l−s,d)
 * </pre>
 *
 * That is, either k intervals last for the whole span, or it begins with an idle tick or a shorter interval. ρ(s,l)
 * weighs the {@link GapRisk} of an interval of length s in front of a block that stays for l, and is 1 if dates hold. The lanes'
 * objective is Σ room(t,l,d) · ln filled(t,l,d). The supply of an interval is w times the derivative by w, and one
 * backward pass gives all of those.
 *
 * <p>The tables hold the spans no longer than the longest stay, and those that last to the end of the window.
 */
final class LaneSubproblem {
    private static final double TINY = 1e-280;
    private static final double HUGE = 1e100;

    private final int end;
    private final int longest;
    private final int levels;

    /** How many lanes have each span free. */
    private final double[][][] room;

    private final double[][][] filled;
    private final double[][][] spanned;
    private final double[][][] divided;
    /** The derivatives of the objective. */
    private final double[][][] filledGradient;

    private final double[][][] spannedGradient;
    private final double[] dividedGradient;

    /** A factor for each cell in each tick. It cancels out, and is chosen to keep the sums within a double's range. */
    private final double[] scale;
    /** The weight of each interval, so scaled, and the scale alone. */
    private final double[][] scaledWeights;

    private final double[][] scales;

    /** ρ, by the length of an interval and that of its span. */
    private final double[][] riskWeights;

    /** The function gives ρ. */
    LaneSubproblem(int end, int longest, int depth, ToDoubleBiFunction<Integer, Integer> riskWeight) {
        riskWeights = new double[longest + 1][longest + 1];
        for (int interval = 1; interval <= longest; interval++) {
            for (int span = interval; span <= longest; span++) {
                riskWeights[interval][span] = riskWeight.applyAsDouble(interval, span);
            }
        }
        this.end = end;
        this.longest = longest;
        levels = depth + 1;
        room = table();
        filled = table();
        spanned = table();
        divided = table();
        filledGradient = table();
        spannedGradient = table();
        dividedGradient = new double[levels];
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
            for (int length = 0; length <= end - first; length = nextLength(first, length)) {
                table[first][length] = new double[levels];
            }
        }
        return table;
    }

    /** The next length that the tables hold. */
    private int nextLength(int first, int length) {
        return length < longest ? length + 1 : Math.max(length + 1, end - first);
    }

    /** Moves on by a tick. */
    void advance() {
        System.arraycopy(scale, 1, scale, 0, end - 1);
    }

    void clear() {
        for (int first = 0; first <= end; first++) {
            for (int length = 0; length <= end - first; length = nextLength(first, length)) {
                Arrays.fill(room[first][length], 0);
            }
        }
    }

    void addRoom(int first, int length, int depth, double lanes) {
        room[first][length][depth] += lanes;
    }

    /** The forward pass for the spans that begin at a tick. Those that begin later must have been solved. */
    void solve(int first, double[] weights, double[] demand) {
        sum(first, weights, demand);
        while (!inRange(first)) {
            scale[first] /= 4;
            sum(first, weights, demand);
        }
    }

    private void sum(int first, double[] weights, double[] demand) {
        scales[first][0] = 1;
        for (int length = 1; length <= Math.min(longest, end - first); length++) {
            scales[first][length] = scales[first][length - 1] * scale[first + length - 1];
            scaledWeights[first][length] = weights[length] * scales[first][length];
        }
        for (int length = 1; length <= end - first; length = nextLength(first, length)) {
            double[] parts = divided[first][length];
            double idle = 1;
            for (int depth = 0; depth < levels; depth++, idle *= scale[first]) {
                parts[depth] = TINY + idle * filled[first + 1][length - 1][depth];
            }
            for (int interval = 1; interval < length && interval <= longest; interval++) {
                addProducts(
                        parts,
                        risk(first, interval, length),
                        spanned[first][interval],
                        filled[first + interval][length - interval]);
            }
            double[] whole = spanned[first][length];
            Arrays.fill(whole, 0);
            double blocks = length <= longest ? demand[length] : 0;
            double tie = risk(first, length, length);
            double term = 1;
            for (int copies = 1; copies < levels && copies - 1 < blocks; copies++) {
                term *= scaledWeights[first][length] * (blocks - copies + 1) / copies;
                for (int depth = copies; depth < levels; depth++) {
                    whole[depth] += term * parts[depth - copies];
                }
                term *= tie;
            }
            for (int depth = 0; depth < levels; depth++) {
                filled[first][length][depth] = parts[depth] + tie * whole[depth];
            }
        }
    }

    private boolean inRange(int first) {
        double total = 0;
        for (int length = 1; length <= end - first; length = nextLength(first, length)) {
            for (double sum : filled[first][length]) {
                total += sum;
            }
        }
        return total < HUGE;
    }

    /** The backward pass. Writes the supply of each interval, divided by its weight and its demand. */
    void differentiate(BlockSubproblem blocks, double[][] supplyRate) {
        for (int first = 0; first < end; first++) {
            for (int length = 1; length <= end - first; length = nextLength(first, length)) {
                Arrays.fill(spannedGradient[first][length], 0);
                for (int depth = 0; depth < levels; depth++) {
                    filledGradient[first][length][depth] = room[first][length][depth] / filled[first][length][depth];
                }
            }
        }
        for (int first = 0; first < end; first++) {
            if (end - first > longest) {
                backPropagate(first, end - first, 0);
            }
            for (int length = Math.min(longest, end - first); length > 0; length--) {
                supplyRate[first][length] = backPropagate(first, length, blocks.demand(first)[length]);
            }
        }
        rescale();
    }

    private double backPropagate(int first, int length, double blocks) {
        double[] wholeGradient = spannedGradient[first][length];
        double[] parts = divided[first][length];
        double tie = risk(first, length, length);
        for (int depth = 0; depth < levels; depth++) {
            dividedGradient[depth] = filledGradient[first][length][depth];
            wholeGradient[depth] += tie * dividedGradient[depth];
        }
        double supplyRate = 0;
        double others = length <= longest ? 1 : 0;
        for (int copies = 1; copies < levels && others > 0; copies++) {
            double term = others * scaledWeights[first][length] * blocks / copies;
            for (int depth = copies; depth < levels; depth++) {
                supplyRate += wholeGradient[depth] * others * parts[depth - copies];
                dividedGradient[depth - copies] += wholeGradient[depth] * term;
            }
            others *= tie * scaledWeights[first][length] * (blocks - copies) / copies;
        }
        double idle = 1;
        for (int depth = 0; depth < levels; depth++, idle *= scale[first]) {
            filledGradient[first + 1][length - 1][depth] += idle * dividedGradient[depth];
        }
        for (int interval = 1; interval < length && interval <= longest; interval++) {
            double risk = risk(first, interval, length);
            addProducts(
                    spannedGradient[first][interval],
                    risk,
                    dividedGradient,
                    filled[first + interval][length - interval]);
            addProducts(
                    filledGradient[first + interval][length - interval],
                    risk,
                    dividedGradient,
                    spanned[first][interval]);
        }
        return length <= longest ? supplyRate * scales[first][length] : 0;
    }

    /** Chooses the scale that would have made the sum for an empty lane 1 from every tick. */
    private void rescale() {
        int depth = levels - 1;
        for (int first = 0; first < end; first++) {
            double growth = filled[first][end - first][depth] / filled[first + 1][end - first - 1][depth];
            scale[first] = Math.max(1 / HUGE, Math.min(1, scale[first] / Math.pow(growth, 1.0 / depth)));
        }
    }

    /** Writes the logarithm of the unscaled sum, for each depth, of the spans that begin at a tick. */
    void writeLogarithms(int first, float factor, float[] table, int offset) {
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

    /** No block is known to stand behind a span that lasts to the end of the window. */
    private double risk(int first, int interval, int length) {
        return first + length < end ? riskWeights[interval][length] : 1;
    }

    private static void addProducts(double[] sums, double factor, double[] these, double[] those) {
        for (int depth = 0; depth < sums.length; depth++) {
            sums[depth] += factor * these[depth] * those[depth];
        }
    }
}
