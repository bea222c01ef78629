package blockyard.scheduling.search.pricing;

import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.ScheduleIndex;
import blockyard.scheduling.search.model.YardProblem;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * What the coming days will cost and earn, as tables that the beam looks up. It runs a {@link LagrangianPricing} over a window of
 * the schedule that moves on with the beam. Where stays are long or time is short, a tick covers several days.
 * Bad prices are worse than none, so without the time for good ones it is blind: all prices are 0, and the beam
 * goes by the tightest fit.
 */
public final class RollingPrices {
    /** The length of the window, in long stays. */
    private static final double STAYS_AHEAD = 2;

    private static final int FEWEST_DAYS = 10;
    private static final int FEWEST_TICKS = 20;
    /** In deeper lanes, prices do not settle. */
    private static final int DEEPEST = 32;

    private static final int MOST_TICKS = 80;
    private static final int FEWEST_ROUNDS = 2;
    /** With time for fewer rounds a day than this, longer ticks do better. */
    private static final int ENOUGH_ROUNDS = 12;

    private static final int MOST_ROUNDS = 80;
    /** Prices start from nothing on the first day, and take that many times longer to settle. */
    private static final int COLD_START = 6;

    private static final double LOOSE_FIT = 0.005;

    private final ScheduleIndex stays;
    private final int[][] admissions;
    private final int levels;
    private final Window window;
    private final LagrangianPricing market;
    private final boolean blind;

    private final int[] ticks;
    private final float[] looseFits;
    private final float[] prices;
    private final float[] worths;
    private final float[] fronts;
    private final float[] frontChanges;
    private final double[] staysFromNow;
    private int today;

    /** Its ticks run from 0 to {@code end}, and no stay in it is longer than {@code longest}. */
    private record Window(int daysPerTick, int end, int longest) {
        static Window of(ScheduleIndex stays, int daysPerTick) {
            int days = Math.min(stays.lastStage(), (int) Math.max(FEWEST_DAYS, STAYS_AHEAD * stays.length(0.9)));
            int end = Math.max(2, (days + daysPerTick - 1) / daysPerTick);
            return new Window(daysPerTick, end, Math.min(end, (stays.length(1) + daysPerTick - 1) / daysPerTick));
        }

        long stepsPerRound(int levels) {
            return 1 + (long) end * longest * (longest + 10) * (levels + 6) / (longest == end ? 150 : 60);
        }
    }

    /** Sizes the window so that keeping it up to date need take no more than the given steps in all. */
    public RollingPrices(YardProblem problem, double temperature, long steps) {
        stays = problem.schedule();
        admissions = stays.admissions(problem.laneCapacity());
        levels = problem.deepestLane() + 1;
        window = finestWindow(steps);
        blind = steps(window, FEWEST_ROUNDS) > steps || problem.deepestLane() > DEEPEST;
        market = new LagrangianPricing(window.end(), window.longest(), levels - 1, temperature);
        ticks = new int[stays.lastStage() + 2];
        ticks[stays.lastStage() + 1] = window.end();
        looseFits = new float[ticks.length];
        for (int spareDays = 0; spareDays < looseFits.length; spareDays++) {
            looseFits[spareDays] = (float) (LOOSE_FIT * Math.log1p(spareDays));
        }
        prices = new float[(window.end() + 1) * (window.end() + 1)];
        worths = new float[prices.length * levels];
        fronts = new float[(window.end() + 1) * levels];
        frontChanges = new float[fronts.length];
        staysFromNow = new double[window.end() + 1];
    }

    private Window finestWindow(long steps) {
        for (int daysPerTick = 1; ; daysPerTick++) {
            Window tried = Window.of(stays, daysPerTick);

            if (tried.end() <= FEWEST_TICKS || (tried.end() <= MOST_TICKS && steps(tried, ENOUGH_ROUNDS) <= steps)) {
                return tried;
            }
        }
    }

    private long steps(Window tried, int rounds) {
        long updates = (long) COLD_START + stays.lastStage() / tried.daysPerTick();
        return updates * (rounds + 2) * tried.stepsPerRound(levels);
    }

