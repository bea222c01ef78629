package blockyard.yard;

import static blockyard.yard.IllegalPlan.require;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Replays moves against the yard rules and scores them. No plan is stored or shown unless it has passed here. */
public final class Referee {
    private final Scenario scenario;
    private final List<Move> moves;
    private final Map<String, Block> blocks;
    private final Map<Integer, List<Block>> leaving;
    private final int[] load;
    private final YardState state;
    private final Set<String> entered;
    private final Set<Block> offTheirPins = new HashSet<>();
    private int next;

    private Referee(Scenario scenario, YardState start, List<Move> moves) {
        this.scenario = scenario;
        this.moves = List.copyOf(moves);
        this.blocks = scenario.blocksById();
        this.leaving = scenario.blocks().stream().collect(Collectors.groupingBy(Block::depart));
        this.load = scenario.load();
        this.state = start;
        this.entered = new HashSet<>(state.cells().keySet());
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

    public static Score score(Scenario scenario, List<Move> moves) {
        return Score.sum(scoreByPeriod(scenario, moves));
    }

    /** The score of each period, from period 1 at index 0 up to the horizon. */
    public static List<Score> scoreByPeriod(Scenario scenario, List<Move> moves) {
        return new Referee(scenario, YardState.atStart(scenario), moves).replay();
    }

    /** The score of moves that begin from any state in period 1, such as one in mid-day with blocks on the road. */
    public static Score scoreFrom(Scenario scenario, YardState start, List<Move> moves) {
        YardState state = start.copy();
        state.closeAsIn(scenario.yard());
        return Score.sum(new Referee(scenario, state, moves).replay());
    }

    private List<Score> replay() {
        requirePeriodOrder();
        List<Score> scores = new ArrayList<>();
        for (int period = 1; period < load.length; period++) {
            scores.add(work(period).plus(close(period)));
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
        if (!scenario.closures().isEmpty()) {
            state.closeAsIn(scenario.yardIn(period));
        }
        Score score = Score.ZERO;
        boolean storing = false;
        for (; next < moves.size() && moves.get(next).period() == period; next++) {
            Move move = moves.get(next);
            try {
                require(!storing || move.kind() != Move.Kind.RETRIEVE, "yard.illegal.retrieveAfterStore");
                carryOut(move);
            } catch (IllegalPlan fault) {
                throw new IllegalPlan(
                        "yard.illegal.move",
                        next + 1,
                        Message.of("yard.kind." + move.kind().key()),
                        move.block(),
                        scenario.day(period),
                        fault.reason());
            }
            storing |= move.kind() == Move.Kind.STORE;
            score = score.plus(Score.of(move, scenario.yard()));
        }
        return score;
    }

    private void carryOut(Move move) {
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
        state.apply(move);
        watchPin(block);
    }

    private void watchPin(Block block) {
        if (block.pin() != null) {
            Cell cell = state.cellOf(block.id());
            if (cell == null || cell.equals(block.pin())) {
                offTheirPins.remove(block);
            } else {
                offTheirPins.add(block);
            }
        }
    }

    /** Checks the yard as it is left for the night, and counts who waits outside. */
    private Score close(int period) {
        Message day = scenario.day(period);
        require(state.parked().isEmpty(), "yard.illegal.leftParked", day, state.parked());
        for (Block block : leaving.getOrDefault(period, List.of())) {
            require(state.cellOf(block.id()) == null, "yard.illegal.notRetrieved", day, block.id());
        }
        for (Closure closure : scenario.closures()) {
            require(
                    !closure.covers(period) || state.blockAt(closure.cell()) == null,
                    "yard.illegal.closedCellHeld",
                    day,
                    closure.cell());
        }
        require(
                offTheirPins.isEmpty(),
                "yard.illegal.offPin",
                day,
                offTheirPins.stream().map(Block::id).sorted().toList());
        return new Score(load[period] - state.cells().size(), 0, 0, 0);
    }
}
