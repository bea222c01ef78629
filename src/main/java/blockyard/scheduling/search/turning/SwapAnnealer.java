package blockyard.scheduling.search.turning;

import static blockyard.scheduling.YardIndex.NONE;
import static blockyard.scheduling.search.turning.TurningParameters.TUNING;

import blockyard.scheduling.search.control.StepBudget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;

/**
 * Improves some stages of a {@link NightTable} by simulated annealing over swaps of two cells' contents. Each short run
 * works on one region and ends in the best state that it has passed, so the table never gets worse. The nights before
 * and after these stages do not change, so other threads can work on other stages meanwhile.
 */
final class SwapAnnealer {
    private static final int TRIALS_PER_CHECK = 256;

    private final NightTable table;
    private final BitGrid grid;
    private final StageCosts costs;
    private final int firstStage;
    private final int lastStage;
    private final int medianStay;
    private final SplittableRandom random;

    SwapAnnealer(NightTable table, StageCosts costs, SplittableRandom random) {
        this.table = table;
        this.costs = costs;
        this.random = random;
        grid = table.grid();
        firstStage = costs.firstStage();
        lastStage = costs.lastStage();
        medianStay = table.schedule().medianStay();
    }

    /** Works round one lift after another, until none is left or the budget is spent. */
    void removeLifts(double tieWeight, StepBudget budget) {
        while (costs.lifts() > 0 && !budget.exhausted()) {
            int stage = costs.stageOfLift(random.nextInt(costs.lifts()));
            anneal(stage, costs.trouble(stage), TUNING.forLifts().lift(), tieWeight, budget);
        }
    }

    void breakTies(double tieWeight, StepBudget budget) {
        while (costs.ties() > 0 && !budget.exhausted()) {
            anneal(
                    random.nextInt(firstStage, lastStage + 1),
                    any(grid.usableCells()),
                    TUNING.forTies().lift(),
                    tieWeight,
                    budget);
        }
    }

    private void anneal(int stage, int centre, double liftWeight, double tieWeight, StepBudget budget) {
        int[] region = cellsNear(centre);
        int halfSpan = Math.max(2, medianStay);
        int firstNight = Math.max(firstStage, stage - halfSpan);
        int nights = Math.min(lastStage, stage + halfSpan) - firstNight;
        long blocks = 1 + (long) region.length * nights / medianStay;
        long trials = Math.min(TUNING.trialsPerBlock() * blocks, 1 + budget.left() / StageCosts.STEPS_PER_TRIAL / 2);
        for (long trial = 0;
                trial < trials && costs.canUndo(TRIALS_PER_CHECK) && !budget.exhausted();
                trial += TRIALS_PER_CHECK) {
            double temperature = Math.pow(TUNING.lastTemperature(), (double) trial / trials);
            for (int count = 0; count < TRIALS_PER_CHECK; count++) {
                double tolerated = temperature * random.nextExponential();
                trial(
                        firstNight + random.nextInt(nights),
                        any(region),
                        any(random.nextBoolean() ? region : grid.usableCells()),
                        tolerated / liftWeight,
                        tieWeight / liftWeight);
            }
            budget.spend(TRIALS_PER_CHECK + costs.takeSteps());
        }
        costs.returnToBest();
    }

    private int[] cellsNear(int centre) {
        return Arrays.stream(grid.usableCells())
                .boxed()
                .sorted(Comparator.comparingInt(cell -> grid.distance(centre, cell)))
                .limit(TUNING.regionCells())
                .mapToInt(cell -> cell)
                .toArray();
    }

    /** A relocation is undone by a swap of its two cells, on the nights before it or on those after. */
    private void trial(int night, int one, int other, double tolerated, double liftsPerTie) {
        if (BitGrid.has(table.relocated[night], one) && random.nextBoolean()) {
            boolean before = night > firstStage && random.nextBoolean();
            swapAround(before ? night - 1 : night, one, table.targetOf(night, one), tolerated, liftsPerTie);
        } else {
            swapAround(night, one, other, tolerated, liftsPerTie);
        }
    }

    private void swapAround(int night, int one, int other, double tolerated, double liftsPerTie) {
        if (one != other) {
            costs.trySwap(
                    one,
                    other,
                    breakFrom(night, -1, one, other),
                    breakFrom(night + 1, 1, one, other),
                    tolerated,
                    liftsPerTie);
        }
    }

    /** The next stage in which neither cell keeps its block. Now and then one may, which makes or moves a relocation. */
    private int breakFrom(int from, int direction, int one, int other) {
        int cut = costs.lifts() == 0 || random.nextDouble() >= TUNING.cutChance()
                ? NONE
                : random.nextBoolean() ? one : other;
        int limit = direction < 0 ? firstStage : lastStage;
        int stage = from;
        while (stage != limit
                && ((cut != one && table.keeps(stage, one)) || (cut != other && table.keeps(stage, other)))) {
            stage += direction;
        }
        return stage;
    }

    private int any(int[] cells) {
        return cells[random.nextInt(cells.length)];
    }
}
