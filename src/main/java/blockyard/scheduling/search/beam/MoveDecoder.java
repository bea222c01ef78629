package blockyard.scheduling.search.beam;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.beam.Decision.OUTSIDE;
import static blockyard.scheduling.search.beam.Decision.PENDING;
import static java.util.Objects.requireNonNull;

import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.search.model.Lane;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the decisions of the beam, which knows blocks by their departure alone, into moves of named blocks. */
final class MoveDecoder {
    /** A block's time in one lane. Its cell is chosen last, once all that stood in front of it is known. */
    private static final class Placement {
        final int block;
        final Lane lane;
        final @Nullable Placement behind;

        int position;
        /** The cells that the blocks in front of it have needed at most. */
        int inFront;

        Placement(int block, Lane lane, int position, @Nullable Placement behind) {
            this.block = block;
            this.lane = lane;
            this.position = position;
            this.behind = behind;
        }
    }

    private record Trip(
            int stage,
            Move.Kind kind,
            int block,
            @Nullable Placement from,
            @Nullable Placement to) {}

    private final YardProblem problem;
    private final ScheduleIndex schedule;
    private final Reservations reservations;
    /** By block, the departure by which the beam knows it. See {@link Reservations#firstLift}. */
    private final int[] departures;

    /** By lane, the block nearest the road. */
    private final @Nullable Placement[] fronts;

    private final List<Integer> pending = new ArrayList<>();
    private final List<Integer> outside = new ArrayList<>();
    private final boolean[] parked;
    private final List<Trip> trips = new ArrayList<>();
    private final List<Placement> adjustable = new ArrayList<>();
    private int stage;

    private MoveDecoder(YardProblem problem, Reservations reservations) {
        this.reservations = reservations;
        this.problem = problem;
        schedule = problem.schedule();
        parked = new boolean[schedule.blocks()];
        departures = IntStream.range(0, schedule.blocks())
                .map(block -> schedule.arrive(block) == 0 ? reservations.firstLift(block) : schedule.depart(block))
                .toArray();
        fronts = new Placement[problem.lanes().size()];
        for (int lane = 0; lane < fronts.length; lane++) {
            Lane layout = problem.lanes().get(lane);
            for (int position = 0; position < layout.depth(); position++) {
                int block = schedule.standing(layout.fromBack(position));
                if (block != NONE) {
                    fronts[lane] = new Placement(block, layout, position, fronts[lane]);
                }
            }
        }
    }

    /** The moves, given the blocks that the beam admitted in each stage. */
    static List<Move> moves(YardProblem problem, Reservations reservations, int[][] admissions, long[] decisions) {
        MoveDecoder decoder = new MoveDecoder(problem, reservations);
        int next = 0;
        while (decoder.stage < problem.schedule().lastStage()) {
            decoder.begin(admissions[decoder.stage + 1]);
            for (; next < decisions.length && Decision.stage(decisions[next]) == decoder.stage; next++) {
                decoder.carryOut(decisions[next]);
            }
        }
        decoder.adjustable.forEach(decoder::chooseCell);
        return decoder.trips.stream().map(decoder::move).toList();
    }

    private void begin(int[] arrivals) {
        stage++;
        outside.stream().filter(block -> schedule.depart(block) > stage).forEach(pending::add);
        outside.clear();
        Arrays.stream(arrivals).forEach(pending::add);
        sortPending();
        IntStream.range(0, fronts.length).forEach(this::release);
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
        Placement lifted = pop(from);
        if (to == PENDING) {
            trips.add(new Trip(stage, Move.Kind.PARK, lifted.block, lifted, null));
            parked[lifted.block] = true;
            pending.add(lifted.block);
            sortPending();
        } else {
            trips.add(new Trip(stage, Move.Kind.RELOCATE, lifted.block, lifted, push(to, position, lifted.block)));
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
        trips.add(new Trip(stage, kind, block, null, push(lane, position, block)));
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
            if (previousPosition(other, into).orElse(into.depth())
                    < previousPosition(pending.get(chosen), into).orElse(into.depth())) {
                chosen = index;
            }
        }
        return pending.remove(chosen);
    }

    private OptionalInt previousPosition(int block, Lane lane) {
        return Arrays.stream(problem.previousPlan().cells(block))
                .filter(lane.cells()::contains)
                .map(lane::position)
                .findFirst();
    }

    private void release(int lane) {
        while (fronts[lane] != null && departures[fronts[lane].block] == stage) {
            Placement due = pop(lane);
            parked[due.block] = schedule.depart(due.block) > stage;
            trips.add(new Trip(stage, parked[due.block] ? Move.Kind.PARK : Move.Kind.RETRIEVE, due.block, due, null));
        }
    }

    private Placement push(int lane, int position, int block) {
        Placement placement = new Placement(block, problem.lanes().get(lane), position, fronts[lane]);
        fronts[lane] = placement;
        if (!reservations.reserved(lane)) {
            adjustable.add(placement);
        }
        return placement;
    }

    private Placement pop(int lane) {
        Placement placement = requireNonNull(fronts[lane]);
        fronts[lane] = placement.behind;
        if (placement.behind != null) {
            placement.behind.inFront = Math.max(placement.behind.inFront, placement.inFront + 1);
        }
        return placement;
    }

    /**
     * The beam packs each lane from the back, but a block may stand as near the road as those in front of it allow.
     * It does for short travel, and otherwise takes the cell that the previous plan gave it.
     */
    private void chooseCell(Placement placement) {
        int deepest = placement.behind == null ? 0 : placement.behind.position + 1;
        int nearest = placement.lane.depth() - 1 - placement.inFront;
        int preferred = problem.aim() == Aim.SHORT_TRAVEL
                ? nearest
                : previousPosition(placement.block, placement.lane).orElse(0);
        placement.position = Math.max(deepest, Math.min(nearest, preferred));
    }

    private Move move(Trip trip) {
        Placement from = trip.from();
        Placement to = trip.to();
        String id = schedule.block(trip.block()).id();
        return new Move(schedule.period(trip.stage()), trip.kind(), id, place(from), side(from), side(to), place(to));
    }

    private @Nullable Place place(@Nullable Placement placement) {
        return placement == null ? null : Place.of(problem.yard().cell(placement.lane.fromBack(placement.position)));
    }

    private static @Nullable Side side(@Nullable Placement placement) {
        return placement == null ? null : placement.lane.side();
    }
}
