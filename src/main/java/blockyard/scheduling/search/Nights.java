package blockyard.scheduling.search;

import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Move;
import java.util.Arrays;
import java.util.List;

/** A plan as a table of what each cell holds each night. Night 0 is the start, and night {@code n} follows day n. */
final class Nights {
    static final int EMPTY = Ground.NONE;
    static final int CLOSED = -2;

    private final int[][] nights;

    /** The table of a legal plan. */
    Nights(Problem problem, List<Move> moves) {
        Stays stays = problem.stays;
        nights = new int[stays.lastDay() + 1][];
        int[] yard = new int[problem.ground.cells()];
        Arrays.setAll(yard, problem::standing);
        int next = 0;
        for (int night = 0; night < nights.length; night++) {
            int nextDay = night == stays.lastDay() ? Integer.MAX_VALUE : stays.period(night + 1);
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
        for (Closure closure : problem.scenario.closures()) {
            for (int day = stays.dayFrom(closure.first()); day < stays.dayFrom(closure.last() + 1); day++) {
                nights[day][problem.index(closure.cell())] = CLOSED;
            }
        }
    }

    /** The bytes that a table and its {@link Traffic} take. */
    static long bytes(Problem problem) {
        return 6L * problem.ground.cells() * (problem.stays.lastDay() + 64);
    }

    /** By cell, a block's number, {@link #EMPTY} or {@link #CLOSED}. */
    int[] night(int night) {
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
