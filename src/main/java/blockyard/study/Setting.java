package blockyard.study;

import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The conditions of one case of a study.
 *
 * @param limitedReach whether some side serves only part of the yard
 * @param load the planned load in per cent, or 0 for a yard's own schedule
 * @param moved the share of dates that move each day, in per cent
 * @param site absent in format 1
 */
public record Setting(
        Topic topic,
        int rows,
        int columns,
        List<Side> open,
        boolean limitedReach,
        int load,
        int moved,
        @Nullable OnSite site) {
    private static final int NAMED_BLOCKS = 10;

    /**
     * What a case on a site is about.
     *
     * @param yard empty for the whole site, whose rows and columns are 0
     * @param unfit the first few of the blocks that fit nowhere without that yard
     */
    public record OnSite(String yard, List<String> unfit) {}

    /** Which part of its study a case belongs to. The names are stored and printed, so they must not change. */
    public enum Topic {
        /** The comparator over ten periods: the paper's Table 1. */
        ROLLING,
        /** The comparator over one window: Table 2. */
        EXACT,
        LAYOUT,
        INSTABILITY,
        /** A yard as it is, against which the next four are measured. */
        TODAY,
        SIDE,
        SHAPE,
        SIZE,
        WITHOUT,
        /** A site with turns allowed in no yard, and in every yard. */
        STRAIGHT,
        TURNING
    }

    public Setting {
        open = List.copyOf(open);
    }

    static Setting of(Topic topic, Yard yard, int load, int moved) {
        return new Setting(
                topic,
                yard.rows(),
                yard.columns(),
                List.copyOf(yard.open()),
                !yard.reach().isEmpty(),
                load,
                moved,
                null);
    }

    static Setting ofWholeSite(Topic topic, Scenario scenario, int moved) {
        Setting setting = scenario.site().severalYards()
                ? new Setting(topic, 0, 0, List.of(), false, 0, moved, null)
                : of(topic, scenario.yard(), 0, moved);
        return setting.in(scenario, "");
    }

    Setting in(Scenario scenario, String yard) {
        return scenario.format() == 1 ? this : leavingOut(yard, List.of());
    }

    Setting leavingOut(String yard, List<String> unfit) {
        OnSite about = new OnSite(yard, unfit.stream().limit(NAMED_BLOCKS).toList());
        return new Setting(topic, rows, columns, open, limitedReach, load, moved, about);
    }

    /** The name of the yard that was asked about, or nothing. */
    public String yard() {
        return site == null ? "" : site.yard();
    }

    public String size() {
        return rows + "×" + columns;
    }
}
