package blockyard.scheduling.search.bound;

import blockyard.scheduling.search.bound.IntervalPrices.Table;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The most that free room in a lane can earn at given {@link IntervalPrices}, by giving blocks intervals that nest. An
 * interval that ends before its block leaves earns the block's price less the cost of lifting it then. For d cells over
 * l gaps from instant t, with earned(t,l,k) the sum of the k best intervals that last for all of those gaps:
 *
 * <pre>
 * best(t,l,d)    = max over k ≤ d of  earned(t,l,k) + divided(t,l,d−k)
 * divided(t,l,d) = max(best(t+1,l−1,d),  max over s below l of  best(t,s,d) + best(t+s,l−s,d),
 *                      the price of a lone block that leaves in the last gap + best(t,l−1,d−1))
 * onwards(t,d)   = max(onwards(t+1,d),   max over l of  best(t,l,d) + onwards(t+l,d))
 * </pre>
 */
final class RoomValues {
    private static final int READS_PER_STEP = 40;

    private final InstantIndex timeline;
    private final IntervalPrices prices;
    private final int end;
    private final int longest;
    private final int levels;
    private final long[][][] best;
    private final long[][][] divided;
    private final long[][] onwards;

    /** By instant and length: the most that an interval earns if it ends in a lift, and the rest of that block's stay. */
    private final long[][] cutPrices;

    private final int[][] cutStays;

    /** The lengths from the present instant at which an interval of that very length adds something. */
    private final int[] useful;

    private int usefulCount;
    private long reads;
    private long memory;

    RoomValues(InstantIndex timeline, IntervalPrices prices, int deepest) {
        this.timeline = timeline;
        this.prices = prices;
        end = prices.end;
        longest = prices.longest;
        levels = deepest + 1;
        best = new long[end + 1][][];
        divided = new long[end + 1][][];
        for (int first = 0; first <= end; first++) {
            best[first] = new long[Math.min(longest, end - first) + 1][levels];
            divided[first] = new long[best[first].length][levels];
        }
        onwards = new long[end + 1][levels];
        cutPrices = new long[end + 1][longest + 1];
        cutStays = new int[end + 1][longest + 1];
        useful = new int[longest];
    }

    InstantIndex timeline() {
        return timeline;
    }

    IntervalPrices prices() {
        return prices;
    }

    /** Counts the work of those that use the tables. */
    void noteReads(long entries) {
        reads += entries;
    }

    /** The work done since this was last asked. */
    long takeSteps() {
        long steps = reads / READS_PER_STEP;
        reads = 0;
        return steps;
    }

    /** Counts the words of 8 bytes that a {@link LaneStack} takes to remember its values. */
    void noteMemory(int words) {
        memory += words;
        reads += words;
    }

    /** The words taken since the tables were filled. */
    long memory() {
        return memory;
    }

    long between(int from, int until, int cells) {
        return best[from][until - from][cells];
    }

    long onwards(int from, int cells) {
        return onwards[from][cells];
    }

    /** Fills the tables for the present prices. */
    void solve() {
        memory = 0;
        for (int first = end - 1; first >= 0; first--) {
            priceCuts(first);
            usefulCount = 0;
            System.arraycopy(onwards[first + 1], 0, onwards[first], 0, levels);
            for (int length = 1; length < best[first].length; length++) {
                if (solveSpan(first, length)) {
                    useful[usefulCount++] = length;
                    maxOfSums(onwards[first], best[first][length], onwards[first + length]);
                }
                reads += (long) levels * (usefulCount + 8);
            }
        }
    }

    private void priceCuts(int first) {
        Arrays.fill(cutPrices[first], 0);
        for (int stay = 2; stay < best[first].length; stay++) {
            long over = dearer(first, stay).prices[first][stay] - IntervalPrices.LIFT;
            for (int length = 1; length < stay && over > 0; length++) {
                long price = over - prices.lifted.prices[first + length][stay - length];
                if (price > cutPrices[first][length]) {
                    cutPrices[first][length] = price;
                    cutStays[first][length] = stay;
                }
                reads += 2;
            }
        }
    }