    public boolean blind() {
        return blind;
    }

    /** What {@link #updateFronts} takes. */
    public long stepsPerFront() {
        return window.stepsPerRound(levels) / window.end() + (long) window.longest() * levels / 3;
    }

    /**
     * Moves the window on to a day, and prices it.
     *
     * @param describeYard says what the yard of today will {@link #want} and can {@link #offer}
     * @param share how much of the effort that is left should go into prices
     */
    public void update(int day, Runnable describeYard, StepBudget effort, double share) {
        today = day;
        if (blind || (day - 1) % window.daysPerTick() != 0) {
            return;
        }
        market.advance();
        for (int later = day; later <= stays.lastStage(); later++) {
            ticks[later] = Math.min(window.end(), (later - day) / window.daysPerTick());
        }
        for (int later = day + 1; ticks[later] < window.end(); later++) {
            for (int block : admissions[later]) {
                want(later, stays.depart(block), 1);
            }
        }
        describeYard.run();
        int fold = day == 1 ? COLD_START : 1;
        int updatesLeft = fold + (stays.lastStage() - day) / window.daysPerTick();
        trade(fold, effort, effort.spent() + (long) (share * effort.left() * fold / updatesLeft));
        copyTables();
    }

    private void trade(int fold, StepBudget effort, long until) {
        market.open();
        effort.spend(2 * window.stepsPerRound(levels));
        int fewest = effort.over() ? 1 : fold * FEWEST_ROUNDS;
        for (int round = 0; round < fewest || (round < fold * MOST_ROUNDS && effort.spent() < until); round++) {
            if (effort.calledOff()) {
                return;
            }
            market.trade();
            effort.spend(window.stepsPerRound(levels));
        }
    }

    public void want(int from, int until, double blocks) {
        if (ticks[from] < ticks[until]) {
            market.want(ticks[from], ticks[until], blocks);
        }
    }

    public void offer(int from, int until, int cells, double lanes) {
        market.offer(ticks[from], ticks[until], cells, lanes);
    }

    private void copyTables() {
        for (int first = 0; first < window.end(); first++) {
            for (int last = first + 1; last <= Math.min(window.end(), first + window.longest()); last++) {
                prices[first * (window.end() + 1) + last] = market.price(first, last);
            }
            market.worths(first, worths, first * fronts.length);
        }
        System.arraycopy(worths, 0, fronts, 0, fronts.length);
    }

    /** Values the room at the front of the lanes again, now that only a state's blocks in hand are left today. */
    public void updateFronts(int pending, IntUnaryOperator departure) {
        Arrays.fill(staysFromNow, 0);
        for (int later = today + 1; ticks[later] == 0; later++) {
            for (int block : admissions[later]) {
                staysFromNow[ticks[stays.depart(block)]]++;
            }
        }
        for (int index = 0; index < pending; index++) {
            staysFromNow[ticks[departure.applyAsInt(index)]]++;
        }
        market.leaveOnly(staysFromNow);
        System.arraycopy(fronts, 0, frontChanges, 0, fronts.length);
        market.worths(0, fronts, 0);
        for (int index = 0; index < fronts.length; index++) {
            frontChanges[index] = fronts[index] - frontChanges[index];
        }
    }

    public int today() {
        return today;
    }

    /** The lifts that it will cost to find room for a block between two days. */
    public float price(int from, int until) {
        return prices[ticks[from] * (window.end() + 1) + ticks[until]];
    }

    /** The lifts that free cells in a lane will save between two days. */
    public float worth(int from, int until, int cells) {
        return worths[ticks[from] * fronts.length + ticks[until] * levels + cells];
    }

    /** The same from this moment on. */
    public float front(int until, int cells) {
        return fronts[ticks[until] * levels + cells];
    }

    /** How much {@link #front} changed when the fronts were last updated. */
    public float frontChange(int until, int cells) {
        return frontChanges[ticks[until] * levels + cells];
    }

    /** A trifle that prefers the tightest fit where the market sees no difference. */
    public float looseFit(int spareDays) {
        return looseFits[spareDays];
    }
}
