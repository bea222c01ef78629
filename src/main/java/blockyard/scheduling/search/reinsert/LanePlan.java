package blockyard.scheduling.search.reinsert;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.reinsert.Event.NIGHT;
import static blockyard.scheduling.search.reinsert.Event.OUTSIDE;
import static blockyard.scheduling.search.reinsert.Event.ROAD;
import static blockyard.scheduling.search.reinsert.Event.STORES;

import blockyard.scheduling.search.model.Lane;
import blockyard.scheduling.search.model.LanePlanBuilder;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Cell;
import blockyard.yard.Move;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A whole plan as a sequence of {@link Event}s. It knows the order of the blocks in each lane, but not their cells. */
public final class LanePlan {
    private final YardProblem problem;
    private final ScheduleIndex schedule;

    /** By stage, its events up to its night. */
    private final long[][] stages;

    /** By stage and lane, the cells that are taken or shut off when it begins. */
    private final int[][] heights;

    private final int[] liftsByStage;
    private int lifts;

    private LanePlan(YardProblem problem) {
        this.problem = problem;
        schedule = problem.schedule();
        stages = new long[schedule.lastStage() + 1][];
        heights = new int[schedule.lastStage() + 2][problem.lanes().size()];
        liftsByStage = new int[stages.length];
    }

    /** Reads a legal plan, unless it reaches a cell from behind in a way that its lane does not allow. */
    public static Optional<LanePlan> of(YardProblem problem, List<Move> moves) {
        LanePlan plan = new LanePlan(problem);
        return plan.read(moves) ? Optional.of(plan) : Optional.empty();
    }

    private boolean read(List<Move> moves) {
        int[] freed = standingBlocks();
        LanePlanBuilder lanes = new LanePlanBuilder(problem, lane -> true);
        int[] taken = heights[1].clone();
        int next = 0;
        for (int stage = 1; stage < stages.length; stage++) {
            int nextPeriod = stage == schedule.lastStage() ? Integer.MAX_VALUE : schedule.period(stage + 1);
            LongStream.Builder events = LongStream.builder();
            boolean storing = false;
            for (; next < moves.size() && moves.get(next).period() < nextPeriod; next++) {
                Move move = moves.get(next);
                int block = schedule.number(move.block());
                int from = place(move.from(), move);
                if (Event.isLane(from) && lanes.front(from) != block) {
                    return false;
                }
                if (move.kind() == Move.Kind.STORE && !storing) {
                    storing = true;
                    events.add(STORES);
                }
                long event = Event.of(block, from, freed[block], place(move.to(), move));
                events.add(event);
                carryOut(event, stage, lanes);
                freed[block] = 1;
                Event.apply(event, taken);
                int to = Event.to(event);
                if (Event.isLane(to) && taken[to] > problem.lanes().get(to).depth()) {
                    return false;
                }
            }
            set(stage, events.add(NIGHT).build().toArray());
        }
        return true;
    }

    /** Sets the first heights. Returns, by block, the cells that come free when it is first lifted. */
    private int[] standingBlocks() {
        int[] freed = new int[schedule.blocks()];
        for (int lane = 0; lane < problem.lanes().size(); lane++) {
            Lane layout = problem.lanes().get(lane);
            for (int position = 0; position < layout.depth(); position++) {
                int block = schedule.standing(layout.fromBack(position));
                if (block != NONE) {
                    freed[block] = position + 1 - heights[1][lane];
                    heights[1][lane] = position + 1;
                }
            }
        }
        return freed;
    }

    private int place(@Nullable Cell cell, Move move) {
        if (cell == null) {
            return move.kind().extraLift() ? ROAD : OUTSIDE;
        }
        return problem.lanes().laneOf(problem.index(cell));
    }

    public List<Move> moves() {
        LanePlanBuilder lanes = new LanePlanBuilder(problem, lane -> false);
        for (int stage = 1; stage < stages.length; stage++) {
            for (long event : stages[stage]) {
                if (!Event.isMark(event)) {
                    carryOut(event, stage, lanes);
                }
            }
        }
        return lanes.moves();
    }

    private static void carryOut(long event, int stage, LanePlanBuilder lanes) {
        int from = Event.from(event);
        int to = Event.to(event);
        if (!Event.isLane(from)) {
            lanes.bringIn(stage, from == ROAD ? Move.Kind.RETURN : Move.Kind.STORE, Event.block(event), to, 0);
        } else if (Event.isLane(to)) {
            lanes.relocate(stage, from, to, 0);
        } else {
            lanes.takeOut(stage, to == ROAD ? Move.Kind.PARK : Move.Kind.RETRIEVE, from);
        }
    }

    long[] events(int stage) {
        return stages[stage];
    }

    int[] heights(int stage) {
        return heights[stage];
    }

    /** Replaces the events of a stage. Several stages must be set in order. */
    void set(int stage, long[] events) {
        stages[stage] = events;
        lifts -= liftsByStage[stage];
        liftsByStage[stage] = (int) Arrays.stream(events).filter(Event::isLift).count();
        lifts += liftsByStage[stage];
        heights[stage + 1] = heights[stage].clone();
        for (long event : events) {
            Event.apply(event, heights[stage + 1]);
        }
    }

    int lifts() {
        return lifts;
    }

    /** The stage of a lift, given its number from 0. */
    int stageOfLift(int lift) {
        int stage = 0;
        for (int left = lift; left >= 0; left -= liftsByStage[stage]) {
            stage++;
        }
        return stage;
    }
}
