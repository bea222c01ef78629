package blockyard.scheduling.search.anneal;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.scheduling.DaySequencer;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Closure;
import blockyard.yard.Move;
import java.util.Arrays;
import java.util.List;

/** A plan as a table of what each cell holds each night. Night 0 is the start, and night n follows stage n. */
public final class OccupancyTable {
    private final int[][] nights;

    /** The table of a legal plan. */
    OccupancyTable(YardProblem problem, List<Move> moves) {
        ScheduleIndex schedule = problem.schedule();
        nights = new int[schedule.lastStage() + 1][];
        int[] cells = new int[problem.yard().cells()];
        Arrays.setAll(cells, problem.schedule()::standing);
        int next = 0;
        for (int night = 0; night < nights.length; night++) {
            int nextPeriod = night == schedule.lastStage() ? Integer.MAX_VALUE : schedule.period(night + 1);
            for (; next < moves.size() && moves.get(next).period() < nextPeriod; next++) {
                Move move = moves.get(next);
                if (move.from() != null) {
                    cells[problem.index(move.from())] = NONE;
                }
                if (move.to() != null) {
                    cells[problem.index(move.to())] = schedule.number(move.block());
                }
            }
            nights[night] = cells.clone();
        }
        for (Closure closure : problem.scenario().closures()) {
            for (int stage = schedule.stageFrom(closure.first());
                    stage < schedule.stageFrom(closure.last() + 1);
                    stage++) {
                nights[stage][problem.index(closure.cell())] = DaySequencer.CLOSED;
            }
        }
    }

    /** The bytes that a table and its {@link OccupancyBits} take. */
    public static long bytes(YardProblem problem) {
        return 6L * problem.yard().cells() * (problem.schedule().lastStage() + 64);
    }

    /** By cell, a block's number, {@code NONE} or {@link DaySequencer#CLOSED}. */
    int[] night(int night) {
        return nights[night];
    }

    /** Whether one block is in the first cell on the night before a stage, and in the second on the night after it. */
    boolean sameBlock(int stage, int before, int after) {
        return nights[stage][after] >= 0 && nights[stage][after] == nights[stage - 1][before];
    }

    void apply(Swap swap) {
        for (int night = swap.first; night < swap.end; night++) {
            int[] cells = nights[night];
            int held = cells[swap.one];
            cells[swap.one] = cells[swap.other];
            cells[swap.other] = held;
        }
    }
}
