package blockyard.scheduling.slips;

import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * How dates move. On each morning, each date that is still ahead slips with a chance that depends only on how far ahead
 * it is, so a date that has been put off may be put off again.
 *
 * @param evidence how many slips it rests on, which tells how far its chances may be out
 */
public record SlipModel(Map<SlipKind, SlipRate> rates, double evidence) {
    /** Dates that hold. */
    public static final SlipModel NONE = new SlipModel(Map.of(), Double.POSITIVE_INFINITY);

    /** The greatest chance of one kind on one morning. Were a delay certain, no block would ever leave. */
    static final double LIKELIEST = 0.5;

    public SlipModel {
        rates = Map.copyOf(rates);
    }

    /** The slips of Park and Seo (2009): each morning a share of the stored blocks move by 1 to 3 days either way. */
    public static SlipModel paper(double share) {
        SlipRate eitherWay = SlipRate.always(share / 2, SlipRate.uniform(1, 3));
        return NONE.with(SlipKind.DELAY, eitherWay).with(SlipKind.EARLY_CALL, eitherWay);
    }

    public SlipRate rate(SlipKind kind) {
        return rates.getOrDefault(kind, SlipRate.NEVER);
    }

    /** The chance that a departure so many days ahead moves by itself on one morning. */
    public double dailyChance(int notice) {
        return rate(SlipKind.DELAY).chance(notice) + rate(SlipKind.EARLY_CALL).chance(notice);
    }

    public boolean datesHold() {
        return rates.values().stream().allMatch(SlipRate::never);
    }

    SlipModel with(SlipKind kind, SlipRate rate) {
        Map<SlipKind, SlipRate> changed = new HashMap<>(rates);
        changed.put(kind, rate);
        return new SlipModel(changed, evidence);
    }

    /** A model that the evidence allows as well: a rate counted from n slips is out by about 1 / √n of itself. */
    public SlipModel plausible(RandomGenerator random) {
        double factor = Math.exp(random.nextGaussian() / Math.sqrt(evidence));
        Map<SlipKind, SlipRate> scaled = new HashMap<>(rates);
        scaled.replaceAll((kind, rate) -> rate.times(factor));
        return new SlipModel(scaled, evidence);
    }
}
