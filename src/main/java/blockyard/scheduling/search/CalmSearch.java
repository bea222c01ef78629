package blockyard.scheduling.search;

import blockyard.scheduling.ChangeCost;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.ToldDays;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.scheduling.search.control.PlanVerifier;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Site;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;

/**
 * Replans on the dates as they stand without disturbing the crew. It first keeps the moves of the {@link ToldDays} and
 * searches from the morning after. Only if lifts or waiting remain does it search from today, and it takes that plan only
 * for a real gain.
 */
final class CalmSearch {
    /** The share of the budget for the days after those told. */
    private static final double LATER_SHARE = 0.5;

    private final Scenario scenario;
    private final PlanRequest request;
    private final Planner search;
    private final long began = System.nanoTime();

    CalmSearch(Scenario scenario, PlanRequest request, Planner search) {
        this.scenario = scenario;
        this.request = request;
        this.search = search;
    }

    Plan run() {
        PlanVerifier verifier = new PlanVerifier(scenario, SearchPlanner.NAME, new FaultLog());
        Optional<Plan> kept = verifier.fit(request.earlier()).map(present -> keepingToldDays(present));
        if (kept.filter(this::faultless).isPresent()) {
            return kept.get().withBound(0);
        }
        Plan free = search.plan(
                scenario,
                request.withBudget(request.budget().rest(LATER_SHARE, Duration.ofNanos(System.nanoTime() - began)))
                        .startingFrom(kept.map(Plan::moves).orElse(request.earlier())));
        return kept.filter(calm -> !realGain(calm, free))
                .map(calm -> calm.withBound(Objects.requireNonNullElse(free.bound(), 0)))
                .orElse(free);
    }

    private Plan keepingToldDays(Plan present) {
        if (faultless(present)) {
            return present;
        }
        return new LaterDays(scenario, search)
                .after(
                        present.moves(),
                        ToldDays.last(scenario, 1),
                        request.withBudget(request.budget().share(LATER_SHARE)).startingFrom(present.moves()))
                .filter(plan -> saving(present, plan) >= 1)
                .orElse(present);
    }

    private boolean faultless(Plan plan) {
        return plan.score().lifts() == 0 && plan.score().waiting() == scenario.leastWaiting();
    }

    private boolean realGain(Plan calm, Plan free) {
        return saving(calm, free)
                >= Math.max(1, ChangeCost.of(scenario, request.slips()).ofToldDays(calm.moves(), free.moves()));
    }

    /** In lifts. Less waiting outweighs any number of them. */
    private double saving(Plan before, Plan after) {
        Score old = before.score();
        Score now = after.score();
        if (old.waiting() != now.waiting()) {
            return (old.waiting() - now.waiting()) * Double.POSITIVE_INFINITY;
        }
        Site site = scenario.site();
        return site.distances().isEmpty()
                ? old.lifts() - now.lifts()
                : site.pace().inLifts((double) (old.minutes() - now.minutes()));
    }
}
