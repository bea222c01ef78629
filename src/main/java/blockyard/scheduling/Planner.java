package blockyard.scheduling;

import blockyard.yard.Plan;
import blockyard.yard.Scenario;

/** A way of choosing cells. Planners hold no state, so one instance serves any number of threads. */
public interface Planner {
    /** The name on the command line, in the API and in plans. */
    String name();

    /**
     * Returns a whole plan that the referee has passed, even when told to stop early.
     *
     * @throws blockyard.yard.Refusal if pins or closures leave no legal plan, or this planner cannot run here
     */
    Plan plan(Scenario scenario, PlanRequest request);
}
