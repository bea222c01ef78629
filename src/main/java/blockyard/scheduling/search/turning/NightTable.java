package blockyard.scheduling.search.turning;

import static blockyard.scheduling.DaySequencer.CLOSED;
import static blockyard.scheduling.YardIndex.NONE;

import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.yard.Closure;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What each cell holds each night, and for each stage the sets of cells that follow from that. Night 0 is the start, and
 * night n follows stage n. Cells are numbered as in the {@link BitGrid}.
 */
final class NightTable {
    private static final int BYTES_PER_CELL = 5;

    /** By stage, the cells whose block stays, those that one is taken from, and those that one is set down in. */
    final long[][] staying;

    final long[][] vacated;
    final long[][] filled;

    /** By stage, the vacated cells whose block goes to another cell, and the cells of closures. */
    final long[][] relocated;

    final long[][] closed;

    private final ScheduleIndex schedule;
    private final BitGrid grid;
    private final boolean[] pinned;
    private final int[][] nights;

    /** The table of a legal plan. */
    NightTable(Scenario scenario, List<Move> moves) {
        schedule = new ScheduleIndex(scenario);
        grid = new BitGrid(scenario.yard());
        pinned = new boolean[schedule.blocks()];
        IntStream.range(0, pinned.length)
                .forEach(block -> pinned[block] = schedule.block(block).pin() != null);
        nights = new int[schedule.lastStage() + 1][];
        staying = new long[nights.length][grid.words()];
        vacated = new long[nights.length][grid.words()];
        filled = new long[nights.length][grid.words()];
        relocated = new long[nights.length][grid.words()];
        closed = new long[nights.length][grid.words()];
        replay(scenario, moves);
        scenario.closures().forEach(this::close);
        for (int stage = 1; stage < nights.length; stage++) {
            for (int cell : grid.usableCells()) {
                classify(stage, cell);
            }
        }
    }

    /** It takes one yard of equal cells, with some choice of cells to make. */
    static boolean supports(Scenario scenario) {
        if (!YardIndex.oneYardOfEqualCells(scenario) || !BitGrid.supports(scenario.yard())) {
            return false;
        }
        int stages = new ScheduleIndex(scenario).lastStage();
        long bytes = (long) BYTES_PER_CELL * scenario.yard().cellCount() * stages;
        return stages > 1 && scenario.yard().capacity() > 1 && bytes <= TurningParameters.TUNING.largestTable();
    }

    ScheduleIndex schedule() {
        return schedule;
    }

    BitGrid grid() {
        return grid;
    }

    /** Whether a cell holds the same block before and after a stage. */
    boolean keeps(int stage, int cell) {
        return BitGrid.has(staying[stage], cell);
    }

    boolean hasWork(int stage, int cell) {
        return BitGrid.has(vacated[stage], cell) || BitGrid.has(filled[stage], cell);
    }

    /** Pinned blocks and closures stay where they are. */
    boolean maySwap(int one, int other, int first, int end) {
        for (int night = first; night < end; night++) {
            if (fixed(nights[night][one]) || fixed(nights[night][other])) {
                return false;
            }
        }
        return true;
    }

    /** A block's number, {@code NONE} or {@code CLOSED}. */
    int at(int night, int cell) {
        return nights[night][cell];
    }

    /** Where the block that is relocated from a cell goes. */
    int targetOf(int stage, int source) {
        for (int cell = BitGrid.next(filled[stage], 0); cell != NONE; cell = BitGrid.next(filled[stage], cell + 1)) {
            if (nights[stage][cell] == nights[stage - 1][source]) {
                return cell;
            }
        }
        throw new IllegalStateException("No block is relocated from " + grid.cell(source));
    }

    /** Two cells trade what they hold from night {@code first} until before night {@code end}. Doing it again undoes it. */
    void swap(int one, int other, int first, int end) {
        for (int night = first; night < end; night++) {
            int held = nights[night][one];
            nights[night][one] = nights[night][other];
            nights[night][other] = held;
        }
        for (int stage = first; stage <= end; stage++) {
            classify(stage, one);
            classify(stage, other);
        }
    }

    List<Rerouting.Day> days() {
        List<Rerouting.Day> days = new ArrayList<>();
        for (int stage = 1; stage < nights.length; stage++) {
            List<String> due = new ArrayList<>();
            Map<String, Place> wished = new HashMap<>();
            for (int cell : grid.usableCells()) {
                if (BitGrid.has(vacated[stage], cell) && !BitGrid.has(relocated[stage], cell)) {
                    due.add(schedule.block(nights[stage - 1][cell]).id());
                }
                if (BitGrid.has(filled[stage], cell)) {
                    wished.put(schedule.block(nights[stage][cell]).id(), Place.of(grid.cell(cell)));
                }
            }
            days.add(new Rerouting.Day(schedule.period(stage), due, wished));
        }
        return days;
    }

    private void replay(Scenario scenario, List<Move> moves) {
        int[] cells = new int[grid.size()];
        Arrays.fill(cells, NONE);
        scenario.blocks().stream()
                .filter(block -> block.at() != null)
                .forEach(block -> cells[grid.number(block.at())] = schedule.number(block.id()));
        int night = 0;
        for (Move move : moves) {
            // A move on a quiet day counts in the stage before it.
            for (; night < schedule.stageFrom(move.period() + 1) - 1; night++) {
                nights[night] = cells.clone();
            }
            if (move.from() != null) {
                cells[grid.number(move.from())] = NONE;
            }
            if (move.to() != null) {
                cells[grid.number(move.to())] = schedule.number(move.block());
            }
        }
        for (; night < nights.length; night++) {
            nights[night] = cells.clone();
        }
    }

    private void close(Closure closure) {
        int cell = grid.number(closure.cell());
        for (int stage = schedule.stageFrom(closure.first()); stage < schedule.stageFrom(closure.last() + 1); stage++) {
            nights[stage][cell] = CLOSED;
            BitGrid.set(closed[stage], cell, true);
        }
    }

    private boolean fixed(int holder) {
        return holder == CLOSED || (holder >= 0 && pinned[holder]);
    }

    private void classify(int stage, int cell) {
        int before = nights[stage - 1][cell];
        int after = nights[stage][cell];
        boolean leaves = before >= 0 && before != after;
        BitGrid.set(staying[stage], cell, before >= 0 && before == after);
        BitGrid.set(vacated[stage], cell, leaves);
        BitGrid.set(filled[stage], cell, after >= 0 && before != after);
        BitGrid.set(relocated[stage], cell, leaves && schedule.depart(before) > stage);
    }
}
