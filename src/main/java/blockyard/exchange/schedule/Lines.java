package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Findings.quote;

import blockyard.exchange.schedule.WrittenDay.Dated;
import blockyard.exchange.schedule.WrittenDay.Period;
import blockyard.exchange.sheet.Row;
import blockyard.exchange.sheet.Strike;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Sorts the rows of a list into lines and all else: totals, headings, struck-out rows. Nothing goes without a finding. */
final class Lines {
    private static final Pattern FOOTNOTE = Pattern.compile("[※*#`]|(?i)(notes?|source|주|비고) ?[:)]");
    private static final Pattern DIGIT = Pattern.compile("\\p{N}");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[].*[)\\]]");

    private Lines() {}

    static List<Line> of(Listing listing, boolean from1904, Findings findings) {
        Layout layout = listing.layout();
        SurplusCells surplus = new SurplusCells(listing, findings);
        List<Line> lines = new ArrayList<>();
        for (Row row : listing.rows()) {
            List<String> cells = layout.header().cellsOf(row);
            Optional<String> first =
                    cells.stream().filter(cell -> !cell.isEmpty()).findFirst();
            if (first.isEmpty()) {
                continue;
            }
            Line line = Line.of(row, layout, from1904);
            Optional<Notice> skipped = whyNoBlock(line, first.get());
            if (skipped.isPresent()) {
                findings.notice(row.number(), skipped.get(), quote(first.get()));
            } else if (isStruckOut(line)) {
                findings.notice(row.number(), Notice.STRUCK_ROW, quote(line.text(Field.BLOCK)));
            } else if (surplus.accepts(row, cells)) {
                lines.add(line);
            }
        }
        return lines;
    }

    static boolean looksLikeBlock(Row row, Layout layout) {
        return !layout.text(row, Field.BLOCK).isEmpty()
                && DayParser.looksLikeDate(layout.text(row, layout.kind().from()))
                && DayParser.looksLikeDate(layout.text(row, layout.kind().until()));
    }

    private static Optional<Notice> whyNoBlock(Line line, String firstText) {
        String block = line.text(Field.BLOCK);
        WrittenDay from = line.from().day();
        if (!block.isEmpty()
                && from.isDate()
                && DayParser.looksLikeDate(line.from().text())) {
            return Optional.empty();
        }
        if (Vocabulary.meansTotal(block) || (!(from instanceof Dated) && Vocabulary.meansTotal(firstText))) {
            return Optional.of(Notice.TOTALS);
        }
        if (from instanceof Dated || from instanceof Period) {
            return Optional.empty();
        }
        String days = line.from().text() + line.until().text();
        if (!DIGIT.matcher(days + line.text(Field.STAY)).find() && isHeading(line, block)) {
            return Optional.of(Notice.HEADING);
        }
        boolean remark = block.isEmpty() || FOOTNOTE.matcher(block).lookingAt();
        return remark && days.isEmpty() && line.text(Field.CELL).isEmpty()
                ? Optional.of(Notice.REMARK)
                : Optional.empty();
    }

    /** A header that is repeated for a new page, or a line of units under it. */
    private static boolean isHeading(Line line, String block) {
        Layout layout = line.layout();
        boolean units = line.number() == layout.headerRow() + 1
                && (block.isEmpty() || BRACKETED.matcher(block).matches());
        return units
                || (!block.isEmpty() && layout.headers().contains(block))
                || HeaderTerms.meaningOf(block).isPresent();
    }

    private static boolean isStruckOut(Line line) {
        return line.layout().strike(line.row(), Field.BLOCK) == Strike.WHOLE
                || line.days().stream().allMatch(day -> line.layout().strike(line.row(), day.field()) == Strike.WHOLE);
    }
}
