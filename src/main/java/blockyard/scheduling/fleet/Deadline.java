package blockyard.scheduling.fleet;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Progress;
import java.time.Duration;

/** The time that rostering may take, counted from when it was set. */
record Deadline(long began, long nanos, Progress progress) {
    private static final long NEVER = Long.MAX_VALUE;
    /** The share of the time that is left for the referee. */
    private static final double MARGIN = 0.2;

    /**
     * A budget of steps knows no clock.
     *
     * @param reserved what rostering gets even if the planner has overrun
     */
    static Deadline of(PlanRequest request, Duration left, Duration reserved) {
        long nanos = (long) (Math.max(left.toNanos(), reserved.toNanos() / 2) * (1 - MARGIN));
        return new Deadline(
                System.nanoTime(), request.budget().steps().isPresent() ? NEVER : nanos, request.progress());
    }

    /** The share of the time that has passed; 1 once a stop is requested. */
    double used() {
        if (progress.stopRequested() || nanos <= 0) {
            return 1;
        }
        return nanos == NEVER ? 0 : (double) (System.nanoTime() - began) / nanos;
    }

    /** A share of the time that is left, from now on. */
    Deadline share(double share) {
        long now = System.nanoTime();
        return nanos == NEVER ? this : new Deadline(now, (long) ((began + nanos - now) * share), progress);
    }
}
