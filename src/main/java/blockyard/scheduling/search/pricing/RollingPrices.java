package blockyard.scheduling.search.pricing;

import static blockyard.scheduling.search.pricing.PricingParameters.TUNING;

import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The expected lifts of the coming stages, as tables that the beam looks up. It runs a {@link LagrangianPricing} over a
 * window of the schedule that moves on with the beam. Where stays are long or time is short, a tick of the window
 * covers several stages. Bad prices are worse than none, so without time for good ones all prices stay 0.
 */
public final class RollingPrices {
    private final ScheduleIndex schedule;
    private final int[][] admissions;
    private final int levels;
    private final Window window;
    private final LagrangianPricing pricing;
    private final boolean unpriced;

    /** By stage, its tick in the window. */
    private final int[] ticks;

    private final float[] prices;
    private final float[] roomValues;
    private final float[] frontValues;
    private final float[] frontChanges;
    private final double[] staysFromNow;
    private final int lastSearched;
    private final double windowStays;
    private int stage;

    /** The steps that this tick had left over once it was priced, and how many of them remain. */
    private long spare;

    private long spareLeft;

    /** Its ticks run from 0 to {@code end}, and no stay in it is longer than {@code longest}. */
    private record Window(int stagesPerTick, int end, int longest) {
        static Window of(ScheduleIndex schedule, double stays, int stagesPerTick) {
            int stages = Math.min(
                    schedule.lastStage(), (int) Math.max(TUNING.shortestWindow(), stays * schedule.longStay()));
            int end = Math.max(2, (stages + stagesPerTick - 1) / stagesPerTick);
            return new Window(
                    stagesPerTick, end, Math.min(end, (schedule.longestStay() + stagesPerTick - 1) / stagesPerTick));
        }

        long stepsPerIteration(int levels) {
            return 1 + (long) end * longest * (longest + 10) * (levels + 6) / (longest == end ? 150 : 60);
        }
    }

    /** Sizes the window so that keeping it up to date until the last stage that is searched need take no more than the given steps in all. */
    public RollingPrices(YardProblem problem, GapRisk risk, int lastSearched, double temperature, long steps) {
        this.lastSearched = lastSearched;
        windowStays = problem.datesHold() ? TUNING.windowStays() : TUNING.windowStaysWithSlips();
        schedule = problem.schedule();
        admissions = schedule.admissions(problem.lanes().capacity());
        levels = problem.lanes().deepest() + 1;
        window = finestWindow(steps);
        unpriced = steps(window, TUNING.fewestIterations()) > steps
                || problem.lanes().deepest() > TUNING.deepestLane();
        pricing = new LagrangianPricing(
                window.end(), window.longest(), levels - 1, temperature, byTicks(risk, window.stagesPerTick()));
        ticks = new int[schedule.lastStage() + 2];
        ticks[schedule.lastStage() + 1] = window.end();
        prices = new float[(window.end() + 1) * (window.end() + 1)];
        roomValues = new float[prices.length * levels];
        frontValues = new float[(window.end() + 1) * levels];
        frontChanges = new float[frontValues.length];
        staysFromNow = new double[window.end() + 1];
    }

    /** Two blocks that leave in one tick are half a tick apart on average. */
    private static GapRisk byTicks(GapRisk risk, int stagesPerTick) {
        return (stay, behind) ->
                risk.lifts(stay * stagesPerTick, behind * stagesPerTick + (stay == behind ? stagesPerTick / 2 : 0));
    }

    private Window finestWindow(long steps) {
        for (int stagesPerTick = 1; ; stagesPerTick++) {
            Window tried = Window.of(schedule, windowStays, stagesPerTick);
            if (tried.end() <= TUNING.fewestTicks()
                    || (tried.end() <= TUNING.mostTicks() && steps(tried, TUNING.enoughIterations()) <= steps)) {
                return tried;
            }
        }
    }

    private long steps(Window tried, int iterations) {
        long updates = (long) TUNING.coldStart() + lastSearched / tried.stagesPerTick();
        return updates * (iterations + 2) * tried.stepsPerIteration(levels);
    }

    /** Whether there was no time for prices, so that all are 0. */
    public boolean unpriced() {
        return unpriced;
    }

    /** What {@link #updateFronts} takes. */
    public long stepsPerFrontUpdate() {
        return window.stepsPerIteration(levels) / window.end() + (long) window.longest() * levels / 3;
    }

