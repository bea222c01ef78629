package blockyard.scheduling.rolling;

import static java.util.Objects.requireNonNull;

import blockyard.yard.Cell;
import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The usable places of a yard, with their cells and lines as the numbers of {@link Yard#index}. */
final class YardPlaces {
    /** A place in numbers. There is one instance for each. */
    static final class Position {
        final Place place;
        final int[] cells;

        /** To each side that serves it, shortest first. On an open edge only the empty one, since no other can be better. */
        final int[][] lines;

        private Position(Yard yard, Place place) {
            this.place = place;
            this.cells = numbers(yard, place.cells());
            int[][] all = yard.open().stream()
                    .filter(side -> yard.serves(side, place))
                    .map(side -> numbers(yard, yard.line(place, side)))
                    .sorted(Comparator.comparingInt(line -> line.length))
                    .toArray(int[][]::new);
            this.lines = all[0].length == 0 ? new int[][] {all[0]} : all;
        }

        /** The cells on its shortest line. */
        int depth() {
            return lines[0].length;
        }

        private static int[] numbers(Yard yard, List<Cell> cells) {
            return cells.stream().mapToInt(yard::index).toArray();
        }
    }

    private final Yard yard;
    private final Map<Span, List<Position>> bySpan = new HashMap<>();
    private final Map<Place, Position> byPlace = new HashMap<>();
    private final List<List<Position>> behind = new ArrayList<>();

    YardPlaces(Yard yard) {
        this.yard = yard;
        for (int cell = 0; cell < yard.cellCount(); cell++) {
            behind.add(new ArrayList<>());
        }
        for (Position position : withSpan(Span.ONE)) {
            for (int[] line : position.lines) {
                for (int inFront : line) {
                    behind.get(inFront).add(position);
                }
            }
        }
    }

    /** How many pairs of a cell and one in front of it the yard has. The model grows with this figure. */
    static long pairs(Yard yard) {
        long pairs = 0;
        for (Cell cell : yard.usableCells()) {
            for (Side side : yard.open()) {
                pairs += yard.serves(side, cell) ? yard.depth(cell, side) - 1 : 0;
            }
        }
        return pairs;
    }

    Yard yard() {
        return yard;
    }

    /** In reading order. */
    List<Position> withSpan(Span span) {
        return bySpan.computeIfAbsent(
                span,
                any -> yard.usablePlaces(span)
                        .map(place -> byPlace.computeIfAbsent(place, key -> new Position(yard, place)))
                        .toList());
    }

    Stream<Position> withSpans(List<Span> spans) {
        return spans.stream().flatMap(span -> withSpan(span).stream());
    }

    long cellsOnLines(Span span) {
        return withSpan(span).stream()
                .flatMap(position -> Stream.of(position.lines))
                .mapToLong(line -> line.length)
                .sum();
    }

    Position at(Place place) {
        withSpan(place.span());
        return requireNonNull(byPlace.get(place));
    }

    /** The single cells that have this one on a line. */
    List<Position> behind(int cell) {
        return behind.get(cell);
    }
}
