package blockyard.scheduling.search.beam;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.beam.Decision.OUTSIDE;
import static blockyard.scheduling.search.beam.Decision.PENDING;
import static java.util.Objects.requireNonNull;

import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.search.model.Lane;
import blockyard.scheduling.search.model.LanePlanBuilder;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Turns the decisions of the beam, which knows blocks by their departure alone, into moves of named blocks. */
final class MoveDecoder {
    private final YardProblem problem;
    private final ScheduleIndex schedule;
    private final LanePlanBuilder lanes;
    /** By block, the departure by which the beam knows it. See {@link Reservations#firstLift}. */
    private final int[] departures;

    private final List<Integer> pending = new ArrayList<>();
    private final List<Integer> outside = new ArrayList<>();
    private final boolean[] parked;

    private int stage;

    private MoveDecoder(YardProblem problem, Reservations reservations, boolean mayShift) {

        this.problem = problem;
        schedule = problem.schedule();
        parked = new boolean[schedule.blocks()];
        departures = IntStream.range(0, schedule.blocks())
                .map(block -> schedule.arrive(block) == 0 ? reservations.firstLift(block) : schedule.depart(block))
                .toArray();
        lanes = new LanePlanBuilder(problem, lane -> !mayShift || reservations.reserved(lane));
    }

    /** The moves up to a stage, given the blocks that the beam admitted in each stage. */
    static List<Move> moves(
            YardProblem problem, Reservations reservations, int[][] admissions, long[] decisions, int lastStage) {
        // A block can stand nearer the road only if it is known for certain what will stand in front of it.
        boolean mayShift = lastStage == problem.schedule().lastStage() && problem.datesHold();
        MoveDecoder decoder = new MoveDecoder(problem, reservations, mayShift);
        int next = 0;
        while (decoder.stage < lastStage) {
            decoder.begin(admissions[decoder.stage + 1]);
            for (; next < decisions.length && Decision.stage(decisions[next]) == decoder.stage; next++) {
                decoder.carryOut(decisions[next]);
            }
        }
        return decoder.lanes.moves();
    }

    private void begin(int[] arrivals) {
        stage++;
        outside.stream().filter(block -> schedule.depart(block) > stage).forEach(pending::add);
        outside.clear();
        Arrays.stream(arrivals).forEach(pending::add);
        sortPending();
        IntStream.range(0, problem.lanes().size()).forEach(this::release);
    }

    private void sortPending() {
        pending.sort(
                Comparator.<Integer>comparingInt(block -> departures[block]).thenComparing(block -> parked[block]));
    }

    private void carryOut(long decision) {
        int from = Decision.from(decision);
        int to = Decision.to(decision);
        if (from == Decision.PINNED) {
            setDownOnPin(Decision.pinnedBlock(decision));
        } else if (from != PENDING) {
            lift(from, to, Decision.position(decision));
        } else if (to == OUTSIDE) {
            outside.add(takeNext(to));
        } else {
            bringIn(takeNext(to), to, Decision.position(decision));
        }
    }

    private void lift(int from, int to, int position) {
        if (to == PENDING) {
            int block = lanes.front(from);
            lanes.takeOut(stage, Move.Kind.PARK, from);
            parked[block] = true;
            pending.add(block);
            sortPending();
        } else {
            lanes.relocate(stage, from, to, position);
        }
        release(from);
    }

    private void setDownOnPin(int block) {
        int cell = problem.index(requireNonNull(schedule.block(block).pin()));
        int lane = problem.lanes().laneOf(cell);
        departures[block] = schedule.depart(block);
        bringIn(block, lane, problem.lanes().get(lane).position(cell));
    }

    private void bringIn(int block, int lane, int position) {
        Move.Kind kind = parked[block] ? Move.Kind.RETURN : Move.Kind.STORE;
        lanes.bringIn(stage, kind, block, lane, position);
        parked[block] = false;
    }

    /** Of the blocks that the beam cannot tell apart, takes the one that the previous plan put deepest in this lane. */
    private int takeNext(int lane) {
        int last = pending.get(pending.size() - 1);
        int chosen = pending.size() - 1;
        for (int index = chosen - 1; lane != OUTSIDE && problem.aim() == Aim.FEW_CHANGES && index >= 0; index--) {
            int other = pending.get(index);
            if (departures[other] != departures[last] || parked[other] != parked[last]) {
                break;
            }
            Lane into = problem.lanes().get(lane);
            if (lanes.previousPosition(other, into).orElse(into.depth())
                    < lanes.previousPosition(pending.get(chosen), into).orElse(into.depth())) {
                chosen = index;
            }
        }
        return pending.remove(chosen);
    }

    private void release(int lane) {
        for (int due = lanes.front(lane); due != NONE && departures[due] == stage; due = lanes.front(lane)) {
            parked[due] = schedule.depart(due) > stage;
            lanes.takeOut(stage, parked[due] ? Move.Kind.PARK : Move.Kind.RETRIEVE, lane);
        }
    }
}
