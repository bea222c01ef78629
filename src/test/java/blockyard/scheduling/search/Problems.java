package blockyard.scheduling.search;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Progress;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Scenario;
import java.util.List;

/** Shorthand for the tests of the search and its parts. */
public final class Problems {
    private Problems() {}

    public static YardProblem problem(Scenario scenario) {
        return YardProblem.of(scenario, PlanRequest.usual(), List.of());
    }

    public static StepBudget steps(long steps) {
        return new StepBudget(Budget.ofSteps(steps), Progress.UNWATCHED);
    }
}
