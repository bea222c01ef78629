package blockyard.scheduling.search.bound;

import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.YardState;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** Where a block can be carried in a yard of at most 64 cells without turns. Sets of cells are the bits of a long. */
final class CellWays {
    private final long usable;

    /** By cell, the cells on each of its ways to the road. */
    private final long[][] waysOut;

    /** By cell: where a straight move from it can end, and by that end the cells that must be empty. */
    private final long[] straightEnds;

    private final long[][] straightWays;

    CellWays(YardProblem problem) {
        YardIndex yard = problem.yard();
        int[] cells = IntStream.range(0, yard.cells()).filter(yard::usable).toArray();
        usable = bits(Arrays.stream(cells));
        waysOut = new long[yard.cells()][];
        straightEnds = new long[yard.cells()];
        straightWays = new long[yard.cells()][yard.cells()];
        for (int from : cells) {
            waysOut[from] = Arrays.stream(yard.waysOut(from))
                    .mapToLong(side -> bits(yard.outwards(side, from)))
                    .toArray();
            Place source = Place.of(yard.cell(from));
            YardState alone = new YardState(problem.scenario().site(), Map.of("block", source));
            for (int to : cells) {
                if (alone.allows(
                        new Move(1, Move.Kind.RELOCATE, "block", source, null, null, Place.of(yard.cell(to))))) {
                    int step = Integer.signum(to - from)
                            * (yard.cell(to).row() == yard.cell(from).row()
                                    ? 1
                                    : yard.yard().columns());
                    straightEnds[from] |= 1L << to;
                    straightWays[from][to] = bits(IntStream.iterate(to, cell -> cell != from, cell -> cell - step));
                }
            }
        }
    }

    private static long bits(IntStream cells) {
        return cells.mapToLong(cell -> 1L << cell).sum();
    }

    boolean isFull(long taken) {
        return taken == usable;
    }

    boolean isClear(int cell, long taken) {
        for (long way : waysOut[cell]) {
            if ((way & taken) == 0) {
                return true;
            }
        }
        return false;
    }

    /** The empty cells that a block can be brought to from the road. */
    long fromRoad(long taken) {
        long targets = 0;
        for (long rest = usable & ~taken; rest != 0; rest &= rest - 1) {
            targets |= isClear(Long.numberOfTrailingZeros(rest), taken) ? Long.lowestOneBit(rest) : 0;
        }
        return targets;
    }

    /** The cells that a block can be relocated to, by road or straight. */
    long fromCell(int from, long taken) {
        long others = taken & ~(1L << from);
        long targets = isClear(from, taken) ? fromRoad(others) & ~taken : 0;
        for (long rest = straightEnds[from] & ~taken & ~targets; rest != 0; rest &= rest - 1) {
            targets |=
                    (straightWays[from][Long.numberOfTrailingZeros(rest)] & others) == 0 ? Long.lowestOneBit(rest) : 0;
        }
        return targets;
    }
}
