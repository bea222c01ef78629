package blockyard.scheduling;

import blockyard.yard.Cell;
import blockyard.yard.Move;
import blockyard.yard.Occupancy;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The shortest trips that a transporter can make as the blocks stand right now. */
public final class Trips {
    private Trips() {}

    /** The nearest side that a cell is clear to. */
    public static Optional<Side> side(Occupancy occupancy, Cell cell) {
        return clearSides(occupancy, cell)
                .min(Comparator.comparingInt(side -> occupancy.yard().depth(cell, side)));
    }

    /** A block's way to another cell in one lift: straight if it can be, otherwise by road. */
    public static Optional<Move> relocation(Occupancy occupancy, int period, String block, Cell from, Cell to) {
        if (!occupancy.free(to)) {
            return Optional.empty();
        }
        if (straight(occupancy, from, to)) {
            return Optional.of(Move.slide(period, block, from, to));
        }
        // A way in through the cell just left need not be tried: whenever there is one, the straight move is possible.
        List<Side> entries = clearSides(occupancy, to).toList();
        return clearSides(occupancy, from)
                .flatMap(exit -> entries.stream().map(entry -> Move.relocate(period, block, from, exit, entry, to)))
                .min(Comparator.comparingInt(move -> move.travel(occupancy.yard())));
    }

    static boolean straight(Occupancy occupancy, Cell from, Cell to) {
        Yard yard = occupancy.yard();
        for (Side side : yard.open()) {
            if (from.lane(side) == to.lane(side)) {
                Side heading = from.headingFor(to);
                Cell step = from.towards(heading);
                while (occupancy.free(step) && !step.equals(to)) {
                    step = step.towards(heading);
                }
                return step.equals(to) && occupancy.free(to) && yard.usable(to);
            }
        }
        return false;
    }

    private static Stream<Side> clearSides(Occupancy occupancy, Cell cell) {
        return occupancy.yard().open().stream().filter(side -> occupancy.clear(cell, side));
    }
}
