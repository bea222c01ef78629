package blockyard.study;

import blockyard.yard.Limits;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The yards that are tried in the place of today's. */
final class OtherYards {
    private static final int MOST_SHAPES = 6;
    private static final int MOST_SIZES = 6;

    /** A shape with many more cells would win by its size alone. */
    private static final double MOST_EXTRA_CELLS = 0.1;

    private OtherYards() {}

    static Stream<Yard> moreSides(Yard yard) {
        return EnumSet.complementOf(EnumSet.copyOf(yard.open())).stream().map(side -> {
            Set<Side> open = EnumSet.of(side);
            open.addAll(yard.open());
            return yard.edit().open(open).build();
        });
    }

    /** Plain rectangles of about the same capacity, those nearest to today's proportions. */
    static Stream<Yard> shapes(Yard yard) {
        int cells = Math.max(1, yard.capacity());
        return IntStream.rangeClosed(2, Limits.SIDE)
                .filter(rows -> atLeast(cells, rows) >= 2 && atLeast(cells, rows) <= Limits.SIDE)
                .mapToObj(rows -> plain(yard, rows, atLeast(cells, rows)))
                .filter(shape -> shape.rows() != yard.rows() && shape.capacity() >= cells)
                .filter(shape -> shape.capacity() <= cells * (1 + MOST_EXTRA_CELLS))
                .sorted(Comparator.comparingDouble(shape -> Math.abs(Math.log((double) shape.rows() / yard.rows()))))
                .limit(MOST_SHAPES)
                .sorted(Comparator.comparingInt(Yard::rows));
    }

    /**
     * Plain yards of today's depth, from today's length down to the shortest that has room for the peak. If today's has
     * no such room, they are longer instead.
     */
    static Stream<Yard> sizes(Yard yard, int peak) {
        boolean alongColumns = yard.open().stream().anyMatch(Side::vertical);
        int depth = alongColumns ? yard.rows() : yard.columns();
        int length = alongColumns ? yard.columns() : yard.rows();
        IntFunction<Yard> ofLength = other -> alongColumns ? plain(yard, depth, other) : plain(yard, other, depth);
        int shortest = IntStream.rangeClosed(Math.max(1, atLeast(peak, depth)), Limits.SIDE)
                .filter(other -> ofLength.apply(other).capacity() >= peak)
                .findFirst()
                .orElse(Limits.SIDE + 1);
        int longest = shortest < length ? length - 1 : shortest + 2;
        return IntStream.range(0, MOST_SIZES)
                .map(step -> shortest + (MOST_SIZES - 1 - step) * (longest - shortest) / (MOST_SIZES - 1))
                .distinct()
                .filter(other -> other <= Limits.SIDE)
                .mapToObj(ofLength)
                .filter(size -> !size.equals(yard.edit().lots(List.of()).build()));
    }

    /** With no closed cell, and road all along its open sides. Reach is the transporters' own, so it stays. */
    private static Yard plain(Yard yard, int rows, int columns) {
        return yard.edit()
                .rows(rows)
                .columns(columns)
                .closed(Set.of())
                .gates(Map.of())
                .lots(List.of())
                .build();
    }

    /** How many lines of a length it takes to hold that many cells. */
    private static int atLeast(int cells, int length) {
        return (cells + length - 1) / length;
    }
}
