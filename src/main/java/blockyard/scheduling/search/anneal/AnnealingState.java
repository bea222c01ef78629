package blockyard.scheduling.search.anneal;

import blockyard.scheduling.DayRouter;
import blockyard.scheduling.DaySequencer;
import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Move;
import blockyard.yard.YardState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A plan under revision. It takes swaps, knows what it costs, and can go back to the last state that was kept. */
public final class AnnealingState {
    /** What each part of the cost weighs, in multiples of the temperature at its hottest. */
    record Weights(double lift, double change, double tieBreak) {}

    private static final int JOURNAL = 1 << 17;

    private final YardProblem problem;
    private final OccupancyTable table;
    private final OccupancyBits traffic;
    private final DaySequencer sequencer;
    private final int[] liftsByDay;
    private final int[] recounted;
    private final boolean[] stale;
    private final long[] journal = new long[JOURNAL];
    private final Swap undone = new Swap();
    private int unkept;
    private int lifts;
    private int changes;
    private long steps;

    public AnnealingState(YardProblem problem, List<Move> moves) {
        this.problem = problem;
        table = new OccupancyTable(problem, moves);
        traffic = new OccupancyBits(problem, table);
        sequencer = new DaySequencer(problem.yard());
        liftsByDay = new int[problem.schedule().lastStage() + 1];
        recounted = new int[liftsByDay.length];
        stale = new boolean[liftsByDay.length];
        for (int day = 1; day < liftsByDay.length; day++) {
            liftsByDay[day] = sequencer.lifts(table.night(day - 1), table.night(day));
            lifts += liftsByDay[day];
        }
        for (int cell = 0; cell < problem.yard().cells(); cell++) {
            changes += changes(cell, 1, problem.schedule().lastStage());
        }
        steps = OccupancyTable.bytes(problem) / 20;
    }

    public OccupancyTable table() {
        return table;
    }

    public OccupancyBits traffic() {
        return traffic;
    }

    public int lifts() {
        return lifts;
    }

    int lifts(int day) {
        return liftsByDay[day];
    }

    /** How often a block is set down elsewhere than in the earlier plan. */
    int changes() {
        return changes;
    }

    public Optional<List<Move>> moves() {
        ScheduleIndex schedule = problem.schedule();
        YardState state = YardState.atStart(problem.scenario());
        DayRouter router = new DayRouter(state);
        List<Move> moves = new ArrayList<>();
        for (int stage = 1; stage <= schedule.lastStage(); stage++) {
            state.closeAsIn(problem.scenario().yardIn(schedule.period(stage)));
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

    /** Makes a swap unless it raises the weighted cost by more than is tolerated, and tells whether it did. */
    boolean attempt(Swap swap, Weights weights, double tolerated) {
        steps++;
        int cutFirst = cuts(swap.first, swap);
        int cutEnd = cuts(swap.end, swap);
        if (!traffic.allows(swap) || (cutFirst + cutEnd - liftsIn(swap)) * weights.lift() > tolerated) {
            return false;
        }
        steps += problem.yard().sides();
        int estimate = traffic.estimatedLifts();
        int tieBreak = traffic.tieBreak();
        traffic.apply(swap);
        double left = tolerated - (traffic.tieBreak() - tieBreak) * weights.tieBreak();
        double estimated = (traffic.estimatedLifts() - estimate) * weights.lift();
        if (estimated > left + (problem.aim() == Aim.FEW_CHANGES ? 2 * weights.change() : 0)) {
            traffic.undo();
            return false;
        }
        int changed = makeAndCountChanges(swap);
        left -= changed * weights.change();
        if (estimated > left || recount(swap, cutFirst > 0, cutEnd > 0) * weights.lift() > left) {
            table.apply(swap);
            traffic.undo();
            return false;
        }
        for (int day = swap.first; day <= swap.end; day++) {
            stale[day] |= recounted[day] != liftsByDay[day];
            lifts += recounted[day] - liftsByDay[day];
            liftsByDay[day] = recounted[day];
        }
        changes += changed;
        journal[unkept++] = swap.pack();
        return true;
    }

    /** How many more blocks are relocated on the day at one end of a swap. */
    private int cuts(int day, Swap swap) {
        return count(table.sameBlock(day, swap.one, swap.one))
                + count(table.sameBlock(day, swap.other, swap.other))
                - count(table.sameBlock(day, swap.one, swap.other))
                - count(table.sameBlock(day, swap.other, swap.one));
    }

    private static int count(boolean holds) {
        return holds ? 1 : 0;
    }

    private int liftsIn(Swap swap) {
        int sum = 0;
        for (int day = swap.first; lifts > 0 && day <= swap.end; day++) {
            sum += liftsByDay[day];
        }
        return sum;
    }

    private int makeAndCountChanges(Swap swap) {
        int before = changes(swap.one, swap.first, swap.end) + changes(swap.other, swap.first, swap.end);
        table.apply(swap);
        return changes(swap.one, swap.first, swap.end) + changes(swap.other, swap.first, swap.end) - before;
    }

    private int changes(int cell, int firstDay, int lastStage) {
        int sum = 0;
        for (int day = firstDay; problem.aim() == Aim.FEW_CHANGES && day <= lastStage; day++) {
            int block = table.night(day)[cell];
            sum += count(block >= 0
                    && block != table.night(day - 1)[cell]
                    && problem.previousPlan().changes(block, cell));
        }
        return sum;
    }

    /** A day that had no lift, and has neither a new relocation nor an obstruction, still has none. */
    private int recount(Swap swap, boolean cutFirst, boolean cutEnd) {
        int more = 0;
        for (int day = swap.first; day <= swap.end; day++) {
            recounted[day] = liftsByDay[day];
            boolean cut = day == swap.first ? cutFirst : day == swap.end && cutEnd;
            if (cut || traffic.obstructed(day) || (liftsByDay[day] > 0 && traffic.affects(swap, day))) {
                recounted[day] = sequence(day);
                more += recounted[day] - liftsByDay[day];
            }
        }
        return more;
    }

    private int sequence(int day) {
        steps += 4 + problem.yard().cells() / 4;
        return sequencer.lifts(table.night(day - 1), table.night(day));
    }

    /** Whether there is no room to remember another swap until the draft is kept or taken back. */
    boolean full() {
        return unkept == JOURNAL;
    }

    void keep() {
        unkept = 0;
    }

    /** Goes back to the state that was last kept. */
    void takeBack() {
        steps += 2L * unkept;
        while (unkept > 0) {
            undone.unpack(journal[--unkept]);
            traffic.apply(undone);
            changes += makeAndCountChanges(undone);
        }
        for (int day = 1; day < stale.length; day++) {
            if (stale[day]) {
                stale[day] = false;
                lifts -= liftsByDay[day];
                liftsByDay[day] = sequence(day);
                lifts += liftsByDay[day];
            }
        }
    }
}
