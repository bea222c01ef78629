package blockyard.scheduling.search.anneal;

import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Move;
import java.util.Arrays;
import java.util.List;

/** A plan as a table of what each cell holds each night. Night 0 is the start, and night {@code n} follows day n. */
public final class OccupancyTable {
    static final int EMPTY = YardIndex.NONE;
    static final int CLOSED = -2;

    private final int[][] nights;

    /** The table of a legal plan. */
    public OccupancyTable(YardProblem problem, List<Move> moves) {
        ScheduleIndex stays = problem.schedule();
        nights = new int[stays.lastStage() + 1][];
        int[] yard = new int[problem.yard().cells()];
        Arrays.setAll(yard, problem::standing);
        int next = 0;
        for (int night = 0; night < nights.length; night++) {
            int nextDay = night == stays.lastStage() ? Integer.MAX_VALUE : stays.period(night + 1);
            for (; next < moves.size() && moves.get(next).period() < nextDay; next++) {
                Move move = moves.get(next);
                Cell from = move.from();
                Cell to = move.to();
                if (from != null) {
                    yard[problem.index(from)] = EMPTY;
                }
                if (to != null) {
                    yard[problem.index(to)] = stays.number(move.block());
                }
            }
            nights[night] = yard.clone();
        }
        for (Closure closure : problem.scenario().closures()) {
            for (int day = stays.stageFrom(closure.first()); day < stays.stageFrom(closure.last() + 1); day++) {
                nights[day][problem.index(closure.cell())] = CLOSED;
            }
        }
    }

    /** The bytes that a table and its {@link OccupancyBits} take. */
    public static long bytes(YardProblem problem) {
        return 6L * problem.yard().cells() * (problem.schedule().lastStage() + 64);
    }

    /** By cell, a block's number, {@link #EMPTY} or {@link #CLOSED}. */
    public int[] night(int night) {
        return nights[night];
    }

    /** Whether one block is in the first cell on the night before a day, and in the second on the night after it. */
    boolean sameBlock(int day, int before, int after) {
        return nights[day][after] >= 0 && nights[day][after] == nights[day - 1][before];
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
