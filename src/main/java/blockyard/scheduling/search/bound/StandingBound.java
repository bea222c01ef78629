package blockyard.scheduling.search.bound;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Block;
import blockyard.yard.Closure;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The lifts that the blocks standing at the start make unavoidable in every legal plan, for any open sides. */
public final class StandingBound {
    private StandingBound() {}

    /** One for each block that a pin or closure displaces, and the {@link Obstructions} among the others. */
    public static int of(YardProblem problem) {
        ScheduleIndex schedule = problem.schedule();
        BitSet displaced = displacedByRestrictions(problem);
        int[] departures = IntStream.range(0, problem.yard().cells())
                .map(schedule::standing)
                .map(block -> block == NONE || displaced.get(block) ? 0 : schedule.depart(block))
                .toArray();
        return displaced.cardinality() + new Obstructions(problem.yard()).count(departures);
    }

    /** The standing blocks that are off their pin, or in a cell that closes. */
    static BitSet displacedByRestrictions(YardProblem problem) {
        ScheduleIndex schedule = problem.schedule();
        BitSet blocks = new BitSet();
        for (int cell = 0; cell < problem.yard().cells(); cell++) {
            int block = schedule.standing(cell);
            if (block != NONE && offItsPin(schedule.block(block))) {
                blocks.set(block);
            }
        }
        for (Closure closure : problem.scenario().closures()) {
            int block = schedule.standing(problem.index(closure.cell()));
            if (block != NONE && closure.first() < schedule.block(block).depart()) {
                blocks.set(block);
            }
        }
        return blocks;
    }

    private static boolean offItsPin(Block block) {
        return block.pin() != null && !block.pin().equals(block.at()) && block.depart() > 1;
    }
}
