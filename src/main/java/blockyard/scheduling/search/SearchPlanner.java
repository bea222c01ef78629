package blockyard.scheduling.search;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.PlanningScenario;
import blockyard.scheduling.slips.SlipModel;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import java.time.Duration;

/**
 * Searches the whole schedule for the plan with the least waiting, then the fewest lifts, then the best for the request's
 * aim. Its plan is never worse than the paper's or than a legal earlier one, and comes with a proven bound on lifts.
 * Where dates are expected to move, it plans for the lifts to expect instead, and these promises give way. A replan also
 * weighs the changes that it makes.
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
        return new MovingDateSearch(planned, request, FIXED_DATES).run().orElseGet(() -> {
            PlanRequest rest = request.expecting(SlipModel.NONE)
                    .withBudget(request.budget().less(Duration.ofNanos(System.nanoTime() - began)));
            return request.aim() == PlanRequest.Aim.FEW_CHANGES
                            && !request.earlier().isEmpty()
                    ? new CalmSearch(planned, rest, FIXED_DATES).run()
                    : FIXED_DATES.plan(planned, rest);
        });
    }
}
