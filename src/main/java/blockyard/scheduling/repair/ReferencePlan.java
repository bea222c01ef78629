package blockyard.scheduling.repair;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The choices of places in a list of moves that need not be legal. */
final class ReferencePlan {
    /** A block's way between a place and a side. */
    private record Leg(String block, Place place, Side side, boolean inwards) {}

    /** A column or a row of a yard. */
    private record Line(String yard, boolean column, int number) {}

    private final Map<Integer, List<Move>> byPeriod = new HashMap<>();
    private final Map<String, NavigableMap<Integer, Place>> byBlock = new HashMap<>();
    private final Map<String, Integer> leaves = new HashMap<>();
    private final Map<Line, NavigableMap<Integer, List<Leg>>> byLine = new HashMap<>();

    /** By cell and period, a block whose bent way passes there. */
    private final Map<Cell, NavigableMap<Integer, String>> bentWays = new HashMap<>();

    private final Site site;

    ReferencePlan(Site site, List<Move> moves) {
        this.site = site;
        for (Move move : moves) {
            byPeriod.computeIfAbsent(move.period(), period -> new ArrayList<>()).add(move);
            if (move.target() != null) {
                byBlock.computeIfAbsent(move.block(), block -> new TreeMap<>()).put(move.period(), move.target());
            }
            if (move.kind() == Move.Kind.RETRIEVE) {
                leaves.put(move.block(), move.period());
            }
            addLeg(move, move.source(), move.steps().fromSource(), move.exit(), false);
            addLeg(move, move.target(), move.steps().fromTarget(), move.entry(), true);
            if (!move.steps().isEmpty()
                    && Stream.of(move.source(), move.target()).allMatch(this::onSite)) {
                move.way(site)
                        .forEach(cell -> bentWays.computeIfAbsent(cell, any -> new TreeMap<>())
                                .put(move.period(), move.block()));
            }
        }
    }

    List<Move> movesIn(int period) {
        return byPeriod.getOrDefault(period, List.of());
    }

    /** The blocks that are lifted in a period, each with the place that it is first taken from. */
    Map<String, Place> liftedIn(int period) {
        Map<String, Place> lifted = new LinkedHashMap<>();
        for (Move move : movesIn(period)) {
            if (move.source() != null && move.kind().extraLift()) {
                lifted.putIfAbsent(move.block(), move.source());
            }
        }
        return lifted;
    }

    boolean hasStored(Block block, int period) {
        return placesOf(block).floorKey(period) != null;
    }

    /** A block's place at the end of a period; its first place if it was to come later. */
    @Nullable
    Place placeOf(Block block, int period) {
        NavigableMap<Integer, Place> places = placesOf(block);
        Map.Entry<Integer, Place> latest = places.floorEntry(period);
        return places.isEmpty() ? null : (latest != null ? latest : places.firstEntry()).getValue();
    }

    /** The period after the given one in which a block next moves or leaves. */
    int nextLift(Block block, int period) {
        NavigableMap<Integer, Place> places = placesOf(block);
        Integer next = places.isEmpty() ? null : places.higherKey(Math.max(period, places.firstKey()));
        return next == null ? block.depart() : Math.min(next, block.depart());
    }

    /** Whether the other moves were chosen without this block in this place. */
    boolean astray(Block block, Place place, int period) {
        Map.Entry<Integer, Place> latest = placesOf(block).lowerEntry(period);
        Place expected = latest != null ? latest.getValue() : block.start();
        return !place.equals(expected) || leaves.getOrDefault(block.id(), 0) <= period;
    }

    /** Whether a period's moves need a place. Where ways may bend, one that only passes it may find another way. */
    boolean needs(Block block, Place place, int period) {
        if (!site.yard(place.yard()).turns()) {
            return firstClash(block, place, period, period + 1) == period;
        }
        return movesIn(period).stream()
                .filter(move -> !move.block().equals(block.id()))
                .flatMap(move -> Stream.ofNullable(move.target()))
                .anyMatch(target -> target.cells().stream().anyMatch(place::covers));
    }

    /** The first period, of {@code first} up to {@code until}, whose moves need a place or would bury a block in it. */
    int firstClash(Block block, Place place, int first, int until) {
        int clash = place.cells().stream()
                .flatMap(cell ->
                        bentWays.getOrDefault(cell, Collections.emptyNavigableMap()).tailMap(first).entrySet().stream())
                .filter(passing -> !passing.getValue().equals(block.id()))
                .map(Map.Entry::getKey)
                .reduce(until, Math::min);
        for (Line line :
                Stream.concat(lines(place, Side.N), lines(place, Side.W)).toList()) {
            NavigableMap<Integer, List<Leg>> trips = byLine.getOrDefault(line, Collections.emptyNavigableMap());
            for (Map.Entry<Integer, List<Leg>> day :
                    trips.subMap(first, Math.max(first, clash)).entrySet()) {
                if (day.getValue().stream().anyMatch(leg -> clashes(leg, block, place))) {
                    clash = day.getKey();
                    break;
                }
            }
        }
        return clash;
    }

    private boolean clashes(Leg leg, Block block, Place place) {
        Yard yard = site.yard(place.yard());
        int depth = yard.depth(place, leg.side());
        boolean passes = depth - place.span().length(leg.side()) < yard.depth(leg.place(), leg.side());
        boolean nearerExit = yard.reaches(leg.side().opposite(), place)
                && yard.depth(place, leg.side().opposite()) < depth;
        boolean buries = leg.inwards() && !nearerExit && leaves.getOrDefault(leg.block(), 0) > block.depart();
        return !leg.block().equals(block.id()) && (passes || buries);
    }

    private boolean onSite(@Nullable Place place) {
        return place == null || site.find(place.yard()).isPresent();
    }

    private void addLeg(Move move, @Nullable Place end, List<Side> steps, @Nullable Side side, boolean inwards) {
        if (end != null && side != null) {
            Place place = end.after(steps);
            lines(place, side)
                    .forEach(line -> byLine.computeIfAbsent(line, any -> new TreeMap<>())
                            .computeIfAbsent(move.period(), period -> new ArrayList<>())
                            .add(new Leg(move.block(), place, side, inwards && steps.isEmpty())));
        }
    }

    private static Stream<Line> lines(Place place, Side side) {
        return IntStream.rangeClosed(place.firstLane(side), place.lastLane(side))
                .mapToObj(number -> new Line(place.yard(), side.vertical(), number));
    }

    private NavigableMap<Integer, Place> placesOf(Block block) {
        return byBlock.getOrDefault(block.id(), Collections.emptyNavigableMap());
    }
}
