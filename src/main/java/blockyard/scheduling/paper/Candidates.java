package blockyard.scheduling.paper;

import blockyard.yard.Clearance;
import blockyard.yard.Place;
import blockyard.yard.Side;
import blockyard.yard.Span;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.List;

/**
 * Step 1 of choosing a place: look in from each open side and list the places worth considering. A block that is several
 * cells broad looks along as many adjacent lanes at once. Such a band is known by its first lane.
 */
final class Candidates {
    private static final List<Side> ALONG_ROWS = List.of(Side.W, Side.E);
    private static final List<Side> ALONG_COLUMNS = List.of(Side.N, Side.S);

    private final Clearance lanes;
    private final YardState state;
    private final Yard yard;
    private final Span span;
    private final KeptClear keptClear;
    private final List<Place> inRows = new ArrayList<>();
    private final List<Place> inColumns = new ArrayList<>();

    // By row, how many cells from that end cannot be part of a candidate.
    private final int[] barredFromWest;
    private final int[] barredFromEast;

    private Candidates(YardState state, Yard yard, Span span, KeptClear keptClear) {
        this.state = state;
        this.lanes = state.clearance();
        this.yard = yard;
        this.span = span;
        this.keptClear = keptClear;
        this.barredFromWest = new int[yard.rows() + 1];
        this.barredFromEast = new int[yard.rows() + 1];
    }

    /** Row candidates, then column candidates. None overlaps what must be kept clear. */
    static List<Place> in(YardState state, Yard yard, Span span, KeptClear keptClear) {
        return new Candidates(state, yard, span, keptClear).list();
    }

    private List<Place> list() {
        for (Side side : ALONG_ROWS) {
            if (yard.open().contains(side)) {
                lookAlongRows(side);
            }
        }
        for (Side side : ALONG_COLUMNS) {
            if (yard.open().contains(side)) {
                lookAlongColumns(side);
            }
        }
        inRows.addAll(inColumns);
        return inRows;
    }

    private void lookAlongRows(Side side) {
        for (int row = 1; row + span.rows() - 1 <= yard.rows(); row++) {
            if (freeDepth(side, row) < span.columns()) {
                continue;
            }
            Place outermost = place(side, row, span.columns());
            if (alongOpenEdge(outermost, Side.N) || alongOpenEdge(outermost, Side.S)) {
                considerCorner(side, outermost);
            } else {
                considerRow(side, row);
            }
        }
    }

    /** An edge with gates does not count: some of its cells can be filled along the row only. */
    private boolean alongOpenEdge(Place place, Side edge) {
        return yard.depth(place, edge) == span.rows()
                && yard.reaches(edge, place)
                && !yard.gates().containsKey(edge);
    }

    private void considerCorner(Side side, Place corner) {
        if (corner.towards(side.opposite()).cells().stream().anyMatch(cell -> state.blockAt(cell) != null)
                && !keptClear.overlaps(corner)) {
            inRows.add(corner);
        }
    }

    private void considerRow(Side side, int row) {
        int deepest = candidateDepth(side, row);
        // A place that only this row can reach goes first: a block in front of it would cut it off.
        int depth = deepest;
        while (depth >= span.columns() && clearToNorthOrSouth(place(side, row, depth))) {
            depth--;
        }
        boolean replaced = span.columns() <= depth && depth < deepest;
        Place candidate = place(side, row, replaced ? depth : deepest);
        if (!keptClear.overlaps(candidate)) {
            inRows.add(candidate);
            int[] barred = side == Side.W ? barredFromWest : barredFromEast;
            for (int covered = row; replaced && covered < row + span.rows(); covered++) {
                barred[covered] = Math.max(barred[covered], depth - span.columns());
            }
        }
    }

    private boolean clearToNorthOrSouth(Place place) {
        return lanes.clear(place, Side.N) || lanes.clear(place, Side.S);
    }

    private void lookAlongColumns(Side side) {
        int[] looked = new int[yard.columns() + 1];
        for (int column = 1; column + span.columns() - 1 <= yard.columns(); column++) {
            int depth = candidateDepth(side, column);
            if (depth >= span.rows()) {
                Place candidate = place(side, column, depth);
                if (!barred(candidate) && !keptClear.overlaps(candidate)) {
                    inColumns.add(candidate);
                    looked[column] = depth;
                }
            }
        }
        inRows.removeIf(passedOver -> yard.depth(passedOver, side) < looked[passedOver.firstLane(side)]);
    }

    private boolean barred(Place place) {
        for (int row = place.firstLane(Side.W); row <= place.lastLane(Side.W); row++) {
            if (yard.depth(place, Side.W) - span.columns() < barredFromWest[row]
                    || yard.depth(place, Side.E) - span.columns() < barredFromEast[row]) {
                return true;
            }
        }
        return false;
    }

    /** As deep as the band is empty, but no further than the middle if the opposite side can fill the rest. */
    private int candidateDepth(Side side, int band) {
        int length = yard.laneLength(side);
        int middle = (length + span.length(side)) / 2;
        int own = freeDepth(side, band);
        int opposite = freeDepth(side.opposite(), band);
        boolean emptyBand = own + opposite >= length;
        return emptyBand ? Math.min(own, Math.max(middle, length - opposite)) : own;
    }

    private int freeDepth(Side side, int band) {
        int depth = Integer.MAX_VALUE;
        for (int lane = band; lane < band + span.breadth(side); lane++) {
            depth = Math.min(depth, lanes.freeDepth(yard, side, lane));
        }
        return depth;
    }

    private Place place(Side side, int band, int depth) {
        return yard.place(side, band, depth, span);
    }
}
