package blockyard.scheduling.search;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanRequest.Aim;
import blockyard.scheduling.Planner;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.scheduling.search.control.PlanVerifier;
import blockyard.scheduling.search.policy.PolicySearch;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import java.time.Duration;
import java.util.Optional;

/**
 * Plans the first days for the lifts to expect. The later days will be planned again before they come, so they are searched
 * on the dates as they stand, which keeps them closer to an earlier plan and has fewer lifts than the policy alone.
 */
record MovingDateSearch(Scenario scenario, PlanRequest request, Planner fixedDates) {
    /** The share of the budget for the first days. */
    private static final double FIRST_SHARE = 0.6;

    /** Empty if the search on fixed dates does better for the first days too. */
    Optional<Plan> run() {
        long began = System.nanoTime();
        PlanVerifier verifier = new PlanVerifier(scenario, SearchPlanner.NAME, new FaultLog());
        Budget budget = request.budget();
        return PolicySearch.plan(scenario, request.withBudget(budget.share(FIRST_SHARE)))
                .flatMap(verifier::fit)
                .map(plan -> withLaterDays(plan, budget.rest(FIRST_SHARE, Duration.ofNanos(System.nanoTime() - began))))
                .filter(plan -> addsNoWaiting(plan, verifier))
                .map(plan -> plan.withBound(0));
    }

    private Plan withLaterDays(Plan plan, Budget budget) {
        PlanRequest later =
                request.withBudget(budget).aimingAt(request.earlier().isEmpty() ? Aim.SLACK : Aim.FEW_CHANGES);
        return new LaterDays(scenario, fixedDates)
                .after(plan, PolicySearch.lastDay(scenario), later)
                .filter(whole -> scenario.site().ranking().compare(whole.score(), plan.score()) < 0)
                .orElse(plan);
    }

    /** Lifts that are only expected never justify keeping a block waiting. */
    private boolean addsNoWaiting(Plan plan, PlanVerifier verifier) {
        return plan.score().waiting() == scenario.leastWaiting()
                || (!request.earlier().isEmpty()
                        && verifier.fit(request.earlier()).stream()
                                .allMatch(present -> plan.score().waiting()
                                        <= present.score().waiting()));
    }
}
