package blockyard.web.map;

import blockyard.web.Days;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The yard at one moment, ready for the template {@code fragments/map}. */
public final class YardMap {
    /** The most days left for each shade, darkest first. The legend in the template follows these. */
    private static final int[] SHADES = {1, 3, 7, 14};

    private static final int LINE_LENGTH = 9;

    /** Beyond this the map scrolls, because its text would be too small to read. */
    private static final int ROWS_THAT_FIT = 12;

    private static final int COLUMNS_THAT_FIT = 16;

    /** A row's letter or a column's number. */
    public record Label(Point at, String text) {}

    /** A side of the yard: its stretch of road if it is open, or else its fence. */
    public record Edge(Side side, boolean open, String points) {}

    private final Yard yard;
    private final Geometry geometry;
    private final Days days;
    private final int period;
    private final Map<Cell, Block> standing = new HashMap<>();
    private final Map<Cell, String> departed = new HashMap<>();
    private final List<Arrow> arrows = new ArrayList<>();
    private String focus = "";

    /**
     * @param yard with the closures of the day in force
     * @param period the day from which the time left to each block is counted
     */
    public YardMap(
            Yard yard, Days days, int period, Map<String, Place> places, Function<String, Optional<Block>> blocks) {
        this.yard = yard;
        this.geometry = new Geometry(yard);
        this.days = days;
        this.period = period;
        places.forEach((id, place) -> blocks.apply(id).ifPresent(block -> standing.put(place.cell(), block)));
    }

    /** Adds an arrow for each move, numbered on from the given number. */
    public YardMap showing(List<Move> moves, int firstNumber) {
        int number = firstNumber;
        for (Move move : moves) {
            arrows.add(Arrow.of(number++, move, geometry));
            if (move.from() != null) {
                departed.put(move.from(), move.block());
            }
        }
        return this;
    }

    /** Picks out one block. */
    public YardMap focusing(String block) {
        focus = block;
        return this;
    }

    public Yard yard() {
        return yard;
    }

    public Geometry geometry() {
        return geometry;
    }

    public boolean large() {
        return yard.rows() > ROWS_THAT_FIT || yard.columns() > COLUMNS_THAT_FIT;
    }

    public int blocks() {
        return standing.size();
    }

    public List<Arrow> arrows() {
        return arrows;
    }

    public List<Label> labels() {
        return Stream.concat(
                        IntStream.rangeClosed(1, yard.rows())
                                .mapToObj(row -> new Label(geometry.rowLabel(row), Cell.rowName(row))),
                        IntStream.rangeClosed(1, yard.columns())
                                .mapToObj(column -> new Label(geometry.columnLabel(column), Integer.toString(column))))
                .toList();
    }

    public List<Edge> edges() {
        return Stream.of(Side.values()).map(this::edge).toList();
    }

    public List<Tile> tiles() {
        return IntStream.range(0, yard.rows() * yard.columns())
                .mapToObj(index -> tile(yard.cell(index)))
                .toList();
    }

    private Edge edge(Side side) {
        boolean open = yard.open().contains(side);
        return new Edge(side, open, Arrow.points(open ? geometry.road(side) : geometry.fence(side)));
    }

    private Tile tile(Cell cell) {
        Block block = standing.get(cell);
        if (block != null) {
            String style = "held shade" + shade(block);
            return labelled(
                    cell, style, block.id(), block.openEnded() ? "?" : days.brief(block.depart()), block.pin() != null);
        }
        if (departed.containsKey(cell)) {
            return labelled(cell, "left", departed.get(cell), "", false);
        }
        String style = yard.closed().contains(cell) ? "closed" : yard.usable(cell) ? "empty" : "unserved";
        return new Tile(geometry.topLeft(cell), cell.name(), style, "", "", cell.name(), "", cell.name(), false);
    }

    private Tile labelled(Cell cell, String style, String id, String leaves, boolean pinned) {
        int cut = id.length() <= LINE_LENGTH - 2 ? 0 : lineBreak(id);
        return new Tile(
                geometry.topLeft(cell),
                cell.name(),
                id.equals(focus) ? style + " focus" : style,
                id,
                shortened(id.substring(0, cut)),
                shortened(id.substring(cut)),
                leaves,
                cell + " · " + id + (leaves.isEmpty() ? "" : " → " + leaves),
                pinned);
    }

    private int shade(Block block) {
        int left = block.openEnded() ? Integer.MAX_VALUE : block.depart() - period;
        return 1 + (int) IntStream.of(SHADES).filter(most -> left > most).count();
    }

    /** After the ship's number, where the id has one. */
    private static int lineBreak(String id) {
        int separator = IntStream.range(1, id.length() - 1)
                .filter(index -> "-_/ ".indexOf(id.charAt(index)) >= 0)
                .findFirst()
                .orElse(-1);
        return separator >= 0 || id.length() <= LINE_LENGTH ? separator + 1 : id.length() / 2;
    }

    /** Ids of one yard tend to differ at the end, so that is what stays. */
    private static String shortened(String text) {
        return text.length() <= LINE_LENGTH ? text : "…" + text.substring(text.length() - LINE_LENGTH + 1);
    }
}
