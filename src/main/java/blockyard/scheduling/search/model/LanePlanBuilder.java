package blockyard.scheduling.search.model;

import static blockyard.scheduling.YardIndex.NONE;
import static java.util.Objects.requireNonNull;

import blockyard.scheduling.PlanRequest.Aim;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Makes moves of trips from and to the fronts of lanes, by choosing a cell for each block that is set down. */
public final class LanePlanBuilder {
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
    private final IntPredicate keepsPositions;

    /** By lane, the block nearest the road. */
    private final @Nullable Placement[] fronts;

    private final List<Trip> trips = new ArrayList<>();
    private final List<Placement> adjustable = new ArrayList<>();

    /** Starts from the standing blocks. In the lanes that pass the test, blocks stand just where they are put. */
    public LanePlanBuilder(YardProblem problem, IntPredicate keepsPositions) {
        this.problem = problem;
        this.keepsPositions = keepsPositions;
        fronts = new Placement[problem.lanes().size()];
        for (int lane = 0; lane < fronts.length; lane++) {
            Lane layout = problem.lanes().get(lane);
            for (int position = 0; position < layout.depth(); position++) {
                int block = problem.schedule().standing(layout.fromBack(position));
                if (block != NONE) {
                    fronts[lane] = new Placement(block, layout, position, fronts[lane]);
                }
            }
        }
    }

    /** The block nearest the road, or {@code NONE}. */
    public int front(int lane) {
        Placement front = fronts[lane];
        return front == null ? NONE : front.block;
    }

    /** Retrieves or parks the front block of a lane. */
    public void takeOut(int stage, Move.Kind kind, int lane) {
        Placement lifted = pop(lane);
        trips.add(new Trip(stage, kind, lifted.block, lifted, null));
    }

    /** Stores or returns a block, no deeper than a position. */
    public void bringIn(int stage, Move.Kind kind, int block, int lane, int position) {
        trips.add(new Trip(stage, kind, block, null, push(lane, position, block)));
    }

    public void relocate(int stage, int from, int to, int position) {
        Placement lifted = pop(from);
        trips.add(new Trip(stage, Move.Kind.RELOCATE, lifted.block, lifted, push(to, position, lifted.block)));
    }

    /** The moves, without any relocation that would end in the cell where it began. */
    public List<Move> moves() {
        adjustable.forEach(this::chooseCell);
        return trips.stream()
                .map(this::move)
                .filter(move -> move.source() == null || !move.source().equals(move.target()))
                .toList();
    }

    /** Where the previous plan first put a block in a lane. */
    public OptionalInt previousPosition(int block, Lane lane) {
        return Arrays.stream(problem.previousPlan().cells(block))
                .filter(lane.cells()::contains)
                .map(lane::position)
                .findFirst();
    }

    private Placement push(int lane, int position, int block) {
        Placement placement = new Placement(block, problem.lanes().get(lane), position, fronts[lane]);
        fronts[lane] = placement;
        if (!keepsPositions.test(lane)) {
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
     * The methods pack each lane from the back, but a block may stand as near the road as those in front of it allow.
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
        ScheduleIndex schedule = problem.schedule();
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
