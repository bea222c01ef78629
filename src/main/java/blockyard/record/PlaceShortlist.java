package blockyard.record;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Distances;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.PlacementRule;
import blockyard.yard.Scenario;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The places where a block is likely to disturb the plan least. Adjusting the plan to a place gives its true cost, but
 * is too slow to do for every place of a site, so this guess decides which are tried. It counts, in lifts, the blocks
 * that were to stand there, the days on which others pass through, and the blocks in its way as it comes and goes.
 */
public final class PlaceShortlist {
    /** A pinned block in the way is parked and brought back. */
    private static final int LIFTS_TO_LET_PASS = 2;

    private final Site site;
    private final Block block;
    private final @Nullable Place present;
    private final Map<Cell, Set<String>> occupants = new HashMap<>();
    private final Map<Cell, Set<Integer>> passages = new HashMap<>();
    private final @Nullable Place planned;
    private final YardState onArrival;
    private final YardState onDeparture;

    public PlaceShortlist(Logbook logbook, String id) {
        Scenario scenario = logbook.scenario();
        this.site = scenario.site();
        this.block = scenario.asWorked(scenario.block(id));
        this.present = logbook.yard().placeOf(id);
        int first = Math.max(logbook.today(), block.arrive());
        this.onArrival = othersAfter(logbook, first);
        this.onDeparture = othersAfter(logbook, block.depart() - 1);
        onArrival.places().forEach(this::noteOccupant);
        for (Move move : logbook.remaining()) {
            if (move.period() > first
                    && move.period() <= block.depart()
                    && !move.block().equals(id)) {
                note(move);
            }
        }
        this.planned = logbook.placesBefore(first + 1).get(id);
    }

    /** The likeliest first, one for each north-west cell, and without the place that the plan has for it. */
    public List<Cell> in(List<Yard> yards, int count) {
        record Guess(Cell cell, double lifts) {}
        return yards.stream()
                .flatMap(yard -> PlacementRule.spans(block, yard).stream().flatMap(yard::usablePlaces))
                .filter(place -> planned == null || !planned.cell().equals(place.cell()))
                .map(place -> new Guess(place.cell(), lifts(place) + roads(place)))
                .sorted(Comparator.comparingDouble(Guess::lifts))
                .map(Guess::cell)
                .distinct()
                .limit(count)
                .toList();
    }

    private YardState othersAfter(Logbook logbook, int period) {
        YardState state = new YardState(site, logbook.placesBefore(period + 1));
        state.remove(block.id());
        return state;
    }

    private void note(Move move) {
        if (move.period() == block.depart()) {
            // Those that leave on the same day are not in its way.
            if (move.kind() == Move.Kind.RETRIEVE) {
                onDeparture.remove(move.block());
            }
            return;
        }
        move.way(site)
                .forEach(cell ->
                        passages.computeIfAbsent(cell, any -> new HashSet<>()).add(move.period()));
        if (move.target() != null) {
            noteOccupant(move.block(), move.target());
        }
    }

    private void noteOccupant(String other, Place place) {
        place.cells()
                .forEach(cell ->
                        occupants.computeIfAbsent(cell, any -> new HashSet<>()).add(other));
    }

    private long lifts(Place place) {
        return distinct(occupants, place)
                + LIFTS_TO_LET_PASS * distinct(passages, place)
                + inTheWay(onArrival, place)
                + inTheWay(onDeparture, place);
    }

    private long inTheWay(YardState state, Place place) {
        Yard yard = site.yard(place.yard());
        return yard.open().stream()
                .filter(side -> yard.serves(side, place))
                .mapToLong(side -> yard.line(place, side).stream()
                        .map(state::blockAt)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count())
                .min()
                .orElseThrow();
    }

    /** The time on the roads to the place and onwards, in lifts. */
    private double roads(Place place) {
        Distances distances = site.distances();
        int metres = distances.metres(present == null ? block.origin() : present.yard(), place.yard())
                + distances.metres(place.yard(), block.destination());
        return distances.isEmpty()
                ? 0
                : metres
                        * site.pace().minutesPerLoadedMetre()
                        / Math.max(1, site.pace().minutesPerLift());
    }

    private static long distinct(Map<Cell, ? extends Set<?>> byCell, Place place) {
        return place.cells().stream()
                .map(byCell::get)
                .filter(Objects::nonNull)
                .flatMap(Set::stream)
                .distinct()
                .count();
    }
}
