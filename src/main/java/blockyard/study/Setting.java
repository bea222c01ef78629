package blockyard.study;

import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.List;

/**
 * The conditions of one case of a study.
 *
 * @param limitedReach whether some side serves only part of the yard
 * @param load the planned load in per cent, or 0 for a yard's own schedule
 * @param moved the share of dates that move each day, in per cent
 */
public record Setting(Topic topic, int rows, int columns, List<Side> open, boolean limitedReach, int load, int moved) {
    /** Which part of its study a case belongs to. The names are stored and printed, so they must not change. */
    public enum Topic {
        /** The comparator over ten periods: the paper's Table 1. */
        ROLLING,
        /** The comparator over one window: Table 2. */
        EXACT,
        LAYOUT,
        INSTABILITY,
        /** A yard as it is, against which the next three are measured. */
        TODAY,
        SIDE,
        SHAPE,
        SIZE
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
                moved);
    }

    public String size() {
        return rows + "×" + columns;
    }
}
