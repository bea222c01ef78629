package blockyard.scheduling.search.bound;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.bound.BoundParameters.TUNING;

import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.Feature;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Move;
import blockyard.yard.Place;
import blockyard.yard.Trips;
import blockyard.yard.YardState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Solves a small yard exactly, whatever its open sides: iterative deepening over all legal moves between cells, among
 * the plans with the least waiting. {@link Obstructions} cut it off. Each depth that fails raises the bound by a lift,
 * and the first that succeeds gives a plan with the fewest.
 *
 * <p>It leaves out only what cannot save a lift. A due block is retrieved as soon as its way is clear, and a stage ends
 * as soon as its work is done, since any further move can open the next stage as well.
 */
public final class CellSearch {
    private static final Set<Feature> SUPPORTS =
            Set.of(Feature.SEVERAL_SIDES, Feature.CELLS_OUTSIDE_LANES, Feature.OVERFLOW);

    private static final int STATES_PER_CHECK = 64;

    /** A block's place is a cell, or one of these. */
    private static final int ROAD = Long.SIZE;

    private static final int OUTSIDE = ROAD + 1;

    /** A proven bound on lifts, and moves that reach it if the search came so far. */
    public record Result(int bound, Optional<List<Move>> moves) {}

    private record Trip(int stage, int block, int to) {}

    private final YardProblem problem;
    private final ScheduleIndex schedule;
    private final StepBudget budget;
    private final CellWays ways;
    private final Obstructions obstructions;
    private final TriedStates tried;

    /** By stage, the blocks that need a cell in its night. */
    private final int[][] inNeed;

    private final int[] places;

    /** By cell, its block and the stage in which that leaves. An empty cell has departure 0. */
    private final int[] blocks;

    private final int[] departures;
    private final Deque<Trip> found = new ArrayDeque<>();
    private long taken;
    private int parked;

    /** Blocks that leave in the same stage are interchangeable, so the hash knows them by that alone. */
    private long hash;

    private int states;
    private boolean stopped;

    private CellSearch(YardProblem problem, StepBudget budget) {
        this.problem = problem;
        this.budget = budget;
        schedule = problem.schedule();
        ways = new CellWays(problem);
        obstructions = new Obstructions(problem.yard());
        tried = new TriedStates(budget.left());
        inNeed = new int[schedule.lastStage() + 1][];
        Arrays.setAll(
                inNeed,
                stage -> IntStream.range(0, schedule.blocks())
                        .filter(block -> schedule.arrive(block) <= stage && stage < schedule.depart(block))
                        .toArray());
        places = new int[schedule.blocks()];
        Arrays.fill(places, OUTSIDE);
        blocks = new int[problem.yard().cells()];
        departures = new int[blocks.length];
        for (int cell = 0; cell < blocks.length; cell++) {
            if (schedule.standing(cell) != NONE) {
                put(schedule.standing(cell), cell);
            }
        }
    }

    /** Whether it can search a problem, and may well get somewhere. */
    public static boolean suits(YardProblem problem) {
        return problem.yard().cells() <= Long.SIZE
                && problem.schedule().blocks() <= TUNING.mostCellSearchBlocks()
                && problem.hasOnly(SUPPORTS);
    }

    /**
     * Goes on from a bound that has been proven before.
     *
     * @param enough the lifts of a known plan with the least waiting, at which it stops
     */
    public static Result solve(YardProblem problem, int known, int enough, StepBudget budget) {
        CellSearch search = new CellSearch(problem, budget);
        int bound = known;
        while (bound < enough && !search.finishes(1, bound) && !search.stopped) {
            bound++;
        }
        return new Result(bound, search.found.isEmpty() ? Optional.empty() : Optional.of(search.moves()));
    }