    /**
     * Moves the window on to a stage, and prices it.
     *
     * @param describeYard calls {@link #addStays} and {@link #addRoom} for the yard as it is now
     * @param share how much of the budget that is left should go into prices
     */
    public void update(int stage, Runnable describeYard, StepBudget budget, double share) {
        this.stage = stage;
        if (unpriced || (stage - 1) % window.stagesPerTick() != 0) {
            return;
        }
        pricing.advance();
        for (int later = stage; later <= schedule.lastStage(); later++) {
            ticks[later] = Math.min(window.end(), (later - stage) / window.stagesPerTick());
        }
        int multiple = stage == 1 ? TUNING.coldStart() : 1;
        int updatesLeft = multiple + (lastSearched - stage) / window.stagesPerTick();
        long until = budget.spent() + (long) (share * budget.left() * multiple / updatesLeft);
        int fewest = budget.exhausted() ? 1 : multiple * TUNING.fewestIterations();
        solve(describeYard, fewest, multiple * TUNING.mostIterations(), budget, until);
        spare = until - budget.spent();
        spareLeft = spare;
    }

    /** Whether there is time for {@link #updateAgain}, given the share of the stage's arrivals that is still to come. */
    public boolean mayUpdateAgain(double shareToCome) {
        long steps = (TUNING.furtherIterations() + 2) * window.stepsPerIteration(levels);
        return spareLeft >= steps && spareLeft - steps >= shareToCome * (spare - steps);
    }

    /** Brings the prices up to date with a yard that has changed within the stage. */
    public void updateAgain(Runnable describeYard, StepBudget budget) {
        long before = budget.spent();
        solve(describeYard, TUNING.furtherIterations(), 0, budget, 0);
        spareLeft -= budget.spent() - before;
    }

    /** Makes the fewest iterations, and then more up to the most while the budget has not been spent up to a mark. */
    private void solve(Runnable describeYard, int fewest, int most, StepBudget budget, long until) {
        pricing.clear();
        for (int later = stage + 1; ticks[later] < window.end(); later++) {
            for (int block : admissions[later]) {
                addStays(later, schedule.depart(block), 1);
            }
        }
        describeYard.run();
        pricing.solveSubproblems();
        budget.spend(2 * window.stepsPerIteration(levels));
        for (int iteration = 0; iteration < fewest || (iteration < most && budget.spent() < until); iteration++) {
            if (budget.cancelled()) {
                break;
            }
            pricing.iterate();
            budget.spend(window.stepsPerIteration(levels));
        }
        copyTables();
    }

    public void addStays(int from, int until, double blocks) {
        if (ticks[from] < ticks[until]) {
            pricing.addStays(ticks[from], ticks[until], blocks);
        }
    }

    public void addRoom(int from, int until, int cells, double lanes) {
        pricing.addRoom(ticks[from], ticks[until], cells, lanes);
    }

    private void copyTables() {
        for (int first = 0; first < window.end(); first++) {
            for (int last = first + 1; last <= Math.min(window.end(), first + window.longest()); last++) {
                prices[first * (window.end() + 1) + last] = pricing.price(first, last);
            }
            pricing.writeRoomValues(first, roomValues, first * frontValues.length);
        }
        System.arraycopy(roomValues, 0, frontValues, 0, frontValues.length);
    }

    /** Values the room at the front of the lanes again, with only so many blocks left to place in this stage. */
    public void updateFronts(int pending, IntUnaryOperator departure) {
        Arrays.fill(staysFromNow, 0);
        for (int later = stage + 1; ticks[later] == 0; later++) {
            for (int block : admissions[later]) {
                staysFromNow[ticks[schedule.depart(block)]]++;
            }
        }
        for (int index = 0; index < pending; index++) {
            staysFromNow[ticks[departure.applyAsInt(index)]]++;
        }
        pricing.replaceFirstStays(staysFromNow);
        System.arraycopy(frontValues, 0, frontChanges, 0, frontValues.length);
        pricing.writeRoomValues(0, frontValues, 0);
        for (int index = 0; index < frontValues.length; index++) {
            frontChanges[index] = frontValues[index] - frontChanges[index];
        }
    }

    public int stage() {
        return stage;
    }

    /** The lifts that it will cost to find room for a block between two stages. */
    public float price(int from, int until) {
        return prices[ticks[from] * (window.end() + 1) + ticks[until]];
    }

    /** The lifts that free cells in a lane will save between two stages. */
    public float roomValue(int from, int until, int cells) {
        return roomValues[ticks[from] * frontValues.length + ticks[until] * levels + cells];
    }

    /** The same from this moment on. */
    public float frontValue(int until, int cells) {
        return frontValues[ticks[until] * levels + cells];
    }

    /** How much {@link #frontValue} changed when the fronts were last updated. */
    public float frontChange(int until, int cells) {
        return frontChanges[ticks[until] * levels + cells];
    }
}
