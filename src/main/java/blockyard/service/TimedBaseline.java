package blockyard.service;

import blockyard.record.saved.Run;
import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.catalog.Planners;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The standard rule's score, computed from a run's own budget. It comes before the search, so that a run that is
 * stopped early still has something to be compared with.
 *
 * @param score absent if the rule was stopped, ran out of time or has no legal plan
 * @param rest the request with the time that is left for the search: at least half
 */
record TimedBaseline(Run.@Nullable Baseline score, PlanRequest rest) {
    /** So that a very short run on a busy server does not lose its comparison. */
    private static final Duration LEAST_TIME = Duration.ofSeconds(1);

    static TimedBaseline of(Scenario scenario, PlanRequest request, LongSupplier nanoTime) {
        Budget budget = request.budget();
        long half = budget.time().toNanos() / 2;
        long allowed = Math.max(half, LEAST_TIME.toNanos());
        long began = nanoTime.getAsLong();
        Run.Baseline score = Planners.baseline(
                        scenario, () -> request.progress().stopRequested() || nanoTime.getAsLong() - began > allowed)
                .map(TimedBaseline::summary)
                .orElse(null);
        Duration left = budget.time().minusNanos(Math.min(half, nanoTime.getAsLong() - began));
        return new TimedBaseline(score, request.withBudget(new Budget(left, budget.steps(), budget.threads())));
    }

    static TimedBaseline skipped(PlanRequest request) {
        return new TimedBaseline(null, request);
    }

    static Run.Baseline summary(Score score) {
        return new Run.Baseline(score.waiting(), score.lifts(), score.haul());
    }
}
