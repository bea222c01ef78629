package blockyard.scheduling.repair;

import static java.util.Objects.requireNonNull;

import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Clearance;
import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Span;
import blockyard.yard.WayFinder;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layout for the end of a period while it is being drawn up, and what a place in it would cost a block. */
final class NightLayout {
    /** The ways that today's closed cells leave. */
    private final Clearance today;

    private final Map<Cell, Block> blocks = new HashMap<>();
    private final Map<String, Place> places = new HashMap<>();

    /** The blocks that have been given a place. Unlike the rest, they are in nobody's way during this period. */
    private final Map<String, Place> placed = new LinkedHashMap<>();

    NightLayout(Clearance today) {
        this.today = today;
    }

    boolean empty(Place place) {
        return !blocks.containsKey(place.cell()) && occupants(place).isEmpty();
    }

    List<Block> occupants(Place place) {
        return holders(place.cells(), block -> true);
    }

    void keep(Block block, Place place) {
        place.cells().forEach(cell -> blocks.put(cell, block));
        places.put(block.id(), place);
    }

    void place(Block block, Place place) {
        keep(block, place);
        placed.put(block.id(), place);
    }

    void remove(Block block) {
        requireNonNull(places.remove(block.id())).cells().forEach(blocks::remove);
        placed.remove(block.id());
    }

    Map<String, Place> placed() {
        return placed;
    }

    /** The blocks that must make way for a transporter to reach a place in this period. */
    List<Block> inTheWay(Place place) {
        return onBestWay(place, this::stays).orElseThrow();
    }

    /** Whether a place has a way that no block of the layout stands on. */
    boolean exposed(Place place) {
        return onBestWay(place, block -> true).filter(List::isEmpty).isPresent();
    }

    /** The places that leave no gap. */
    Stream<Place> worthALook(Yard yard, Span span) {
        Stream<Place> ends = laneEnds(yard, span).stream();
        return yard.turns() ? Stream.concat(corners(yard, span), ends).distinct() : ends;
    }

    /** Those that need no lift to reach by a straight run, and have no gap behind them. */
    private List<Place> laneEnds(Yard yard, Span span) {
        List<Place> ends = new ArrayList<>();
        for (Side side : yard.open()) {
            int[] passable = IntStream.rangeClosed(1, yard.lanes(side))
                    .map(lane -> passableDepth(yard, side, lane))
                    .toArray();
            boolean through = yard.open().contains(side.opposite());
            int middle = through ? (yard.laneLength(side) + span.length(side)) / 2 : 0;
            for (int lane = 1; lane + span.breadth(side) - 1 <= passable.length; lane++) {
                int deepest = Arrays.stream(passable, lane - 1, lane - 1 + span.breadth(side))
                        .min()
                        .orElseThrow();
                int end = through && deepest == yard.laneLength(side) ? 0 : deepest;
                for (int depth = span.length(side); depth <= deepest; depth++) {
                    Place place = yard.place(side, lane, depth, span);
                    if (empty(place) && (depth == middle || depth == end || !empty(place.towards(side.opposite())))) {
                        ends.add(place);
                    }
                }
            }
        }
        return ends;
    }

    /** The empty places that abut on something on two adjoining sides. */
    private Stream<Place> corners(Yard yard, Span span) {
        return IntStream.range(0, yard.cellCount())
                .mapToObj(index -> new Place(yard.cell(index), span))
                .filter(place -> yard.contains(place) && empty(place))
                .filter(place -> (abuts(place, Side.N) || abuts(place, Side.S))
                        && (abuts(place, Side.W) || abuts(place, Side.E)));
    }

    private boolean abuts(Place place, Side side) {
        return place.towards(side).cells().stream().anyMatch(cell -> !today.free(cell) || blocks.containsKey(cell));
    }

    /** An estimate of the extra lifts, now and later, that follow from putting a block in a place. */
    int lifts(Block block, Place place) {
        Yard yard = today.site().yard(place.yard());
        return 2 * inTheWay(place).size()
                + (yard.turns() ? laterWithTurns(block, place, yard) : laterInLanes(block, place, yard));
    }

    /** Later arrivals tend to fill a bent way, so a place that makes a block depend on one counts a lift more. */
    private int laterWithTurns(Block block, Place place, Yard yard) {
        Surroundings ring = new Surroundings(place, cell -> freeFrom(yard, cell));
        boolean needsBends = today.nearestSide(place).isPresent() && laterInLanes(block, place, yard) > 0;
        return ring.waysCut(block.depart()) + (ring.enclosed(block.depart()) ? 1 : 0) + (needsBends ? 1 : 0);
    }

