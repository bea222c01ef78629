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
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The least waiting and lifts of a tiny scenario, by trying every legal move: straight moves, bent ways, parks and late
 * stores too, under its pins and closures. It asks {@link Trips} what is legal, and leaves nothing out.
 */
public final class Exhaustive {
    /** A block's place is the number of a usable cell, or one of these. */
    private static final int ROAD = 14;

    private static final int OUTSIDE = 15;

    /** The places have four bits for each block. */
    private record State(int period, boolean storing, long places) {
        int place(int block) {
            return (int) (places >>> (4 * block)) & 15;
        }

        State moving(int block, int to, boolean stores) {
            return new State(period, storing || stores, places ^ ((long) (place(block) ^ to) << (4 * block)));
        }
    }

    private record Node(State state, int waiting, int lifts) {}

    /** All that decides where a block can go. The taken cells are bits. */
    private record Situation(int period, int taken, int from) {}

    private final Scenario scenario;
    private final List<Block> blocks;
    private final List<Cell> usable;
    private final Map<Situation, int[]> targets = new HashMap<>();
    private final Set<State> settled = new HashSet<>();
    private final Queue<Node> open =
            new PriorityQueue<>(Comparator.comparingInt(Node::waiting).thenComparingInt(Node::lifts));

    private Exhaustive(Scenario scenario) {
        this.scenario = scenario;
        blocks = scenario.blocks();
        usable = scenario.yard().usableCells();
        if (usable.size() > ROAD || blocks.size() > 16) {
            throw new IllegalArgumentException("Too large to search exhaustively: " + scenario);
        }
    }

    /** The best score, with no travel counted. */
    public static Score best(Scenario scenario) {
        return bestIfAny(scenario).orElseThrow();
    }

    /** The same, unless the pins and closures leave no legal plan. */
    static Optional<Score> bestIfAny(Scenario scenario) {
        return new Exhaustive(scenario).search();
    }

    private Optional<Score> search() {
        State start = new State(1, false, 0);
        for (int block = 0; block < blocks.size(); block++) {
            Cell at = blocks.get(block).at();
            start = start.moving(block, at == null ? OUTSIDE : usable.indexOf(at), false);
        }
        int horizon = scenario.horizon();
        open.add(new Node(start, 0, 0));
        while (!open.isEmpty() && open.element().state().period() <= horizon) {
            Node node = open.remove();
            if (settled.add(node.state())) {
                int taken = taken(node.state());
                IntStream.range(0, blocks.size()).forEach(block -> move(node, taken, block));
                endPeriod(node);
            }
        }
        return Optional.ofNullable(open.peek()).map(node -> new Score(node.waiting(), node.lifts(), 0, 0));
    }

    private int taken(State state) {
        int taken = 0;
        for (int block = 0; block < blocks.size(); block++) {
            taken |= state.place(block) < ROAD ? 1 << state.place(block) : 0;
        }
        return taken;
    }

    private void move(Node node, int taken, int block) {
        State state = node.state();
        int from = state.place(block);
        boolean stores = from == OUTSIDE;
        if (stores && !blocks.get(block).needsCellAfter(state.period())) {
            return;
        }
        for (int to : targets.computeIfAbsent(new Situation(state.period(), taken, from), this::legalTargets)) {
            add(state.moving(block, to, stores), node.waiting(), node.lifts() + (stores ? 0 : 1));
            if (to == ROAD && blocks.get(block).depart() == state.period() && !state.storing()) {
                add(state.moving(block, OUTSIDE, false), node.waiting(), node.lifts());
            }
        }
    }

    private int[] legalTargets(Situation situation) {
        YardState yard = new YardState(scenario.site(), Map.of());
        IntStream.range(0, usable.size())
                .filter(cell -> (situation.taken() >> cell & 1) == 1)
                .forEach(cell -> yard.place("in " + cell, Place.of(usable.get(cell))));
        yard.close(scenario.closedIn(situation.period()));
        String id = "in " + situation.from();
        boolean parks = situation.from() < ROAD
                && Trips.out(yard, 1, Move.Kind.PARK, id).isPresent();
        IntStream cells = IntStream.range(0, usable.size())
                .filter(to -> Trips.to(yard, 1, id, Place.of(usable.get(to))).isPresent());
        return IntStream.concat(cells, parks ? IntStream.of(ROAD) : IntStream.empty())
                .toArray();
    }

    private void endPeriod(Node node) {
        State state = node.state();
        int waiting = node.waiting();
        for (int block = 0; block < blocks.size(); block++) {
            int place = state.place(block);
            if (place == OUTSIDE) {
                waiting += blocks.get(block).needsCellAfter(state.period()) ? 1 : 0;
            } else if (place == ROAD || !maySpendNight(blocks.get(block), usable.get(place), state.period())) {
                return;
            }
        }
        add(new State(state.period() + 1, false, state.places()), waiting, node.lifts());
    }

    private boolean maySpendNight(Block block, Cell cell, int period) {
        return block.needsCellAfter(period)
                && (block.pin() == null || block.pin().equals(cell))
                && !scenario.closedIn(period).contains(cell);
    }

    private void add(State state, int waiting, int lifts) {
        if (!settled.contains(state)) {
            open.add(new Node(state, waiting, lifts));
        }
    }
}
