package blockyard.scheduling.paper;

import static java.util.Objects.requireNonNull;

import blockyard.scheduling.paper.WayOut.Exit;
import blockyard.yard.Block;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.PlacementRule;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Span;
import blockyard.yard.Trips;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** One run of the method. Each period: take the due blocks out, then put the arrivals in, longest stay first. */
final class Heuristic {
    /**
     * The moves of whole periods.
     *
     * @param complete false if they end before a period in which a block in the way had nowhere to go
     */
    record Result(List<Move> moves, boolean complete) {}

    private final Scenario scenario;
    private final PlaceRule rule;
    private final YardState state;
    private final Map<String, Block> blocks;
    private final Map<Integer, List<Block>> arriving;
    private final Map<Integer, List<Block>> leaving;

    private final Arrivals outside;
    private final List<Move> moves = new ArrayList<>();
    private int period;

    private Heuristic(Scenario scenario) {
        this.scenario = scenario;
        state = YardState.atStart(scenario);
        blocks = scenario.blocksById();
        rule = new PlaceRule(state, id -> block(id).depart());
        outside = new Arrivals(scenario.site());
        arriving = scenario.blocks().stream().collect(Collectors.groupingBy(Block::arrive));
        leaving = scenario.blocks().stream().collect(Collectors.groupingBy(Block::depart));
    }

    /** Legal moves for the scenario without its pins and closures, of which the method knows nothing. */
    static Result run(Scenario scenario, BooleanSupplier abandon) {
        return new Heuristic(scenario).runUntil(scenario.horizon(), abandon);
    }

    private Result runUntil(int horizon, BooleanSupplier abandon) {
        for (period = 1; period <= horizon; period++) {
            if (abandon.getAsBoolean()) {
                throw new CancellationException();
            }
            if (scenario.dayOff(period)) {
                continue;
            }
            int before = moves.size();
            if (!takeDueBlocksOut()) {
                return new Result(moves.subList(0, before), false);
            }
            arriving.getOrDefault(period, List.of()).forEach(outside::add);
            outside.offer(period, block -> placeByRule(block, KeptClear.NOTHING).isPresent());
        }
        return new Result(moves, true);
    }

    private boolean takeDueBlocksOut() {
        DueBlocks due = new DueBlocks(
                state,
                leaving.getOrDefault(period, List.of()).stream()
                        .map(Block::id)
                        .filter(id -> state.placeOf(id) != null)
                        .toList());
        while (due.remain()) {
            Optional<WayOut> way = due.cheapest();
            if (way.isEmpty()) {
                return false;
            }
            List<Exit> parked = clear(way.get(), due);
            retrieve(way.get().exit(), due);
            if (!parked.isEmpty() && !bringBack(parked, due)) {
                return false;
            }
        }
        return true;
    }

    /** Gives each block in the way a new place, outermost first, and returns those that had to be parked instead. */
    private List<Exit> clear(WayOut way, DueBlocks due) {
        if (way.inTheWay().isEmpty()) {
            return List.of();
        }
        List<Exit> parked = new ArrayList<>();
        KeptClear keptClear = way.lines(yard(way.exit()));
        for (Exit other : way.inTheWay()) {
            due.changed(other.place());
            if (due.include(other.block())) {
                retrieve(other, due);
                continue;
            }
            Optional<Place> target = placeByRule(block(other.block()), keptClear);
            target.ifPresent(due::changed);
            if (target.isEmpty()) {
                takeOut(Move.Kind.PARK, other);
                parked.add(other);
                keptClear = keptClear.and(other.place());
            }
        }
        return parked;
    }

    /** Each goes where the rule says, while enough stays clear for those still parked to be sure of a place. */
    private boolean bringBack(List<Exit> parked, DueBlocks due) {
        if (interchangeable(parked)) {
            bringBackLongestStayFirst(parked, due);
            return true;
        }
        return bringBackInnermostFirst(parked, due);
    }

    /** Whether they came from single cells of one lane, and each may stand on any of those. */
    private boolean interchangeable(List<Exit> parked) {
        Side side = parked.get(0).side();
        int lane = parked.get(0).place().firstLane(side);
        return parked.stream()
                .allMatch(exit -> exit.side() == side
                        && exit.place().firstLane(side) == lane
                        && exit.place().span().equals(Span.ONE)
                        && mayReturn(exit));
    }

    private void bringBackLongestStayFirst(List<Exit> parked, DueBlocks due) {
        parked.sort(Comparator.comparing(exit -> block(exit.block()), Arrivals.LONGEST_STAY_FIRST));
        int stillParked = parked.size();
        for (Exit exit : parked) {
            stillParked--;
            KeptClear mouth = KeptClear.NOTHING.andOutermost(yard(exit), exit.place(), exit.side(), stillParked);
            due.changed(placeByRule(block(exit.block()), mouth)
                    .orElseGet(() -> placeAt(exit.block(), lastEmptyCellOfLane(exit))));
        }
    }

    private boolean bringBackInnermostFirst(List<Exit> parked, DueBlocks due) {
        for (int last = parked.size() - 1; last >= 0; last--) {
            KeptClear waysBack = KeptClear.NOTHING;
            for (Exit other : parked.subList(0, last)) {
                waysBack = waysBack.and(other.place()).andLine(yard(other), other.place(), other.side());
            }
            Exit exit = parked.get(last);
            Optional<Place> target = placeByRule(block(exit.block()), waysBack);
            if (target.isEmpty() && !mayReturn(exit)) {
                return false;
            }
            due.changed(target.orElseGet(() -> placeAt(exit.block(), exit.place())));
        }
        return true;
    }

    private boolean mayReturn(Exit parked) {
        return PlacementRule.permit(block(parked.block()), state.site(), parked.place());
    }

    private Place lastEmptyCellOfLane(Exit exit) {
        Yard yard = yard(exit);
        int lane = exit.place().firstLane(exit.side());
        return Place.of(yard.cell(exit.side(), lane, state.clearance().freeDepth(yard, exit.side(), lane)));
    }

    private Optional<Place> placeByRule(Block block, KeptClear keptClear) {
        Optional<Move> move = rule.move(period, block, keptClear);
        move.ifPresent(this::make);
        return move.map(Move::target);
    }

    private Place placeAt(String block, Place target) {
        make(Trips.to(state, period, block, target).orElseThrow());
        return target;
    }

    private void retrieve(Exit exit, DueBlocks due) {
        takeOut(Move.Kind.RETRIEVE, exit);
        due.left(exit.block());
    }

    private void takeOut(Move.Kind kind, Exit exit) {
        make(new Move(period, kind, exit.block(), exit.place(), exit.side(), null, null));
    }

    private void make(Move move) {
        state.follow(move);
        moves.add(move);
    }

    private Yard yard(Exit exit) {
        return state.site().yard(exit.place().yard());
    }

    private Block block(String id) {
        return requireNonNull(blocks.get(id));
    }
}
