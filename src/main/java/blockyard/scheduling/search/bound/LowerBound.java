package blockyard.scheduling.search.bound;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Block;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Proven lower bounds on lifts. Each counts blocks that cannot keep one cell for their whole stay. Such a block is
 * relocated or parked at least once, so the bounds hold whatever the moves are.
 */
public final class LowerBound {
    private LowerBound() {}

    /** Holds for every legal plan. */
    public static int ofStandingBlocks(YardProblem problem) {
        BitSet counted = mustMove(problem);
        int bound = counted.cardinality();
        for (int cell = 0; cell < problem.yard().cells(); cell++) {
            if (problem.standing(cell) != NONE && !counted.get(problem.standing(cell))) {
                bound += countIfHemmedIn(problem, cell, counted) ? 1 : 0;
            }
        }
        return bound;
    }

    /** Holds for the plans with no more waiting than {@link blockyard.yard.Scenario#leastWaiting}. */
    public static int ofSchedule(YardProblem problem, StepBudget effort) {
        if (problem.yard().sides() > 1) {
            return 0;
        }
        ScheduleIndex stays = problem.schedule();
        BitSet mustMove = mustMove(problem);
        int[] load = problem.scenario().load();
        int capacity = problem.laneCapacity();
        // A block that arrives at an overflowing yard may be stored late or never, so it proves nothing.
        int[] punctual = IntStream.range(0, stays.blocks())
                .filter(block -> !mustMove.get(block) && load[stays.block(block).arrive()] <= capacity)
                .toArray();
        return mustMove.cardinality() + NestingBound.blocksThatCannotFit(problem, punctual, effort);
    }

    /**
     * The standing blocks that are off their pin, or in a cell that closes. With one open side, also those in front of
     * a block that leaves sooner: that one can only slide along its lane, and never past them.
     */
    private static BitSet mustMove(YardProblem problem) {
        ScheduleIndex stays = problem.schedule();
        BitSet blocks = new BitSet();
        for (int cell = 0; cell < problem.yard().cells(); cell++) {
            int block = problem.standing(cell);
            if (block != NONE && (offItsPin(stays.block(block)) || shutsInAnother(problem, cell))) {
                blocks.set(block);
            }
        }
        problem.scenario().closures().forEach(closure -> {
            int block = problem.standing(problem.index(closure.cell()));
            if (block != NONE && closure.first() < stays.block(block).depart()) {
                blocks.set(block);
            }
        });
        return blocks;
    }

    private static boolean offItsPin(Block block) {
        return block.pin() != null && !block.pin().equals(block.at()) && block.depart() > 1;
    }

    private static boolean shutsInAnother(YardProblem problem, int cell) {
        int depart = problem.schedule().depart(problem.standing(cell));
        return problem.yard().sides() == 1
                && problem.yard()
                        .inwards(0, cell)
                        .map(problem::standing)
                        .anyMatch(block -> block != NONE && problem.schedule().depart(block) < depart);
    }

    /** If a block has one that outstays it on every way out, one of them all must move. None is counted twice. */
    private static boolean countIfHemmedIn(YardProblem problem, int cell, BitSet counted) {
        int depart = problem.schedule().depart(problem.standing(cell));
        OptionalInt[] inTheWay = Arrays.stream(problem.yard().waysOut(cell))
                .mapToObj(side -> problem.yard()
                        .outwards(side, cell)
                        .map(problem::standing)
                        .filter(block -> block != NONE
                                && !counted.get(block)
                                && problem.schedule().depart(block) > depart)
                        .findFirst())
                .toArray(OptionalInt[]::new);
        if (Arrays.stream(inTheWay).anyMatch(OptionalInt::isEmpty)) {
            return false;
        }
        counted.set(problem.standing(cell));
        Arrays.stream(inTheWay).forEach(block -> counted.set(block.orElseThrow()));
        return true;
    }
}
