package blockyard.web.site;

import blockyard.exchange.paste.PastedLots;
import blockyard.web.Days;
import blockyard.web.map.NameLines;
import blockyard.yard.Block;
import blockyard.yard.BlockNames;
import blockyard.yard.Cell;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One yard before its first day, as the editor shows it. */
public final class YardGrid {
    /**
     * One cell. The texts about its block are empty if it has none.
     *
     * @param name by row and column, as in addresses
     * @param lot as staff know it
     * @param state "held", "empty", "closed" or "unserved"
     * @param style its state, whether it is picked, and the sides on which its block goes on
     * @param corner the name of its block's north-west cell, or else its own
     */
    public record Square(
            String name, String lot, String state, String style, String corner, String block, String leaves) {
        public NameLines lines() {
            return NameLines.of(block);
        }
    }

    /** The cell whose block is being edited, with the values of the form's fields. */
    public record Picked(String name, String lot, String block, String depart, String size) {}

    /** A side, with its reach and gates as the values of input fields. */
    public record Edge(Side side, boolean open, String reach, String gates) {}

    private final Scenario scenario;
    private final Yard yard;
    private final Set<Cell> usable;
    private final Days days;
    private final BlockNames names;
    private final Map<Cell, Block> standing = new HashMap<>();
    private final @Nullable Cell picked;

    YardGrid(Scenario scenario, Yard yard, Days days, String pickedName) {
        this.scenario = scenario;
        this.yard = yard;
        this.usable = new HashSet<>(yard.usableCells());
        this.days = days;
        this.names = new BlockNames(scenario);
        for (Block block : scenario.blocks()) {
            Place start = block.start();
            if (start != null && yard.contains(start)) {
                start.cells().forEach(cell -> standing.put(cell, block));
            }
        }
        this.picked = Cell.named(pickedName)
                .map(cell -> corner(cell.inYard(yard.name())))
                .filter(yard::contains)
                .orElse(null);
    }

    public Yard yard() {
        return yard;
    }

    public int peakLoad() {
        return IntStream.of(scenario.load()).max().orElse(0);
    }

    public List<Edge> edges() {
        return Stream.of(Side.values())
                .map(side -> new Edge(
                        side,
                        yard.open().contains(side),
                        Objects.toString(yard.reach().get(side), ""),
                        MeasureFields.text(yard.gates().getOrDefault(side, List.of()))))
                .toList();
    }

    public String cellSize() {
        return MeasureFields.text(yard.cellSize());
    }

    public String maxWeight() {
        return MeasureFields.text(yard.maxWeight());
    }

    public String lots() {
        return PastedLots.write(yard.lots());
    }

    public List<List<Square>> rows() {
        return IntStream.rangeClosed(1, yard.rows())
                .mapToObj(row -> IntStream.rangeClosed(1, yard.columns())
                        .mapToObj(column -> square(yard.cell(row, column)))
                        .toList())
                .toList();
    }

    public @Nullable Picked picked() {
        if (picked == null) {
            return null;
        }
        Block block = standing.get(picked);
        String lot = scenario.site().lot(picked);
        return block == null
                ? new Picked(picked.name(), lot, "", "", "")
                : new Picked(
                        picked.name(),
                        lot,
                        block.id(),
                        block.openEnded() ? "" : days.value(block.depart()),
                        MeasureFields.text(block.particulars().size()));
    }

    private Square square(Cell cell) {
        Block block = standing.get(cell);
        Cell corner = corner(cell);
        String state = block != null
                ? "held"
                : yard.closed().contains(cell) ? "closed" : usable.contains(cell) ? "empty" : "unserved";
        StringBuilder style = new StringBuilder(state).append(corner.equals(picked) ? " picked" : "");
        for (Side side : Side.values()) {
            if (block != null && block.equals(standing.get(cell.towards(side)))) {
                style.append(" joins-").append(side);
            }
        }
        String leaves =
                block == null || !corner.equals(cell) ? "" : block.openEnded() ? "?" : days.brief(block.depart());
        return new Square(
                cell.name(),
                yard.lot(cell),
                state,
                style.toString(),
                corner.name(),
                block == null ? "" : names.of(block.id()),
                leaves);
    }

    private Cell corner(Cell cell) {
        Block block = standing.get(cell);
        return block == null ? cell : Objects.requireNonNull(block.at());
    }
}
