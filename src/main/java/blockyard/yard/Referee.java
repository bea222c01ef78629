package blockyard.yard;

import static blockyard.yard.IllegalPlan.require;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Replays moves against the yard rules and scores them. No plan is stored or shown unless it has passed here. */
public final class Referee {
    private final Scenario scenario;
    private final Site site;
    private final boolean timed;
    private final List<Move> moves;
    private final Map<String, Block> blocks;
    private final Map<Integer, List<Block>> leaving;
    private final int[] load;
    private final YardState state;
    private final Set<String> entered;
    private final Set<String> offTheirPins = new TreeSet<>();

    /** The moves so far, with what a file may leave out filled in. */
    private final List<Move> made = new ArrayList<>();

    private int next;

    private Referee(Scenario given, YardState start, List<Move> moves) {
        this.scenario = given.asWorked();
        this.site = scenario.site();
        this.timed = scenario.format() > 1;
        this.moves = List.copyOf(moves);
        this.blocks = scenario.blocksById();
        this.leaving = scenario.blocks().stream().collect(Collectors.groupingBy(Block::depart));
        this.load = scenario.load();
        this.state = start;
        this.entered = new HashSet<>(state.places().keySet());
        entered.addAll(state.parked());
        scenario.blocks().forEach(this::watchPin);
    }

    /**
     * Makes a plan of legal moves.
     *
     * @throws IllegalPlan at the first fault
     */
    public static Plan pass(Scenario scenario, String planner, List<Move> moves) {
        return new Plan(planner, moves, score(scenario, moves), null, List.of());
    }

    /**
     * Gives a plan its roster. The moves may differ from the plan's in their days and order; its bounds still hold.
     *
     * @throws IllegalPlan at the first fault
     */
    public static Plan pass(Scenario scenario, Plan plan, List<Move> moves, List<Slot> roster) {
        return new Plan(
                plan.planner(),
                moves,
                score(scenario, moves, roster),
                plan.bound(),
                plan.minutesBound(),
                plan.windows(),
                roster);
    }

    /** With a fleet, each move must have a slot. Without one, the roster is passed over. */
    public static Score score(Scenario scenario, List<Move> moves, List<Slot> roster) {
        Referee referee = new Referee(scenario, YardState.atStart(scenario), moves);
        Score score = referee.total();
        return scenario.site().fleet().isEmpty() ? score : score.with(referee.cost(roster));
    }

    /** The score of moves that have no roster yet. */
    public static Score score(Scenario scenario, List<Move> moves) {
        return scoreFrom(scenario, YardState.atStart(scenario), moves);
    }

    /** The score of moves that begin from any state in period 1, such as one in mid-day with blocks on the road. */
    public static Score scoreFrom(Scenario scenario, YardState start, List<Move> moves) {
        return new Referee(scenario, start.copy(), moves).total();
    }

    /** The score of each period, from period 1 at index 0 up to the horizon. */
    public static List<Score> scoreByPeriod(Scenario scenario, List<Move> moves) {
        return new Referee(scenario, YardState.atStart(scenario), moves).replay();
    }

    private Score total() {
        return Score.sum(replay()).plus(score(0, 0, 0, 0)).timedAt(site.pace());
    }

    private Score.FleetCost cost(List<Slot> roster) {
        if (roster.size() < made.size()) {
            throw faultOf(roster.size(), Message.of("fleet.illegal.noSlot"));
        }
        Score.FleetCost cost = Score.FleetCost.ZERO;
        int first = 0;
        for (List<Move> day : Move.byPeriod(made).values()) {
            DayRoster ofDay = new DayRoster(
                    site,
                    scenario.date(day.get(0).period()),
                    Task.of(site, blocks, day),
                    roster.subList(first, first + day.size()));
            Optional<DayRoster.Fault> fault = ofDay.fault();
            if (fault.isPresent()) {
                throw faultOf(first + fault.get().task(), fault.get().reason());
            }
            cost = cost.plus(ofDay.cost());
            first += day.size();
        }
        return cost;
    }

    private IllegalPlan faultOf(int index, Message reason) {
        Move move = moves.get(index);
        return new IllegalPlan(
                "yard.illegal.move",
                index + 1,
                Message.of("yard.kind." + move.kind().key()),
                move.block(),
                scenario.day(move.period()),
                reason);
    }

