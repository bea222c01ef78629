package blockyard.scheduling.search;

import blockyard.scheduling.Brief;
import blockyard.scheduling.Planner;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.yard.IllegalPlan;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;

/** Starts from the better of the paper's plan and an earlier one. */
public final class SearchPlanner implements Planner {
    @Override
    public String name() {
        return "search";
    }

    @Override
    public Plan plan(Scenario scenario, Brief brief) {
        Plan first = Referee.pass(
                scenario, name(), new PaperPlanner().plan(scenario, brief).moves());
        try {
            Plan earlier = Referee.pass(scenario, name(), brief.earlier());
            return (first.score().betterThan(earlier.score()) ? first : earlier).withBound(0);
        } catch (IllegalPlan outOfDate) {
            return first.withBound(0);
        }
    }
}
