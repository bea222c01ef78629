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

/** The cell choices of the previous plan, which replanning keeps unless changing them saves lifts. */
public final class PreviousPlan {
    private final YardIndex yard;
    /** By block, the cells that it was to stand in, in order. */
    private final int[][] cells;
    /** By stage, the blocks that were to be relocated. */
    private final int[][] relocated;

    private final BitSet leadsToNewLift = new BitSet();

    /** Takes the moves of the previous plan, if any, both as they were and as repaired for the present scenario. */
    PreviousPlan(ScheduleIndex schedule, YardIndex yard, List<Move> moves, List<Move> repaired) {
        this.yard = yard;
        cells = new int[schedule.blocks()][0];
        relocated = new int[schedule.lastStage() + 2][0];
        for (int block = 0; block < cells.length && !moves.isEmpty(); block++) {
            addCell(block, schedule.block(block).at());
        }
        for (Move move : moves) {
            int block = schedule.number(move.block());
            addCell(block, move.to());
            if (block != NONE && move.kind().displaces()) {
                int stage = schedule.stageFrom(move.period());
                relocated[stage] = append(relocated[stage], block);
            }
        }
        Set<Move> foreseen = new HashSet<>(moves);
        repaired.stream()
                .filter(move -> move.kind().extraLift() && !foreseen.contains(move))
                .mapToInt(move -> schedule.stageFrom(move.period()))
                .forEach(stage -> leadsToNewLift.set(Math.max(0, stage - schedule.longStay()), stage + 1));
    }

    private void addCell(int block, @Nullable Cell cell) {
        if (block != NONE && cell != null && yard.yard().contains(cell)) {
            int index = yard.yard().index(cell);
            cells[block] = yard.usable(index) ? append(cells[block], index) : cells[block];
        }
    }

    private static int[] append(int[] numbers, int more) {
        int[] longer = Arrays.copyOf(numbers, numbers.length + 1);
        longer[numbers.length] = more;
        return longer;
    }

    public int[] cells(int block) {
        return cells[block];
    }

    public int[] relocatedIn(int stage) {
        return relocated[stage];
    }

    /** Whether a stage comes shortly before a lift that the repair had to add, so that a change may well pay. */
    public boolean leadsToNewLift(int stage) {
        return leadsToNewLift.get(stage);
    }

    /** Whether setting a block down in a cell departs from the previous plan. */
    public boolean changes(int block, int cell) {
        for (int previous : cells[block]) {
            if (previous == cell) {
                return false;
            }
        }
        return cells[block].length > 0;
    }
}
