package blockyard.scheduling.search.bound;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Trips;
import blockyard.yard.YardState;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/** The least waiting and lifts of a tiny scenario, by trying every legal move: slides, bent ways, parks and late stores too. */
public final class Exhaustive {
    private record State(int period, boolean storing, Map<String, Cell> cells, Set<String> parked) {}

    private record Node(State state, Score score) {}

    private final Scenario scenario;
    private final List<Cell> usable;
    private final Queue<Node> open = new PriorityQueue<>(Comparator.comparing(Node::score, Score.BEST_FIRST));

    private Exhaustive(Scenario scenario) {
        this.scenario = scenario;
        this.usable = scenario.yard().usableCells();
    }

    /** The best score, with no travel counted. */
    public static Score best(Scenario scenario) {
        return new Exhaustive(scenario).search();
    }

    private Score search() {
        Set<State> seen = new HashSet<>();
        int horizon = scenario.horizon();
        open.add(new Node(new State(1, false, YardState.atStart(scenario).cells(), Set.of()), Score.ZERO));
        while (open.element().state().period() <= horizon) {
            Node node = open.remove();
            if (seen.add(node.state())) {
                YardState yard = new YardState(scenario.site(), Map.of());
                node.state().cells().forEach((id, cell) -> yard.place(id, Place.of(cell)));
                scenario.blocks().forEach(block -> move(node, yard, block));
                endPeriod(node);
            }
        }
        return open.element().score();
    }

    private void move(Node node, YardState yard, Block block) {
        State state = node.state();
        String id = block.id();
        Cell from = yard.cellOf(id);
        boolean parked = state.parked().contains(id);
        if (from != null && Trips.out(yard, 1, Move.Kind.PARK, id).isPresent()) {
            add(node, id, null, true, 1, state.storing());
            if (block.depart() == state.period() && !state.storing()) {
                add(node, id, null, false, 0, false);
            }
        }
        for (Cell to : usable) {
            if (from != null && Trips.to(yard, 1, id, Place.of(to)).isPresent()) {
                add(node, id, to, false, 1, state.storing());
            } else if (from == null && Trips.to(yard, 1, id, Place.of(to)).isPresent()) {
                if (parked || block.needsCellAfter(state.period())) {
                    add(node, id, to, false, parked ? 1 : 0, state.storing() || !parked);
                }
            }
        }
    }

    private void add(Node node, String id, Cell to, boolean park, int lifts, boolean storing) {
        Map<String, Cell> cells = new HashMap<>(node.state().cells());
        Set<String> parked = new HashSet<>(node.state().parked());
        cells.compute(id, (block, from) -> to);
        parked.remove(id);
        if (park) {
            parked.add(id);
        }
        State next = new State(node.state().period(), storing, cells, parked);
        open.add(new Node(next, node.score().plus(new Score(0, lifts, 0, 0))));
    }

    private void endPeriod(Node node) {
        State state = node.state();
        List<String> inNeed = scenario.blocks().stream()
                .filter(block -> block.needsCellAfter(state.period()))
                .map(Block::id)
                .toList();
        if (state.parked().isEmpty() && inNeed.containsAll(state.cells().keySet())) {
            Score waiting = new Score(inNeed.size() - state.cells().size(), 0, 0, 0);
            open.add(new Node(
                    new State(state.period() + 1, false, state.cells(), Set.of()),
                    node.score().plus(waiting)));
        }
    }
}
