package blockyard.scheduling.search.model;

import static blockyard.scheduling.YardIndex.NONE;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.YardIndex;
import blockyard.scheduling.repair.PlanRepair;
import blockyard.yard.Cell;
import blockyard.yard.IllegalPlan;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Side;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is to be planned, in the form that the searches share. Nothing in it changes. */
public final class YardProblem {
    private final Scenario scenario;
    private final PlanRequest.Aim aim;
    private final YardIndex yard;
    private final ScheduleIndex stays;
    private final List<Lane> lanes;
    private final int leastWaiting;
    /** The earlier plan, made legal. */
    private final Optional<Plan> mended;

    private final PreviousPlan earlier;

    private final int[] standing;
    private final int[] laneOf;

    public YardProblem(Scenario scenario, PlanRequest request) {
        this.scenario = scenario;
        aim = request.aim();
        yard = new YardIndex(scenario.yard());
        stays = new ScheduleIndex(scenario);
        leastWaiting = scenario.leastWaiting();
        standing = new int[yard.cells()];
        Arrays.fill(standing, NONE);
        for (int block = 0; block < stays.blocks(); block++) {
            Cell at = stays.block(block).at();
            if (at != null) {
                standing[index(at)] = block;
            }
        }
        lanes = LanePartition.of(
                yard,
                Arrays.stream(standing)
                        .map(block -> block == NONE ? 0 : stays.depart(block))
                        .toArray());
        laneOf = new int[yard.cells()];
        Arrays.fill(laneOf, NONE);
        IntStream.range(0, lanes.size()).forEach(lane -> lanes.get(lane).cells().forEach(cell -> laneOf[cell] = lane));
        mended = request.earlier().isEmpty() ? Optional.empty() : legal(request.earlier());
        earlier = aim == PlanRequest.Aim.FEW_CHANGES
                ? new PreviousPlan(
                        stays, yard, request.earlier(), mended.map(Plan::moves).orElse(List.of()))
                : new PreviousPlan(stays, yard, List.of(), List.of());
    }

    public Scenario scenario() {
        return scenario;
    }

    public PlanRequest.Aim aim() {
        return aim;
    }

    public YardIndex yard() {
        return yard;
    }

    public ScheduleIndex schedule() {
        return stays;
    }

    public List<Lane> lanes() {
        return lanes;
    }

    public int leastWaiting() {
        return leastWaiting;
    }

    public Optional<Plan> mended() {
        return mended;
    }

    public PreviousPlan previousPlan() {
        return earlier;
    }

    public int index(Cell cell) {
        return scenario.yard().index(cell);
    }

    /** The block in a cell before day 1, or {@link YardIndex#NONE}. */
    public int standing(int cell) {
        return standing[cell];
    }

    /** The number of a cell's lane, or {@link YardIndex#NONE}. */
    public int laneOf(int cell) {
        return laneOf[cell];
    }

    /** A move in the yard's own terms. A relocation within one line goes straight, which is shorter. */
    public Move move(int day, Move.Kind kind, int block, int from, @Nullable Side exit, @Nullable Side entry, int to) {
        int period = stays.period(day);
        String id = stays.block(block).id();
        Cell start = from == NONE ? null : yard.cell(from);
        Cell end = to == NONE ? null : yard.cell(to);
        boolean straight = start != null
                && end != null
                && exit != null
                && exit == entry
                && (exit.vertical() ? start.column() == end.column() : start.row() == end.row());
        return straight
                ? new Move(period, kind, id, start, null, null, end)
                : new Move(period, kind, id, start, exit, entry, end);
    }

    /**
     * A plan of some moves. If they break a rule or leave a block waiting needlessly, as those of the beam do where
     * there are pins, closures or cells outside its lanes, they are bent to fit.
     */
    public Optional<Plan> legal(List<Move> moves) {
        Optional<Plan> given = passed(() -> moves);
        if (given.isPresent() && given.get().score().waiting() == leastWaiting) {
            return given;
        }
        return Stream.concat(given.stream(), passed(() -> PlanRepair.fit(scenario, moves)).stream())
                .min(Comparator.comparing(Plan::score, Score.BEST_FIRST));
    }

    private Optional<Plan> passed(Supplier<List<Move>> moves) {
        try {
            return Optional.of(Referee.pass(scenario, "search", moves.get()));
        } catch (Refusal | IllegalPlan illegal) {
            return Optional.empty();
        }
    }

    /** If all blocks leave on the first day, or none can enter, there is no cell to choose. */
    public boolean leavesAChoice() {
        return stays.lastStage() > 1 && !lanes.isEmpty();
    }

    /** Whether lanes are the whole truth: one side is open, and there is no pin and no closure. */
    public boolean plain() {
        return yard.sides() == 1
                && scenario.closures().isEmpty()
                && scenario.blocks().stream().allMatch(block -> block.pin() == null);
    }

    public int laneCapacity() {
        return lanes.stream().mapToInt(Lane::depth).sum();
    }

    public int deepestLane() {
        return lanes.stream().mapToInt(Lane::depth).max().orElse(0);
    }
}
