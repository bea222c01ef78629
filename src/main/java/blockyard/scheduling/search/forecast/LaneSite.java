package blockyard.scheduling.search.forecast;

import blockyard.yard.Clearance;
import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Site;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The yards of a site as parallel lanes, compiled from {@link Clearance}. Each yard is used along one axis, the one that
 * serves more of its cells. End 0 of a lane is its north or west end.
 */
final class LaneSite {
    static final int ENDS = 2;

    /** A yard and its lanes, which have consecutive numbers. */
    record Lanes(Yard yard, int number, Side firstEnd, int first, int count) {
        Side side(int end) {
            return end == 0 ? firstEnd : firstEnd.opposite();
        }
    }

    final Site site;
    final List<Lanes> yards = new ArrayList<>();
    final int lanes;
    final int cells;

    private final Lanes[] yardOf;
    private final int[] length;
    private final int[] firstCell;

    /** By lane and end, how many cells it serves. */
    private final int[] reach;

    LaneSite(Site site) {
        this.site = site;
        Clearance empty = new Clearance(site, List.of());
        List<Lanes> byLane = new ArrayList<>();
        for (Yard yard : site.yards()) {
            Side axis = served(empty, yard, Side.N) >= served(empty, yard, Side.W) ? Side.N : Side.W;
            Lanes own = new Lanes(yard, yards.size(), axis, byLane.size(), yard.lanes(axis));
            yards.add(own);
            byLane.addAll(Collections.nCopies(own.count(), own));
        }
        lanes = byLane.size();
        yardOf = byLane.toArray(Lanes[]::new);
        length = byLane.stream()
                .mapToInt(own -> own.yard().laneLength(own.firstEnd()))
                .toArray();
        firstCell = new int[lanes + 1];
        Arrays.setAll(firstCell, lane -> lane == 0 ? 0 : firstCell[lane - 1] + length[lane - 1]);
        cells = firstCell[lanes];
        reach = new int[ENDS * lanes];
        Arrays.setAll(reach, index -> {
            Lanes own = yardOf[index / ENDS];
            return empty.freeDepth(own.yard(), own.side(index % ENDS), index / ENDS - own.first() + 1);
        });
    }

    /** Whether lanes along one axis are all the ways that a yard has. */
    static boolean describes(Yard yard) {
        return !yard.turns()
                && yard.open().stream().map(Side::vertical).distinct().count() == 1;
    }

    Lanes yardOf(int lane) {
        return yardOf[lane];
    }

    int length(int lane) {
        return length[lane];
    }

    int reach(int lane, int end) {
        return reach[ENDS * lane + end];
    }

    boolean twoSided(int lane) {
        return reach(lane, 0) + reach(lane, 1) > length[lane];
    }

    int cell(int lane, int position) {
        return firstCell[lane] + position;
    }

    /** The cell at a depth from an end, counted from 1. */
    int cell(int lane, int end, int depth) {
        return end == 0 ? firstCell[lane] + depth - 1 : firstCell[lane + 1] - depth;
    }

    /** That of its deepest cell. */
    int depth(Spot spot, int end) {
        return end == 0 ? spot.position() + spot.length() : length[spot.lane()] - spot.position();
    }

    boolean serves(Spot spot, int end) {
        for (int lane = spot.lane(); lane < spot.lane() + spot.width(); lane++) {
            if (depth(spot, end) > reach(lane, end)) {
                return false;
            }
        }
        return true;
    }

    Spot spot(int lane, int end, int depth, int spotLength, int width) {
        return new Spot(lane, end == 0 ? depth - spotLength : length[lane] - depth, spotLength, width, end);
    }

    Spot spot(Place place) {
        Lanes own = yards.stream()
                .filter(each -> each.yard().name().equals(place.yard()))
                .findFirst()
                .orElseThrow();
        Side side = own.firstEnd();
        return spot(
                own.first() + place.firstLane(side) - 1,
                0,
                own.yard().depth(place, side),
                place.span().length(side),
                place.span().breadth(side));
    }

    Place place(Spot spot) {
        Lanes own = yardOf[spot.lane()];
        Span span = own.firstEnd().vertical()
                ? new Span(spot.length(), spot.width())
                : new Span(spot.width(), spot.length());
        return own.yard().place(own.firstEnd(), spot.lane() - own.first() + 1, depth(spot, 0), span);
    }

    Side side(Spot spot, int end) {
        return yardOf[spot.lane()].side(end);
    }

    /** Cells that both ends serve count twice, since two ways are better than one. */
    private static int served(Clearance empty, Yard yard, Side side) {
        return IntStream.rangeClosed(1, yard.lanes(side))
                .map(lane -> empty.freeDepth(yard, side, lane) + empty.freeDepth(yard, side.opposite(), lane))
                .sum();
    }
}
