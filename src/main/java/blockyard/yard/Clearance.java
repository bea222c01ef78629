package blockyard.yard;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways in and out of the places of a site: how far a transporter gets into each lane, past closed cells and
 * obstacles. Each lane remembers its free depth, so no question has to walk a yard.
 */
public final class Clearance {
    private static final Side[] SIDES = Side.values();

    private final Site site;
    private final Map<String, Lanes> byYard = new HashMap<>();

    /** A site with nothing in the way but the cells that are closed for good, and those of the given closures. */
    public Clearance(Site site, Collection<Cell> closures) {
        this.site = site;
        site.yards().forEach(yard -> byYard.put(yard.name(), new Lanes(yard, closures)));
    }

    public Site site() {
        return site;
    }

    void obstruct(Place place) {
        place.cells().forEach(lanes(place.yard())::obstruct);
    }

    void release(Place place) {
        place.cells().forEach(lanes(place.yard())::release);
    }

    public boolean closed(Cell cell) {
        Lanes lanes = lanes(cell.yard());
        return lanes.yard.contains(cell) && lanes.closed.get(lanes.yard.index(cell));
    }

    /** Whether a cell is inside a yard, not closed and not obstructed. */
    public boolean free(Cell cell) {
        Lanes lanes = byYard.get(cell.yard());
        return lanes != null && lanes.free(cell);
    }

    /** How many cells of a lane a transporter can drive into. */
    public int freeDepth(Yard yard, Side side, int lane) {
        Lanes lanes = lanes(yard.name());
        return Math.min(lanes.reach[side.index()][lane], lanes.free[side.index()][lane]);
    }

    /** Whether a transporter can drive between a place and a side. What the place itself holds does not matter. */
    public boolean clear(Place place, Side side) {
        return lanes(place.yard()).clear(place, side);
    }

    public boolean clear(Cell cell, Side side) {
        return clear(Place.of(cell), side);
    }

    /** The nearest side that a place is clear to. */
    public Optional<Side> nearestSide(Place place) {
        Lanes lanes = lanes(place.yard());
        Side nearest = null;
        for (Side side : SIDES) {
            if (lanes.clear(place, side)
                    && (nearest == null || lanes.yard.depth(place, side) < lanes.yard.depth(place, nearest))) {
                nearest = side;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** Whether a place has a way to the road: a straight run or, in a yard that allows turns, a bent one. An
     * obstacle on the place itself hinders a block of several cells in its first step.
     */
    public boolean reachable(Place place) {
        Lanes lanes = lanes(place.yard());
        return nearestSide(place).isPresent() || (lanes.yard.turns() && lanes.stepsOut(place));
    }

    /** Whether a block could be set down in a place now. Unlike {@link Yard#usable}, it searches a yard once for all. */
    public boolean usable(Place place) {
        return place.cells().stream().allMatch(this::free) && reachable(place);
    }

    private Lanes lanes(String yard) {
        return requireNonNull(byYard.get(yard), yard);
    }

    /** The lanes of one yard, by side and number. */
    private static final class Lanes {
        final Yard yard;
        final BitSet closed = new BitSet();
        final BitSet impassable = new BitSet();
        final int[][] reach = new int[SIDES.length][];

        /** The cells before the first impassable one. */
        final int[][] free = new int[SIDES.length][];

        /** See {@link WayFinder#connected}. It is worked out when first asked for after a change. */
        final Map<Span, BitSet> connected = new HashMap<>();

        Lanes(Yard yard, Collection<Cell> closures) {
            this.yard = yard;
            Stream.concat(yard.closed().stream(), closures.stream().filter(yard::contains))
                    .forEach(cell -> closed.set(yard.index(cell)));
            impassable.or(closed);
            for (Side side : SIDES) {
                reach[side.index()] = IntStream.rangeClosed(0, yard.lanes(side))
                        .map(lane -> yard.reach(side, lane))
                        .toArray();
                free[side.index()] = IntStream.rangeClosed(0, yard.lanes(side))
                        .map(lane -> yard.laneLength(side))
                        .toArray();
            }
            closed.stream().mapToObj(yard::cell).forEach(this::obstruct);
        }

        boolean free(Cell cell) {
            return yard.contains(cell) && !impassable.get(yard.index(cell));
        }

        boolean clear(Place place, Side side) {
            int depth = yard.depth(place, side);
            for (int lane = place.firstLane(side); lane <= place.lastLane(side); lane++) {
                if (depth > reach[side.index()][lane] || depth - place.span().length(side) > free[side.index()][lane]) {
                    return false;
                }
            }
            return true;
        }

        boolean stepsOut(Place place) {
            BitSet places = connected.computeIfAbsent(
                    place.span(),
                    span -> new WayFinder(yard, cell -> free(cell) ? 0 : WayFinder.IMPASSABLE).connected(span));
            return Stream.of(SIDES)
                    .map(place::towards)
                    .anyMatch(next -> yard.contains(next) && places.get(yard.index(next.cell())));
        }

        void obstruct(Cell cell) {
            connected.clear();
            impassable.set(yard.index(cell));
            for (Side side : SIDES) {
                int[] depths = free[side.index()];
                depths[cell.lane(side)] = Math.min(depths[cell.lane(side)], yard.depth(cell, side) - 1);
            }
        }

        void release(Cell cell) {
            connected.clear();
            impassable.set(yard.index(cell), closed.get(yard.index(cell)));
            for (Side side : SIDES) {
                int[] depths = free[side.index()];
                int lane = cell.lane(side);
                while (reach[side.index()][lane] > 0 && free(yard.cell(side, lane, depths[lane] + 1))) {
                    depths[lane]++;
                }
            }
        }
    }
}
