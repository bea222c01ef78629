package blockyard.yard;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the cheapest way through one yard, by Dijkstra's method. It bends only if the yard allows turns. */
public final class WayFinder {
    public static final int IMPASSABLE = Integer.MAX_VALUE;

    private static final Side[] SIDES = Side.values();

    /** The end of a chain of steps. Chains compare by cost, then by length, then by turns. */
    private record Chain(
            Place place,
            long cost,
            int length,
            int turns,
            Side heading,
            @Nullable Chain before) implements Comparable<Chain> {
        @Override
        public int compareTo(Chain other) {
            return cost != other.cost
                    ? Long.compare(cost, other.cost)
                    : length != other.length ? length - other.length : turns - other.turns;
        }

        List<Side> steps() {
            List<Side> steps = new ArrayList<>();
            for (Chain link = this; link.before != null; link = link.before) {
                steps.add(link.heading);
            }
            Collections.reverse(steps);
            return steps;
        }
    }

    private final Yard yard;
    private final ToIntFunction<Cell> costOf;

    /** Passing a cell costs 0 if it is free, more if its block would have to be lifted, or {@link #IMPASSABLE}. */
    public WayFinder(Yard yard, ToIntFunction<Cell> costOf) {
        this.yard = yard;
        this.costOf = costOf;
    }

    /** The nearest of the cheapest straight runs, unless a bent way costs less. */
    public Optional<Way> toRoad(Place from) {
        Way best = null;
        long least = IMPASSABLE;
        for (Side side : yard.open()) {
            long cost = yard.reaches(side, from) ? cost(yard.line(from, side)) : IMPASSABLE;
            if (cost < least || (cost == least && best != null && nearer(from, side, best.side()))) {
                best = Way.straight(side);
                least = cost;
            }
        }
        Optional<Way> straight = Optional.ofNullable(best);
        return cheapest(from, place -> exitAt(place).isPresent(), least)
                .map(this::endingInARun)
                .or(() -> straight);
    }

    /** The steps from one place to another of the same span, without leaving the yard. */
    public Optional<List<Side>> between(Place from, Place to) {
        return cheapest(from, to::equals, IMPASSABLE).map(Chain::steps);
    }

    /** For a yard that allows turns: the places of a span with a way of no cost to the road, by the {@link Yard#index} of their cells. */
    public BitSet connected(Span span) {
        BitSet found = new BitSet();
        Queue<Place> open = new ArrayDeque<>();
        for (Side side : yard.open()) {
            IntStream.rangeClosed(1, yard.lanes(side))
                    .mapToObj(lane -> yard.place(side, lane, span.length(side), span))
                    .filter(place -> yard.contains(place) && yard.atGate(side, place))
                    .forEach(open::add);
        }
        for (Place place = open.poll(); place != null; place = open.poll()) {
            if (yard.contains(place) && !found.get(yard.index(place.cell())) && cost(place.cells()) == 0) {
                found.set(yard.index(place.cell()));
                for (Side side : SIDES) {
                    open.add(place.towards(side));
                }
            }
        }
        return found;
    }

    /** What it costs to pass these cells. It is at least {@link #IMPASSABLE} if one of them is. */
    private long cost(List<Cell> cells) {
        long cost = 0;
        for (int index = 0; index < cells.size() && cost < IMPASSABLE; index++) {
            cost += costOf.applyAsInt(cells.get(index));
        }
        return cost;
    }

    private boolean nearer(Place from, Side side, Side other) {
        return yard.depth(from, side) < yard.depth(from, other);
    }

    private Optional<Chain> cheapest(Place from, Predicate<Place> goal, long below) {
        if (!yard.turns() || below == 0) {
            return Optional.empty();
        }
        BitSet settled = new BitSet();
        Queue<Chain> open = new PriorityQueue<>();
        open.add(new Chain(from, 0, 0, 0, Side.N, null));
        for (Chain chain = open.poll(); chain != null; chain = open.poll()) {
            if (goal.test(chain.place)) {
                return Optional.of(chain);
            }
            if (!settled.get(yard.index(chain.place.cell()))) {
                settled.set(yard.index(chain.place.cell()));
                extend(chain, settled, below, open);
            }
        }
        return Optional.empty();
    }

    private void extend(Chain chain, BitSet settled, long below, Queue<Chain> open) {
        for (Side side : SIDES) {
            Place next = chain.place.towards(side);
            if (yard.contains(next) && !settled.get(yard.index(next.cell()))) {
                long cost = chain.cost + cost(next.cells());
                int turns = chain.turns + (side == chain.heading || chain.before == null ? 0 : 1);
                if (cost < below) {
                    open.add(new Chain(next, cost, chain.length + 1, turns, side, chain));
                }
            }
        }
    }

    private Optional<Side> exitAt(Place place) {
        for (Side side : yard.open()) {
            if (yard.atGate(side, place)) {
                return Optional.of(side);
            }
        }
        return Optional.empty();
    }

    /** The last steps become part of the run, as far as the side's reach allows. */
    private Way endingInARun(Chain whole) {
        Side exit = exitAt(whole.place).orElseThrow();
        Chain chain = whole;
        while (chain.before != null && chain.heading == exit && yard.reaches(exit, chain.before.place)) {
            chain = chain.before;
        }
        return new Way(chain.steps(), exit);
    }
}
