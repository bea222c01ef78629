package blockyard.scheduling.repair;

import blockyard.scheduling.DayRouter;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Move;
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
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Makes legal moves out of any moves, such as an outdated plan or one made without regard to pins and closures, and
 * keeps their cell choices as far as it can. Blocks that the moves do not know are placed by a simple rule.
 */
public final class PlanRepair {
    private final Scenario scenario;
    private final Restrictions restrictions;
    private final ReferencePlan guide;
    private final Set<String> parked;
    private final Map<String, Block> blocks;
    private final Map<Integer, List<Block>> arriving;
    /** Arrivals that are kept outside until a period, because a pin or closure then takes the room they would fill. */
    private final Map<String, Integer> heldBack = new HashMap<>();

    private PlanRepair(Scenario scenario, List<Move> moves, Set<String> parked) {
        this.scenario = scenario;
        this.restrictions = new Restrictions(scenario);
        this.guide = new ReferencePlan(scenario.yard(), moves);
        this.parked = parked;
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
        PlanRepair fitting = new PlanRepair(scenario, moves, parked);
        List<Move> fitted = new ArrayList<>();
        while (!fitting.attempt(fitted)) {
            fitted.clear();
        }
        return fitted;
    }

    /** Goes through the periods, unless it finds that an earlier arrival should have been held back. */
    private boolean attempt(List<Move> moves) {
        YardState state = YardState.atStart(scenario);
        DayRouter router = new DayRouter(state);
        Set<Block> outside = new LinkedHashSet<>();
        int horizon = scenario.horizon();
        for (int period = 1; period <= horizon; period++) {
            outside.addAll(arriving.getOrDefault(period, List.of()));
            if (!work(period, state, router, outside, moves)) {
                return false;
            }
        }
        return true;
    }

    private boolean work(int period, YardState state, DayRouter router, Set<Block> outside, List<Move> moves) {
        outside.removeIf(block -> block.depart() <= period || state.cellOf(block.id()) != null);
        List<Block> staying = new ArrayList<>();
        Map<String, Cell> due = new HashMap<>();
        state.cells().forEach((id, cell) -> {
            Block block = Objects.requireNonNull(blocks.get(id));
            boolean mustMove = block.depart() == period
                    || restrictions.closed(cell, period)
                    || (block.pin() == null ? !restrictions.allows(block, cell, period) : !cell.equals(block.pin()));
            if (mustMove && !restrictions.reachable(cell, period)) {
                throw new Refusal("fitting.shutIn", id, cell, scenario.day(period));
            }
            if (block.depart() == period) {
                due.put(id, cell);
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
        PlaceChoice allotment = new PlaceChoice(restrictions, guide, state, period);
        List<Block> homeless =
                allotment.allot(staying, waiting, due.values().stream().sorted().toList());
        if (!homeless.isEmpty()) {
            holdBack(homeless, period, state, allotment.wished(), moves);
            return false;
        }
        moves.addAll(carryOut(period, state, router, due.keySet(), allotment.wished()));
        return true;
    }

    private List<Move> carryOut(
            int period, YardState state, DayRouter router, Set<String> due, Map<String, Cell> wished) {
        state.closeAsIn(restrictions.yardIn(period));
        List<Move> planned = guide.movesIn(period);
        if (!planned.isEmpty() && leadsTo(planned, state, due, wished)) {
            planned.forEach(state::apply);
            return planned;
        }
        return router.route(period, due, wished);
    }

    private static boolean leadsTo(List<Move> planned, YardState start, Set<String> due, Map<String, Cell> wished) {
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
        Map<String, Cell> layout = new HashMap<>(start.cells());
        layout.keySet().removeAll(due);
        layout.putAll(wished);
        return trial.parked().isEmpty() && trial.cells().equals(layout);
    }

    /** The latest arrivals wait the least for being held back. Pinned ones are the last resort. */
    private void holdBack(
            List<Block> homeless, int period, YardState state, Map<String, Cell> wished, List<Move> moves) {
        Block first = homeless.get(0);
        if (first.pin() != null) {
            throw new Refusal("fitting.pinCutOff", first.id(), first.pin(), scenario.day(period));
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
                .limit(homeless.size())
                .toList();
        Refusal.unless(!latest.isEmpty(), "fitting.noRoom", first.id(), scenario.day(period));
        latest.forEach(block -> heldBack.put(block.id(), period + (state.cellOf(block.id()) == null ? 1 : 0)));
    }

    private boolean takesRoom(Block block, int period, YardState state) {
        Cell cell = state.cellOf(block.id());
        return cell == null || restrictions.reachable(cell, period);
    }
}
