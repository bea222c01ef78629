package blockyard.exchange.schedule;

import blockyard.exchange.schedule.Vocabulary.Meaning;
import blockyard.exchange.sheet.Row;
import blockyard.yard.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;

/** Finds the header among the first rows of a sheet, and what its columns mean. */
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

    Layout layout(Choices choices) {
        Layout found = choices.headerRow() == null ? detect() : under(choices.headerRow());
        Map<Field, Integer> columns = new EnumMap<>(Field.class);
        columns.putAll(found.columns());
        Map<Field, Integer> chosen = new EnumMap<>(Field.class);
        choices.columns().forEach((field, reference) -> {
            columns.remove(field);
            if (!reference.isBlank()) {
                chosen.put(field, column(reference.strip(), found.headers()));
            }
        });
        columns.values().removeAll(chosen.values());
        columns.putAll(chosen);
        return new Layout(found.headerRow(), found.headers(), columns);
    }

    /** The row that names the most fields; failing that, the row above the first date. */
    Layout detect() {
        Layout best = under(0);
        int bestScore = 1;
        for (int index = 0; index < Math.min(rows.size(), SEARCHED_ROWS); index++) {
            if (!dateColumns(rows.get(index)).isEmpty() && bestScore >= 6) {
                break;
            }
            Layout layout = at(index);
            int score = layout.columns().size() + 3 - layout.missing().size();
            boolean secondLine = layout.headerRow() == best.headerRow() + 1 && wordsOnly(rows.get(index));
            if (layout.columns().size() >= 2 && (score > bestScore || (score == bestScore && secondLine))) {
                best = layout;
                bestScore = score;
            }
        }
        return best.headerRow() > 0 ? best : aboveFirstDate();
    }

    private Layout aboveFirstDate() {
        for (int index = 0; index < Math.min(rows.size(), SEARCHED_ROWS); index++) {
            Row row = rows.get(index);
            if (row.cells().size() >= 3 && !dateColumns(row).isEmpty()) {
                return index == 0 ? under(0) : at(index - 1);
            }
        }
        return rows.isEmpty() ? under(0) : at(0);
    }

    private Layout under(int headerRow) {
        for (int index = 0; index < rows.size(); index++) {
            if (rows.get(index).number() == headerRow) {
                return at(index);
            }
        }
        Refusal.unless(headerRow == 0, "import.file.noSuchRow", headerRow);
        // Cells copied without their header: a name and two dates can mean only one thing.
        List<Integer> dates = rows.isEmpty() ? List.of() : dateColumns(rows.get(0));
        boolean plain = width == 3 && dates.equals(List.of(1, 2));
        return new Layout(
                0,
                Collections.nCopies(width, ""),
                plain ? Map.of(Field.BLOCK, 0, Field.ARRIVAL, 1, Field.DEPARTURE, 2) : Map.of());
    }

    /** Takes a row as the header. The row above it may group its columns, as "Arrival" does above "Date" and "Shop". */
    private Layout at(int index) {
        Row row = rows.get(index);
        boolean twoLines = index > 0 && rows.get(index - 1).number() == row.number() - 1 && wordsOnly(row);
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
        return new Layout(row.number(), headers, columns(headers));
    }

    private static String header(String group, String own) {
        String both = group + " " + own;
        Optional<Field> together = Vocabulary.meaningOf(both).map(Meaning::field);
        // A title such as "Block arrival plan" does not make dates of the column "Block" under it.
        boolean title = Vocabulary.meaningOf(own).map(Meaning::field).equals(Optional.of(Field.BLOCK))
                && together.filter(field -> field == Field.ARRIVAL || field == Field.DEPARTURE)
                        .isPresent();
        return !group.isEmpty() && !own.isEmpty() && together.isPresent() && !title ? both : own;
    }

    private static Map<Field, Integer> columns(List<String> headers) {
        Map<Field, Integer> columns = new EnumMap<>(Field.class);
        Map<Field, Integer> ranks = new EnumMap<>(Field.class);
        for (int column = 0; column < headers.size(); column++) {
            Optional<Meaning> meaning = Vocabulary.meaningOf(headers.get(column));
            if (meaning.isPresent()
                    && meaning.get().rank() < ranks.getOrDefault(meaning.get().field(), Integer.MAX_VALUE)) {
                columns.put(meaning.get().field(), column);
                ranks.put(meaning.get().field(), meaning.get().rank());
            }
        }
        return columns;
    }

    private List<String> padded(List<String> cells) {
        List<String> padded = new ArrayList<>(cells);
        padded.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
        return padded;
    }

    private static boolean wordsOnly(Row row) {
        return row.cells().stream().noneMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)));
    }

    private static List<Integer> dateColumns(Row row) {
        List<String> cells = row.cells();
        return IntStream.range(0, cells.size())
                .filter(column -> WrittenDay.looksLikeDate(cells.get(column)))
                .boxed()
                .toList();
    }

    private static int column(String reference, List<String> headers) {
        int column = IntStream.range(0, headers.size())
                .filter(index -> headers.get(index).equalsIgnoreCase(reference))
                .findFirst()
                .orElse(reference.matches("[A-Za-z]{1,3}") ? CellReference.convertColStringToIndex(reference) : -1);
        if (reference.matches("\\d{1,4}")) {
            column = Integer.parseInt(reference) - 1;
        }
        Refusal.unless(column >= 0 && column < headers.size(), "import.file.noSuchColumn", Findings.quote(reference));
        return column;
    }
}
