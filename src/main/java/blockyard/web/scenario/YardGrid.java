package blockyard.web.scenario;

import blockyard.web.Days;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The yard before its first day, as the editor shows it. */
public final class YardGrid {
    /**
     * One cell. The texts about its block are empty if it has none.
     *
     * @param state "held", "empty", "closed" or "unserved"
     * @param depart as the value of an input field
     */
    public record Square(String lot, String state, String block, String leaves, String depart, boolean picked) {}

    /** A side, with its reach as the value of an input field. */
    public record Gate(Side side, boolean open, String reach) {}

    private final Scenario scenario;
    private final Yard yard;
    private final Days days;
    private final Map<Cell, Block> standing = new HashMap<>();
    private final @Nullable Cell picked;

    YardGrid(Scenario scenario, Days days, String pickedLot) {
        this.scenario = scenario;
        this.yard = scenario.yard();
        this.days = days;
        this.picked = Cell.named(pickedLot).filter(yard::contains).orElse(null);
        for (Block block : scenario.blocks()) {
            if (block.at() != null) {
                standing.put(block.at(), block);
            }
        }
    }

    public Yard yard() {
        return yard;
    }

    public int peakLoad() {
        return IntStream.of(scenario.load()).max().orElse(0);
    }

    public List<Gate> gates() {
        return List.of(Side.values()).stream()
                .map(side -> new Gate(
                        side,
                        yard.open().contains(side),
                        yard.reach().containsKey(side) ? yard.reach().get(side).toString() : ""))
                .toList();
    }

    public List<List<Square>> rows() {
        return IntStream.rangeClosed(1, yard.rows())
                .mapToObj(row -> IntStream.rangeClosed(1, yard.columns())
                        .mapToObj(column -> square(new Cell(row, column)))
                        .toList())
                .toList();
    }

    public @Nullable Square picked() {
        return picked == null ? null : square(picked);
    }

    private Square square(Cell cell) {
        Block block = standing.get(cell);
        if (block == null) {
            String state = yard.closed().contains(cell) ? "closed" : yard.usable(cell) ? "empty" : "unserved";
            return new Square(cell.name(), state, "", "", "", cell.equals(picked));
        }
        return new Square(
                cell.name(),
                "held",
                block.id(),
                block.openEnded() ? "?" : days.brief(block.depart()),
                block.openEnded() ? "" : days.value(block.depart()),
                cell.equals(picked));
    }
}
