package blockyard.scheduling;

import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Refusal;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Turns the layout wished for the end of a period into legal moves with few lifts.
 *
 * <p>It first decides which blocks must make way. From then on, every cell that is still to be emptied or filled has a
 * lane past the blocks that stay, and no block is set down where it would take the last such lane. That one rule
 * empties lanes from the outside in, fills them from the inside out, and never gets stuck: what cannot go straight to
 * its cell is parked, which also breaks cycles.
 */
public final class Dispatcher {
    private static final int OUTSIDE_IN = 1;
    private static final int INSIDE_OUT = -1;

    private final YardState state;
    private final Yard today;
    private final int period;
    private final Set<String> due = new HashSet<>();
    private final Map<Cell, String> toEmpty = new TreeMap<>();
    private final Map<Cell, String> toFill = new TreeMap<>();
    private final Map<String, Cell> targets = new LinkedHashMap<>();
    private final List<Move> moves = new ArrayList<>();
    private Approaches approaches;

    private Dispatcher(YardState state, Yard today, int period) {
        this.state = state;
        this.today = today;
        this.period = period;
        this.approaches = new Approaches(today);
    }

    /**
     * Carries out one period on {@code state} and returns its moves.
     *
     * @param today the yard with this period's closures in force
     * @param due the blocks that leave; those that are not in the yard are passed over
     * @param wished the cells of arrivals, parked blocks and blocks that move; any other block ends where it stands
     * @throws Refusal if closed cells cut off a cell that must be emptied or filled
     */
    public static List<Move> dispatch(
            YardState state, Yard today, int period, Collection<String> due, Map<String, Cell> wished) {
        state.closeAsIn(today);
        Dispatcher dispatcher = new Dispatcher(state, today, period);
        due.forEach(dispatcher::takeOut);
        wished.forEach(dispatcher::bring);
        return dispatcher.run();
    }

    private void takeOut(String block) {
        Cell from = state.cellOf(block);
        if (from != null) {
            due.add(block);
            toEmpty.put(from, block);
        }
    }

    private void bring(String block, Cell to) {
        Cell from = state.cellOf(block);
        if (!to.equals(from)) {
            expect(block, to);
            if (from != null) {
                toEmpty.put(from, block);
            }
        }
    }

    private void expect(String block, Cell to) {
        if (toFill.put(to, block) != null) {
            throw new IllegalArgumentException("Two blocks are wished in " + to);
        }
        targets.put(block, to);
    }

    private List<Move> run() {
        if (toEmpty.isEmpty() && toFill.isEmpty()) {
            return List.of();
        }
        findLanes();
        sweep(toEmpty, OUTSIDE_IN, this::slideUnderCover);
        makeWay();
        while (!toEmpty.isEmpty()) {
            if (!sweep(toEmpty, OUTSIDE_IN, this::leave) && !sweep(toEmpty, OUTSIDE_IN, this::relocate)) {
                parkOne();
            }
        }
        while (!toFill.isEmpty()) {
            if (!sweep(toFill, INSIDE_OUT, this::enter)) {
                throw new IllegalArgumentException("Wished cells are taken or closed: " + toFill);
            }
        }
        return moves;
    }

    private void findLanes() {
        approaches = new Approaches(today);
        state.cells().values().stream().filter(this::stays).forEach(approaches::obstruct);
    }

    private boolean stays(Cell cell) {
        return state.blockAt(cell) != null && !toEmpty.containsKey(cell);
    }

    /** A straight move needs no lane, so it can spare the blocks in front a lift. */
    private void slideUnderCover(Cell from, String block) {
        Cell to = targets.get(block);
        if (to != null && !(approaches.reach(from) && approaches.reach(to)) && Trips.straight(state, from, to)) {
            relocate(from, block);
        }
    }

