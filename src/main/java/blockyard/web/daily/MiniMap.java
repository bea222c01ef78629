package blockyard.web.daily;

import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.Collection;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A thumbnail of one move, as SVG paths in which a cell is two units wide and the road runs round the edge.
 *
 * @param blocks the cells that are taken just before the move
 */
public record MiniMap(String viewBox, String ground, String roads, String blocks, String from, String to, String way) {
    static MiniMap of(Yard yard, Collection<Cell> taken, Move move) {
        int width = 2 * yard.columns();
        int height = 2 * yard.rows();
        return new MiniMap(
                "-1 -1 " + (width + 4) + " " + (height + 4),
                "M1 1h" + width + "v" + height + "H1z",
                yard.open().stream().map(side -> road(side, width, height)).collect(Collectors.joining()),
                runs(taken),
                square(move.from()),
                square(move.to()),
                way(yard, move));
    }

    private static String road(Side side, int width, int height) {
        return side.vertical()
                ? "M0 " + (side == Side.N ? 0 : height + 2) + "h" + (width + 2)
                : "M" + (side == Side.W ? 0 : width + 2) + " 0v" + (height + 2);
    }

    /** Neighbours in a row share one rectangle, which keeps a page with many moves small. */
    private static String runs(Collection<Cell> taken) {
        TreeSet<Cell> cells = new TreeSet<>(taken);
        StringBuilder path = new StringBuilder();
        while (!cells.isEmpty()) {
            Cell first = cells.first();
            int length = 0;
            while (cells.remove(new Cell(first.row(), first.column() + length))) {
                length++;
            }
            path.append(rectangle(first, length));
        }
        return path.toString();
    }

    private static String square(@Nullable Cell cell) {
        return cell == null ? "" : rectangle(cell, 1);
    }

    private static String rectangle(Cell first, int cells) {
        return "M" + (2 * first.column() - 1) + " " + (2 * first.row() - 1) + "h" + 2 * cells + "v2h-" + 2 * cells
                + "z";
    }

    private static String way(Yard yard, Move move) {
        Cell from = move.from();
        Cell to = move.to();
        return from != null && to != null && move.exit() == null
                ? "M" + centre(from) + "L" + centre(to)
                : lane(yard, from, move.exit()) + lane(yard, to, move.entry());
    }

    private static String lane(Yard yard, @Nullable Cell cell, @Nullable Side side) {
        if (cell == null || side == null) {
            return "";
        }
        int length = 2 * yard.depth(cell, side) * (side == Side.N || side == Side.W ? -1 : 1);
        return "M" + centre(cell) + (side.vertical() ? "v" : "h") + length;
    }

    private static String centre(Cell cell) {
        return 2 * cell.column() + " " + 2 * cell.row();
    }
}
