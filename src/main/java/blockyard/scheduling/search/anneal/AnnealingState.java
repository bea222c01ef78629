package blockyard.scheduling.search.anneal;

import blockyard.scheduling.DayRouter;
import blockyard.scheduling.DaySequencer;
import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.search.anneal.AnnealerParameters.Weights;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Move;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The plan that the annealer works on. It takes swaps, knows what it costs, and can roll back to its last commit. */
public final class AnnealingState {
    private static final int UNDO_CAPACITY = 1 << 17;

    private final YardProblem problem;
    private final OccupancyTable table;
    private final OccupancyBits bits;
    private final DaySequencer sequencer;
    private final int[] liftsByStage;
    private final int[] recounted;
    private final boolean[] stale;
    private final long[] undoLog = new long[UNDO_CAPACITY];
    private final Swap undone = new Swap();
    private int undoSize;
    private int lifts;
    private int changes;
    private long steps;

    public AnnealingState(YardProblem problem, List<Move> moves) {
        this.problem = problem;
        table = new OccupancyTable(problem, moves);
        bits = new OccupancyBits(problem, table);
        sequencer = new DaySequencer(problem.yard());
        liftsByStage = new int[problem.schedule().lastStage() + 1];
        recounted = new int[liftsByStage.length];
        stale = new boolean[liftsByStage.length];
        for (int stage = 1; stage < liftsByStage.length; stage++) {
            liftsByStage[stage] = sequence(stage);
            lifts += liftsByStage[stage];
        }
        for (int cell = 0; cell < problem.yard().cells(); cell++) {
            changes += changes(cell, 1, problem.schedule().lastStage());
        }
        steps = OccupancyTable.bytes(problem) / 20;
    }

    OccupancyTable table() {
        return table;
    }

    OccupancyBits bits() {
        return bits;
    }

    int lifts() {
        return lifts;
    }

    int lifts(int stage) {
        return liftsByStage[stage];
    }

    /** How often a block is set down elsewhere than in the previous plan. */
    int changes() {
        return changes;
    }

    /** The plan as it is now, unless closed cells cut off the work of some stage. */
    public Optional<List<Move>> moves() {
        ScheduleIndex schedule = problem.schedule();
        YardState state = YardState.atStart(problem.scenario());
        DayRouter router = new DayRouter(problem.scenario(), state);
        List<Move> moves = new ArrayList<>();
        for (int stage = 1; stage <= schedule.lastStage(); stage++) {
            state.close(problem.scenario().closedIn(schedule.period(stage)));
            Optional<List<Move>> routed = router.route(
                    schedule.period(stage),
                    table.night(stage - 1),
                    table.night(stage),
                    block -> schedule.block(block).id());
            if (routed.isEmpty()) {
                return routed;
            }
            moves.addAll(routed.get());
        }
        return Optional.of(moves);
    }

    /** The work done since this was last asked. */
    long takeSteps() {
        long taken = steps;
        steps = 0;
        return taken;
    }

    /**
     * Makes a swap unless it raises the weighted cost by more than is tolerated, and tells whether it did. It tests
     * the cheap estimates first, since most swaps fail those.
     */
    boolean trySwap(Swap swap, Weights weights, double tolerated) {
        steps++;
        int cutFirst = addedRelocations(swap.first, swap);
        int cutEnd = addedRelocations(swap.end, swap);
        if (!bits.allows(swap) || (cutFirst + cutEnd - liftsIn(swap)) * weights.lift() > tolerated) {
            return false;
        }
        steps += problem.yard().sides();
        int estimate = bits.estimatedLifts();
        int tieBreak = bits.tieBreak();
        bits.apply(swap);
        double left = tolerated - (bits.tieBreak() - tieBreak) * weights.tieBreak();
        double estimated = (bits.estimatedLifts() - estimate) * weights.lift();
        if (estimated > left + (problem.aim() == Aim.FEW_CHANGES ? 2 * weights.change() : 0)) {
            bits.undo();
            return false;
        }
        int changed = applyAndCountChanges(swap);
        left -= changed * weights.change();
        if (estimated > left || recount(swap, cutFirst > 0, cutEnd > 0) * weights.lift() > left) {
            table.apply(swap);
            bits.undo();
            return false;
        }
        for (int stage = swap.first; stage <= swap.end; stage++) {
            stale[stage] |= recounted[stage] != liftsByStage[stage];
            lifts += recounted[stage] - liftsByStage[stage];
            liftsByStage[stage] = recounted[stage];
        }
        changes += changed;
        undoLog[undoSize++] = swap.pack();
        return true;
    }

    /** How many more blocks are relocated in the stage at one end of a swap. */
    private int addedRelocations(int stage, Swap swap) {
        return count(table.sameBlock(stage, swap.one, swap.one))
                + count(table.sameBlock(stage, swap.other, swap.other))
                - count(table.sameBlock(stage, swap.one, swap.other))
                - count(table.sameBlock(stage, swap.other, swap.one));
    }

    private static int count(boolean holds) {
        return holds ? 1 : 0;
    }

    private int liftsIn(Swap swap) {
        int sum = 0;
        for (int stage = swap.first; lifts > 0 && stage <= swap.end; stage++) {
            sum += liftsByStage[stage];
        }
        return sum;
    }

    private int applyAndCountChanges(Swap swap) {
        int before = changes(swap.one, swap.first, swap.end) + changes(swap.other, swap.first, swap.end);
        table.apply(swap);
        return changes(swap.one, swap.first, swap.end) + changes(swap.other, swap.first, swap.end) - before;
    }

    private int changes(int cell, int firstStage, int lastStage) {
        int sum = 0;
        for (int stage = firstStage; problem.aim() == Aim.FEW_CHANGES && stage <= lastStage; stage++) {
            int block = table.night(stage)[cell];
            sum += count(block >= 0
                    && block != table.night(stage - 1)[cell]
                    && problem.previousPlan().changes(block, cell));
        }
        return sum;
    }

    /** The lifts that a swap adds. A stage that had none, and has no new relocation or obstruction, still has none. */
    private int recount(Swap swap, boolean cutFirst, boolean cutEnd) {
        int more = 0;
        for (int stage = swap.first; stage <= swap.end; stage++) {
            recounted[stage] = liftsByStage[stage];
            boolean cut = stage == swap.first ? cutFirst : stage == swap.end && cutEnd;
            if (cut || bits.obstructed(stage) || (liftsByStage[stage] > 0 && bits.affects(swap, stage))) {
                recounted[stage] = sequence(stage);
                more += recounted[stage] - liftsByStage[stage];
            }
        }
        return more;
    }

    private int sequence(int stage) {
        steps += 4 + problem.yard().cells() / 4;
        return sequencer.lifts(table.night(stage - 1), table.night(stage));
    }

    boolean undoLogFull() {
        return undoSize == UNDO_CAPACITY;
    }

    void commit() {
        undoSize = 0;
    }

    void rollBack() {
        steps += 2L * undoSize;
        while (undoSize > 0) {
            undone.unpack(undoLog[--undoSize]);
            bits.apply(undone);
            changes += applyAndCountChanges(undone);
        }

        for (int stage = 1; stage < stale.length; stage++) {
            if (stale[stage]) {
                stale[stage] = false;
                lifts -= liftsByStage[stage];
                liftsByStage[stage] = sequence(stage);
                lifts += liftsByStage[stage];
            }
        }
    }
}
