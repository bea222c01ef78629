package blockyard.scheduling.slips;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** What has been seen of moving dates. Counts from several mornings or files add up. */
public record SlipCounts(Map<SlipKind, Tally> tallies) {
    public static final SlipCounts NONE = new SlipCounts(Map.of());

    /** How many slips of its own a preset's sizes weigh, and how many a smooth curve through the observed mean does. */
    private static final double PRESET_SIZES = 2;

    private static final double SMOOTHING = 4;

    /**
     * The counts for one kind.
     *
     * @param watched by class of notice, the dates that could have slipped, counted on each morning
     * @param slipped by class of notice, those that did
     * @param sizes by days, how many slipped so far
     */
    public record Tally(Map<Integer, Long> watched, Map<Integer, Long> slipped, Map<Integer, Long> sizes) {
        static final Tally NONE = new Tally(Map.of(), Map.of(), Map.of());

        public Tally {
            watched = Map.copyOf(watched);
            slipped = Map.copyOf(slipped);
            sizes = Map.copyOf(sizes);
        }

        long slips() {
            return sizes.values().stream().mapToLong(Long::longValue).sum();
        }

        Tally plus(Tally other) {
            return new Tally(
                    merged(watched, other.watched, Long::sum),
                    merged(slipped, other.slipped, Long::sum),
                    merged(sizes, other.sizes, Long::sum));
        }
    }

    public SlipCounts {
        tallies = Map.copyOf(tallies);
    }

    public SlipCounts plus(SlipCounts other) {
        return new SlipCounts(merged(tallies, other.tallies, Tally::plus));
    }

    /** How many dates have moved. */
    public long slips() {
        return tallies.values().stream().mapToLong(Tally::slips).sum();
    }

    /** The preset, corrected by the counts: each chance is (slips + w · preset's chance) / (watched + w) for its weight w. */
    public SlipModel model(SlipPreset preset) {
        Map<SlipKind, SlipRate> rates = Arrays.stream(SlipKind.values())
                .collect(Collectors.toMap(
                        kind -> kind,
                        kind -> rate(tallies.getOrDefault(kind, Tally.NONE), preset.rate(kind), preset.mornings())));
        return new SlipModel(rates, slips() + preset.mornings() / 4);
    }

    /** What to plan for. Until a date has moved or a preset has been chosen, plans stay as they were made. */
    public SlipModel toPlanFor(SlipPreset preset) {
        return preset == SlipPreset.USUAL && slips() == 0 ? SlipModel.NONE : model(preset);
    }

    private static SlipRate rate(Tally tally, SlipRate prior, double weight) {
        double[] chances = new double[SlipKind.NOTICES.size()];
        Arrays.setAll(
                chances,
                notice -> Math.min(
                        SlipModel.LIKELIEST,
                        (tally.slipped().getOrDefault(notice, 0L) + weight * prior.chance(SlipKind.NOTICES.get(notice)))
                                / (tally.watched().getOrDefault(notice, 0L) + weight)));
        double[] seen = SlipRate.sizes(days -> tally.sizes().getOrDefault(days, 0L)
                + (prior.never() && tally.slips() > 0 ? 0 : PRESET_SIZES * prior.share(days)));
        double[] smooth = SlipRate.geometric(new SlipRate(chances, seen).meanDays());
        return new SlipRate(
                chances, SlipRate.sizes(days -> seen[days] + Math.min(SMOOTHING, tally.slips() / 2.0) * smooth[days]));
    }

    private static <K, V> Map<K, V> merged(Map<K, V> some, Map<K, V> others, BinaryOperator<V> sum) {
        Map<K, V> merged = new HashMap<>(some);
        others.forEach((key, value) -> merged.merge(key, value, sum));
        return merged;
    }
}
