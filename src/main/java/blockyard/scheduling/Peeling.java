package blockyard.scheduling;

import static blockyard.yard.WayFinder.IMPASSABLE;
import static java.util.Objects.requireNonNull;

import blockyard.yard.Cell;
import blockyard.yard.Clearance;
import blockyard.yard.Place;
import blockyard.yard.WayFinder;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Takes some blocks out of a layout, on paper, each as soon as it has a way to the road. Taking one out never hinders
 * another, so if this gets stuck, every order does. Read backwards, the order is one in which they can be set down.
 */
final class Peeling {
    private final Clearance ground;
    private final Map<String, Place> layout;
    private final Map<Cell, String> holders = new HashMap<>();
    private final Set<String> stuck = new LinkedHashSet<>();
    private final List<String> order = new ArrayList<>();

    /** Of the ground, only the closed cells count. */
    Peeling(Clearance ground, Map<String, Place> layout, Collection<String> blocks) {
        this.ground = ground;
        this.layout = layout;
        layout.forEach((block, place) -> place.cells().forEach(cell -> holders.put(cell, block)));
        add(blocks);
    }

    /** Takes further blocks out, and those that they were in the way of. */
    void add(Collection<String> blocks) {
        stuck.addAll(blocks);
        boolean advancing = true;
        while (advancing) {
            advancing = stuck.removeIf(this::takeOut);
        }
    }

    boolean complete() {
        return stuck.isEmpty();
    }

    List<String> order() {
        return order;
    }

    Set<String> stuck() {
        return stuck;
    }

    /** How many cells a block sweeps on its way to the road, now that those that could be are taken out. */
    int distance(String block) {
        return way(block, other -> true).map(List::size).orElse(Integer.MAX_VALUE);
    }

    /** The fewest further blocks that would free one that is stuck. It is empty if none that may be lifted would. */
    List<String> cheapestRelease(Predicate<String> mayLift) {
        return stuck.stream()
                .flatMap(block -> inTheWay(block, other -> !stuck.contains(other) && mayLift.test(other)).stream())
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    /** The blocks on the way from one to the road that passes the fewest, if there is a way past such blocks alone. */
    Optional<List<String>> inTheWay(String block, Predicate<String> mayLift) {
        return way(block, mayLift)
                .map(cells -> cells.stream()
                        .map(holders::get)
                        .filter(Objects::nonNull)
                        .filter(other -> !other.equals(block))
                        .distinct()
                        .toList());
    }

    private Optional<List<Cell>> way(String block, Predicate<String> mayLift) {
        Place place = requireNonNull(layout.get(block));
        Yard yard = ground.site().yard(place.yard());
        return new WayFinder(yard, cell -> cost(cell, block, mayLift))
                .toRoad(place)
                .map(way -> way.cells(yard, place));
    }

    private boolean takeOut(String block) {
        boolean free = way(block, other -> false).isPresent();
        if (free) {
            requireNonNull(layout.get(block)).cells().forEach(holders::remove);
            order.add(block);
        }
        return free;
    }

    private int cost(Cell cell, String lifted, Predicate<String> mayLift) {
        String holder = holders.get(cell);
        if (ground.closed(cell)) {
            return IMPASSABLE;
        }
        return holder == null || holder.equals(lifted) ? 0 : mayLift.test(holder) ? 1 : IMPASSABLE;
    }
}
