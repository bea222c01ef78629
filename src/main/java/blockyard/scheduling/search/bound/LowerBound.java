package blockyard.scheduling.search.bound;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Block;
import blockyard.yard.Closure;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;

/**
 * The lifts that the blocks standing at the start make unavoidable. It counts blocks that cannot keep one cell for
 * their whole stay. Each is relocated or parked at least once, so the bound holds for every legal plan.
 */
public final class LowerBound {
    private LowerBound() {}

    public static int ofStandingBlocks(YardProblem problem) {
        BitSet counted = mustMove(problem);
        int bound = counted.cardinality();
        for (int cell = 0; cell < problem.yard().cells(); cell++) {
            if (problem.schedule().standing(cell) != NONE
                    && !counted.get(problem.schedule().standing(cell))) {
                bound += countIfBlockedOnAllSides(problem, cell, counted) ? 1 : 0;
            }
        }
        return bound;
    }

    /**
     * The standing blocks that are off their pin, or in a cell that closes. With one open side, also those in front of
     * a block that leaves sooner: that one can only slide along its lane, and never past them.
     */
    static BitSet mustMove(YardProblem problem) {
        ScheduleIndex schedule = problem.schedule();
        BitSet blocks = new BitSet();
        for (int cell = 0; cell < problem.yard().cells(); cell++) {
            int block = problem.schedule().standing(cell);
            if (block != NONE && (offItsPin(schedule.block(block)) || obstructsItsLane(problem, cell))) {
                blocks.set(block);
            }
        }
        for (Closure closure : problem.scenario().closures()) {
            int block = problem.schedule().standing(problem.index(closure.cell()));
            if (block != NONE && closure.first() < schedule.block(block).depart()) {
                blocks.set(block);
            }
        }
        return blocks;
    }

    private static boolean offItsPin(Block block) {
        return block.pin() != null && !block.pin().equals(block.at()) && block.depart() > 1;
    }

    private static boolean obstructsItsLane(YardProblem problem, int cell) {
        int depart = problem.schedule().depart(problem.schedule().standing(cell));
        return problem.yard().sides() == 1
                && problem.yard()
                        .inwards(0, cell)
                        .map(problem.schedule()::standing)
                        .anyMatch(block -> block != NONE && problem.schedule().depart(block) < depart);
    }

    /** If a block has one that outstays it on every way out, one of them all must move. None is counted twice. */
    private static boolean countIfBlockedOnAllSides(YardProblem problem, int cell, BitSet counted) {
        int depart = problem.schedule().depart(problem.schedule().standing(cell));
        OptionalInt[] inTheWay = Arrays.stream(problem.yard().waysOut(cell))
                .mapToObj(side -> problem.yard()
                        .outwards(side, cell)
                        .map(problem.schedule()::standing)
                        .filter(block -> block != NONE
                                && !counted.get(block)
                                && problem.schedule().depart(block) > depart)
                        .findFirst())
                .toArray(OptionalInt[]::new);
        if (Arrays.stream(inTheWay).anyMatch(OptionalInt::isEmpty)) {
            return false;
        }
        counted.set(problem.schedule().standing(cell));
        Arrays.stream(inTheWay).forEach(block -> counted.set(block.orElseThrow()));
        return true;
    }
}
