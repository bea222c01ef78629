package blockyard.exchange.schedule;

import blockyard.yard.Cell;
import org.jspecify.annotations.Nullable;

/**
 * What a sound row says. Days are period numbers or, in a file with dates, days since 1970.
 *
 * @param arrive {@link #ALREADY_THERE} if only the cell is given
 * @param depart {@link #OPEN_END} if it is not known yet
 */
record Stay(
        int row,
        String ship,
        String name,
        int arrive,
        int depart,
        @Nullable Cell cell,
        @Nullable Cell pin,
        String note) {
    static final int ALREADY_THERE = Integer.MIN_VALUE;
    static final int OPEN_END = Integer.MAX_VALUE;

    /** The name with its ship in front, unless it begins with that already. */
    String fullName() {
        return ship.isEmpty() || name.startsWith(ship + "-") ? name : ship + "-" + name;
    }
}
