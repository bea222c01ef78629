package blockyard.scheduling.search;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.PlanningScenario;
import blockyard.scheduling.YardIndex;
import blockyard.scheduling.search.control.FaultLog;
import blockyard.scheduling.search.site.SiteSearch;
import blockyard.yard.PlacementRule;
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
        return oneYardOfEqualCells(planned) && !planned.site().turns()
                ? SiteSearch.withMinutesBound(planned, new Search(planned, request).run())
                : new SiteSearch(planned, request, NAME, new FaultLog()).run();
    }

    /** What the beam and the annealer over cells support: any block can stand in any cell. */
    private static boolean oneYardOfEqualCells(Scenario scenario) {
        return !scenario.site().severalYards()
                && !YardIndex.anyLargeBlock(scenario)
                && scenario.blocks().stream()
                        .allMatch(block -> block.passesThrough()
                                || PlacementRule.broken(block, scenario.yard()).isEmpty());
    }
}
