package blockyard.scheduling;

import static java.util.Objects.requireNonNull;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.PlacementRule;
import blockyard.yard.Scenario;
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
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/** Turns the layout wished for the end of a period into legal moves with few lifts. */
public final class DayRouter {
    /** For bent ways that are not essential; see {@link BentDay#effort}. It is about a second's work. */
    private static final long MOST_EFFORT = 20_000_000;

    private final YardState state;
    private final YardIndex index;
    private final DaySequencer sequencer;
    private final Map<String, Block> blocks;

    /** The router carries its moves out on the given state. */
    public DayRouter(Scenario scenario, YardState state) {
        this.state = state;
        this.index = new YardIndex(scenario);
        this.sequencer = new DaySequencer(index);
        this.blocks = scenario.blocksById();
    }

    /**
     * Carries out one period, with the cells closed that the state has closed. A block in the way is parked and put back,
     * unless it may not be set down where it stands. If such blocks or closed cells cut off some of the work, nothing is
     * moved and the result is empty.
     *
     * @param due the blocks that leave; those that are not in a yard are passed over
     * @param wished the places of arrivals, parked blocks and blocks that move; any other block ends where it stands
     */
    public Optional<List<Move>> route(int period, Collection<String> due, Map<String, Place> wished) {
        if (due.isEmpty() && wished.isEmpty()) {
            return Optional.of(List.of());
        }
        Map<String, Place> tonight = new HashMap<>(state.places());
        due.forEach(tonight::remove);
        tonight.putAll(wished);
        List<String> ids = Stream.concat(state.places().keySet().stream(), wished.keySet().stream())
                .distinct()
                .toList();
        int[] after = layout(ids, tonight, tonight);
        Optional<List<Move>> bent = state.site().turns()
                ? bentIfBetter(period, tonight, sequencer.lifts(layout(ids, state.places(), tonight), after))
                : Optional.empty();
        if (bent.isPresent()) {
            bent.get().forEach(state::follow);
            return bent;
        }
        List<Move> slides = new ArrayList<>();
        for (Map.Entry<String, Place> wish : new TreeMap<>(wished).entrySet()) {
            slideIfItSavesLifts(
                            period,
                            wish.getKey(),
                            wish.getValue(),
                            () -> sequencer.lifts(layout(ids, state.places(), tonight), after))
                    .ifPresent(slides::add);
        }
        Optional<List<Move>> rest = route(period, layout(ids, state.places(), tonight), after, ids::get);
        for (int slide = slides.size() - 1; rest.isEmpty() && slide >= 0; slide--) {
            state.place(
                    slides.get(slide).block(), requireNonNull(slides.get(slide).source()));
        }
        return rest.map(moves -> Stream.concat(slides.stream(), moves.stream()).toList());
    }

    /** The same for layouts as {@link DaySequencer} takes them. It plans with straight runs alone. */
    public Optional<List<Move>> route(int period, int[] before, int[] after, IntFunction<String> ids) {
        List<Move> moves = new ArrayList<>();
        boolean possible = sequencer.sequence(before, after, (kind, block, target) -> {
            String id = ids.apply(block);
            Move move = (target == null ? Trips.out(state, period, kind, id) : Trips.to(state, period, id, target))
                    .orElseThrow();
            state.follow(move);
            moves.add(move);
        });
        return possible ? Optional.of(moves) : Optional.empty();
    }

    /** A day is worked with straight runs unless bent ways save a lift. */
    private Optional<List<Move>> bentIfBetter(int period, Map<String, Place> tonight, int straightLifts) {
        if (straightLifts == 0) {
            return Optional.empty();
        }
        BentDay day = new BentDay(state, period, tonight, id -> permitted(id, requireNonNull(tonight.get(id))));
        if (straightLifts < DaySequencer.IMPOSSIBLE && day.effort() > MOST_EFFORT) {
            return Optional.empty();
        }
        return day.moves()
                .filter(moves ->
                        moves.stream().filter(move -> move.kind().extraLift()).count() < straightLifts);
    }

    private boolean permitted(String block, Place place) {
        return PlacementRule.permit(requireNonNull(blocks.get(block)), state.site(), place);
    }

    /** The sequencer sends every block by road. A straight move needs no way out, so the blocks in front can stay. */
    private Optional<Move> slideIfItSavesLifts(int period, String block, Place target, IntSupplier liftsLeft) {
        Place source = state.placeOf(block);
        if (source == null || state.clearance().nearestSide(source).isPresent()) {
            return Optional.empty();
        }
        return Trips.to(state, period, block, target).filter(slide -> {
            int without = liftsLeft.getAsInt();
            state.follow(slide);
            boolean saves = 1 + liftsLeft.getAsInt() < without;
            state.place(block, saves ? target : source);
            return saves;
        });
    }

    /** A block that stays and could not be put back is an obstacle like a closed cell. */
    private int[] layout(List<String> ids, Map<String, Place> places, Map<String, Place> tonight) {
        int[] layout = new int[index.cells()];
        Arrays.fill(layout, YardIndex.NONE);
        state.closures().forEach(cell -> layout[index.number(cell)] = DaySequencer.CLOSED);
        for (int block = 0; block < ids.size(); block++) {
            String id = ids.get(block);
            Place place = places.get(id);
            if (place != null) {
                boolean fixed = place.equals(tonight.get(id)) && !permitted(id, place);
                for (Cell cell : place.cells()) {
                    layout[index.number(cell)] = fixed ? DaySequencer.CLOSED : block;
                }
            }
        }
        return layout;
    }
}
