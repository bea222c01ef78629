package blockyard.exchange.schedule;

import blockyard.yard.Cell;
import org.jspecify.annotations.Nullable;

/**
 * A block's time in the yard, as the file gives it. Days are period numbers or, in a file with dates, days since 1970.
 *
 * @param line the one that it comes from; in a list of activities, that of the activity which ends it
 * @param arrive {@link #ALREADY_THERE} if only the cell is given
 * @param depart {@link #OPEN_END} if it is not known yet
 */
record Stay(
        Line line,
        BlockName block,
        int arrive,
        int depart,
        @Nullable Position position,
        Details details) {
    static final int ALREADY_THERE = Integer.MIN_VALUE;
    static final int OPEN_END = Integer.MAX_VALUE;

    @Nullable
    Cell cell() {
        return position == null ? null : position.cell();
    }

    int row() {
        return line.number();
    }

    /** The cell to name when the arrival, or else the departure, is at fault. */
    DayCell dayCell(boolean arrival) {
        return arrival || line.layout().kind() == ListKind.ACTIVITIES ? line.from() : line.until();
    }

    String ship() {
        return block.ship();
    }

    String name() {
        return block.name();
    }

    String fullName() {
        return block.full();
    }
}
