package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Findings.quote;

import blockyard.exchange.sheet.Row;
import blockyard.exchange.sheet.Strike;
import blockyard.yard.Limits;
import java.util.List;
import java.util.regex.Pattern;

/** Names the signs that a line which is read may not be meant: it is hidden, struck out in part, marked as cancelled, or has an odd id. */
final class RowRemarks {
    private static final List<Field> OTHER_THAN_DAYS = List.of(Field.BLOCK, Field.STAY, Field.CELL, Field.PIN);

    /** Port and starboard together, as in B11P/S, or a list of names. */
    private static final Pattern SEVERAL_IDS = Pattern.compile(
            "(?i).*\\d ?\\(?(P ?[/,&+] ?S|S ?[/,&+] ?P)\\)?|\\p{L}+\\d+\\p{L}*( ?[,&~] ?\\p{L}+\\d+\\p{L}*){1,20}");

    /** What Excel makes of ids such as 12E1 and 3-1. */
    private static final Pattern CONVERTED_ID = Pattern.compile(
            "\\d(\\.\\d+)?E\\+\\d+|\\d\\d?-(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)|\\d\\d?월 ?\\d\\d?일");

    private RowRemarks() {}

    static void on(Line line, Findings findings) {
        Row row = line.row();
        if (row.hidden() || line.until().row().hidden()) {
            findings.notice(
                    row.hidden() ? row.number() : line.until().row().number(),
                    Notice.HIDDEN_ROW,
                    quote(line.text(Field.BLOCK)));
        }
        onId(line, findings);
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

    private static void onId(Line line, Findings findings) {
        String id = line.text(Field.BLOCK);
        if (id.length() > Limits.NAME) {
            return;
        }
        if (SEVERAL_IDS.matcher(id).matches()) {
            findings.notice(line, Field.BLOCK, Notice.SEVERAL_BLOCKS, quote(id));
        } else if (CONVERTED_ID.matcher(id).matches()) {
            findings.notice(line, Field.BLOCK, Notice.ID_CONVERTED, quote(id));
        }
    }

    private static Notice noticeOf(Strike strike) {
        return strike == Strike.WHOLE ? Notice.STRUCK_CELL : Notice.STRUCK_PART;
    }
}
