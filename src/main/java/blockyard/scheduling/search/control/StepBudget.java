package blockyard.scheduling.search.control;

import blockyard.scheduling.Budget;
import blockyard.scheduling.Progress;

/**
 * The work that one thread may do, measured by the clock or, for a repeatable search, in steps. A step is about what
 * it takes to try one change to a plan.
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
    private volatile long reported = start;

    /** The whole of a budget, from now. */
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

    /** So many steps from now, or as many as are left. What the part spends is not booked here. */
    public StepBudget part(long steps) {
        return new StepBudget(whole, Math.min(steps, left()));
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

    /** The share that has been spent, from 0 to 1. */
    public double share() {
        return left() == 0 ? 1 : (double) spent() / allowed;
    }

    /** Whether it is time to finish. */
    public boolean over() {
        return left() == 0 || calledOff();
    }

    /** Whether there is not even time to finish, because the user has said stop or the whole budget is spent. */
    public boolean calledOff() {
        long now = System.nanoTime();
        if (now - whole.reported > NANOS_BETWEEN_REPORTS) {
            whole.reported = now;
            progress.advanced(whole.share());
        }
        return progress.stopRequested() || (timed && whole.left() == 0);
    }
}