    /** A price that no block could pay stays 0, so the higher one has blocks unless both are 0. */
    private Table dearer(int first, int length) {
        return prices.arriving.prices[first][length] > prices.lifted.prices[first][length]
                ? prices.arriving
                : prices.lifted;
    }

    /** Tells whether an interval that lasts for the whole span adds to its value. */
    private boolean solveSpan(int first, int length) {
        long[] parts = divided[first][length];
        System.arraycopy(best[first + 1][length - 1], 0, parts, 0, levels);
        for (int index = 0; index < usefulCount; index++) {
            int part = useful[index];
            maxOfSums(parts, best[first][part], best[first + part][length - part]);
        }
        boolean adds = timeline.followsLoneRetrieve(first + length)
                && raise(parts, dearer(first, length).prices[first][length], best[first][length - 1], 1);
        long[] whole = best[first][length];
        System.arraycopy(parts, 0, whole, 0, levels);
        long earned = 0;
        for (int copies = 1; copies < levels && price(first, length, copies) > 0; copies++) {
            earned += price(first, length, copies);
            adds |= raise(whole, earned, parts, copies);
            reads += levels;
        }
        return adds;
    }

    private static boolean raise(long[] values, long earned, long[] inFront, int cells) {
        boolean raised = false;
        for (int depth = cells; depth < values.length; depth++) {
            raised |= earned + inFront[depth - cells] > values[depth];
            values[depth] = Math.max(values[depth], earned + inFront[depth - cells]);
        }
        return raised;
    }

    private static void maxOfSums(long[] values, long[] these, long[] those) {
        for (int depth = 1; depth < values.length; depth++) {
            values[depth] = Math.max(values[depth], these[depth] + those[depth]);
        }
    }

    /** What the interval with a given rank earns, from 1, among those that last for a whole span. */
    private long price(int first, int length, int rank) {
        Table table = leaving(first, length, rank);
        return table == null ? cutPrices[first][length] : table.prices[first][length];
    }

    /** The table of the block that takes that interval and leaves at its end, or null if it ends in a lift. */
    private @Nullable Table leaving(int first, int length, int rank) {
        Table dearer = dearer(first, length);
        Table cheaper = dearer == prices.arriving ? prices.lifted : prices.arriving;
        int beyond = rank - dearer.blocks[first][length];
        Table table = beyond <= 0 ? dearer : cheaper;
        return timeline.followsLoneRetrieve(first + length)
                        || beyond > cheaper.blocks[first][length]
                        || table.prices[first][length] < cutPrices[first][length]
                ? null
                : table;
    }

    /** Notes in the shortages what so many lanes give with their best use of the room from an instant on. */
    void supplyOnwards(int from, int cells, int lanes) {
        for (int first = from; first < end; ) {
            int length = 1;
            if (onwards[first][cells] > onwards[first + 1][cells]) {
                while (onwards[first][cells] != best[first][length][cells] + onwards[first + length][cells]) {
                    length++;
                }
                supply(first, length, cells, lanes);
            }
            first += length;
        }
    }

    /** The same for a span. */
    void supply(int first, int length, int cells, int lanes) {
        if (best[first][length][cells] == 0) {
            return;
        }
        long[] parts = divided[first][length];
        int left = cells;
        for (long earned = 0; best[first][length][cells] != earned + parts[left]; left--) {
            earned += price(first, length, cells - left + 1);
            supplyInterval(first, length, leaving(first, length, cells - left + 1), lanes);
        }
        if (parts[left] == best[first + 1][length - 1][left]) {
            supply(first + 1, length - 1, left, lanes);
            return;
        }
        for (int part = 1; part < length; part++) {
            if (parts[left] == best[first][part][left] + best[first + part][length - part][left]) {
                supply(first, part, left, lanes);
                supply(first + part, length - part, left, lanes);
                return;
            }
        }
        supplyInterval(first, length, dearer(first, length), lanes);
        supply(first, length - 1, left - 1, lanes);
    }

    private void supplyInterval(int first, int length, @Nullable Table leaving, int lanes) {
        if (leaving != null) {
            leaving.shortage[first][length] -= lanes;
        } else {
            int stay = cutStays[first][length];
            dearer(first, stay).shortage[first][stay] -= lanes;
            prices.lifted.shortage[first + length][stay - length] += lanes;
        }
    }
}
