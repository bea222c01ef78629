package blockyard.scheduling.search.control;

import blockyard.scheduling.Budget;
import blockyard.scheduling.Progress;
import java.util.function.Function;

/**
 * The work that one thread may do, in steps. A step is about what it takes to try one change to a plan. Under a time
 * limit, the clock is read as steps. Under a limit on steps, the methods count their own, which makes a run repeatable.
 */
public final class StepBudget {
    private static final int NANOS_PER_STEP = 50;
    private static final long NANOS_BETWEEN_REPORTS = 50_000_000;

    private final boolean timed;
    private final long start = System.nanoTime();
    private final Progress progress;
    /** The whole budget, of which this may be a part. */
    private final StepBudget whole;

    private long allowed;
    private long counted;
    private volatile long lastReport = start;

    public StepBudget(Budget budget, Progress progress) {
        this.progress = progress;
        timed = budget.steps().isEmpty();
        allowed = budget.steps().orElse(budget.time().toNanos() / NANOS_PER_STEP);
        whole = this;
    }

    private StepBudget(StepBudget whole, long allowed) {
        this.whole = whole;
        this.allowed = allowed;
        timed = whole.timed;
        progress = whole.progress;
    }

    /** A budget of so many steps from now, or as many as are left. What it spends is not charged to this one. */
    StepBudget part(long steps) {
        return new StepBudget(whole, Math.min(steps, left()));
    }

    /** Does some work within so many steps, and charges what it spends to this budget. */
    public <T> T within(long steps, Function<StepBudget, T> work) {
        StepBudget part = part(steps);
        T result = work.apply(part);
        spend(part.spent());
        return result;
    }

    /** For work that has to be finished whatever happens, as quickly as it can be. */
    public static StepBudget none() {
        return new StepBudget(Budget.ofSteps(0), Progress.UNWATCHED);
    }

    /** Sets time aside for what has to be done after the search. */
    public void reserve(long steps) {
        allowed -= steps;
    }

    public void spend(long steps) {
        counted += steps;
    }

    public long spent() {
        return timed ? (System.nanoTime() - start) / NANOS_PER_STEP : counted;
    }

    public long left() {
        return Math.max(0, allowed - spent());
    }

    public double shareSpent() {
        return left() == 0 ? 1 : (double) spent() / allowed;
    }

    /** Whether it is time to finish with a result. */
    public boolean exhausted() {
        return left() == 0 || cancelled();
    }

    /**
     * Whether to give up without a result, because the user has said stop or the whole time is spent. Every method asks
     * this often, so it also reports progress.
     */
    public boolean cancelled() {
        long now = System.nanoTime();
        if (now - whole.lastReport > NANOS_BETWEEN_REPORTS) {
            whole.lastReport = now;
            progress.advanced(whole.shareSpent());
        }
        return progress.stopRequested() || (timed && whole.left() == 0);
    }
}
