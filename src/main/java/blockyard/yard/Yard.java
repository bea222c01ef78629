package blockyard.yard;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ground of one yard: a grid of cells with a road round it. A lane is a row or a column, entered from one side.
 *
 * @param name empty for the only yard of a scenario that has not named it
 * @param open the sides that a transporter can drive in by
 * @param closed cells that hold nothing and let nothing pass
 * @param reach how deep a side serves, for the sides that have such a limit
 * @param gates where a side has road, for the sides that do not have it all along
 * @param cellSize north to south, and west to east; without it, every block takes one cell
 * @param maxWeight in tonnes
 * @param lots the yard's own name for each cell, row by row; empty if it has none
 * @param turns whether a loaded transporter may step in any direction through free cells, besides running straight
 */
public record Yard(
        String name,
        int rows,
        int columns,
        Set<Side> open,
        Set<Cell> closed,
        Map<Side, Integer> reach,
        Map<Side, List<Gate>> gates,
        @Nullable Size cellSize,
        @Nullable Double maxWeight,
        List<List<String>> lots,
        boolean turns) {
    private static final int USUAL_METRES_PER_CELL = 20;

    public Yard {
        Refusal.unless(name.length() <= Limits.NAME, "yard.refused.longName", Limits.NAME);
        Refusal.unless(
                rows >= 1 && columns >= 1 && rows <= Limits.SIDE && columns <= Limits.SIDE,
                "yard.refused.size",
                rows,
                columns,
                Limits.SIDE);
        Refusal.unless(!open.isEmpty(), "yard.refused.shut");
        Refusal.unless(
                maxWeight == null || (maxWeight > 0 && maxWeight <= Limits.TONNES),
                "yard.refused.maxWeight",
                Limits.TONNES);
        // Sorted, so that a seeded planner meets sides and cells in the same order on every run.
        open = Collections.unmodifiableSet(EnumSet.copyOf(open));
        closed = checkedClosed(closed, name, rows, columns);
        reach = Collections.unmodifiableMap(new TreeMap<>(reach));
        reach.forEach((side, depth) -> Refusal.unless(depth >= 0, "yard.refused.reach", side, depth));
        gates = checkedGates(gates, rows, columns);
        lots = Lots.checked(lots, rows, columns);
    }

    /** A yard of equal cells, as in the paper. */
    public Yard(int rows, int columns, Set<Side> open, Set<Cell> closed, Map<Side, Integer> reach) {
        this("", rows, columns, open, closed, reach, Map.of(), null, null, List.of(), false);
    }

    /** A yard with no closed cell and no limit on reach. */
    public static Yard of(int rows, int columns, Side... open) {
        return new Yard(rows, columns, Set.copyOf(List.of(open)), Set.of(), Map.of());
    }

    /** Begins a changed copy. */
    public YardBuilder edit() {
        return new YardBuilder(this);
    }

    /** This yard with further cells closed. */
    public Yard closing(Collection<Cell> cells) {
        return edit().closed(Stream.concat(closed.stream(), cells.stream()).toList())
                .build();
    }

    /** Whether format 1 can describe it. */
    public boolean plain() {
        return name.isEmpty() && gates.isEmpty() && cellSize == null && maxWeight == null && lots.isEmpty() && !turns;
    }

    public boolean contains(Cell cell) {
        return within(rows, columns, cell) && cell.yard().equals(name);
    }

    public boolean contains(Place place) {
        Cell cell = place.cell();
        return contains(cell)
                && cell.row() + place.span().rows() - 1 <= rows
                && cell.column() + place.span().columns() - 1 <= columns;
    }

    public int cellCount() {
        return rows * columns;
    }

    /** A cell's number in reading order, from 0, for use as an array index. */
    public int index(Cell cell) {
        return (cell.row() - 1) * columns + cell.column() - 1;
    }

    public Cell cell(int index) {
        return cell(index / columns + 1, index % columns + 1);
    }

    public Cell cell(int row, int column) {
        return new Cell(row, column, name);
    }

    /** The cell at a depth in a lane. */
    public Cell cell(Side side, int lane, int depth) {
        return place(side, lane, depth, Span.ONE).cell();
    }

    /** The place that covers lanes from the given one on, and has the given depth. */
    public Place place(Side side, int firstLane, int depth, Span span) {
        int along = side == Side.N || side == Side.W ? depth - span.length(side) + 1 : laneLength(side) + 1 - depth;
        return new Place(side.vertical() ? cell(along, firstLane) : cell(firstLane, along), span);
    }

    /** How many lanes begin on a side. */
    public int lanes(Side side) {
        return side.vertical() ? columns : rows;
    }

    public int laneLength(Side side) {
        return side.vertical() ? rows : columns;
    }

    /** The distance from a cell to the road on a side. An edge cell has depth 1. */
    public int depth(Cell cell, Side side) {
        return switch (side) {
            case N -> cell.row();
            case E -> columns + 1 - cell.column();
            case S -> rows + 1 - cell.row();
            case W -> cell.column();
        };
    }

    /** That of its deepest cell. */
    public int depth(Place place, Side side) {
        return depth(place.cell(), side)
                + (side == Side.N || side == Side.W ? place.span().length(side) - 1 : 0);
    }

    /** How deep a side would serve one of its lanes if no cell were closed. */
    public int reach(Side side, int lane) {
        return open.contains(side) && hasRoad(side, lane) ? reach.getOrDefault(side, Limits.SIDE) : 0;
    }

    public boolean hasRoad(Side side, int lane) {
        List<Gate> stretches = gates.get(side);
        return stretches == null || stretches.stream().anyMatch(gate -> gate.covers(lane));
    }

    public boolean reaches(Side side, Cell cell) {
        return depth(cell, side) <= reach(side, cell.lane(side));
    }

    public boolean reaches(Side side, Place place) {
        for (int lane = place.firstLane(side); lane <= place.lastLane(side); lane++) {
            if (depth(place, side) > reach(side, lane)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a block in this place is at the edge of the yard, and can drive out by that side. */
    public boolean atGate(Side side, Place place) {
        return depth(place, side) == place.span().length(side) && reaches(side, place);
    }

    /** The cells between a cell and a side, from its neighbour outwards. */
    public List<Cell> line(Cell cell, Side side) {
        return line(Place.of(cell), side);
    }

    /** The cells that a block sweeps between its place and a side, from its neighbours outwards. */
    public List<Cell> line(Place place, Side side) {
        List<Cell> line = new ArrayList<>();
        for (int depth = depth(place, side) - place.span().length(side); depth >= 1; depth--) {
            for (int lane = place.firstLane(side); lane <= place.lastLane(side); lane++) {
                line.add(cell(side, lane, depth));
            }
        }
        return line;
    }

    public boolean serves(Side side, Cell cell) {
        return serves(side, Place.of(cell));
    }

    /** Whether a place can hold a block that comes and goes by this side, were the yard otherwise empty. */
    public boolean serves(Side side, Place place) {
        return contains(place)
                && reaches(side, place)
                && (closed.isEmpty()
                        || Stream.concat(place.cells().stream(), line(place, side).stream())
                                .noneMatch(closed::contains));
    }

    public boolean usable(Cell cell) {
        return usable(Place.of(cell));
    }

    /** Whether a place can hold a block: in the empty yard it has a way to the road, which with turns may bend. */
    public boolean usable(Place place) {
        return served(place)
                || (turns && contains(place) && connected(place.span()).get(index(place.cell())));
    }

    /** Whether some side serves a place by a straight run. */
    public boolean served(Place place) {
        return open.stream().anyMatch(side -> serves(side, place));
    }

    /** The places that can hold a block of this span, in reading order. */
    public Stream<Place> usablePlaces(Span span) {
        if (turns) {
            return connected(span).stream().mapToObj(index -> new Place(cell(index), span));
        }
        return IntStream.range(0, cellCount())
                .mapToObj(index -> new Place(cell(index), span))
                .filter(this::served);
    }

    public List<Cell> usableCells() {
        return usablePlaces(Span.ONE).map(Place::cell).toList();
    }

    public int capacity() {
        return usableCells().size();
    }

    /** The rectangles that a block may stand on here: its size over the cell's, rounded up, either way round. */
    public List<Span> spans(Block block) {
        Size size = block.particulars().size();
        if (size == null || cellSize == null) {
            return List.of(Span.ONE);
        }
        List<Span> spans = new ArrayList<>(2);
        for (Size turned : List.of(size, size.turned())) {
            long down = Rounding.up(turned.length() / cellSize.length());
            long across = Rounding.up(turned.width() / cellSize.width());
            if (down <= rows && across <= columns && !spans.contains(new Span((int) down, (int) across))) {
                spans.add(new Span((int) down, (int) across));
            }
        }
        return spans;
    }

    /** What one cell of travel counts here: the mean of its two sides, rounded up. */
    public int metresPerCell() {
        return cellSize == null ? USUAL_METRES_PER_CELL : (int) Rounding.up((cellSize.length() + cellSize.width()) / 2);
    }

    /** The shorter way round the ring of road cells, between where two cells' lanes meet it. */
    public int roundTheRing(Cell from, Side exit, Side entry, Cell to) {
        int ring = 2 * (rows + columns + 2);
        int gap = Math.abs(alongRing(from, exit) - alongRing(to, entry));
        return Math.min(gap, ring - gap);
    }

    /** The name that staff know a cell by. */
    public String lot(Cell cell) {
        String own = lots.isEmpty() || !within(rows, columns, cell)
                ? ""
                : lots.get(cell.row() - 1).get(cell.column() - 1);
        return own.isEmpty() ? cell.name() : own;
    }

    private BitSet connected(Span span) {
        return new WayFinder(this, cell -> closed.contains(cell) ? WayFinder.IMPASSABLE : 0).connected(span);
    }

    /** Counted clockwise from the north-west corner. */
    private int alongRing(Cell cell, Side side) {
        int width = columns + 1;
        int height = rows + 1;
        return switch (side) {
            case N -> cell.column();
            case E -> width + cell.row();
            case S -> 2 * width + height - cell.column();
            case W -> 2 * (width + height) - cell.row();
        };
    }

    private static Set<Cell> checkedClosed(Set<Cell> cells, String name, int rows, int columns) {
        Set<Cell> named = new TreeSet<>();
        for (Cell cell : cells) {
            Refusal.unless(within(rows, columns, cell), "yard.refused.closedOutside", cell, rows, columns);
            named.add(cell.inYard(name));
        }
        return Collections.unmodifiableSet(named);
    }

    private static Map<Side, List<Gate>> checkedGates(Map<Side, List<Gate>> gates, int rows, int columns) {
        Map<Side, List<Gate>> checked = new EnumMap<>(Side.class);
        gates.forEach((side, stretches) -> {
            int lanes = side.vertical() ? columns : rows;
            for (Gate gate : stretches) {
                Refusal.unless(
                        1 <= gate.first() && gate.first() <= gate.last() && gate.last() <= lanes,
                        "yard.refused.gate",
                        side,
                        gate.first(),
                        gate.last(),
                        lanes);
            }
            Refusal.unless(stretches.size() <= lanes, "yard.refused.manyGates", side, lanes);
            if (!stretches.isEmpty()) {
                checked.put(side, List.copyOf(stretches));
            }
        });
        return Collections.unmodifiableMap(checked);
    }

    private static boolean within(int rows, int columns, Cell cell) {
        return cell.row() >= 1 && cell.row() <= rows && cell.column() >= 1 && cell.column() <= columns;
    }
}
