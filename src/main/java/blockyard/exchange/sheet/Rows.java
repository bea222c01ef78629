package blockyard.exchange.sheet;

import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;

/** Collects the rows of one sheet as a reader meets its cells, and holds them to the {@link FileLimits}. */
final class Rows {
    private final List<Row> rows = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private int number;
    private long characters;
    private long mergedCharacters;

    /** Cells come row by row. Rows count from 1 and columns from 0. */
    void put(int row, int column, String text) {
        if (row != number) {
            endRow();
            number = row;
        }
        if (text.isEmpty()) {
            return;
        }
        if (column >= FileLimits.COLUMNS) {
            throw new Refusal("import.file.tooManyColumns", row, FileLimits.COLUMNS);
        }
        characters += text.length() + Math.max(0, column + 1 - cells.size());
        FileLimits.requireCharacters(characters);
        Row.put(cells, column, text);
    }

    /** A cell that is merged downwards, such as a ship number beside its blocks, speaks for each of its rows. */
    void merge(CellRangeAddress range) {
        endRow();
        int top = Collections.binarySearch(
                rows, new Row(range.getFirstRow() + 1, List.of()), Comparator.comparingInt(Row::number));
        String text = top < 0 ? "" : rows.get(top).cell(range.getFirstColumn());
        if (text.isEmpty()) {
            return;
        }
        for (int at = top + 1; at < rows.size() && rows.get(at).number() <= range.getLastRow() + 1; at++) {
            rows.set(at, rows.get(at).with(range.getFirstColumn(), text));
            characters += text.length();
            mergedCharacters += rows.get(at).length();
            FileLimits.requireCharacters(Math.max(characters, mergedCharacters / 4));
        }
    }

    int count() {
        return rows.size();
    }

    long characters() {
        return characters;
    }

    List<Row> first(int most) {
        endRow();
        return Collections.unmodifiableList(rows.subList(0, Math.min(most, rows.size())));
    }

    private void endRow() {
        if (cells.isEmpty()) {
            return;
        }
        Row row = new Row(number, cells);
        cells.clear();
        if (row.length() > 0) {
            rows.add(row);
            Refusal.unless(rows.size() <= FileLimits.ROWS, "import.file.tooManyRows", Limits.BLOCKS);
        }
    }
}
