package blockyard.scheduling.paper;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.PlanningScenario;
import blockyard.scheduling.StraightRuns;
import blockyard.scheduling.repair.PlanRepair;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The standard rule: the heuristic of Park and Seo (2009). It needs no budget and no seed. */
public final class PaperPlanner implements Planner {
    @Override
    public String name() {
        return "paper";
    }

    @Override
    public Plan plan(Scenario scenario, PlanRequest request) {
        return planUnless(scenario, () -> false);
    }

    /** Throws {@link CancellationException} as soon as the plan is no longer wanted. */
    public Plan planUnless(Scenario scenario, BooleanSupplier abandon) {
        Scenario straight = StraightRuns.of(PlanningScenario.of(scenario));
        Heuristic.Result result = Heuristic.run(straight, abandon);
        boolean restricted = straight.blocks().size() < scenario.blocks().size()
                || !scenario.closures().isEmpty()
                || scenario.blocks().stream().anyMatch(block -> block.pin() != null);
        List<Move> moves = result.complete() && !restricted ? result.moves() : PlanRepair.fit(scenario, result.moves());
        return Referee.pass(scenario, name(), moves);
    }
}
