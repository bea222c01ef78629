package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Findings.quote;

import blockyard.exchange.sheet.Row;
import blockyard.exchange.sheet.Strike;
import java.util.List;

/** Names the signs that a line which is read may not be meant: it is hidden, struck out in part, or marked as cancelled. */
final class RowRemarks {
    private static final List<Field> OTHER_THAN_DAYS = List.of(Field.BLOCK, Field.STAY, Field.CELL, Field.PIN);

    private RowRemarks() {}

    static void on(Line line, Findings findings) {
        Row row = line.row();
        if (row.hidden() || line.until().row().hidden()) {
            findings.notice(
                    row.hidden() ? row.number() : line.until().row().number(),
                    Notice.HIDDEN_ROW,
                    quote(line.text(Field.BLOCK)));
        }
        for (Field field : OTHER_THAN_DAYS) {
            Strike strike = line.layout().strike(row, field);
            if (strike != Strike.NONE) {
                findings.notice(line, field, noticeOf(strike), quote(line.text(field)));
            }
        }
        for (DayCell day : line.days()) {
            Strike strike = day.layout().strike(day.row(), day.field());
            if (strike != Strike.NONE) {
                findings.notice(day, noticeOf(strike), quote(day.text()));
            }
        }
        for (String cell : line.layout().header().cellsOf(row)) {
            // Beside a date the word is a problem of that cell.
            if (Vocabulary.meansCancelled(cell)
                    && line.days().stream().noneMatch(day -> day.text().equals(cell))) {
                findings.notice(row.number(), Notice.CANCELLED, quote(line.text(Field.BLOCK)), quote(cell));
                return;
            }
        }
    }

    private static Notice noticeOf(Strike strike) {
        return strike == Strike.WHOLE ? Notice.STRUCK_CELL : Notice.STRUCK_PART;
    }
}
