package blockyard.scheduling;

import blockyard.yard.Limits;
import blockyard.yard.Refusal;
import java.time.Duration;
import java.util.OptionalLong;

/**
 * How much work a planner may do.
 *
 * @param steps if present, it replaces the clock, so that the same seed and threads give the same plan
 */
public record Budget(Duration time, OptionalLong steps, int threads) {
    public static final Duration USUAL_TIME = Duration.ofSeconds(10);

    /** A span of time on every core. */
    public static Budget of(Duration time) {
        return new Budget(time, OptionalLong.empty(), Runtime.getRuntime().availableProcessors());
    }

    /** A time that a user has asked for, on every core. */
    public static Budget ofSeconds(double seconds) {
        Refusal.unless(seconds >= 0 && seconds <= Limits.SECONDS, "planning.seconds", Limits.SECONDS);
        return of(Duration.ofMillis(Math.round(seconds * 1000)));
    }

    /** A repeatable amount of work on one core. */
    public static Budget ofSteps(long steps) {
        return new Budget(USUAL_TIME, OptionalLong.of(steps), 1);
    }

    public Budget share(double share) {
        return new Budget(
                Duration.ofNanos((long) (share * time.toNanos())),
                steps.isPresent() ? OptionalLong.of((long) (share * steps.getAsLong())) : steps,
                threads);
    }

    /** What is left once some time has been used. */
    public Budget less(Duration used) {
        return new Budget(used.compareTo(time) < 0 ? time.minus(used) : Duration.ZERO, steps, threads);
    }

    public Budget onThreads(int count) {
        return new Budget(time, steps, count);
    }

    /** What is left after a {@link #share} of it has been used, which took some time. */
    public Budget rest(double used, Duration taken) {
        return steps.isPresent() ? share(1 - used) : less(taken);
    }
}
