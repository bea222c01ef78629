package blockyard.scheduling.paper;

import blockyard.yard.Cell;
import blockyard.yard.Clearance;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.List;

/** Step 1 of choosing a cell: look in from each open side and list the cells worth considering. */
final class Candidates {
    private static final List<Side> ALONG_ROWS = List.of(Side.W, Side.E);
    private static final List<Side> ALONG_COLUMNS = List.of(Side.N, Side.S);

    private final Clearance lanes;
    private final YardState state;
    private final Yard yard;
    private final Stretch keptClear;
    private final List<Cell> inRows = new ArrayList<>();
    private final List<Cell> inColumns = new ArrayList<>();

    // By row, how many cells from that end cannot be candidates.
    private final int[] barredFromWest;
    private final int[] barredFromEast;

    private Candidates(YardState state, Stretch keptClear) {
        this.state = state;
        this.lanes = state.clearance();
        this.yard = state.site().onlyYard();
        this.keptClear = keptClear;
        this.barredFromWest = new int[yard.rows() + 1];
        this.barredFromEast = new int[yard.rows() + 1];
    }

    /** Row candidates, then column candidates. None lies on the stretch that must be kept clear. */
    static List<Cell> in(YardState state, Stretch keptClear) {
        return new Candidates(state, keptClear).list();
    }

    private List<Cell> list() {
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
        for (int row = 1; row <= yard.rows(); row++) {
            if (lanes.freeDepth(yard, side, row) == 0) {
                continue;
            }
            if (alongOpenEdge(yard.cell(side, row, 1))) {
                considerCorner(side, row);
            } else {
                considerRow(side, row);
            }
        }
    }

    private boolean alongOpenEdge(Cell cell) {
        return (cell.row() == 1 && yard.serves(Side.N, cell))
                || (cell.row() == yard.rows() && yard.serves(Side.S, cell));
    }

    private void considerCorner(Side side, int row) {
        Cell corner = yard.cell(side, row, 1);
        if (state.blockAt(corner.towards(side.opposite())) != null && !keptClear.covers(corner, yard)) {
            inRows.add(corner);
        }
    }

    private void considerRow(Side side, int row) {
        int deepest = candidateDepth(side, row);
        // A cell that only this row can reach goes first: a block in front of it would cut it off.
        int depth = deepest;
        while (depth > 0 && clearToNorthOrSouth(yard.cell(side, row, depth))) {
            depth--;
        }
        boolean replaced = 0 < depth && depth < deepest;
        Cell candidate = yard.cell(side, row, replaced ? depth : deepest);
        if (!keptClear.covers(candidate, yard)) {
            inRows.add(candidate);
            if (replaced) {
                (side == Side.W ? barredFromWest : barredFromEast)[row] = depth - 1;
            }
        }
    }

    private boolean clearToNorthOrSouth(Cell cell) {
        return lanes.clear(cell, Side.N) || lanes.clear(cell, Side.S);
    }

    private void lookAlongColumns(Side side) {
        int[] looked = new int[yard.columns() + 1];
        for (int column = 1; column <= yard.columns(); column++) {
            if (lanes.freeDepth(yard, side, column) > 0) {
                int depth = candidateDepth(side, column);
                Cell candidate = yard.cell(side, column, depth);
                if (!barred(candidate) && !keptClear.covers(candidate, yard)) {
                    inColumns.add(candidate);
                    looked[column] = depth;
                }
            }
        }
        inRows.removeIf(passedOver -> yard.depth(passedOver, side) < looked[passedOver.column()]);
    }

    private boolean barred(Cell cell) {
        return yard.depth(cell, Side.W) <= barredFromWest[cell.row()]
                || yard.depth(cell, Side.E) <= barredFromEast[cell.row()];
    }

    /** The last empty cell, but no further than the middle if the opposite side can fill the rest. */
    private int candidateDepth(Side side, int lane) {
        int length = yard.laneLength(side);
        int middle = (length + 1) / 2;
        int own = lanes.freeDepth(yard, side, lane);
        int opposite = lanes.freeDepth(yard, side.opposite(), lane);
        boolean emptyLane = own + opposite >= length;
        return emptyLane ? Math.min(own, Math.max(middle, length - opposite)) : own;
    }
}
