package blockyard.yard;

import static blockyard.yard.IllegalPlan.require;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the blocks stand at one moment, and what a transporter can physically do about it. It knows nothing of dates;
 * the {@link Referee} adds those.
 */
public final class YardState {
    private final Yard yard;
    private final @Nullable String[] blocks;
    private final boolean[] closed;
    private final Map<String, Cell> cells = new HashMap<>();
    private final Set<String> parked = new LinkedHashSet<>();

    /** An empty yard. */
    public YardState(Yard yard) {
        this.yard = yard;
        this.blocks = new String[yard.rows() * yard.columns()];
        this.closed = new boolean[blocks.length];
        closeAsIn(yard);
    }

    /** The yard before period 1. */
    public static YardState atStart(Scenario scenario) {
        YardState state = new YardState(scenario.yard());
        for (Block block : scenario.blocks()) {
            if (block.at() != null) {
                state.place(block.id(), block.at());
            }
        }
        return state;
    }

    public YardState copy() {
        YardState copy = new YardState(yard);
        System.arraycopy(closed, 0, copy.closed, 0, closed.length);
        cells.forEach(copy::place);
        copy.parked.addAll(parked);
        return copy;
    }

    public Yard yard() {
        return yard;
    }

    /** From now on, the closed cells are those of the given yard; see {@link Scenario#yardIn}. */
    public void closeAsIn(Yard today) {
        Arrays.fill(closed, false);
        today.closed().forEach(cell -> closed[yard.index(cell)] = true);
    }

    public @Nullable String blockAt(Cell cell) {
        return yard.contains(cell) ? blocks[yard.index(cell)] : null;
    }

    public @Nullable Cell cellOf(String block) {
        return cells.get(block);
    }

    /** A live view of the blocks in the yard and their cells. */
    public Map<String, Cell> cells() {
        return Collections.unmodifiableMap(cells);
    }

    /** A live view of the blocks set down on the road. */
    public Set<String> parked() {
        return Collections.unmodifiableSet(parked);
    }

    /** Whether a cell is inside the yard, empty and not closed. */
    public boolean free(Cell cell) {
        return yard.contains(cell) && blocks[yard.index(cell)] == null && !closed[yard.index(cell)];
    }

    /** Whether a transporter can drive between a cell and a side. What the cell itself holds does not matter. */
    public boolean clear(Cell cell, Side side) {
        Cell step = cell.towards(side);
        while (free(step)) {
            step = step.towards(side);
        }
        return !yard.contains(step) && yard.reaches(side, cell);
    }

    /** The blocks between a cell and a side, from its neighbour outwards. */
    public List<String> inTheWay(Cell cell, Side side) {
        return yard.line(cell, side).stream()
                .flatMap(step -> Optional.ofNullable(blockAt(step)).stream())
                .toList();
    }

    /** Records that a block stands in an empty cell, however it got there. */
    public void place(String block, Cell cell) {
        String there = blockAt(cell);
        if (!yard.contains(cell) || (there != null && !there.equals(block))) {
            throw new IllegalPlan("yard.illegal.notFree", cell);
        }
        remove(block);
        blocks[yard.index(cell)] = block;
        cells.put(block, cell);
    }

    /** Records that a block is neither in the yard nor parked, however it left. */
    public void remove(String block) {
        parked.remove(block);
        Cell cell = cells.remove(block);
        if (cell != null) {
            blocks[yard.index(cell)] = null;
        }
    }

    /**
     * Carries out a move.
     *
     * @throws IllegalPlan if a transporter cannot make it; nothing has changed then
     */
    public void apply(Move move) {
        requirePossible(move);
        if (move.to() != null) {
            place(move.block(), move.to());
        } else {
            remove(move.block());
        }
        if (move.kind() == Move.Kind.PARK) {
            parked.add(move.block());
        }
    }

    private void requirePossible(Move move) {
        Cell from = move.from();
        Cell to = move.to();
        if (from != null) {
            require(from.equals(cellOf(move.block())), "yard.illegal.notThere", from);
        } else if (move.kind() == Move.Kind.RETURN) {
            require(parked.contains(move.block()), "yard.illegal.notParked");
        } else {
            require(cellOf(move.block()) == null && !parked.contains(move.block()), "yard.illegal.storedBefore");
        }
        if (from != null && move.exit() != null) {
            requireClear(from, move.exit(), from);
        }
        if (to != null) {
            require(!to.equals(from), "yard.illegal.staysPut");
            require(free(to), "yard.illegal.notFree", to);
            if (move.entry() != null) {
                requireClear(to, move.entry(), from);
            } else if (from != null) {
                requireStraight(from, to);
            }
        }
    }

    /** The cell that the moving block has just left is no obstacle, unless it has been closed. */
    private void requireClear(Cell cell, Side side, @Nullable Cell vacated) {
        require(yard.open().contains(side), "yard.illegal.shut", side);
        require(yard.reaches(side, cell), "yard.illegal.beyondReach", cell, side);
        for (Cell step = cell.towards(side); yard.contains(step); step = step.towards(side)) {
            if (!free(step) && (!step.equals(vacated) || closed[yard.index(step)])) {
                throw new IllegalPlan("yard.illegal.inTheWay", step);
            }
        }
    }

    private void requireStraight(Cell from, Cell to) {
        require(from.row() == to.row() || from.column() == to.column(), "yard.illegal.notStraight");
        Side heading = from.headingFor(to);
        require(yard.open().contains(heading) || yard.open().contains(heading.opposite()), "yard.illegal.shutAxis");
        require(yard.usable(to), "yard.illegal.unusable", to);
        for (Cell step = from.towards(heading); !step.equals(to); step = step.towards(heading)) {
            require(free(step), "yard.illegal.inTheWay", step);
        }
    }
}
