package blockyard.scheduling;

import blockyard.yard.Block;
import blockyard.yard.Closure;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What is left of a scenario from one period on, as a scenario of its own that any planner can take.
 *
 * @param first the period of the whole scenario that is period 1 here
 */
public record Remainder(Scenario scenario, int first) {
    /**
     * A block that has no cell although it should have arrived comes in period 1. One that has a cell although it
     * should have left is due in period 1.
     *
     * @param places where the blocks stand before the moves that are still to plan
     */
    public static Remainder of(Scenario whole, int first, Map<String, Place> places) {
        int past = first - 1;
        List<Block> blocks = new ArrayList<>();
        for (Block block : whole.asWorked().blocks()) {
            Place at = places.get(block.id());
            if (at != null || block.depart() > first) {
                int arrive = at != null ? 0 : Math.max(1, block.arrive() - past);
                int depart = Math.max(1, block.depart() - past);
                blocks.add(new Block(
                        block.id(),
                        arrive,
                        depart,
                        at,
                        block.pin(),
                        block.note(),
                        block.openEnded(),
                        block.particulars()));
            }
        }
        List<Closure> closures = whole.closures().stream()
                .filter(closure -> closure.last() >= first)
                .map(closure -> new Closure(closure.cell(), Math.max(1, closure.first() - past), closure.last() - past))
                .toList();
        LocalDate start = whole.start() == null ? null : whole.start().plusDays(past);
        return new Remainder(new Scenario(whole.name(), start, whole.site(), blocks, closures, whole.daysOff()), first);
    }

    /** Moves of the whole scenario in this one's periods, without those of the past. */
    public List<Move> fromWhole(List<Move> moves) {
        return moves.stream()
                .filter(move -> move.period() >= first)
                .map(move -> move.inPeriod(move.period() - first + 1))
                .toList();
    }

    /** Moves of this scenario in the periods of the whole one. */
    public List<Move> toWhole(List<Move> moves) {
        return moves.stream()
                .map(move -> move.inPeriod(move.period() + first - 1))
                .toList();
    }
}
