package blockyard.scheduling;

import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import blockyard.yard.YardState;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The shortest trips that a transporter can make as the blocks stand right now. */
public final class Trips {
    private Trips() {}

    /** The nearest side that a cell is clear to. */
    public static Optional<Side> side(YardState state, Cell cell) {
        return clearSides(state, cell)
                .min(Comparator.comparingInt(side -> state.yard().depth(cell, side)));
    }

    /** A block's way to another cell in one lift: straight if it can be, otherwise by road. */
    public static Optional<Move> relocation(YardState state, int period, String block, Cell from, Cell to) {
        if (!state.free(to)) {
            return Optional.empty();
        }
        if (straight(state, from, to)) {
            return Optional.of(Move.slide(period, block, from, to));
        }
        // A way in through the cell just left need not be tried: whenever there is one, the straight move is possible.
        List<Side> entries = clearSides(state, to).toList();
        return clearSides(state, from)
                .flatMap(exit -> entries.stream().map(entry -> Move.relocate(period, block, from, exit, entry, to)))
                .min(Comparator.comparingInt(move -> move.travel(state.yard())));
    }

    static boolean straight(YardState state, Cell from, Cell to) {
        Yard yard = state.yard();
        for (Side side : yard.open()) {
            if (from.lane(side) == to.lane(side)) {
                Side heading = from.headingFor(to);
                Cell step = from.towards(heading);
                while (state.free(step) && !step.equals(to)) {
                    step = step.towards(heading);
                }
                return step.equals(to) && state.free(to) && yard.usable(to);
            }
        }
        return false;
    }

    private static Stream<Side> clearSides(YardState state, Cell cell) {
        return state.yard().open().stream().filter(side -> state.clear(cell, side));
    }
}
