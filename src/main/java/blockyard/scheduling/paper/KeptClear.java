package blockyard.scheduling.paper;

import blockyard.yard.Cell;
import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.List;

/** Rectangles of cells where no block may be set down, because another still has to pass. */
record KeptClear(List<Place> areas) {
    static final KeptClear NOTHING = new KeptClear(List.of());

    KeptClear and(Place area) {
        List<Place> more = new ArrayList<>(areas);
        more.add(area);
        return new KeptClear(more);
    }

    /** Adds the cells between a place and a side. */
    KeptClear andLine(Yard yard, Place place, Side side) {
        return andOutermost(
                yard, place, side, yard.depth(place, side) - place.span().length(side));
    }

    /** Adds the outermost cells of a place's lanes, down to a depth. */
    KeptClear andOutermost(Yard yard, Place place, Side side, int depth) {
        if (depth == 0) {
            return this;
        }
        int breadth = place.span().breadth(side);
        Span span = side.vertical() ? new Span(depth, breadth) : new Span(breadth, depth);
        Place area = yard.place(side, place.firstLane(side), depth, span);
        Cell southEast = area.cell().plus(span.rows() - 1, span.columns() - 1);
        return areas.stream().anyMatch(kept -> kept.covers(area.cell()) && kept.covers(southEast)) ? this : and(area);
    }

    boolean overlaps(Place place) {
        for (Place area : areas) {
            if (shareLanes(area, place, Side.N)
                    && shareLanes(area, place, Side.W)
                    && area.yard().equals(place.yard())) {
                return true;
            }
        }
        return false;
    }

    private static boolean shareLanes(Place one, Place other, Side side) {
        return one.firstLane(side) <= other.lastLane(side) && other.firstLane(side) <= one.lastLane(side);
    }
}