    private List<Score> replay() {
        requirePeriodOrder();
        List<Score> scores = new ArrayList<>();
        for (int period = 1; period < load.length; period++) {
            scores.add(work(period).plus(close(period)).timedAt(site.pace()));
        }
        return scores;
    }

    private void requirePeriodOrder() {
        int latest = 1;
        for (int index = 0; index < moves.size(); index++) {
            int period = moves.get(index).period();
            require(period >= 1 && period < load.length, "yard.illegal.horizon", index + 1, period);
            require(period >= latest, "yard.illegal.order", index + 1);
            latest = period;
        }
    }

    private Score work(int period) {
        state.close(scenario.closedIn(period));
        Score score = score(0, 0, 0, 0);
        boolean working = !scenario.dayOff(period);
        boolean storing = false;
        for (; next < moves.size() && moves.get(next).period() == period; next++) {
            Move move = moves.get(next);
            try {
                require(working, "yard.illegal.dayOff");
                require(!storing || move.kind() != Move.Kind.RETRIEVE, "yard.illegal.retrieveAfterStore");
                made.add(move.asMeantIn(state));
                score = score.plus(carryOut(made.get(next)));
            } catch (IllegalPlan fault) {
                throw faultOf(next, fault.reason());
            }
            storing |= move.kind() == Move.Kind.STORE;
        }
        return score;
    }

    private Score carryOut(Move move) {
        Block block = blocks.get(move.block());
        if (block == null) {
            throw new IllegalPlan("yard.illegal.unknownBlock");
        }
        if (move.kind() == Move.Kind.STORE) {
            require(entered.add(block.id()), "yard.illegal.storedBefore");
            require(block.needsCellAfter(move.period()), "yard.illegal.outsideStay");
        } else if (move.kind() == Move.Kind.RETRIEVE) {
            require(block.depart() == move.period(), "yard.illegal.notDue");
        }
        require(site.fleet().carries(block), "fleet.illegal.tooHeavyForAll");
        if (move.target() != null) {
            requirePermitted(block, move.target());
        }
        String parkedAt = state.parkedAt(block.id());
        state.apply(move);
        watchPin(block);
        return score(
                move.kind().extraLift() ? 1 : 0,
                move.kind().displaces() ? 1 : 0,
                move.travel(site),
                timed ? move.metres(site, block, parkedAt) : 0);
    }

    private void requirePermitted(Block block, Place target) {
        Yard yard =
                site.find(target.yard()).orElseThrow(() -> new IllegalPlan("yard.illegal.noSuchYard", target.cell()));
        PlacementRule.broken(block, yard).ifPresent(rule -> {
            throw new IllegalPlan("yard.illegal.notPermitted", site.lot(target.cell()), rule.reason());
        });
        List<Span> spans = yard.spans(block);
        require(spans.contains(target.span()), "yard.illegal.span", target.span(), spans);
    }

    private Score score(int lifts, int displaced, int travel, int metres) {
        return new Score(0, lifts, displaced, travel, timed ? new Score.Haul(metres, 0) : null);
    }

    private void watchPin(Block block) {
        if (block.pin() != null) {
            Cell cell = state.cellOf(block.id());
            if (cell == null || cell.equals(block.pin())) {
                offTheirPins.remove(block.id());
            } else {
                offTheirPins.add(block.id());
            }
        }
    }

    /** Checks the site as it is left for the night, and counts who waits outside. */
    private Score close(int period) {
        Message day = scenario.day(period);
        require(state.parked().isEmpty(), "yard.illegal.leftParked", day, state.parked());
        for (Block block : leaving.getOrDefault(period, List.of())) {
            require(state.placeOf(block.id()) == null, "yard.illegal.notRetrieved", day, block.id());
        }
        state.closures().stream()
                .filter(cell -> state.blockAt(cell) != null)
                .min(Cell::compareTo)
                .ifPresent(cell -> {
                    throw new IllegalPlan("yard.illegal.closedCellHeld", day, site.lot(cell));
                });
        require(offTheirPins.isEmpty(), "yard.illegal.offPin", day, offTheirPins);
        return new Score(load[period] - state.places().size(), 0, 0, 0);
    }
}
