package blockyard.scheduling.search;

import static blockyard.scheduling.search.Ground.NONE;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.repair.PlanRepair;
import blockyard.yard.Cell;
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
final class Problem {
    final Scenario scenario;
    final PlanRequest.Aim aim;
    final Ground ground;
    final Stays stays;
    final List<Lane> lanes;
    final int leastWaiting;
    /** The earlier plan, made legal. */
    final Optional<Plan> mended;

    final Earlier earlier;

    private final int[] standing;
    private final int[] laneOf;

    Problem(Scenario scenario, PlanRequest request) {
        this.scenario = scenario;
        aim = request.aim();
        ground = new Ground(scenario.yard());
        stays = new Stays(scenario);
        leastWaiting = scenario.leastWaiting();
        standing = new int[ground.cells()];
        Arrays.fill(standing, NONE);
        for (int block = 0; block < stays.blocks(); block++) {
            Cell at = stays.block(block).at();
            if (at != null) {
                standing[index(at)] = block;
            }
        }
        lanes = Division.of(
                ground,
                Arrays.stream(standing)
                        .map(block -> block == NONE ? 0 : stays.depart(block))
                        .toArray());
        laneOf = new int[ground.cells()];
        Arrays.fill(laneOf, NONE);
        IntStream.range(0, lanes.size()).forEach(lane -> lanes.get(lane).cells().forEach(cell -> laneOf[cell] = lane));
        mended = request.earlier().isEmpty() ? Optional.empty() : legal(request.earlier());
        earlier = aim == PlanRequest.Aim.FEW_CHANGES
                ? new Earlier(
                        stays,
                        ground,
                        request.earlier(),
                        mended.map(Plan::moves).orElse(List.of()))
                : new Earlier(stays, ground, List.of(), List.of());
    }

    int index(Cell cell) {
        return scenario.yard().index(cell);
    }

    /** The block in a cell before day 1, or {@link Ground#NONE}. */
    int standing(int cell) {
        return standing[cell];
    }

    /** The number of a cell's lane, or {@link Ground#NONE}. */
    int laneOf(int cell) {
        return laneOf[cell];
    }

    /** A move in the yard's own terms. A relocation within one line goes straight, which is shorter. */
    Move move(int day, Move.Kind kind, int block, int from, @Nullable Side exit, @Nullable Side entry, int to) {
        int period = stays.period(day);
        String id = stays.block(block).id();
        Cell start = from == NONE ? null : ground.cell(from);
        Cell end = to == NONE ? null : ground.cell(to);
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
    Optional<Plan> legal(List<Move> moves) {
        Optional<Plan> given = passed(() -> moves);
        if (given.isPresent() && given.get().score().waiting() == leastWaiting) {
            return given;
        }
        return Stream.concat(given.stream(), passed(() -> PlanRepair.fit(scenario, moves)).stream())
                .min(Comparator.comparing(Plan::score, Score.BEST_FIRST));
    }

    private Optional<Plan> passed(Supplier<List<Move>> moves) {
        try {
            return Optional.of(Referee.pass(scenario, SearchPlanner.NAME, moves.get()));
        } catch (Refusal illegal) {
            return Optional.empty();
        }
    }

    /** If all blocks leave on the first day, or none can enter, there is no cell to choose. */
    boolean leavesAChoice() {
        return stays.lastDay() > 1 && !lanes.isEmpty();
    }

    /** Whether lanes are the whole truth: one side is open, and there is no pin and no closure. */
    boolean plain() {
        return ground.sides() == 1
                && scenario.closures().isEmpty()
                && scenario.blocks().stream().allMatch(block -> block.pin() == null);
    }

    int laneCapacity() {
        return lanes.stream().mapToInt(Lane::depth).sum();
    }

    int deepestLane() {
        return lanes.stream().mapToInt(Lane::depth).max().orElse(0);
    }
}
