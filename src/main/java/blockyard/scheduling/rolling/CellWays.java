package blockyard.scheduling.rolling;

import blockyard.yard.Cell;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The usable cells of a yard, numbered from 0, and the lines from each to the sides that serve it. */
final class CellWays {
    private final List<Cell> cells;
    private final Map<Cell, Integer> numbers = new HashMap<>();
    private final int[][][] lines;
    private final List<List<Integer>> behind = new ArrayList<>();

    CellWays(Yard yard) {
        cells = yard.usableCells();
        for (Cell cell : cells) {
            numbers.put(cell, numbers.size());
            behind.add(new ArrayList<>());
        }
        lines = new int[cells.size()][][];
        for (int number = 0; number < lines.length; number++) {
            lines[number] = linesOf(cells.get(number), yard);
            for (int[] line : lines[number]) {
                for (int inFront : line) {
                    behind.get(inFront).add(number);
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

    int count() {
        return cells.size();
    }

    Cell cell(int number) {
        return cells.get(number);
    }

    int number(Cell cell) {
        return Objects.requireNonNull(numbers.get(cell));
    }

    /** Shortest first. A cell on an open edge has only its empty line, since no other can be better. */
    int[][] from(int cell) {
        return lines[cell];
    }

    /** The cells that have this one on a line. */
    List<Integer> behind(int cell) {
        return behind.get(cell);
    }

    /** The length of the cell's shortest line. */
    int depth(int cell) {
        return lines[cell][0].length;
    }

    private int[][] linesOf(Cell cell, Yard yard) {
        int[][] all = yard.open().stream()
                .filter(side -> yard.serves(side, cell))
                .map(side ->
                        yard.line(cell, side).stream().mapToInt(this::number).toArray())
                .sorted((one, other) -> Integer.compare(one.length, other.length))
                .toArray(int[][]::new);
        return all[0].length == 0 ? Arrays.copyOf(all, 1) : all;
    }
}
