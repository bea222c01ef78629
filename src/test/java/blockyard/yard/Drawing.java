package blockyard.yard;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A yard drawn as text, north at the top: {@code .} is an empty cell, {@code #} a closed one, and {@code a3} is block
 * "a", which leaves in period 3.
 */
public final class Drawing {
    private Drawing() {}

    /** The drawn yard, open on sides such as "NS", with further blocks still to arrive. */
    public static Scenario scenario(String open, String drawing, Block... arrivals) {
        return read(open, false, drawing, arrivals);
    }

    private static Scenario read(String open, boolean turns, String drawing, Block... arrivals) {
        List<String> rows = drawing.lines().map(String::strip).toList();
        Set<Cell> closed = new HashSet<>();
        List<Block> blocks = new ArrayList<>();
        int columns = 0;
        for (int row = 1; row <= rows.size(); row++) {
            String[] marks = rows.get(row - 1).split(" +", -1);
            columns = marks.length;
            for (int column = 1; column <= columns; column++) {
                String mark = marks[column - 1];
                Cell cell = new Cell(row, column);
                if (mark.equals("#")) {
                    closed.add(cell);
                } else if (!mark.equals(".")) {
                    blocks.add(Block.standing(mark.substring(0, 1), cell, Integer.parseInt(mark.substring(1))));
                }
            }
        }
        blocks.addAll(List.of(arrivals));
        Set<Side> sides = Set.copyOf(sides(open));
        return Scenario.of(
                new Yard(rows.size(), columns, sides, closed, Map.of())
                        .edit()
                        .turns(turns)
                        .build(),
                blocks);
    }

    /** The same yard with turns allowed. */
    public static Scenario turning(String open, String drawing, Block... arrivals) {
        return read(open, true, drawing, arrivals);
    }

    /** Steps as letters, such as "WWS". */
    public static Steps steps(String fromSource, String fromTarget) {
        return new Steps(sides(fromSource), sides(fromTarget));
    }

    private static List<Side> sides(String letters) {
        return letters.chars()
                .mapToObj(side -> Side.valueOf(Character.toString(side)))
                .toList();
    }

    public static Cell cell(String lot) {
        return Cell.named(lot).orElseThrow();
    }
}
