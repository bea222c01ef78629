package blockyard.scheduling;

import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Refusal;
import blockyard.yard.Trips;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Turns the layout wished for the end of a period into legal moves with few lifts. */
public final class DayRouter {
    private final YardState state;
    private final YardIndex index;
    private final DaySequencer sequencer;

    /** The router carries its moves out on the given state. */
    public DayRouter(YardState state) {
        this.state = state;
        this.index = new YardIndex(state.yard());
        this.sequencer = new DaySequencer(index);
    }

    /**
     * Carries out one period, with the cells closed that the state has closed.
     *
     * @param due the blocks that leave; those that are not in the yard are passed over
     * @param wished the cells of arrivals, parked blocks and blocks that move; any other block ends where it stands
     * @throws Refusal if closed cells cut off a cell that must be emptied or filled
     */
    public List<Move> route(int period, Collection<String> due, Map<String, Cell> wished) {
        if (due.isEmpty() && wished.isEmpty()) {
            return List.of();
        }
        Map<String, Cell> tonight = new HashMap<>(state.cells());
        due.forEach(tonight::remove);
        tonight.putAll(wished);
        List<String> ids = Stream.concat(state.cells().keySet().stream(), wished.keySet().stream())
                .distinct()
                .toList();
        int[] after = layout(ids, tonight);
        state.clearance().yard().closed().forEach(cell -> after[state.yard().index(cell)] = DaySequencer.CLOSED);
        List<Move> moves = new ArrayList<>();
        new TreeMap<>(wished)
                .forEach((block, to) ->
                        slideIfItSavesLifts(period, block, to, ids, after).ifPresent(moves::add));
        moves.addAll(route(period, layout(ids, state.cells()), after, ids::get)
                .orElseThrow(() -> new Refusal("fitting.cutOff")));
        return moves;
    }

    /** The same for layouts as {@link DaySequencer} takes them. There are no moves if closed cells cut off the work. */
    public Optional<List<Move>> route(int period, int[] before, int[] after, IntFunction<String> ids) {
        List<Move> moves = new ArrayList<>();
        boolean possible = sequencer.sequence(before, after, (kind, block, to) -> {
            Move move = (to == YardIndex.NONE
                            ? Trips.out(state, period, kind, ids.apply(block))
                            : Trips.to(state, period, ids.apply(block), index.cell(to)))
                    .orElseThrow();
            state.follow(move);
            moves.add(move);
        });
        return possible ? Optional.of(moves) : Optional.empty();
    }

    /** The sequencer sends every block by road. A straight move needs no way out, so the blocks in front can stay. */
    private Optional<Move> slideIfItSavesLifts(int period, String block, Cell to, List<String> ids, int[] after) {
        Cell from = state.cellOf(block);
        if (from == null || state.clearance().nearestSide(from).isPresent()) {
            return Optional.empty();
        }
        return Trips.to(state, period, block, to).filter(slide -> {
            int without = sequencer.lifts(layout(ids, state.cells()), after);
            state.follow(slide);
            boolean saves = 1 + sequencer.lifts(layout(ids, state.cells()), after) < without;
            state.place(block, saves ? to : from);
            return saves;
        });
    }

    private int[] layout(List<String> ids, Map<String, Cell> cells) {
        int[] layout = new int[index.cells()];
        Arrays.fill(layout, YardIndex.NONE);
        for (int block = 0; block < ids.size(); block++) {
            Cell cell = cells.get(ids.get(block));
            if (cell != null) {
                layout[state.yard().index(cell)] = block;
            }
        }
        return layout;
    }
}
