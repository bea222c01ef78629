package blockyard.scheduling.search;

import static blockyard.scheduling.search.Ground.NONE;

import blockyard.yard.Block;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Proven lower bounds on lifts. Each counts blocks that cannot keep one cell for their whole stay. Such a block is
 * relocated or parked at least once, so the bounds hold whatever the moves are.
 */
final class Bound {
    private Bound() {}

    /** Holds for every legal plan. */
    static int ofStandingBlocks(Problem problem) {
        BitSet counted = mustMove(problem);
        int bound = counted.cardinality();
        for (int cell = 0; cell < problem.ground.cells(); cell++) {
            if (problem.standing(cell) != NONE && !counted.get(problem.standing(cell))) {
                bound += countIfHemmedIn(problem, cell, counted) ? 1 : 0;
            }
        }
        return bound;
    }

    /** Holds for the plans with no more waiting than {@link blockyard.yard.Scenario#leastWaiting}. */
    static int ofSchedule(Problem problem, Effort effort) {
        if (problem.ground.sides() > 1) {
            return 0;
        }
        Stays stays = problem.stays;
        BitSet mustMove = mustMove(problem);
        int[] load = problem.scenario.load();
        int capacity = problem.laneCapacity();
        // A block that arrives at an overflowing yard may be stored late or never, so it proves nothing.
        int[] punctual = IntStream.range(0, stays.blocks())
                .filter(block -> !mustMove.get(block) && load[stays.block(block).arrive()] <= capacity)
                .toArray();
        return mustMove.cardinality() + Nesting.blocksThatCannotFit(problem, punctual, effort);
    }

    /**
     * The standing blocks that are off their pin, or in a cell that closes. With one open side, also those in front of
     * a block that leaves sooner: that one can only slide along its lane, and never past them.
     */
    private static BitSet mustMove(Problem problem) {
        Stays stays = problem.stays;
        BitSet blocks = new BitSet();
        for (int cell = 0; cell < problem.ground.cells(); cell++) {
            int block = problem.standing(cell);
            if (block != NONE && (offItsPin(stays.block(block)) || shutsInAnother(problem, cell))) {
                blocks.set(block);
            }
        }
        problem.scenario.closures().forEach(closure -> {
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

    private static boolean shutsInAnother(Problem problem, int cell) {
        int depart = problem.stays.depart(problem.standing(cell));
        return problem.ground.sides() == 1
                && problem.ground
                        .inwards(0, cell)
                        .map(problem::standing)
                        .anyMatch(block -> block != NONE && problem.stays.depart(block) < depart);
    }

    /** If a block has one that outstays it on every way out, one of them all must move. None is counted twice. */
    private static boolean countIfHemmedIn(Problem problem, int cell, BitSet counted) {
        int depart = problem.stays.depart(problem.standing(cell));
        OptionalInt[] inTheWay = Arrays.stream(problem.ground.waysOut(cell))
                .mapToObj(side -> problem.ground
                        .outwards(side, cell)
                        .map(problem::standing)
                        .filter(block -> block != NONE && !counted.get(block) && problem.stays.depart(block) > depart)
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
