package blockyard.scheduling.search.anneal;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.anneal.AnnealerParameters.TUNING;

import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.anneal.AnnealerParameters.Weights;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.Feature;
import blockyard.scheduling.search.model.Lane;
import blockyard.scheduling.search.model.YardProblem;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves a plan by simulated annealing, in many short runs. Each works on a region of a few rows and columns over two
 * long stays, and ends by going back to the best state that it passed. So the plan never gets worse, and what is good
 * elsewhere is left alone. It knows no lanes, so it can use every side of every cell.
 */
public final class Annealer {
    /** From a legal plan it makes a legal one with the same waiting. It never moves a pinned block. */
    public static final Set<Feature> SUPPORTS = Set.of(
            Feature.SEVERAL_SIDES, Feature.CELLS_OUTSIDE_LANES, Feature.OVERFLOW, Feature.PINS, Feature.CLOSURES);

    private static final int TRIALS_PER_CHECK = 256;
    /** Quantiles of the exponential distribution. Drawing one is the Metropolis rule without a logarithm. */
    private static final double[] TOLERANCES = IntStream.range(0, 4096)
            .mapToDouble(rank -> -Math.log((rank + 0.5) / 4096))
            .toArray();

    private final YardProblem problem;
    private final YardIndex yard;
    private final AnnealingState state;
    private final SplittableRandom random;
    private final Swap swap = new Swap();
    private final int halfSpan;

    /** The cells and nights of the present run. The first cells are those in line with its centre. */
    private final int[] region;

    private final boolean[] inRegion;
    private int size;
    private int inLine;
    private int firstNight;
    private int nights;

    public Annealer(YardProblem problem, AnnealingState state, SplittableRandom random) {
        this.problem = problem;
        this.state = state;
        this.random = random;
        yard = problem.yard();
        halfSpan = Math.max(4, problem.schedule().longStay());
        region = new int[yard.cells()];
        inRegion = new boolean[yard.cells()];
    }

    /** Works on the stages that have lifts, until none is left above the bound or the budget is spent. */
    public void removeLifts(int bound, StepBudget budget) {
        while (state.lifts() > bound && !budget.exhausted()) {
            int stage = stageWithLift();
            chooseRegion(stage, busyCell(stage));
            anneal(TUNING.forLifts(), false, budget);
        }
    }

    /** Works on what decides between plans with equal lifts, until the budget is spent. */
    public void breakTies(StepBudget budget) {
        while (!budget.exhausted()) {
            chooseRegion(1 + random.nextInt(problem.schedule().lastStage()), randomCell());
            inLine = size;
            anneal(problem.aim() == Aim.SHORT_TRAVEL ? TUNING.forTravel() : TUNING.forSlack(), true, budget);
        }
    }

    private int stageWithLift() {
        int stage = 0;
        for (int lift = random.nextInt(state.lifts()); lift >= 0; lift -= state.lifts(stage)) {
            stage++;
        }
        return stage;
    }

    /** A cell that a block is relocated from, or else any that a block leaves. */
    private int busyCell(int stage) {
        int[] before = state.table().night(stage - 1);
        int[] after = state.table().night(stage);
        int chosen = randomCell();
        double best = 0;
        for (int cell = 0; cell < before.length; cell++) {
            if (before[cell] != after[cell] && yard.usable(cell)) {
                boolean relocated = before[cell] >= 0 && problem.schedule().depart(before[cell]) > stage;
                double priority = random.nextDouble(relocated ? 10 : 1);
                chosen = priority > best ? cell : chosen;
                best = Math.max(best, priority);
            }
        }
        return chosen;
    }

    private int randomCell() {
        Lane lane = problem.lanes().get(random.nextInt(problem.lanes().size()));
        return lane.fromBack(random.nextInt(lane.depth()));
    }

    private void chooseRegion(int stage, int centre) {
        while (size > 0) {
            inRegion[region[--size]] = false;
        }
        for (int side : yard.waysOut(centre)) {
            addLine(side, centre);
        }
        inLine = size;
        int wanted = Math.max(TUNING.regionCells(), 3 * inLine);
        for (int tries = 0; size < wanted && tries < TUNING.regionCells(); tries++) {
            int cell = randomCell();
            addLine(yard.waysOut(cell)[random.nextInt(yard.waysOut(cell).length)], cell);
        }
        firstNight = Math.max(1, stage - halfSpan);
        nights = Math.max(1, Math.min(problem.schedule().lastStage(), stage + halfSpan) - firstNight);
    }

    private void addLine(int side, int through) {
        int entrance = through;
        while (yard.ahead(side, entrance) != NONE) {
            entrance = yard.ahead(side, entrance);
        }
        for (int cell = entrance; cell != NONE; cell = yard.behind(side, cell)) {
            if (!inRegion[cell]) {
                inRegion[cell] = true;
                region[size++] = cell;
            }
        }
    }

    private void anneal(Weights weights, boolean tiesCount, StepBudget budget) {
        long blocks = 1 + (long) size * nights / problem.schedule().medianStay();
        long trials = Math.min(TUNING.trialsPerBlock() * blocks, 1 + budget.left() / 4);
        int bestLifts = state.lifts();
        long bestTieCost = tieCost(tiesCount);
        for (long trial = 0; trial < trials && !state.undoLogFull() && !budget.exhausted(); trial += TRIALS_PER_CHECK) {
            double temperature = Math.pow(TUNING.lastTemperature(), (double) trial / trials);
            for (int count = 0; count < TRIALS_PER_CHECK && !state.undoLogFull(); count++) {
                if (trial(weights, temperature)
                        && (state.lifts() < bestLifts
                                || (state.lifts() == bestLifts && tieCost(tiesCount) <= bestTieCost))) {
                    bestLifts = state.lifts();
                    bestTieCost = tieCost(tiesCount);
                    state.commit();
                }
            }
            budget.spend(TRIALS_PER_CHECK / 2 + state.takeSteps());
        }
        state.rollBack();
    }

    private long tieCost(boolean tiesCount) {
        return TieCost.of(state.changes(), tiesCount ? state.bits().tieBreak() : 0);
    }

    /** Draws a swap in the region, and tells whether it was made. */
    private boolean trial(Weights weights, double temperature) {
        int night = firstNight + random.nextInt(nights);
        swap.one = region[random.nextInt(random.nextBoolean() ? inLine : size)];
        swap.other = partner(state.table().night(night)[swap.one]);
        if (swap.one == swap.other) {
            return false;
        }
        // Mostly the span ends where it cuts no stay. Now and then it ends where only one of the cells has a break.
        boolean cutting = state.lifts() > 0;
        int cut = cutting && random.nextDouble() < TUNING.cutChance() ? either() : NONE;
        swap.first = state.bits().lastBreak(cut == NONE ? swap.one : cut, cut == NONE ? swap.other : cut, night);
        cut = cutting && random.nextDouble() < TUNING.cutChance() ? either() : NONE;
        swap.end = state.bits().nextBreak(cut == NONE ? swap.one : cut, cut == NONE ? swap.other : cut, night);
        return state.trySwap(swap, weights, temperature * TOLERANCES[random.nextInt(TOLERANCES.length)]);
    }

    /** The cell to swap with: now and then one that the previous plan gave the block, which would undo a change. */
    private int partner(int block) {
        if (block >= 0 && state.changes() > 0 && random.nextInt(4) == 0) {
            int[] previous = problem.previousPlan().cells(block);
            if (previous.length > 0) {
                return previous[random.nextInt(previous.length)];
            }
        }
        return region[random.nextInt(size)];
    }

    private int either() {
        return random.nextBoolean() ? swap.one : swap.other;
    }
}
