package blockyard.yard;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A square of a yard's grid, counted from 1 at the north-west corner. {@link Site#lot} has the name that staff know it by.
 *
 * @param yard the name of its yard
 */
public record Cell(int row, int column, String yard) implements Comparable<Cell> {
    private static final int LETTERS = 26;
    private static final Pattern LOT = Pattern.compile("([A-Z]{1,2})[ -]?(\\d{1,3})");
    private static final Comparator<Cell> READING_ORDER =
            Comparator.comparing(Cell::yard).thenComparingInt(Cell::row).thenComparingInt(Cell::column);

    /** A cell of a yard that has no name. */
    public Cell(int row, int column) {
        this(row, column, "");
    }

    /** The cell with a lot name such as "C7" or "c-07". */
    public static Optional<Cell> named(String lot) {
        Matcher name = LOT.matcher(lot.strip().toUpperCase(Locale.ROOT));
        if (!name.matches()) {
            return Optional.empty();
        }
        int row = name.group(1).chars().reduce(0, (sum, letter) -> sum * LETTERS + letter - 'A' + 1);
        return Optional.of(new Cell(row, Integer.parseInt(name.group(2))));
    }

    /** The letters of a row: A to Z, then AA, AB and so on. */
    public static String rowName(int row) {
        return row < 1 ? "" : rowName((row - 1) / LETTERS) + (char) ('A' + (row - 1) % LETTERS);
    }

    /** The neighbour on the way to a side. It may lie on the road. */
    public Cell towards(Side side) {
        return plus(side.down, side.across);
    }

    public Cell plus(int rows, int columns) {
        return new Cell(row + rows, column + columns, yard);
    }

    public Cell inYard(String name) {
        return new Cell(row, column, name);
    }

    /** The column or row along which this cell is reached from a side. */
    public int lane(Side side) {
        return side.vertical() ? column : row;
    }

    /** The way to another cell in the same row or column. */
    public Side headingFor(Cell other) {
        if (column == other.column) {
            return other.row < row ? Side.N : Side.S;
        }
        return other.column < column ? Side.W : Side.E;
    }

    /** Within its yard: row 3, column 7 is C7. */
    public String name() {
        return row < 1 || column < 1 ? "[" + row + ", " + column + "]" : rowName(row) + column;
    }

    @Override
    public int compareTo(Cell other) {
        return READING_ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return yard.isEmpty() ? name() : yard + " " + name();
    }
}
