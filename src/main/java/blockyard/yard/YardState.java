package blockyard.yard;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the blocks stand at one moment, and what a transporter can physically do about it. It knows nothing of dates;
 * the {@link Referee} adds those.
 */
public final class YardState {
    private final Yard yard;
    private final @Nullable String[] blocks;
    private final Map<String, Cell> cells = new HashMap<>();
    private final Set<String> parked = new LinkedHashSet<>();
    private Clearance clearance;

    public YardState(Yard yard, Map<String, Cell> standing) {
        this.yard = yard;
        this.blocks = new String[yard.cellCount()];
        this.clearance = new Clearance(yard);
        standing.forEach(this::place);
    }

    /** The yard before period 1. */
    public static YardState atStart(Scenario scenario) {
        YardState state = new YardState(scenario.yard(), Map.of());
        for (Block block : scenario.blocks()) {
            if (block.at() != null) {
                state.place(block.id(), block.at());
            }
        }
        return state;
    }

    public YardState copy() {
        YardState copy = new YardState(yard, cells);
        copy.closeAsIn(clearance.yard());
        copy.parked.addAll(parked);
        return copy;
    }

    public Yard yard() {
        return yard;
    }

    /** From now on, the closed cells are those of the given yard; see {@link Scenario#yardIn}. */
    public void closeAsIn(Yard today) {
        if (!today.equals(clearance.yard())) {
            clearance = new Clearance(today);
            cells.values().forEach(clearance::obstruct);
        }
    }

    /** The ways past the blocks and today's closed cells. It is there to be read, not changed. */
    public Clearance clearance() {
        return clearance;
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

    /** Records that a block stands in an empty cell, however it got there. */
    public void place(String block, Cell cell) {
        String there = blockAt(cell);
        IllegalPlan.require(
                yard.contains(cell) && (there == null || there.equals(block)), "yard.illegal.notFree", cell);
        remove(block);
        blocks[yard.index(cell)] = block;
        cells.put(block, cell);
        clearance.obstruct(cell);
    }

    /** Records that a block is neither in the yard nor parked, however it left. */
    public void remove(String block) {
        parked.remove(block);
        Cell cell = cells.remove(block);
        if (cell != null) {
            blocks[yard.index(cell)] = null;
            clearance.release(cell);
        }
    }

    /** Records where a move leaves its block, without asking whether the way was clear. */
    public void follow(Move move) {
        if (move.to() != null) {
            place(move.block(), move.to());
        } else {
            remove(move.block());
        }
        if (move.kind() == Move.Kind.PARK) {
            parked.add(move.block());
        }
    }

    /**
     * Carries out a move.
     *
     * @throws IllegalPlan if a transporter cannot make it; nothing has changed then
     */
    public void apply(Move move) {
        Message fault = MoveRules.fault(this, move);
        if (fault != null) {
            throw new IllegalPlan(fault);
        }
        follow(move);
    }

    /** Carries out a move if a transporter can make it, and tells whether it can. */
    public boolean tryTo(Move move) {
        boolean possible = allows(move);
        if (possible) {
            follow(move);
        }
        return possible;
    }

    public boolean allows(Move move) {
        return MoveRules.fault(this, move) == null;
    }
}
