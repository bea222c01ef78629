package blockyard.scheduling.search;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.PlanningScenario;
import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.scheduling.search.site.SiteSearch;
import blockyard.scheduling.search.turning.TurningSearch;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;

/**
 * Searches the whole schedule for the plan with the least waiting, then the fewest lifts, then the best for the request's
 * aim. Its plan is never worse than the paper's or than a legal earlier one, and comes with a proven bound on lifts.
 */
public final class SearchPlanner implements Planner {
    static final String NAME = "search";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Plan plan(Scenario scenario, PlanRequest request) {
        Scenario planned = PlanningScenario.of(scenario);
        if (planned.site().turns()) {
            return new TurningSearch(planned, request, this, new FaultLog()).run();
        }
        return YardIndex.oneYardOfEqualCells(planned)
                ? SiteSearch.withMinutesBound(planned, new Search(planned, request).run())
                : new SiteSearch(planned, request, NAME, new FaultLog()).run();
    }
}
