package blockyard.web.daily;

import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A thumbnail of one move in one yard, as SVG paths in which a cell is two units wide and the road runs round the edge.
 * Of a large yard it shows the part round the move.
 *
 * @param blocks the cells that are taken just before the move
 */
public record MiniMap(String viewBox, String ground, String roads, String blocks, String from, String to, String way) {
    /** More cells across could not be told apart on a phone. */
    private static final int CELLS_ACROSS = 10;

    /** What lies in other yards is left out. */
    static MiniMap of(Site site, Yard yard, Collection<Place> taken, Move move) {
        int width = 2 * yard.columns();
        int height = 2 * yard.rows();
        Place from = within(yard, move.source());
        Place to = within(yard, move.target());
        Place shown = window(
                yard,
                Stream.concat(move.way(site).stream(), Stream.ofNullable(move.from()))
                        .filter(yard::contains)
                        .toList());
        // The margin that holds the road at the yard's edge holds one more cell elsewhere.
        Cell corner = shown.cell().plus(-1, -1);
        Cell opposite = shown.cell().plus(shown.span().rows(), shown.span().columns());
        List<Cell> cells = taken.stream()
                .filter(yard::contains)
                .flatMap(place -> place.cells().stream())
                .filter(cell -> cell.row() >= corner.row()
                        && cell.row() <= opposite.row()
                        && cell.column() >= corner.column()
                        && cell.column() <= opposite.column())
                .toList();
        return new MiniMap(
                (2 * corner.column() - 1) + " " + (2 * corner.row() - 1) + " "
                        + (2 * shown.span().columns() + 4) + " "
                        + (2 * shown.span().rows() + 4),
                "M1 1h" + width + "v" + height + "H1z",
                yard.open().stream().map(side -> road(yard, side)).collect(Collectors.joining()),
                runs(cells),
                from == null ? "" : rectangle(from),
                to == null ? "" : rectangle(to),
                from != null && to != null && move.exit() == null
                        ? steps(from, move.stepsInside())
                        : way(yard, from, move.steps().fromSource(), move.exit())
                                + way(yard, to, move.steps().fromTarget(), move.entry()));
    }

    /** A square round some cells, as far as it lies in the yard. */
    private static Place window(Yard yard, List<Cell> passed) {
        IntSummaryStatistics rows = passed.stream().mapToInt(Cell::row).summaryStatistics();
        IntSummaryStatistics columns = passed.stream().mapToInt(Cell::column).summaryStatistics();
        int side = Math.max(
                CELLS_ACROSS, 1 + Math.max(rows.getMax() - rows.getMin(), columns.getMax() - columns.getMin()));
        Span span = new Span(Math.min(side, yard.rows()), Math.min(side, yard.columns()));
        return new Place(
                yard.cell(first(rows, span.rows(), yard.rows()), first(columns, span.columns(), yard.columns())), span);
    }

    private static int first(IntSummaryStatistics passed, int shown, int length) {
        return Math.max(1, Math.min(length - shown + 1, (passed.getMin() + passed.getMax() - shown + 2) / 2));
    }

    private static @Nullable Place within(Yard yard, @Nullable Place place) {
        return place != null && yard.contains(place) ? place : null;
    }

    /** Along the whole side, or along its gates. */
    private static String road(Yard yard, Side side) {
        if (!yard.gates().containsKey(side)) {
            return stretch(yard, side, 0, 2 * yard.lanes(side) + 2);
        }
        return yard.gates().get(side).stream()
                .map(gate -> stretch(yard, side, 2 * gate.first() - 1, 2 * (gate.last() - gate.first() + 1)))
                .collect(Collectors.joining());
    }

    private static String stretch(Yard yard, Side side, int start, int length) {
        int edge = side == Side.N || side == Side.W ? 0 : 2 * yard.laneLength(side) + 2;
        return side.vertical() ? "M" + start + " " + edge + "h" + length : "M" + edge + " " + start + "v" + length;
    }

    /** Neighbours in a row share one rectangle, which keeps a page with many moves small. */
    private static String runs(List<Cell> taken) {
        TreeSet<Cell> cells = new TreeSet<>(taken);
        StringBuilder path = new StringBuilder();
        while (!cells.isEmpty()) {
            Cell first = cells.first();
            int length = 0;
            while (cells.remove(first.plus(0, length))) {
                length++;
            }
            path.append(rectangle(new Place(first, new Span(1, length))));
        }
        return path.toString();
    }

    private static String rectangle(Place place) {
        int width = 2 * place.span().columns();
        return "M" + (2 * place.cell().column() - 1) + " " + (2 * place.cell().row() - 1) + "h" + width + "v"
                + 2 * place.span().rows() + "h-" + width + "z";
    }

    private static String way(Yard yard, @Nullable Place place, List<Side> steps, @Nullable Side side) {
        if (place == null || side == null) {
            return "";
        }
        return steps(place, steps)
                + line(
                        side,
                        2 * yard.depth(place.after(steps), side) - place.span().length(side) + 1);
    }

    private static String steps(Place from, List<Side> steps) {
        return "M" + centre(from) + steps.stream().map(step -> line(step, 2)).collect(Collectors.joining());
    }

    private static String line(Side side, int length) {
        return (side.vertical() ? "v" : "h") + (side == Side.N || side == Side.W ? -length : length);
    }

    private static String centre(Place place) {
        return (2 * place.cell().column() + place.span().columns() - 1) + " "
                + (2 * place.cell().row() + place.span().rows() - 1);
    }
}
