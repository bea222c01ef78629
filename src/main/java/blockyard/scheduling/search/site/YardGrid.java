package blockyard.scheduling.search.site;

import blockyard.yard.Cell;
import blockyard.yard.Clearance;
import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A yard as rows of bits, compiled from {@link Yard}. A yard of more than 64 columns is transposed, so rows, columns and
 * sides here are the grid's own, counted from 0.
 */
final class YardGrid {
    static final int TOP = 0;
    static final int BOTTOM = 1;
    static final int LEFT = 2;
    static final int RIGHT = 3;
    static final int NO_SIDE = -1;

    /**
     * A span in this grid.
     *
     * @param served by side and row, the columns where the side serves a block whose top left cell is there
     */
    @SuppressWarnings("ArrayRecordComponent") // One instance for each span, so identity is equality.
    record Shape(int height, int width, long[][] served) {
        boolean usable() {
            return Arrays.stream(served).flatMapToLong(Arrays::stream).anyMatch(columns -> columns != 0);
        }

        int area() {
            return height * width;
        }
    }

    final Yard yard;
    final int number;
    final int rows;
    final int columns;

    /** The open sides. */
    final int[] sides;

    private final boolean transposed;
    private final List<Side> compass;
    private final Clearance empty;
    private final Map<Span, Shape> shapes = new ConcurrentHashMap<>();

    YardGrid(Yard yard, int number, Clearance empty) {
        this.yard = yard;
        this.number = number;
        this.empty = empty;
        transposed = yard.columns() > Long.SIZE;
        rows = transposed ? yard.columns() : yard.rows();
        columns = transposed ? yard.rows() : yard.columns();
        compass = transposed ? List.of(Side.W, Side.E, Side.N, Side.S) : List.of(Side.N, Side.S, Side.W, Side.E);
        sides = yard.open().stream().mapToInt(compass::indexOf).toArray();
    }

    static boolean supports(Yard yard) {
        return Math.min(yard.rows(), yard.columns()) <= Long.SIZE;
    }

    /** The bits from {@code first} up to {@code end}. */
    static long bits(int first, int end) {
        return first >= end ? 0 : -1L >>> (Long.SIZE - (end - first)) << first;
    }

    /** The columns from which a block of this width would cover one of the given columns. */
    static long widened(long columns, int width) {
        long widened = columns;
        for (int shift = 1; shift < width; shift++) {
            widened |= columns >>> shift;
        }
        return widened;
    }

    Shape shape(Span span) {
        return shapes.computeIfAbsent(span, this::compile);
    }

    int side(Side side) {
        return compass.indexOf(side);
    }

    Side side(int side) {
        return compass.get(side);
    }

    int row(Cell cell) {
        return (transposed ? cell.column() : cell.row()) - 1;
    }

    int column(Cell cell) {
        return (transposed ? cell.row() : cell.column()) - 1;
    }

    Place place(int row, int column, int height, int width) {
        return transposed
                ? new Place(yard.cell(column + 1, row + 1), new Span(width, height))
                : new Place(yard.cell(row + 1, column + 1), new Span(height, width));
    }

    /** As {@link Yard#depth(Place, Side)}. */
    int depth(int side, int row, int column, int height, int width) {
        return switch (side) {
            case TOP -> row + height;
            case BOTTOM -> rows - row;
            case LEFT -> column + width;
            case RIGHT -> columns - column;
            default -> 0;
        };
    }

    private Shape compile(Span span) {
        int height = transposed ? span.columns() : span.rows();
        int width = transposed ? span.rows() : span.columns();
        long[][] served = new long[compass.size()][rows];
        for (int row = 0; row + height <= rows; row++) {
            for (int column = 0; column + width <= columns; column++) {
                Place place = place(row, column, height, width);
                for (int side : sides) {
                    served[side][row] |= empty.clear(place, side(side))
                                    && place.cells().stream().allMatch(empty::free)
                            ? 1L << column
                            : 0;
                }
            }
        }
        return new Shape(height, width, served);
    }
}
