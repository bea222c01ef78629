package blockyard.scheduling.repair;

import blockyard.scheduling.DayRouter;
import blockyard.scheduling.PlanningScenario;
import blockyard.yard.Block;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.PlacementRule;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Makes legal moves out of any moves, such as an outdated plan or one made without regard to pins and closures, and
 * keeps their choices of places as far as it can. Blocks that the moves do not know are placed by a simple rule.
 */
public final class PlanRepair {
    private final Scenario scenario;
    private final Restrictions restrictions;
    private final ReferencePlan reference;
    private final Set<String> parked;
    private final List<PlaceChoice.Scope> scopes;
    private final Map<String, Block> blocks;
    private final Map<Integer, List<Block>> arriving;
    /** Arrivals that are kept outside until a period, because a pin or closure then takes the room they would fill. */
    private final Map<String, Integer> heldBack = new HashMap<>();

    private PlanRepair(Scenario scenario, List<Move> moves, Set<String> parked) {
        this.scenario = scenario;
        this.restrictions = new Restrictions(scenario, moves);
        this.reference = new ReferencePlan(scenario.site(), moves);
        this.parked = parked;
        // In a plain yard a block in the way always has its own cell to go back to.
        this.scopes = scenario.format() == 1 ? List.of(PlaceChoice.Scope.WIDE) : List.of(PlaceChoice.Scope.values());
        this.blocks = scenario.blocksById();
        this.arriving = scenario.blocks().stream().collect(Collectors.groupingBy(Block::arrive));
    }

    /**
     * Returns moves that the referee passes. Periods whose moves are still good come back unchanged.
     *
     * @throws Refusal with the reason, if the pins or closures cannot be met
     */
    public static List<Move> fit(Scenario scenario, List<Move> moves) {
        return fit(scenario, moves, Set.of());
    }

    /** As {@link #fit(Scenario, List)}, where some arrivals of period 1 stand on the road and cannot be left waiting. */
    public static List<Move> fit(Scenario scenario, List<Move> moves, Set<String> parked) {
        if (!parked.isEmpty() && scenario.dayOff(1)) {
            throw new Refusal("fitting.dayOff", parked, scenario.day(1));
        }
        PlanRepair repair = new PlanRepair(PlanningScenario.of(scenario), moves, parked);
        List<Move> fitted = new ArrayList<>();
        while (!repair.attempt(fitted)) {
            fitted.clear();
        }
        return fitted;
    }

    /** Goes through the periods, unless it finds that an earlier arrival should have been held back. */
    private boolean attempt(List<Move> moves) {
        YardState state = YardState.atStart(scenario);
        DayRouter router = new DayRouter(scenario, state);
        Set<Block> outside = new LinkedHashSet<>();
        int horizon = scenario.horizon();
        for (int period = 1; period <= horizon; period++) {
            outside.addAll(arriving.getOrDefault(period, List.of()));
            if (!scenario.dayOff(period) && !work(period, state, router, outside, moves)) {
                return false;
            }
        }
        return true;
    }

