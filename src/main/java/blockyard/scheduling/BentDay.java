package blockyard.scheduling;

import static java.util.Objects.requireNonNull;

import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Trips;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts one day's moves in order where ways may bend. It first settles which of the blocks that stay must be lifted. From
 * then on a block is set down only if all the remaining work can still be done, so the day never gets stuck.
 */
final class BentDay {
    private final YardState state;
    private final int period;
    private final Map<String, Place> tonight;
    private final Predicate<String> mayGoBack;

    /** The blocks that have yet to be taken from their places, and those that have yet to be set down. */
    private Set<String> toLift = new TreeSet<>();

    private Set<String> toSetDown = new TreeSet<>();
    private final List<Move> moves = new ArrayList<>();

    /**
     * @param tonight the place of every block at the end of the day
     * @param mayGoBack whether a block may be set down again where it stands
     */
    BentDay(YardState morning, int period, Map<String, Place> tonight, Predicate<String> mayGoBack) {
        this.state = morning.copy();
        this.period = period;
        this.tonight = tonight;
        this.mayGoBack = mayGoBack;
        state.places().forEach((block, place) -> {
            if (!place.equals(tonight.get(block))) {
                toLift.add(block);
            }
        });
        tonight.forEach((block, place) -> {
            if (!place.equals(state.placeOf(block))) {
                toSetDown.add(block);
            }
        });
    }

    /** Roughly the cells that it will look at: each relocation is checked against all the other work. */
    long effort() {
        long relocations = toLift.stream().filter(toSetDown::contains).count();
        long cells = state.site().yards().stream()
                .filter(Yard::turns)
                .mapToInt(Yard::cellCount)
                .max()
                .orElse(0);
        return (1 + relocations) * (toLift.size() + toSetDown.size()) * cells;
    }

    /** Empty if some of the work is cut off. */
    Optional<List<Move>> moves() {
        Optional<Set<String>> obstacles = relocateBehindObstacles(obstacles());
        if (obstacles.isEmpty()) {
            return Optional.empty();
        }
        toLift = nearestFirst(state.places(), toLift, obstacles.get());
        toSetDown = nearestFirst(tonight, toSetDown, obstacles.get());
        for (retrieve(); !toLift.isEmpty(); retrieve()) {
            List<String> order = orderOfSettingDown();
            if (!setDownAny(order, toLift::contains) && !setDownAny(order, behindRelocations()::contains)) {
                make(park(order));
            }
        }
        orderOfSettingDown().forEach(block -> make(trip(block).orElseThrow()));
        return Optional.of(moves);
    }

    /** The blocks that stay and must be lifted all the same, unless lifting does not help. */
    private Optional<Set<String>> obstacles() {
        Peeling morning = new Peeling(state.clearance(), state.places(), toLift);
        Peeling evening = new Peeling(state.clearance(), tonight, toSetDown);
        Set<String> obstacles = new TreeSet<>();
        while (!morning.complete() || !evening.complete()) {
            List<String> more = (morning.complete() ? evening : morning).cheapestRelease(mayGoBack);
            if (more.isEmpty()) {
                return Optional.empty();
            }
            obstacles.addAll(more);
            morning.add(more);
            evening.add(more);
        }
        return Optional.of(obstacles);
    }

    /** A relocation inside the yard needs no way to the road, so it may spare the blocks in front. */
    private Optional<Set<String>> relocateBehindObstacles(Optional<Set<String>> atFirst) {
        Optional<Set<String>> fewest = atFirst;
        for (String block : List.copyOf(toLift)) {
            Optional<Move> trip = count(fewest) > 0 && toSetDown.contains(block) ? trip(block) : Optional.empty();
            if (trip.isPresent()) {
                make(trip.get());
                Optional<Set<String>> after = obstacles();
                if (count(after) < count(fewest)) {
                    fewest = after;
                } else {
                    state.place(
                            block, requireNonNull(moves.remove(moves.size() - 1).source()));
                    toLift.add(block);
                    toSetDown.add(block);
                }
            }
        }
        return fewest;
    }

