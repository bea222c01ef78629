package blockyard.scheduling.search.bound;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Block;
import blockyard.yard.Closure;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The lifts that the blocks standing at the start make unavoidable, for any open sides. It counts blocks that cannot
 * keep their cell for their whole stay. Each is relocated or parked at least once, so it holds for every legal plan.
 */
public final class StandingBound {
    private final YardIndex yard;
    private final ScheduleIndex schedule;

    /** The blocks that a lift has been counted for. No block is counted twice. */
    private final BitSet counted;

    private StandingBound(YardProblem problem) {
        yard = problem.yard();
        schedule = problem.schedule();
        counted = displacedByRestrictions(problem);
    }

    public static int of(YardProblem problem) {
        StandingBound bound = new StandingBound(problem);
        return bound.counted.cardinality() + (bound.hasCrossingWays() ? bound.hemmedIn() : bound.inLines());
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

    private boolean hasCrossingWays() {
        return IntStream.range(0, yard.sides())
                .anyMatch(side -> yard.side(side).vertical() != yard.side(0).vertical());
    }

    /**
     * With one side open or two opposite ones, blocks cannot pass each other in a row or column. Those that are never
     * lifted leave by its two ends, and towards each end their departures do not rise. A block behind one that leaves
     * later could slide, but never past it, so with one way out it is the block in front that must move.
     */
    private int inLines() {
        int lifts = 0;
        BitSet seen = new BitSet();
        for (int side = 0; side < yard.sides(); side++) {
            for (int mouth : yard.mouths(side).filter(cell -> !seen.get(cell)).toArray()) {
                int[] line = line(side, mouth);
                Arrays.stream(line).forEach(seen::set);
                lifts +=
                        inLine(side, Arrays.stream(line).filter(this::uncounted).toArray());
            }
        }
        return lifts;
    }

    /** The cells from a mouth inwards, and on to the opposite mouth if some cell is served from both. */
    private int[] line(int side, int mouth) {
        int[] served = yard.inwards(side, mouth).toArray();
        int last = served[served.length - 1];
        return yard.waysOut(last).length == 1
                ? served
                : IntStream.concat(Arrays.stream(served), yard.outwards(1 - side, last))
                        .toArray();
    }

    private int inLine(int side, int[] cells) {
        if (yard.sides() == 1) {
            return (int) Arrays.stream(cells).filter(this::obstructsItsLane).count();
        }
        int[] nearEnd = mostThatStay(side, cells);
        int[] farEnd = mostThatStay(
                1 - side,
                IntStream.range(0, cells.length)
                        .map(index -> cells[cells.length - 1 - index])
                        .toArray());
        return cells.length
                - IntStream.rangeClosed(0, cells.length)
                        .map(split -> nearEnd[split] + farEnd[cells.length - split])
                        .max()
                        .orElseThrow();
    }

    private boolean obstructsItsLane(int cell) {
        return yard.inwards(0, cell)
                .anyMatch(behind -> schedule.standing(behind) != NONE && depart(behind) < depart(cell));
    }

    /** By count: of so many first cells from a side, the most whose blocks can all leave by it without a lift. */
    private int[] mostThatStay(int side, int[] cells) {
        int[] endingAt = new int[cells.length];
        int[] most = new int[cells.length + 1];
        for (int index = 0; index < cells.length; index++) {
            if (yard.depth(side, cells[index]) > 0) {
                endingAt[index] = 1;
                for (int ahead = 0; ahead < index; ahead++) {
                    if (depart(cells[ahead]) <= depart(cells[index])) {
                        endingAt[index] = Math.max(endingAt[index], endingAt[ahead] + 1);
                    }
                }
            }
            most[index + 1] = Math.max(most[index], endingAt[index]);
        }
        return most;
    }

    /** If a block has one that outstays it on every way out, one of them all must move. */
    private int hemmedIn() {
        int lifts = 0;
        for (int cell = 0; cell < yard.cells(); cell++) {
            lifts += uncounted(cell) && countIfHemmedIn(cell) ? 1 : 0;
        }
        return lifts;
    }

    private boolean countIfHemmedIn(int cell) {
        OptionalInt[] inTheWay = Arrays.stream(yard.waysOut(cell))
                .mapToObj(side -> yard.outwards(side, cell)
                        .filter(ahead -> uncounted(ahead) && depart(ahead) > depart(cell))
                        .findFirst())
                .toArray(OptionalInt[]::new);
        if (Arrays.stream(inTheWay).anyMatch(OptionalInt::isEmpty)) {
            return false;
        }
        counted.set(schedule.standing(cell));
        Arrays.stream(inTheWay).forEach(ahead -> counted.set(schedule.standing(ahead.orElseThrow())));
        return true;
    }

    private boolean uncounted(int cell) {
        return schedule.standing(cell) != NONE && !counted.get(schedule.standing(cell));
    }

    private int depart(int cell) {
        return schedule.depart(schedule.standing(cell));
    }
}
