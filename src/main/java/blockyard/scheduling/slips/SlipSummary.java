package blockyard.scheduling.slips;

import java.util.Arrays;
import java.util.List;

/**
 * One kind of slip in the terms that staff would use.
 *
 * @param share of the dates that slip at least once in their last two weeks; for ships, the chance on one day
 * @param days the mean size of a slip
 * @param notice the mean days before the date at which it is announced
 */
public record SlipSummary(SlipKind kind, double share, double days, double notice) {
    /** Rarer kinds are not worth a mention. */
    private static final double LEAST_SHARE = 0.02;

    private static final double LEAST_SHIP_CHANCE = 1 / 365.0;

    /** The kinds of slip that matter in a model. Naming a departure is no slip. */
    public static List<SlipSummary> of(SlipModel model) {
        return Arrays.stream(SlipKind.values())
                .filter(kind -> kind != SlipKind.DEPARTURE_NAMED)
                .map(kind -> of(kind, model.rate(kind)))
                .filter(summary ->
                        summary.share >= (summary.kind == SlipKind.SHIP_DELAY ? LEAST_SHIP_CHANCE : LEAST_SHARE))
                .toList();
    }

    private static SlipSummary of(SlipKind kind, SlipRate rate) {
        double holds = 1;
        double notice = 0;
        for (int ahead = kind == SlipKind.SHIP_DELAY ? 0 : SlipKind.ARRIVALS_IN_VIEW; ahead >= 0; ahead--) {
            notice += ahead * holds * rate.chance(ahead);
            holds *= 1 - rate.chance(ahead);
        }
        return new SlipSummary(kind, 1 - holds, rate.meanDays(), holds == 1 ? 0 : notice / (1 - holds));
    }
}
