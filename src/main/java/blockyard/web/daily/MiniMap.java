package blockyard.web.daily;

import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A thumbnail of one move in one yard, as SVG paths in which a cell is two units wide and the road runs round the edge.
 *
 * @param blocks the cells that are taken just before the move
 */
public record MiniMap(String viewBox, String ground, String roads, String blocks, String from, String to, String way) {
    /** What lies in other yards is left out. */
    static MiniMap of(Yard yard, Collection<Place> taken, Move move) {
        int width = 2 * yard.columns();
        int height = 2 * yard.rows();
        Place from = within(yard, move.source());
        Place to = within(yard, move.target());
        return new MiniMap(
                "-1 -1 " + (width + 4) + " " + (height + 4),
                "M1 1h" + width + "v" + height + "H1z",
                yard.open().stream().map(side -> road(yard, side)).collect(Collectors.joining()),
                runs(yard, taken),
                from == null ? "" : rectangle(from),
                to == null ? "" : rectangle(to),
                from != null && to != null && move.exit() == null
                        ? steps(from, move.stepsInside())
                        : way(yard, from, move.steps().fromSource(), move.exit())
                                + way(yard, to, move.steps().fromTarget(), move.entry()));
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
    private static String runs(Yard yard, Collection<Place> taken) {
        TreeSet<Cell> cells = new TreeSet<>();
        taken.stream().filter(yard::contains).forEach(place -> cells.addAll(place.cells()));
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
