package blockyard.scheduling.paper;

import blockyard.scheduling.Brief;
import blockyard.scheduling.Planner;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;

/** The standard rule: the heuristic of Park and Seo (2009). It needs no budget and no seed. */
public final class PaperPlanner implements Planner {
    @Override
    public String name() {
        return "paper";
    }

    @Override
    public Plan plan(Scenario scenario, Brief brief) {
        return Referee.pass(scenario, name(), Heuristic.moves(scenario));
    }
}
