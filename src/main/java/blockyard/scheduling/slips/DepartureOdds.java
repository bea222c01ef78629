package blockyard.scheduling.slips;

import blockyard.yard.Block;
import blockyard.yard.Limits;
import java.util.Arrays;
import java.util.List;

/**
 * When a block in a yard will really leave, given the days that it has left by this morning's dates.
 *
 * <p>With P(k, t) the chance that a block with k days left leaves in t days, P(0, 0) = 1 and, for k > 0,
 * P(k, t) = Σ over j of Q(k − 1, j) · P(j, t − 1), where Q(i, j) is the chance that one morning's news turns i days into j.
 */
public final class DepartureOdds {
    /** The tables hold fewer days left than this, and one more entry for a departure that is not known. */
    private static final int DAYS = 64;

    private static final int UNKNOWN = DAYS;
    private static final int ENTRIES = DAYS + 1;

    /** How far ahead departures are followed. What is left by then counts as leaving on the last day. */
    private static final int FOLLOWED = 3 * DAYS;

    /** The days left that can be reached from those in the tables by one long slip. */
    private static final int REACHED = DAYS + SlipKind.LONGEST;

    /** Smaller chances are dropped, which keeps the sums short. */
    private static final double NEGLIGIBLE = 1e-5;

    /** The length of the first weeks in mean stays, and its limits in days. */
    private static final double FIRST_STAYS = 1.15;

    private static final int FEWEST_DAYS = 4;
    private static final int MOST_DAYS = 60;

    private final float[] means = new float[ENTRIES];

    private final float[] outstaysOtherShip;
    private final float[] outstaysSameShip;

    /** For some blocks, which may belong to ships. */
    public static DepartureOdds of(SlipModel model, List<Block> blocks) {
        return new DepartureOdds(model, Ships.anyIn(blocks));
    }

    /** Without {@code ships}, no block is known to belong to one. */
    public DepartureOdds(SlipModel model, boolean ships) {
        SlipRate shipDelay = ships ? model.rate(SlipKind.SHIP_DELAY) : SlipRate.NEVER;
        double[][] leaving = leaving(model, shipDelay);
        for (int left = 0; left < ENTRIES; left++) {
            for (int days = 0; days < FOLLOWED; days++) {
                means[left] += (float) (days * leaving[left][days]);
            }
        }
        outstaysOtherShip = outstays(leaving);
        outstaysSameShip = shipDelay.never() ? outstaysOtherShip : outstays(leaving(model, SlipRate.NEVER));
    }

    /** The days that a block will stay, on average. */
    public float expectedDays(int daysLeft) {
        return daysLeft < DAYS
                ? means[daysLeft]
                : unknown(daysLeft) ? means[UNKNOWN] : means[DAYS - 1] + daysLeft - (DAYS - 1);
    }

    /** The mean days that some blocks will stay from period 1 on, and at least 1. */
    public double meanStay(List<Block> blocks) {
        return Math.max(
                1,
                blocks.stream()
                        .filter(block -> !block.passesThrough())
                        .mapToDouble(block -> expectedDays(SlipSampler.departure(block) - Math.max(1, block.arrive())))
                        .average()
                        .orElse(1));
    }

    /**
     * The last day of the first weeks, for which a replan weighs slips. It is a little over one mean stay ahead, since few of
     * today's choices matter after that.
     */
    public int firstWeeksEnd(List<Block> blocks) {
        return (int) Math.max(FEWEST_DAYS, Math.min(MOST_DAYS, Math.round(FIRST_STAYS * meanStay(blocks))));
    }

    /** The chance that one block leaves on a later day than another. A ship's delay leaves its own blocks in order. */
    public float outstays(int daysLeft, int otherDaysLeft, boolean sameShip) {
        float[] table = sameShip ? outstaysSameShip : outstaysOtherShip;
        if (daysLeft < DAYS && otherDaysLeft < DAYS) {
            return table[daysLeft * ENTRIES + otherDaysLeft];
        }
        boolean known = !unknown(daysLeft) && !unknown(otherDaysLeft);
        int excess = known ? Math.max(daysLeft, otherDaysLeft) - (DAYS - 1) : 0;
        return table[entry(daysLeft, excess) * ENTRIES + entry(otherDaysLeft, excess)];
    }

    /** Two distant departures compare as they will when the later one has come within the tables. */
    private static int entry(int daysLeft, int excess) {
        return unknown(daysLeft) ? UNKNOWN : Math.max(0, Math.min(DAYS - 1, daysLeft - excess));
    }

    private static boolean unknown(int daysLeft) {
        return daysLeft > Limits.PERIODS * 10;
    }

    private static float[] outstays(double[][] leaving) {
        float[] table = new float[ENTRIES * ENTRIES];
        for (int other = 0; other < ENTRIES; other++) {
            double[] gone = leaving[other].clone();
            Arrays.parallelPrefix(gone, Double::sum);
            for (int left = 0; left < ENTRIES; left++) {
                double chance = 0;
                for (int days = 1; days < FOLLOWED; days++) {
                    chance += leaving[left][days] * gone[days - 1];
                }
                table[left * ENTRIES + other] = (float) Math.min(1, chance);
            }
        }
        return table;
    }

    /** P by entry and days. */
    private static double[][] leaving(SlipModel model, SlipRate shipDelay) {
        double[][] news = new double[REACHED + 1][];
        Arrays.setAll(
                news,
                left -> left == 0
                        ? new double[REACHED + 1]
                        : left == REACHED ? whileUnknown(model) : afterNews(model, shipDelay, left - 1));
        double[][] byDays = new double[FOLLOWED][REACHED + 1];
        byDays[0][0] = 1;
        for (int days = 1; days < FOLLOWED; days++) {
            for (int next = 0; next <= REACHED; next++) {
                double leaves = byDays[days - 1][next];
                for (int left = 1; leaves > NEGLIGIBLE && left <= REACHED; left++) {
                    byDays[days][left] += news[left][next] * leaves;
                }
            }
        }
        double[][] leaving = new double[ENTRIES][FOLLOWED];
        for (int entry = 0; entry < ENTRIES; entry++) {
            int left = entry == UNKNOWN ? REACHED : entry;
            Arrays.setAll(leaving[entry], days -> byDays[days][left]);
            leaving[entry][FOLLOWED - 1] +=
                    Math.max(0, 1 - Arrays.stream(leaving[entry]).sum());
        }
        return leaving;
    }

    /** Q(left, j) by j. */
    private static double[] afterNews(SlipModel model, SlipRate shipDelay, int left) {
        SlipRate delay = model.rate(SlipKind.DELAY);
        SlipRate early = model.rate(SlipKind.EARLY_CALL);
        double withShip = shipDelay.chance(0);
        double[] chances = new double[REACHED + 1];
        chances[left] = (1 - withShip) * (1 - delay.chance(left) - early.chance(left));
        for (int days = 0; days <= SlipKind.LONGEST; days++) {
            chances[Math.min(REACHED - 1, left + days)] +=
                    withShip * shipDelay.share(days) + (1 - withShip) * delay.chance(left) * delay.share(days);
            chances[Math.max(0, left - days)] += (1 - withShip) * early.chance(left) * early.share(days);
        }
        return chances;
    }

    private static double[] whileUnknown(SlipModel model) {
        SlipRate named = model.rate(SlipKind.DEPARTURE_NAMED);
        double[] chances = new double[REACHED + 1];
        Arrays.setAll(chances, days -> days <= SlipKind.LONGEST ? named.chance(0) * named.share(days) : 0);
        chances[REACHED] = 1 - named.chance(0);
        return chances;
    }
}
