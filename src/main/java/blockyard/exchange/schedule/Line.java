package blockyard.exchange.schedule;

import blockyard.exchange.schedule.WrittenDay.Dated;
import blockyard.exchange.schedule.WrittenDay.Period;
import blockyard.exchange.sheet.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A row that is meant as a block, with its two days as they are written. */
record Line(Row row, Layout layout, WrittenDay arrival, WrittenDay departure) {
    private static final Pattern FOOTNOTE = Pattern.compile("[※*#`]|(?i)(notes?|source|주|비고) ?[:)]");
    private static final Pattern DIGIT = Pattern.compile("\\p{N}");

    /** The rows under the header, less totals, footnotes and the like, each of which gets a notice. */
    static List<Line> allOf(List<Row> rows, Layout layout, boolean from1904, Findings findings) {
        List<Line> lines = new ArrayList<>();
        for (Row row : rows) {
            Line line = new Line(
                    row,
                    layout,
                    WrittenDay.of(text(row, layout, Field.ARRIVAL), from1904),
                    WrittenDay.of(text(row, layout, Field.DEPARTURE), from1904));
            String skipped = line.whyNoBlock();
            if (skipped.isEmpty()) {
                lines.add(line);
            } else {
                findings.notice(row.number(), skipped, Findings.quote(line.firstText()));
            }
        }
        return lines;
    }

    static boolean looksLikeBlock(Row row, Layout layout) {
        return !text(row, layout, Field.BLOCK).isEmpty()
                && WrittenDay.looksLikeDate(text(row, layout, Field.ARRIVAL))
                && WrittenDay.looksLikeDate(text(row, layout, Field.DEPARTURE));
    }

    int number() {
        return row.number();
    }

    String text(Field field) {
        return text(row, layout, field);
    }

    WrittenDay day(Field field) {
        return field == Field.ARRIVAL ? arrival : departure;
    }

    private static String text(Row row, Layout layout, Field field) {
        Integer column = layout.columns().get(field);
        return column == null ? "" : row.cell(column);
    }

    /** The key of a notice, or nothing if the row is a block. */
    private String whyNoBlock() {
        String block = text(Field.BLOCK);
        if (!block.isEmpty() && WrittenDay.looksLikeDate(text(Field.ARRIVAL))) {
            return "";
        }
        if (Vocabulary.meansTotal(block) || (!(arrival instanceof Dated) && Vocabulary.meansTotal(firstText()))) {
            return "totals";
        }
        if (arrival instanceof Dated || arrival instanceof Period) {
            return "";
        }
        String days = text(Field.ARRIVAL) + text(Field.DEPARTURE);
        if (!DIGIT.matcher(days + text(Field.STAY)).find() && isHeading(block)) {
            return "heading";
        }
        boolean remark = block.isEmpty() || FOOTNOTE.matcher(block).lookingAt();
        return remark && days.isEmpty() && text(Field.CELL).isEmpty() ? "remark" : "";
    }

    /** A header that is repeated for a new page, or a line of units under it. */
    private boolean isHeading(String block) {
        boolean units = number() == layout.headerRow() + 1 && (block.isEmpty() || block.matches("[(\\[].*[)\\]]"));
        return units || Vocabulary.meaningOf(block).isPresent();
    }

    private String firstText() {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }
}
