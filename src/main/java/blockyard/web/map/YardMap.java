package blockyard.web.map;

import blockyard.web.Days;
import blockyard.yard.Block;
import blockyard.yard.BlockNames;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One yard at one moment, ready for the template {@code fragments/map}. It takes the places and moves of a whole site,
 * and shows those of its yard.
 */
public final class YardMap {
    /** The most days left for each shade, darkest first. The legend in the template follows these. */
    private static final int[] SHADES = {1, 3, 7, 14};

    /** Beyond this the map scrolls, because its text would be too small to read. */
    private static final int ROWS_THAT_FIT = 12;

    private static final int COLUMNS_THAT_FIT = 16;

    /** A row's letter or a column's number. */
    public record Label(Point at, String text) {}

    /** @param block null if it has left the place */
    private record Occupant(
            String id, Place place, @Nullable Block block) {}

    private final Yard yard;
    private final Set<Cell> usable;
    private final Geometry geometry;
    private final Days days;
    private final int period;
    private final Map<Cell, Occupant> occupants = new HashMap<>();
    private final List<Arrow> arrows = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private Function<Cell, String> lotNames;
    private UnaryOperator<String> blockNames = UnaryOperator.identity();
    private String focus = "";

    /**
     * @param yard with the closures of the day in force
     * @param period the day from which the time left to each block is counted
     */
    public YardMap(
            Yard yard, Days days, int period, Map<String, Place> places, Function<String, Optional<Block>> blocks) {
        this.yard = yard;
        this.usable = new HashSet<>(yard.usableCells());
        this.geometry = new Geometry(yard);
        this.days = days;
        this.period = period;
        this.lotNames = yard::lot;
        places.forEach((id, place) -> {
            if (yard.contains(place)) {
                blocks.apply(id).ifPresent(block -> occupy(new Occupant(id, place, block)));
            }
        });
    }

    /** Gives tiles the names that tell their cells from those of the site's other yards. */
    public YardMap on(Site site) {
        lotNames = site::lot;
        return this;
    }

    /** Writes on each block its name instead of the id of its stay. */
    public YardMap naming(BlockNames names) {
        blockNames = names::of;
        return this;
    }

    /** Frames a place, if it lies in this yard. */
    public YardMap marking(Place place, String style, String label) {
        if (yard.contains(place)) {
            marks.add(new Mark(place, geometry.topLeft(place.cell()), style, label));
        }
        return this;
    }

    /** Adds an arrow for each move that begins or ends in this yard. All of them count, on from the given number. */
    public YardMap showing(List<Move> moves, int firstNumber) {
        for (int index = 0; index < moves.size(); index++) {
            Move move = moves.get(index);
            if (geometry.ifShown(move.source()) != null || geometry.ifShown(move.target()) != null) {
                arrows.add(Arrow.of(firstNumber + index, move, geometry));
            }
        }
        // Backwards, so that a cell shows the last block to have left it.
        for (int index = moves.size() - 1; index >= 0; index--) {
            Place left = geometry.ifShown(moves.get(index).source());
            if (left != null
                    && left.cells().stream()
                            .noneMatch(cell ->
                                    occupants.containsKey(cell) || yard.closed().contains(cell))) {
                occupy(new Occupant(moves.get(index).block(), left, null));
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
        return (int) occupants.values().stream()
                .filter(occupant -> occupant.block() != null)
                .map(Occupant::id)
                .distinct()
                .count();
    }

    public List<Arrow> arrows() {
        return arrows;
    }

    public List<Mark> marks() {
        return marks;
    }

    public List<Label> rowLabels() {
        return IntStream.rangeClosed(1, yard.rows())
                .mapToObj(row -> new Label(geometry.rowLabel(row), Cell.rowName(row)))
                .toList();
    }

    public List<Label> columnLabels() {
        return IntStream.rangeClosed(1, yard.columns())
                .mapToObj(column -> new Label(geometry.columnLabel(column), Integer.toString(column)))
                .toList();
    }

    public List<Edge> edges() {
        return Stream.of(Side.values())
                .flatMap(side -> Edge.along(side, yard, geometry).stream())
                .toList();
    }

    /** One for each cell, in reading order. */
    public List<Tile> tiles() {
        return IntStream.range(0, yard.rows() * yard.columns())
                .mapToObj(index -> tile(yard.cell(index)))
                .toList();
    }

    /** The tiles to draw: a large block has one, across all its cells. */
    public List<Tile> drawnTiles() {
        return tiles().stream().filter(tile -> !tile.covered()).toList();
    }

    /** Those tiles as SVG, with all text escaped. */
    public String tileMarkup() {
        return TileMarkup.of(drawnTiles());
    }

    private void occupy(Occupant occupant) {
        occupant.place().cells().forEach(cell -> occupants.put(cell, occupant));
    }

    private Tile tile(Cell cell) {
        Occupant occupant = occupants.get(cell);
        if (occupant != null) {
            return labelled(cell, occupant);
        }
        String style = yard.closed().contains(cell) ? "closed" : usable.contains(cell) ? "empty" : "unserved";
        String lot = lotNames.apply(cell);

        return new Tile(
                cell, Place.of(cell), geometry.topLeft(cell), lot, style, "", "", yard.lot(cell), "", lot, false);
    }

    private Tile labelled(Cell cell, Occupant occupant) {
        String id = occupant.id();
        Block block = occupant.block();
        String style = block == null ? "left" : "held shade" + shade(block);
        String leaves = block == null ? "" : block.openEnded() ? "?" : days.brief(block.depart());
        String name = blockNames.apply(id);
        NameLines lines = NameLines.of(name);
        return new Tile(
                cell,
                occupant.place(),
                geometry.topLeft(cell),
                lotNames.apply(cell),
                id.equals(focus) ? style + " focus" : style,
                id,
                lines.upper(),
                lines.lower(),
                leaves,
                lotNames.apply(occupant.place().cell()) + " · " + name + (leaves.isEmpty() ? "" : " → " + leaves),
                block != null && block.pin() != null);
    }

    private int shade(Block block) {
        int left = block.openEnded() ? Integer.MAX_VALUE : block.depart() - period;
        return 1 + (int) IntStream.of(SHADES).filter(most -> left > most).count();
    }
}
