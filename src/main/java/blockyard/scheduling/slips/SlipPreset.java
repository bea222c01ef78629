package blockyard.scheduling.slips;

import blockyard.yard.Refusal;
import java.util.Arrays;
import java.util.Locale;

/** Plain descriptions of how dates move, for a yard to start from. */
public enum SlipPreset {
    /** One block in seven is put off, by four days on average. It is what is assumed until more is known. */
    USUAL,
    STEADY,
    /** One block in three is put off shortly before it is due, by five days on average. */
    LATE_NEWS,
    /** Each ship is put off by a week about once in six weeks. */
    WHOLE_SHIPS,
    ERRATIC;

    /** A departure that is not known is named after a month on average, three days ahead. */
    private static final double NAMED = 1 / 30.0;

    public SlipModel model() {
        return SlipCounts.NONE.model(this);
    }

    /** The name on the command line and in the API, such as {@code late-news}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static SlipPreset named(String key) {
        return Arrays.stream(values())
                .filter(preset -> preset.key().equalsIgnoreCase(key.strip()))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "slips.refused.preset",
                        key,
                        Arrays.stream(values()).map(SlipPreset::key).toList()));
    }

    SlipRate rate(SlipKind kind) {
        return kind == SlipKind.DEPARTURE_NAMED ? SlipRate.always(NAMED, SlipRate.geometric(3)) : rates().rate(kind);
    }

    /** How many watched dates, on one morning each, weigh as much as this preset in each class of notice. */
    double mornings() {
        return this == USUAL ? 8 : 100;
    }

    private SlipModel rates() {
        return switch (this) {
            case USUAL -> lateNews(0.04, 4);
            case STEADY -> lateNews(0.005, 2);
            case LATE_NEWS -> lateNews(0.1, 5);
            case WHOLE_SHIPS ->
                STEADY.rates().with(SlipKind.SHIP_DELAY, SlipRate.always(1 / 42.0, SlipRate.uniform(7, 7)));
            case ERRATIC -> SlipModel.paper(0.2);
        };
    }

    private static SlipModel lateNews(double chance, double meanDays) {
        return SlipModel.NONE
                .with(SlipKind.DELAY, SlipRate.of(chance, 1, 4, SlipRate.geometric(meanDays)))
                .with(SlipKind.EARLY_CALL, SlipRate.of(chance / 10, 1, 7, SlipRate.geometric(2)));
    }
}