    /** Whether it finds a way to finish the schedule with so many more lifts. */
    private boolean finishes(int stage, int spare) {
        boolean due = false;
        for (long rest = taken; rest != 0; rest &= rest - 1) {
            int cell = Long.numberOfTrailingZeros(rest);
            if (departures[cell] == stage && ways.isClear(cell, taken)) {
                return finishesAfter(stage, blocks[cell], OUTSIDE, spare);
            }
            due |= departures[cell] == stage;
        }
        if (mustStop() || spare < parked + obstructions.count(departures)) {
            return false;
        }
        if (!due && parked == 0 && (ways.isFull(taken) || Long.bitCount(taken) == inNeed[stage].length)) {
            return stage == schedule.lastStage() || finishes(stage + 1, spare);
        }
        return tried.add(hash + TriedStates.mix(-2 - stage), spare)
                && (bringsIn(stage, due, spare) || (spare > 0 && lifts(stage, spare)));
    }

    /** Tries the returns, and the stores once nothing is due. */
    private boolean bringsIn(int stage, boolean due, int spare) {
        long targets = ways.fromRoad(taken);
        for (int block : inNeed[stage]) {
            boolean returns = places[block] == ROAD;
            if ((returns || (places[block] == OUTSIDE && !due))
                    && finishesAfterAny(stage, block, targets, returns ? spare - 1 : spare)) {
                return true;
            }
        }
        return false;
    }

    /** A due block is never parked: its way would be clear, so it would have left. */
    private boolean lifts(int stage, int spare) {
        for (long rest = taken; rest != 0; rest &= rest - 1) {
            int cell = Long.numberOfTrailingZeros(rest);
            int block = blocks[cell];
            if (finishesAfterAny(stage, block, ways.fromCell(cell, taken), spare - 1)
                    || (ways.isClear(cell, taken) && finishesAfter(stage, block, ROAD, spare - 1))) {
                return true;
            }
        }
        return false;
    }

    private boolean finishesAfterAny(int stage, int block, long targets, int spare) {
        for (long rest = targets; rest != 0 && !stopped; rest &= rest - 1) {
            if (finishesAfter(stage, block, Long.numberOfTrailingZeros(rest), spare)) {
                return true;
            }
        }
        return false;
    }

    private boolean finishesAfter(int stage, int block, int to, int spare) {
        int from = places[block];
        put(block, to);
        boolean finishes = finishes(stage, spare);
        put(block, from);
        if (finishes) {
            found.push(new Trip(stage, block, to));
        }
        return finishes;
    }

    private void put(int block, int to) {
        int from = places[block];
        int departure = schedule.depart(block);
        if (from < ROAD) {
            taken &= ~(1L << from);
            departures[from] = 0;
        }
        if (to < ROAD) {
            taken |= 1L << to;
            departures[to] = departure;
            blocks[to] = block;
        }
        parked += (to == ROAD ? 1 : 0) - (from == ROAD ? 1 : 0);
        hash += term(departure, to) - term(departure, from);
        places[block] = to;
    }

    private static long term(int departure, int place) {
        return place == OUTSIDE ? 0 : TriedStates.mix(((long) departure << 8) + place);
    }

    private boolean mustStop() {
        if (states++ % STATES_PER_CHECK == 0) {
            budget.spend(STATES_PER_CHECK * (1L + blocks.length / 8));
            stopped |= budget.exhausted();
        }
        return stopped;
    }

    private List<Move> moves() {
        YardState yard = YardState.atStart(problem.scenario());
        List<Move> moves = new ArrayList<>();
        for (Trip trip : found) {
            int period = schedule.period(trip.stage());
            String id = schedule.block(trip.block()).id();
            Move move = (trip.to() < ROAD
                            ? Trips.to(yard, period, id, Place.of(problem.yard().cell(trip.to())))
                            : Trips.out(yard, period, trip.to() == ROAD ? Move.Kind.PARK : Move.Kind.RETRIEVE, id))
                    .orElseThrow();
            yard.follow(move);
            moves.add(move);
        }
        return moves;
    }
}