    private static int count(Optional<Set<String>> obstacles) {
        return obstacles.map(Set::size).orElse(Integer.MAX_VALUE);
    }

    /** In this order each block finds its shortest way free. */
    private Set<String> nearestFirst(Map<String, Place> layout, Set<String> work, Set<String> obstacles) {
        List<String> blocks = Stream.concat(work.stream(), obstacles.stream()).toList();
        Peeling peeled = new Peeling(state.clearance(), layout, blocks);
        Map<String, Integer> distances = blocks.stream().collect(Collectors.toMap(block -> block, peeled::distance));
        return blocks.stream()
                .sorted(Comparator.comparing(distances::get))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void retrieve() {
        for (Optional<Move> next = firstOut(due(), Move.Kind.RETRIEVE);
                next.isPresent();
                next = firstOut(due(), Move.Kind.RETRIEVE)) {
            make(next.get());
        }
    }

    private Stream<String> due() {
        return toLift.stream().filter(block -> !toSetDown.contains(block));
    }

    private Optional<Move> firstOut(Stream<String> blocks, Move.Kind kind) {
        return blocks.flatMap(block -> Trips.out(state, period, kind, block).stream())
                .findFirst();
    }

    private List<String> orderOfSettingDown() {
        List<String> order = new Peeling(state.clearance(), tonight, toSetDown).order();
        Collections.reverse(order);
        return order;
    }

    /** The blocks that may come in now, and could not once some relocation is made. */
    private Set<String> behindRelocations() {
        boolean storing = due().findAny().isEmpty();
        return toLift.stream()
                .filter(toSetDown::contains)
                .flatMap(block -> new Peeling(state.clearance(), tonight, without(toSetDown, block)).stuck().stream())
                .filter(block -> state.parked().contains(block) || (storing && !toLift.contains(block)))
                .collect(Collectors.toSet());
    }

    private boolean setDownAny(List<String> order, Predicate<String> wanted) {
        Optional<Move> next = order.stream()
                .filter(wanted)
                .flatMap(block -> trip(block).stream())
                .filter(move -> hindersNothing(move.block()))
                .findFirst();
        next.ifPresent(this::make);
        return next.isPresent();
    }

    private boolean hindersNothing(String block) {
        Map<String, Place> layout = new HashMap<>(state.places());
        layout.put(block, requireNonNull(tonight.get(block)));
        return new Peeling(state.clearance(), layout, without(toLift, block)).complete()
                && new Peeling(state.clearance(), tonight, without(toSetDown, block)).complete();
    }

    private static List<String> without(Collection<String> blocks, String block) {
        return blocks.stream().filter(other -> !other.equals(block)).toList();
    }

    /** One that goes back to its own place has to be parked anyway. Else one that holds up the most urgent work. */
    private Move park(List<String> order) {
        Peeling now = new Peeling(state.clearance(), state.places(), List.of());
        Stream<String> goingBack = toLift.stream()
                .filter(block -> requireNonNull(state.placeOf(block)).equals(tonight.get(block)));
        Stream<String> beforeDue = due().flatMap(block -> now.inTheWay(block, toLift::contains).stream())
                .flatMap(List::stream);
        Stream<String> onTargets = order.stream()
                .flatMap(block -> requireNonNull(tonight.get(block)).cells().stream())
                .flatMap(cell -> Stream.ofNullable(state.blockAt(cell)));
        return Stream.of(goingBack, beforeDue, onTargets, toLift.stream())
                .flatMap(blocks -> firstOut(blocks, Move.Kind.PARK).stream())
                .findFirst()
                .orElseThrow();
    }

    private Optional<Move> trip(String block) {
        return Trips.to(state, period, block, requireNonNull(tonight.get(block)));
    }

    private void make(Move move) {
        state.follow(move);
        moves.add(move);
        toLift.remove(move.block());
        if (move.target() != null) {
            toSetDown.remove(move.block());
        }
    }
}
