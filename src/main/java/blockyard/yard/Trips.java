package blockyard.yard;

import static java.util.Objects.requireNonNull;

import java.util.Optional;

/** The shortest trips that a transporter can make as the blocks stand right now. */
public final class Trips {
    private Trips() {}

    /** Takes a block out of the yard, as a retrieve or a park. */
    public static Optional<Move> out(YardState state, int period, Move.Kind kind, String block) {
        Cell from = requireNonNull(state.cellOf(block));
        return state.clearance().nearestSide(from).map(exit -> new Move(period, kind, block, from, exit, null, null));
    }

    /** Takes a block to a cell in one lift: from outside, from the road or from another cell. */
    public static Optional<Move> to(YardState state, int period, String block, Cell to) {
        Cell from = state.cellOf(block);
        if (!state.clearance().free(to)) {
            return Optional.empty();
        }
        if (from != null) {
            return relocation(state, period, block, from, to);
        }
        Move.Kind kind = state.parked().contains(block) ? Move.Kind.RETURN : Move.Kind.STORE;
        return state.clearance().nearestSide(to).map(entry -> new Move(period, kind, block, null, null, entry, to));
    }

    private static Optional<Move> relocation(YardState state, int period, String block, Cell from, Cell to) {
        Move shortest = Move.slide(period, block, from, to);
        if ((from.row() == to.row() || from.column() == to.column()) && state.allows(shortest)) {
            return Optional.of(shortest);
        }
        // A way in through the cell just left need not be tried: whenever there is one, the straight move is possible.
        Clearance clearance = state.clearance();
        int least = Integer.MAX_VALUE;
        for (Side exit : clearance.open()) {
            for (Side entry : clearance.open()) {
                if (clearance.clear(from, exit)
                        && clearance.clear(to, entry)
                        && state.yard().byRoad(from, exit, entry, to) < least) {
                    least = state.yard().byRoad(from, exit, entry, to);
                    shortest = Move.relocate(period, block, from, exit, entry, to);
                }
            }
        }
        return least == Integer.MAX_VALUE ? Optional.empty() : Optional.of(shortest);
    }
}