    /** Picks the blocks to park and put back. The dearest cell chooses first, as its lane often serves others too. */
    private void makeWay() {
        List<Cell> cutOff = Stream.concat(toEmpty.keySet().stream(), toFill.keySet().stream())
                .distinct()
                .filter(cell -> !approaches.reach(cell))
                .map(cell -> Map.entry(cell, cheapestLane(cell).size()))
                .sorted(Map.Entry.<Cell, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        for (Cell cell : cutOff) {
            for (Cell inTheWay : cheapestLane(cell)) {
                String block = Optional.ofNullable(state.blockAt(inTheWay)).orElseThrow();
                toEmpty.put(inTheWay, block);
                expect(block, inTheWay);
            }
        }
        if (!cutOff.isEmpty()) {
            findLanes();
        }
    }

    private List<Cell> cheapestLane(Cell cell) {
        return today.open().stream()
                .filter(side -> today.reaches(side, cell))
                .map(side -> today.line(cell, side))
                .filter(line -> line.stream().noneMatch(today.closed()::contains))
                .map(line -> line.stream().filter(this::stays).toList())
                .min(Comparator.comparingInt(List::size))
                .orElseThrow(() -> new Refusal("fitting.cutOff", cell));
    }

    /** Offers each cell a move, and tells whether any was made. */
    private boolean sweep(Map<Cell, String> pending, int direction, BiConsumer<Cell, String> attempt) {
        List<Map.Entry<Cell, String>> order = new ArrayList<>();
        pending.forEach((cell, block) -> order.add(Map.entry(cell, block)));
        order.sort(Comparator.comparingInt(entry -> direction * depth(entry.getKey())));
        int before = moves.size();
        order.forEach(entry -> attempt.accept(entry.getKey(), entry.getValue()));
        return moves.size() > before;
    }

    private int depth(Cell cell) {
        int depth = Integer.MAX_VALUE;
        for (Side side : today.open()) {
            if (approaches.lead(cell, side)) {
                depth = Math.min(depth, today.depth(cell, side));
            }
        }
        return depth;
    }

    /** Retrieves a due block, or parks one that only makes way. */
    private void leave(Cell from, String block) {
        if (due.contains(block)) {
            Trips.side(state, from).ifPresent(exit -> make(Move.retrieve(period, block, from, exit)));
        } else if (from.equals(targets.get(block))) {
            park(from, block);
        }
    }

    private void relocate(Cell from, String block) {
        Cell to = targets.get(block);
        if (to != null) {
            Trips.relocation(state, period, block, from, to)
                    .filter(move -> harmless(to, from))
                    .ifPresent(this::make);
        }
    }

    private void park(Cell from, String block) {
        Trips.side(state, from).ifPresent(exit -> make(Move.park(period, block, from, exit)));
    }

    /** Parks the block that holds up the most: one in a cell that another wants, or in front of other work. */
    private void parkOne() {
        Map.Entry<Cell, String> choice = toEmpty.entrySet().stream()
                .filter(entry -> Trips.side(state, entry.getKey()).isPresent())
                .max(Comparator.comparingInt(entry -> holdsUp(entry.getKey())))
                .orElseThrow();
        park(choice.getKey(), choice.getValue());
    }

    private int holdsUp(Cell cell) {
        int work = toFill.containsKey(cell) ? 1 : 0;
        for (Side side : today.open()) {
            for (Cell behind : today.line(cell, side.opposite())) {
                work += toEmpty.containsKey(behind) && approaches.lead(behind, side) ? 2 : 0;
            }
        }
        return work;
    }

    private void enter(Cell to, String block) {
        if (state.free(to) && harmless(to, to)) {
            boolean parked = state.parked().contains(block);
            Trips.side(state, to)
                    .map(entry ->
                            parked ? Move.bringBack(period, block, entry, to) : Move.store(period, block, entry, to))
                    .ifPresent(this::make);
        }
    }

    /** Whether a block can be set down for good and leave a lane to all the work that remains. */
    private boolean harmless(Cell to, Cell vacated) {
        for (Side side : today.open()) {
            for (Cell behind : today.line(to, side.opposite())) {
                boolean pending =
                        toFill.containsKey(behind) || (toEmpty.containsKey(behind) && !behind.equals(vacated));
                if (pending && approaches.onlyWay(behind, side)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void make(Move move) {
        state.apply(move);
        moves.add(move);
        if (move.from() != null) {
            toEmpty.remove(move.from());
        }
        if (move.to() != null) {
            toFill.remove(move.to());
            approaches.obstruct(move.to());
        }
    }
}
