package blockyard.scheduling.search;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.scheduling.search.site.SiteSearch;
import blockyard.scheduling.search.turning.TurningSearch;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;

/** Searches a {@link blockyard.scheduling.PlanningScenario} on its dates as they stand, by the method that suits its site. */
final class FixedDatePlanner implements Planner {
    @Override
    public String name() {
        return SearchPlanner.NAME;
    }

    @Override
    public Plan plan(Scenario scenario, PlanRequest request) {
        if (scenario.site().turns()) {
            return new TurningSearch(scenario, request, this, new FaultLog()).run();
        }
        return YardIndex.oneYardOfEqualCells(scenario)
                ? SiteSearch.withMinutesBound(scenario, new Search(scenario, request).run())
                : new SiteSearch(scenario, request, name(), new FaultLog()).run();
    }
}
