package blockyard.exchange.schedule;

import static blockyard.exchange.schedule.Findings.quote;

import blockyard.exchange.schedule.WrittenDay.Period;
import blockyard.exchange.schedule.WrittenDay.Unreadable;
import blockyard.exchange.sheet.Row;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Judges rows that reach past their header. In delimited text, a separator within a value shifts all cells after it. */
final class SurplusCells {
    private static final Pattern THOUSANDS = Pattern.compile("\\d{1,3},\\d{3}(\\.\\d+)?");

    private final Layout layout;
    private final Findings findings;

    /** The columns up to the last that has a header or a field. */
    private final int named;

    /** The last column that is read, other than a note. */
    private final int lastRead;

    /** How many fields most rows have. It is more than the header's where that lacks its last columns. */
    private final int usualFields;

    SurplusCells(Listing listing, Findings findings) {
        this.layout = listing.layout();
        this.findings = findings;
        this.lastRead = layout.columns().entrySet().stream()
                .filter(entry -> entry.getKey() != Field.NOTE)
                .mapToInt(Map.Entry::getValue)
                .max()
                .orElse(0);
        this.named = 1
                + layout.header()
                        .columns()
                        .filter(column -> !layout.headers().get(column).isEmpty()
                                || layout.columns().containsValue(column))
                        .max()
                        .orElse(0);
        Map<Integer, Long> counts =
                listing.rows().stream().collect(Collectors.groupingBy(Row::fields, Collectors.counting()));
        this.usualFields = counts.entrySet().stream()
                .filter(count -> 2 * count.getValue() > listing.rows().size())
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(0);
    }

    /** Reports a row with cells too many, and refuses it if they may have moved what is read. */
    boolean accepts(Row row, List<String> cells) {
        Header header = layout.header();
        int end = header.from() + cells.size();
        int fields = Math.max(header.fields(), named);
        // Where rows leave off their empty last cells, a shifted one is no longer than the header.
        if (usualFields > 0
                && row.fields() > usualFields
                && row.fields() <= fields
                && row.cell(usualFields).matches("\\d.*")
                && splitsNumber(row)) {
            findings.notice(row.number(), Notice.MAY_BE_SHIFTED, row.fields(), usualFields);
        }
        if (header.row() == 0 || header.to() != Integer.MAX_VALUE || (end <= named && row.fields() <= fields)) {
            return true;
        }
        boolean likeTheRest = row.fields() == usualFields;
        boolean suspect = end > fields
                ? !(likeTheRest && DayParser.looksLikeDate(row.cell(lastRead)))
                : !likeTheRest && splitsNumber(row);
        if (row.fields() > fields && suspect && !isUnmoved(row)) {
            findings.problem(row.number(), "tooManyCells", row.fields(), fields);
            return false;
        }
        if (end > named) {
            findings.notice(
                    row.number(), Notice.PAST_HEADER, quote(cells.get(cells.size() - 1)), layout.nameOf(end - 1));
        }
        return true;
    }

    /** Had the cells moved, the column after the last one that is read would hold its day, or nothing. */
    private boolean isUnmoved(Row row) {
        WrittenDay last = DayParser.parse(row.cell(lastRead), false);
        String next = row.cell(lastRead + 1);
        return (last.isDate() || last instanceof Period)
                && DayParser.parse(next, false) instanceof Unreadable
                && !Character.isDigit(next.charAt(0))
                && layout.columns().entrySet().stream()
                        .anyMatch(entry -> entry.getValue() == lastRead
                                && (entry.getKey().holdsDays() || entry.getKey() == Field.STAY));
    }

    /** The only sign of a shift when the cell that was pushed out is empty. */
    private boolean splitsNumber(Row row) {
        List<String> cells = row.cells();
        return IntStream.range(0, Math.min(lastRead + 1, cells.size() - 1))
                .anyMatch(column -> THOUSANDS
                        .matcher(cells.get(column) + "," + cells.get(column + 1))
                        .matches());
    }
}