    private int laterInLanes(Block block, Place place, Yard yard) {
        int lifts = outstaying(place, null, block);
        for (Side side : yard.open()) {
            lifts += (int) holders(yard.line(place, side.opposite()), other -> other.depart() < block.depart()).stream()
                    .filter(other -> yard.reaches(side, placeOf(other)))
                    .limit(place.span().breadth(side))
                    .filter(other -> outstaying(placeOf(other), side, other) > 0)
                    .count();
        }
        return lifts;
    }

    /** The periods between a block's departure and its neighbour's behind it. A snug fit saves the other lanes. */
    int looseness(Block block, Place place) {
        return today.site().yard(place.yard()).open().stream()
                .flatMap(side -> occupants(place.towards(side.opposite())).stream())
                .mapToInt(behind -> behind.depart() - block.depart())
                .filter(gap -> gap >= 0)
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    /** The road is free where it has a gate. */
    private int freeFrom(Yard yard, Cell cell) {
        if (today.free(cell)) {
            Block block = blocks.get(cell);
            return block == null ? 0 : block.depart();
        }
        boolean road = !yard.contains(cell)
                && yard.open().stream()
                        .map(side -> Map.entry(side, cell.towards(side.opposite())))
                        .anyMatch(inside ->
                                yard.contains(inside.getValue()) && yard.reaches(inside.getKey(), inside.getValue()));
        return road ? 0 : Integer.MAX_VALUE;
    }

    /** The obstacles on a place's best way, straight or bent. */
    private Optional<List<Block>> onBestWay(Place place, Predicate<Block> obstacle) {
        Yard yard = today.site().yard(place.yard());
        Optional<List<Block>> straight = fewest(place, null, obstacle);
        if (!yard.turns() || straight.filter(List::isEmpty).isPresent()) {
            return straight;
        }
        Predicate<Block> other = obstacle.and(block -> !placeOf(block).equals(place));
        return new WayFinder(
                        yard,
                        cell -> today.free(cell) ? holders(List.of(cell), other).size() : WayFinder.IMPASSABLE)
                .toRoad(place)
                .map(way -> holders(way.cells(yard, place), other));
    }

    /** With no way at all, the block counts as its own obstacle. */
    private int outstaying(Place place, @Nullable Side except, Block block) {
        return fewest(place, except, other -> other.depart() > block.depart())
                .map(List::size)
                .orElse(1);
    }

    /** The obstacles on a place's best straight run, if closed cells leave it one. */
    private Optional<List<Block>> fewest(Place place, @Nullable Side except, Predicate<Block> obstacle) {
        Yard yard = today.site().yard(place.yard());
        return yard.open().stream()
                .filter(side -> side != except && today.clear(place, side))
                .map(side -> obstacles(yard, place, side, obstacle))
                .min(Comparator.comparingInt(List::size));
    }

    /** A wide obstacle has obstacles of its own, in the lanes beside. */
    private List<Block> obstacles(Yard yard, Place place, Side side, Predicate<Block> obstacle) {
        List<Block> found = holders(yard.line(place, side), obstacle);
        for (int index = 0; index < found.size(); index++) {
            Place wide = placeOf(found.get(index));
            if (wide.span().breadth(side) > 1) {
                found.addAll(holders(yard.line(wide, side), obstacle.and(block -> !found.contains(block))));
            }
        }
        return found;
    }

    private List<Block> holders(List<Cell> cells, Predicate<Block> kind) {
        List<Block> holders = new ArrayList<>();
        for (Cell cell : cells) {
            Block block = blocks.get(cell);
            if (block != null && kind.test(block) && (placeOf(block).span().area() == 1 || !holders.contains(block))) {
                holders.add(block);
            }
        }
        return holders;
    }

    private int passableDepth(Yard yard, Side side, int lane) {
        for (int depth = 1; depth <= today.freeDepth(yard, side, lane); depth++) {
            Block block = blocks.get(yard.cell(side, lane, depth));
            if (block != null && stays(block)) {
                return depth - 1;
            }
        }
        return today.freeDepth(yard, side, lane);
    }

    private boolean stays(Block block) {
        return !placed.containsKey(block.id());
    }

    private Place placeOf(Block block) {
        return requireNonNull(places.get(block.id()));
    }
}
