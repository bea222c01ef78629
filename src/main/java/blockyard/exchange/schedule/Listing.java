package blockyard.exchange.schedule;

import blockyard.exchange.sheet.Row;
import java.util.List;

/** One list of a sheet: a layout, and the rows that it applies to. */
record Listing(Layout layout, List<Row> rows) {
    boolean isComplete() {
        return layout.missing().isEmpty();
    }

    /** Whether it lacks only this field, as a list of arrivals lacks the departure. */
    boolean lacksOnly(Field field) {
        return layout.missing().equals(List.of(field));
    }
}
