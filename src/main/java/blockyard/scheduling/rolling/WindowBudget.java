package blockyard.scheduling.rolling;

import blockyard.scheduling.Budget;
import java.time.Duration;

/** Shares a budget among windows. The clock runs from when it is made. */
final class WindowBudget {
    /** A step budget buys the solver's deterministic seconds, at the pace of the search planner's steps. */
    private static final double SECONDS_PER_STEP = 50e-9;

    /** Kept back from each window for building its model and for the solver's late stop. */
    private static final double SOLVER_SHARE = 0.95;

    /** Solving the first windows and leaving the rest to the heuristic beats giving every window too little to solve. */
    private static final double FAIR_CHANCE_SECONDS = 1;

    private final Budget budget;
    private final double perWindow;
    private final long started = System.nanoTime();

    WindowBudget(Budget budget, Duration perWindow) {
        this.budget = budget;
        this.perWindow = seconds(perWindow.toNanos());
    }

    boolean spent() {
        return budget.steps().isEmpty() && secondsLeft() <= 0;
    }

    /** Most windows are proven early, so a hard one may take nearly twice its even share of the time left. */
    double secondsFor(int window, int windows) {
        if (budget.steps().isPresent()) {
            return Math.min(perWindow, budget.steps().getAsLong() * SECONDS_PER_STEP / windows);
        }
        double left = SOLVER_SHARE * secondsLeft();
        double share = Math.max(FAIR_CHANCE_SECONDS, left * 2 / (windows - window + 2));
        return Math.min(perWindow, Math.min(left, share));
    }

    private double secondsLeft() {
        return seconds(budget.time().toNanos() - (System.nanoTime() - started));
    }

    private static double seconds(long nanos) {
        return nanos / 1e9;
    }
}
