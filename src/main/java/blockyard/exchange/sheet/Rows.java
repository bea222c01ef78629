package blockyard.exchange.sheet;

import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.ss.util.CellRangeAddress;

/** Collects the rows of one sheet as a reader meets its cells, and holds them to the {@link FileLimits}. */
final class Rows {
    /** What it costs to remember a merged range, in characters. */
    private static final int RANGE = 8;

    private final List<Row> rows = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final List<CellRangeAddress> merged = new ArrayList<>();
    private final BitSet hiddenRows = new BitSet();
    private final Set<Integer> hiddenColumns = new HashSet<>();
    private final BitSet struck = new BitSet();
    private final BitSet partlyStruck = new BitSet();
    private int number;
    private int fields;
    private long characters;
    private long mergedCharacters;

    /** Cells come row by row. Rows count from 1 and columns from 0. */
    void put(int row, int column, CellText cell) {
        if (row != number) {
            endRow();
            number = row;
        }
        if (cell.text().isEmpty()) {
            return;
        }
        if (column >= FileLimits.COLUMNS) {
            throw new Refusal("import.file.tooManyColumns", row, FileLimits.COLUMNS);
        }
        charge(cell.text().length() + Math.max(0, column + 1 - cells.size()));
        Row.put(cells, column, cell.text());
        if (cell.strike() != Strike.NONE) {
            (cell.strike() == Strike.WHOLE ? struck : partlyStruck).set(column);
        }
    }

    /** A line of delimited text, whose count of fields shows a separator too many. */
    void putLine(int row, List<String> line) {
        for (int column = 0; column < line.size(); column++) {
            put(row, column, CellText.of(CsvTable.unguarded(line.get(column)), false));
        }
        fields = line.size();
    }

    /** To be called before the row's last cell is put. */
    void hideRow(int row) {
        if (row >= 1 && row <= FileLimits.LAST_ROW) {
            hiddenRows.set(row);
        }
    }

    void hideColumns(int first, int last) {
        for (int column = Math.max(0, first); column <= last && column < FileLimits.COLUMNS; column++) {
            charge(1);
            hiddenColumns.add(column);
        }
    }

    /** A cell that is merged downwards, such as a ship number beside its blocks, speaks for each of its rows. */
    void mergeDown(int row, int column, int lastRow) {
        if (lastRow > row) {
            charge(RANGE);
            merged.add(new CellRangeAddress(row, lastRow, column, column));
        }
    }

    void merge(CellRangeAddress range) {
        mergeDown(range.getFirstRow() + 1, range.getFirstColumn(), range.getLastRow() + 1);
    }

    int count() {
        return rows.size();
    }

    long characters() {
        return characters;
    }

    void finish() {
        endRow();
        merged.forEach(this::fill);
        merged.clear();
    }

    Table first(int most) {
        finish();
        return new Table(
                Collections.unmodifiableList(rows.subList(0, Math.min(most, rows.size()))), Set.copyOf(hiddenColumns));
    }

    private void fill(CellRangeAddress range) {
        Row wanted = new Row(range.getFirstRow(), List.of(), Row.Marks.NONE, 0);
        int top = Collections.binarySearch(rows, wanted, Comparator.comparingInt(Row::number));
        String text = top < 0 ? "" : rows.get(top).cell(range.getFirstColumn());
        if (text.isEmpty()) {
            return;
        }
        Strike strike = rows.get(top).strike(range.getFirstColumn());
        for (int at = top + 1; at < rows.size() && rows.get(at).number() <= range.getLastRow(); at++) {
            rows.set(at, rows.get(at).with(range.getFirstColumn(), new CellText(text, strike)));
            charge(text.length());
            mergedCharacters += rows.get(at).length();
            FileLimits.requireCharacters(mergedCharacters / 4);
        }
    }

    private void charge(int more) {
        characters += more;
        FileLimits.requireCharacters(characters);
    }

    private void endRow() {
        if (cells.isEmpty()) {
            return;
        }
        boolean hidden = number > 0 && hiddenRows.get(number);
        Row row = new Row(number, cells, Row.Marks.of(hidden, struck, partlyStruck), fields);
        cells.clear();
        struck.clear();
        partlyStruck.clear();
        if (row.length() > 0) {
            rows.add(row);
            Refusal.unless(rows.size() <= FileLimits.ROWS, "import.file.tooManyRows", Limits.BLOCKS);
        }
    }
}
