package blockyard.yard;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the blocks of a site stand at one moment, and what a transporter can physically do about it. It knows nothing of
 * dates or of what may stand where; the {@link Referee} adds those.
 */
public final class YardState {
    private final Site site;
    private final Map<Cell, String> blocks = new HashMap<>();
    private final Map<String, Place> places = new HashMap<>();

    /** For each block on the road, the yard that it was taken from. */
    private final Map<String, String> parked = new LinkedHashMap<>();

    private Set<Cell> closures = Set.of();
    private Clearance clearance;

    public YardState(Site site, Map<String, Place> standing) {
        this.site = site;
        this.clearance = new Clearance(site, closures);
        standing.forEach(this::place);
    }

    /** The site before period 1. */
    public static YardState atStart(Scenario scenario) {
        YardState state = new YardState(scenario.site(), Map.of());
        for (Block block : scenario.blocks()) {
            if (block.start() != null) {
                state.place(block.id(), block.start());
            }
        }
        return state;
    }

    public YardState copy() {
        YardState copy = new YardState(site, places);
        copy.close(closures);
        copy.parked.putAll(parked);
        return copy;
    }

    public Site site() {
        return site;
    }

    /** From now on, these cells are closed besides those that always are; see {@link Scenario#closedIn}. */
    public void close(Set<Cell> cells) {
        if (!cells.equals(closures)) {
            closures = Set.copyOf(cells);
            clearance = new Clearance(site, closures);
            places.values().forEach(clearance::obstruct);
        }
    }

    public Set<Cell> closures() {
        return closures;
    }

    /** The ways past the blocks and today's closed cells. */
    public Clearance clearance() {
        return clearance;
    }

    /** Whether a block that is lifted can pass a cell. Its own are no obstacle, unless they have been closed. */
    boolean passable(Cell cell, String lifted) {
        return clearance.free(cell) || (lifted.equals(blocks.get(cell)) && !clearance.closed(cell));
    }

    public @Nullable String blockAt(Cell cell) {
        return blocks.get(cell);
    }

    public @Nullable Place placeOf(String block) {
        return places.get(block);
    }

    /** The north-west cell of a block's place. */
    public @Nullable Cell cellOf(String block) {
        Place place = places.get(block);
        return place == null ? null : place.cell();
    }

    /** A live view of the blocks in the yards and their places. */
    public Map<String, Place> places() {
        return Collections.unmodifiableMap(places);
    }

    /** The north-west cells of those places. */
    public Map<String, Cell> cells() {
        return Place.cellsOf(places);
    }

    /** A live view of the blocks set down on the road. */
    public Set<String> parked() {
        return Collections.unmodifiableSet(parked.keySet());
    }

    /** The yard that a parked block stands beside. */
    public @Nullable String parkedAt(String block) {
        return parked.get(block);
    }

    /** Records that a block stands on empty cells, however it got there. */
    public void place(String block, Place place) {
        for (Cell cell : place.cells()) {
            IllegalPlan.require(
                    site.contains(cell) && blocks.getOrDefault(cell, block).equals(block),
                    "yard.illegal.notFree",
                    cell);
        }
        remove(block);
        place.cells().forEach(cell -> blocks.put(cell, block));
        places.put(block, place);
        clearance.obstruct(place);
    }

    /** Records that a block is neither in a yard nor parked, however it left. */
    public void remove(String block) {
        parked.remove(block);
        Place place = places.remove(block);
        if (place != null) {
            place.cells().forEach(blocks::remove);
            clearance.release(place);
        }
    }

    /** Records where a move leaves its block, without asking whether the way was clear. */
    public void follow(Move move) {
        if (move.target() != null) {
            place(move.block(), move.target());
        } else {
            remove(move.block());
        }
        if (move.kind() == Move.Kind.PARK) {
            parked.put(move.block(), requireNonNull(move.source()).yard());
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