    private boolean work(int period, YardState state, DayRouter router, Set<Block> outside, List<Move> moves) {
        outside.removeIf(block -> block.depart() <= period || state.cellOf(block.id()) != null);
        List<Block> staying = new ArrayList<>();
        Map<String, Place> due = new HashMap<>();
        state.places().forEach((id, place) -> {
            Block block = Objects.requireNonNull(blocks.get(id));
            boolean mustMove = block.depart() == period
                    || restrictions.closed(place, period)
                    || (block.pin() == null
                            ? !restrictions.allows(block, place, period)
                            : !place.equals(restrictions.pin(block)));
            if (mustMove && !restrictions.reachable(place, period)) {
                throw new Refusal("fitting.shutIn", id, scenario.site().lot(place.cell()), scenario.day(period));
            }
            if (block.depart() == period) {
                due.put(id, place);
            } else {
                staying.add(block);
            }
        });
        List<Block> waiting = new ArrayList<>();
        for (Block block : outside) {
            if (parked.contains(block.id())) {
                staying.add(block);
            } else if (heldBack.getOrDefault(block.id(), 0) <= period) {
                waiting.add(block);
            }
        }
        state.close(scenario.closedIn(period));
        List<Place> duePlaces =
                due.values().stream().sorted(Comparator.comparing(Place::cell)).toList();
        for (PlaceChoice.Scope scope : scopes) {
            PlaceChoice choice = new PlaceChoice(restrictions, reference, state, period, scope);
            List<Block> unplaced = choice.choose(staying, waiting, duePlaces);
            Optional<List<Move>> day = unplaced.isEmpty()
                    ? carryOut(period, state, router, due.keySet(), choice.wished())
                    : Optional.empty();
            if (day.isPresent()) {
                moves.addAll(day.get());
                return true;
            }
            if (!unplaced.isEmpty() && scope == scopes.get(scopes.size() - 1)) {
                holdBack(unplaced, period, state, choice.wished(), moves);
                return false;
            }
        }
        throw new Refusal("fitting.cutOff", scenario.day(period));
    }

    private Optional<List<Move>> carryOut(
            int period, YardState state, DayRouter router, Set<String> due, Map<String, Place> wished) {

        List<Move> planned = reference.movesIn(period);
        if (!planned.isEmpty() && planned.stream().allMatch(this::permitted) && leadsTo(planned, state, due, wished)) {
            planned.forEach(state::apply);
            return Optional.of(planned);
        }
        return router.route(period, due, wished);
    }

    private boolean permitted(Move move) {
        Block block = blocks.get(move.block());
        return block != null && (move.target() == null || PlacementRule.permit(block, scenario.site(), move.target()));
    }

    private static boolean leadsTo(List<Move> planned, YardState start, Set<String> due, Map<String, Place> wished) {
        YardState trial = start.copy();
        boolean storing = false;
        for (Move move : planned) {
            storing |= move.kind() == Move.Kind.STORE;
            if ((move.kind() == Move.Kind.RETRIEVE && (storing || !due.contains(move.block())))
                    || (move.kind() == Move.Kind.STORE && start.cellOf(move.block()) != null)) {
                return false;
            }
            if (!trial.tryTo(move)) {
                return false;
            }
        }
        Map<String, Place> layout = new HashMap<>(start.places());
        layout.keySet().removeAll(due);
        layout.putAll(wished);
        return trial.parked().isEmpty() && trial.places().equals(layout);
    }

    /** The latest arrivals wait the least for being held back. Pinned ones are the last resort. */
    private void holdBack(
            List<Block> unplaced, int period, YardState state, Map<String, Place> wished, List<Move> moves) {
        Block first = unplaced.get(0);
        if (first.pin() != null) {
            throw new Refusal("fitting.pinCutOff", first.id(), scenario.site().lot(first.pin()), scenario.day(period));
        }
        List<String> entered = new ArrayList<>();
        moves.stream().filter(move -> move.kind() == Move.Kind.STORE).forEach(move -> entered.add(move.block()));
        wished.keySet().stream().filter(id -> state.cellOf(id) == null).forEach(entered::add);
        Collections.reverse(entered);
        List<Block> latest = entered.stream()
                .filter(id -> !parked.contains(id))
                .map(id -> Objects.requireNonNull(blocks.get(id)))
                .filter(block -> block.depart() > period)
                .filter(block -> takesRoom(block, period, state))
                .sorted(Comparator.comparing(block -> block.pin() != null))
                .limit(unplaced.size())
                .toList();
        Refusal.unless(!latest.isEmpty(), "fitting.noRoom", first.id(), scenario.day(period));
        latest.forEach(block -> heldBack.put(block.id(), period + (state.cellOf(block.id()) == null ? 1 : 0)));
    }

    private boolean takesRoom(Block block, int period, YardState state) {
        Place place = state.placeOf(block.id());
        return place == null || restrictions.reachable(place, period);
    }
}
