package blockyard.exchange.schedule;

import blockyard.exchange.schedule.WrittenDay.Dated;
import blockyard.exchange.sheet.DecodedText;
import blockyard.exchange.sheet.TextForm;
import blockyard.yard.Message;
import java.util.ArrayList;
import java.util.List;

/** What is worth saying about a reading as a whole, once its columns are known. */
final class FileRemarks {
    private FileRemarks() {}

    static void onText(DecodedText text, Listing listing, Findings findings) {
        if (text.form() == TextForm.WEB_PAGE) {
            findings.notice(Notice.WEB_PAGE);
        }
        if (text.guessed()) {
            listing.rows().stream()
                    .flatMap(row -> listing.layout().columns().values().stream()
                            .sorted()
                            .map(row::cell))
                    .filter(cell -> cell.chars().anyMatch(letter -> letter > 127))
                    .findFirst()
                    .ifPresent(cell -> findings.notice(
                            Notice.ENCODING, DecodedText.nameOf(text.encoding()), Findings.quote(cell)));
        }
    }

    static void onRemembered(Layout layout, Choices choices, Findings findings) {
        List<Message> applied = new ArrayList<>();
        for (Field field : Field.values()) {
            String header = choices.remembered().columns().get(field);
            if (header == null
                    || !field.occursIn(layout.kind())
                    || choices.columns().fields().containsKey(field)) {
                continue;
            }
            if (layout.chosen().contains(field)) {
                applied.add(field.label());
            } else {
                findings.notice(Notice.REMEMBERED_MISSING, field.label(), Findings.quote(header));
            }
        }
        if (!applied.isEmpty()) {
            findings.notice(Notice.REMEMBERED, applied);
        }
    }

    static void onDays(List<Line> lines, Layout layout, Findings findings) {
        for (Field field : List.of(layout.kind().from(), layout.kind().until())) {
            Field revision = field.revision().orElseThrow();
            long rows = lines.stream()
                    .filter(line ->
                            line.from().field() == revision || line.until().field() == revision)
                    .count();
            if (rows > 0 && layout.has(revision)) {
                findings.notice(Notice.REVISED, layout.nameOf(revision), layout.nameOf(field), rows);
            }
        }
        long reversed = lines.stream()
                .filter(line -> line.from().day() instanceof Dated from
                        && line.until().day() instanceof Dated until
                        && until.date().isBefore(from.date()))
                .count();
        if (reversed > 1 && 2 * reversed > lines.size()) {
            findings.notice(
                    Notice.COLUMNS_SWAPPED,
                    layout.nameOf(layout.kind().from()),
                    layout.nameOf(layout.kind().until()));
        }
    }
}
