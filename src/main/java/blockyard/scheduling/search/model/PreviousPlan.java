package blockyard.scheduling.search.model;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.scheduling.YardIndex;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cell choices of an earlier plan, which replanning keeps unless changing them saves lifts. */
public final class PreviousPlan {
    private final YardIndex yard;
    /** By block, the cells that it was to stand in, in order. */
    private final int[][] cells;
    /** By day, the blocks that were to be relocated. */
    private final int[][] relocated;

    private final BitSet unsettled = new BitSet();

    /**
     * @param moves those of the earlier plan, or none if there are no choices to keep
     * @param mended the same, bent to fit the scenario as it is now
     */
    PreviousPlan(ScheduleIndex stays, YardIndex yard, List<Move> moves, List<Move> mended) {
        this.yard = yard;
        cells = new int[stays.blocks()][0];
        relocated = new int[stays.lastStage() + 2][0];
        for (int block = 0; block < cells.length && !moves.isEmpty(); block++) {
            remember(block, stays.block(block).at());
        }
        for (Move move : moves) {
            int block = stays.number(move.block());
            remember(block, move.to());
            if (block != NONE && move.kind().displaces()) {
                int day = stays.stageFrom(move.period());
                relocated[day] = with(relocated[day], block);
            }
        }
        Set<Move> foreseen = new HashSet<>(moves);
        mended.stream()
                .filter(move -> move.kind().extraLift() && !foreseen.contains(move))
                .mapToInt(move -> stays.stageFrom(move.period()))
                .forEach(day -> unsettled.set(Math.max(0, day - stays.length(0.9)), day + 1));
    }

    private void remember(int block, @Nullable Cell cell) {
        if (block != NONE && cell != null && yard.yard().contains(cell)) {
            int index = yard.yard().index(cell);
            cells[block] = yard.usable(index) ? with(cells[block], index) : cells[block];
        }
    }

    private static int[] with(int[] numbers, int more) {
        int[] longer = Arrays.copyOf(numbers, numbers.length + 1);
        longer[numbers.length] = more;
        return longer;
    }

    public int[] cells(int block) {
        return cells[block];
    }

    public int[] relocatedOn(int day) {
        return relocated[day];
    }

    /** Whether a day leads up to a lift that the earlier plan did not foresee, so that a change may well pay. */
    public boolean unsettled(int day) {
        return unsettled.get(day);
    }

    /** Whether setting a block down in a cell departs from the earlier plan. */
    public boolean changes(int block, int cell) {
        for (int earlier : cells[block]) {
            if (earlier == cell) {
                return false;
            }
        }
        return cells[block].length > 0;
    }
}
