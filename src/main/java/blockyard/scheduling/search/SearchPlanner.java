package blockyard.scheduling.search;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.PlanningScenario;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.scheduling.search.control.PlanVerifier;
import blockyard.scheduling.search.policy.PolicySearch;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import java.time.Duration;
import java.util.Optional;

/**
 * Searches the whole schedule for the plan with the least waiting, then the fewest lifts, then the best for the request's
 * aim. Its plan is never worse than the paper's or than a legal earlier one, and comes with a proven bound on lifts.
 * Where dates are expected to move much, it plans for the lifts to expect instead, and these promises give way.
 */
public final class SearchPlanner implements Planner {
    static final String NAME = "search";

    private static final Planner FIXED_DATES = new FixedDatePlanner();

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Plan plan(Scenario scenario, PlanRequest request) {

        long began = System.nanoTime();
        Scenario planned = PlanningScenario.of(scenario);
        return forMovingDates(planned, request).orElseGet(() -> {
            PlanRequest rest = request.withBudget(request.budget().less(Duration.ofNanos(System.nanoTime() - began)));
            return request.aim() == PlanRequest.Aim.FEW_CHANGES
                            && !request.earlier().isEmpty()
                    ? new CalmSearch(planned, rest, FIXED_DATES).run()
                    : FIXED_DATES.plan(planned, rest);
        });
    }

    /** Lifts that are only expected never justify keeping a block waiting. */
    private static Optional<Plan> forMovingDates(Scenario planned, PlanRequest request) {
        PlanVerifier verifier = new PlanVerifier(planned, NAME, new FaultLog());
        return PolicySearch.plan(planned, request)
                .flatMap(verifier::fit)
                .filter(plan -> plan.score().waiting() == planned.leastWaiting()
                        || (!request.earlier().isEmpty()
                                && verifier.fit(request.earlier()).stream()
                                        .allMatch(present -> plan.score().waiting()
                                                <= present.score().waiting())))
                .map(plan -> plan.withBound(0));
    }
}
