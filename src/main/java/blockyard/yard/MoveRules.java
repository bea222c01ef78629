package blockyard.yard;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a transporter can do as the blocks stand. Each method returns the rule that is broken, or null. */
final class MoveRules {
    private MoveRules() {}

    static @Nullable Message fault(YardState state, Move move) {
        Message fault = pickUp(state, move);
        if (fault == null && move.from() != null && move.exit() != null) {
            fault = wayToRoad(state, move, move.from(), move.exit());
        }
        return fault == null && move.to() != null ? setDown(state, move, move.to()) : fault;
    }

    private static @Nullable Message pickUp(YardState state, Move move) {
        Cell cell = state.cellOf(move.block());
        boolean parked = state.parked().contains(move.block());
        if (move.from() != null) {
            return move.from().equals(cell) ? null : Message.of("yard.illegal.notThere", move.from());
        }
        if (move.kind() == Move.Kind.RETURN) {
            return parked ? null : Message.of("yard.illegal.notParked");
        }
        return cell == null && !parked ? null : Message.of("yard.illegal.storedBefore");
    }

    private static @Nullable Message setDown(YardState state, Move move, Cell to) {
        if (to.equals(move.from())) {
            return Message.of("yard.illegal.staysPut");
        }
        if (!state.clearance().free(to)) {
            return Message.of("yard.illegal.notFree", to);
        }
        return move.entry() != null
                ? wayToRoad(state, move, to, move.entry())
                : straightWay(state, move, requireNonNull(move.from()), to);
    }

    private static @Nullable Message wayToRoad(YardState state, Move move, Cell cell, Side side) {
        if (state.clearance().clear(cell, side)) {
            return null;
        }
        if (!state.yard().open().contains(side)) {
            return Message.of("yard.illegal.shut", side);
        }
        return state.yard().reaches(side, cell)
                ? obstacle(state, move, state.yard().line(cell, side))
                : Message.of("yard.illegal.beyondReach", cell, side);
    }

    private static @Nullable Message straightWay(YardState state, Move move, Cell from, Cell to) {
        Yard yard = state.yard();
        Side heading = from.headingFor(to);
        if (from.lane(heading) != to.lane(heading)) {
            return Message.of("yard.illegal.notStraight");
        }
        if (!yard.open().contains(heading) && !yard.open().contains(heading.opposite())) {
            return Message.of("yard.illegal.shutAxis");
        }
        return yard.usable(to) ? obstacle(state, move, move.way(yard)) : Message.of("yard.illegal.unusable", to);
    }

    /** The cell that the moving block has just left is no obstacle, unless it has been closed. */
    private static @Nullable Message obstacle(YardState state, Move move, List<Cell> way) {
        Clearance clearance = state.clearance();
        for (Cell cell : way) {
            boolean vacated = move.block().equals(state.blockAt(cell))
                    && !clearance.yard().closed().contains(cell);
            if (!clearance.free(cell) && !vacated) {
                return Message.of("yard.illegal.inTheWay", cell);
            }
        }
        return null;
    }
}
