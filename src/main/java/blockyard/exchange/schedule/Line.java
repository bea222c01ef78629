package blockyard.exchange.schedule;

import blockyard.exchange.sheet.Row;
import java.util.List;
import java.util.function.UnaryOperator;

/** A row that is meant as a stay or an activity, with its first and last day. */
record Line(DayCell from, DayCell until) {
    static Line of(Row row, Layout layout, boolean from1904) {
        return new Line(
                DayCell.of(row, layout, layout.kind().from(), from1904),
                DayCell.of(row, layout, layout.kind().until(), from1904));
    }

    Row row() {
        return from.row();
    }

    Layout layout() {
        return from.layout();
    }

    int number() {
        return row().number();
    }

    String text(Field field) {
        return layout().text(row(), field);
    }

    List<DayCell> days() {
        return List.of(from, until);
    }

    /** The same line, with each of its days understood further. */
    Line withDays(UnaryOperator<WrittenDay> change) {
        WrittenDay first = change.apply(from.day());
        WrittenDay last = change.apply(until.day());
        return first.equals(from.day()) && last.equals(until.day())
                ? this
                : new Line(from.meaning(first), until.meaning(last));
    }
}
