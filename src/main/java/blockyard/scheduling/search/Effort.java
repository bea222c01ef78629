package blockyard.scheduling.search;

import blockyard.scheduling.Budget;
import blockyard.scheduling.Progress;

/**
 * The work that one thread may do, measured by the clock or, for a repeatable search, in steps. A step is about what
 * it takes to try one change to a plan.
 */
final class Effort {
    private static final int NANOS_PER_STEP = 50;

    private static final long NANOS_BETWEEN_REPORTS = 50_000_000;

    private final boolean timed;
    private final long start = System.nanoTime();
    private final Progress progress;
    /** The whole budget, of which this may be a part. */
    private final Effort whole;

    private long allowed;
    private long counted;
    private volatile long reported = start;

    /** The whole of a budget, from now. */
    Effort(Budget budget, Progress progress) {
        this.progress = progress;
        timed = budget.steps().isEmpty();
        allowed = budget.steps().orElse(budget.time().toNanos() / NANOS_PER_STEP);
        whole = this;
    }

    private Effort(Effort whole, long allowed) {
        this.whole = whole;
        this.allowed = allowed;
        timed = whole.timed;
        progress = whole.progress;
    }

    /** So many steps from now, or as many as are left. What the part spends is not booked here. */
    Effort part(long steps) {
        return new Effort(whole, Math.min(steps, left()));
    }

    /** For work that has to be finished whatever happens, as quickly as it can be. */
    static Effort none() {
        return new Effort(Budget.ofSteps(0), Progress.UNWATCHED);
    }

    /** Sets time aside for what has to be done after the search. */
    void reserve(long steps) {
        allowed -= steps;
    }

    void spend(long steps) {
        counted += steps;
    }

    long spent() {
        return timed ? (System.nanoTime() - start) / NANOS_PER_STEP : counted;
    }

    long left() {
        return Math.max(0, allowed - spent());
    }

    /** The share that has been spent, from 0 to 1. */
    double share() {
        return left() == 0 ? 1 : (double) spent() / allowed;
    }

    /** Whether it is time to finish. */
    boolean over() {
        return left() == 0 || calledOff();
    }

    /** Whether there is not even time to finish, because the user has said stop or the whole budget is spent. */
    boolean calledOff() {
        long now = System.nanoTime();
        if (now - whole.reported > NANOS_BETWEEN_REPORTS) {
            whole.reported = now;
            progress.advanced(whole.share());
        }
        return progress.stopRequested() || (timed && whole.left() == 0);
    }
}
