package blockyard.scheduling.paper;

import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Side;
import blockyard.yard.Yard;

/** The shortest legal way to a candidate cell. Every candidate is clear to some side, so there always is one. */
final class Ways {
    private final Lanes lanes;
    private final Yard yard;

    Ways(Lanes lanes) {
        this.lanes = lanes;
        this.yard = lanes.yard();
    }

    Side entry(Cell to) {
        Side nearest = null;
        for (Side side : lanes.open()) {
            if (lanes.clear(to, side) && (nearest == null || yard.depth(to, side) < yard.depth(to, nearest))) {
                nearest = side;
            }
        }
        if (nearest == null) {
            throw new IllegalStateException(to + " is clear to no side");
        }
        return nearest;
    }

    int travelIn(Cell to) {
        return yard.depth(to, entry(to));
    }

    /** For a block that has been lifted from a cell with a clear exit: straight if it can, otherwise by road. */
    Move relocation(int period, String block, Cell from, Cell to) {
        if (straight(from, to)) {
            return Move.slide(period, block, from, to);
        }
        Move shortest = null;
        int least = Integer.MAX_VALUE;
        for (Side exit : lanes.open()) {
            for (Side entry : lanes.open()) {
                if (lanes.clear(from, exit) && lanes.clear(to, entry) && yard.byRoad(from, exit, entry, to) < least) {
                    least = yard.byRoad(from, exit, entry, to);
                    shortest = Move.relocate(period, block, from, exit, entry, to);
                }
            }
        }
        if (shortest == null) {
            throw new IllegalStateException("no road leads from " + from + " to " + to);
        }
        return shortest;
    }

    private boolean straight(Cell from, Cell to) {
        if (from.row() != to.row() && from.column() != to.column()) {
            return false;
        }
        Side heading = from.headingFor(to);
        if (!yard.open().contains(heading) && !yard.open().contains(heading.opposite())) {
            return false;
        }
        for (Cell step = from.towards(heading); !step.equals(to); step = step.towards(heading)) {
            if (lanes.blockAt(step) != null || yard.closed().contains(step)) {
                return false;
            }
        }
        return true;
    }
}
