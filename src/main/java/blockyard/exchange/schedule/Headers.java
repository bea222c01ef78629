package blockyard.exchange.schedule;

import blockyard.exchange.schedule.HeaderTerms.Meaning;
import blockyard.exchange.sheet.Row;
import blockyard.yard.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the header among the first rows of a sheet. */
final class Headers {
    /** How many rows, not counting empty ones, may stand above the first block. */
    static final int SEARCHED_ROWS = 50;

    private final List<Row> rows;
    private final int width;

    Headers(List<Row> rows) {
        this.rows = rows;
        this.width = rows.stream()
                .limit(4 * SEARCHED_ROWS)
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0);
    }

    /** @param chosenRow null to detect the header; 0 if there is none */
    Header find(@Nullable Integer chosenRow) {
        return chosenRow == null ? detect() : under(chosenRow);
    }

    /** The row that names the most fields; failing that, the row above the first date. */
    Header detect() {
        Header best = under(0);
        int bestScore = 1;
        for (int index = 0; index < Math.min(rows.size(), SEARCHED_ROWS); index++) {
            if (!dateColumns(rows.get(index)).isEmpty() && bestScore >= 6) {
                break;
            }
            Header header = at(index);
            Layout layout = header.byWords();
            int score = layout.columns().size() + 3 - layout.missing().size();
            boolean secondLine =
                    header.row() == best.row() + 1 && rows.get(index).wordsOnly();
            if (layout.columns().size() >= 2 && (score > bestScore || (score == bestScore && secondLine))) {
                best = header;
                bestScore = score;
            }
        }
        return best.row() > 0 ? best : aboveFirstDate();
    }

    private Header aboveFirstDate() {
        for (int index = 0; index < Math.min(rows.size(), SEARCHED_ROWS); index++) {
            Row row = rows.get(index);
            if (row.cells().size() >= 3 && !dateColumns(row).isEmpty()) {
                return index == 0 ? under(0) : at(index - 1);
            }
        }
        return rows.isEmpty() ? under(0) : at(0);
    }

    private Header under(int headerRow) {
        for (int index = 0; index < rows.size(); index++) {
            if (rows.get(index).number() == headerRow) {
                return at(index);
            }
        }
        Refusal.unless(headerRow == 0, "import.file.noSuchRow", headerRow);
        return new Header(0, Collections.nCopies(width, ""), 0);
    }

    /** Takes a row as the header. The row above it may group its columns, as "Arrival" does above "Date" and "Shop". */
    Header at(int index) {
        Row row = rows.get(index);
        boolean twoLines = index > 0
                && rows.get(index - 1).number() == row.number() - 1
                && row.wordsOnly()
                && dateColumns(rows.get(index - 1)).size() < 2;
        List<String> own = padded(row.cells());
        List<String> above = padded(twoLines ? rows.get(index - 1).cells() : List.of());
        List<String> headers = new ArrayList<>();
        String group = "";
        for (int column = 0; column < own.size(); column++) {
            group = column < above.size() && !above.get(column).isEmpty() ? above.get(column) : group;
            headers.add(
                    own.get(column).isEmpty() && column < above.size()
                            ? above.get(column)
                            : header(group, own.get(column)));
        }
        return new Header(
                row.number(),
                headers,
                Math.max(row.fields(), twoLines ? rows.get(index - 1).fields() : 0));
    }

    private static String header(String group, String own) {
        String both = group + " " + own;
        Optional<Field> together = HeaderTerms.meaningOf(both).map(Meaning::field);
        // A title such as "Block arrival plan" does not make dates of the column "Block" under it.
        boolean title = HeaderTerms.meaningOf(own).map(Meaning::field).equals(Optional.of(Field.BLOCK))
                && together.filter(field -> field == Field.ARRIVAL || field == Field.DEPARTURE)
                        .isPresent();
        return !group.isEmpty() && !own.isEmpty() && together.isPresent() && !title ? both : own;
    }

    private List<String> padded(List<String> cells) {
        List<String> padded = new ArrayList<>(cells);
        padded.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
        return padded;
    }

    static List<Integer> dateColumns(Row row) {
        List<String> cells = row.cells();
        return IntStream.range(0, cells.size())
                .filter(column -> DayParser.looksLikeDate(cells.get(column)))
                .boxed()
                .toList();
    }
}
