package blockyard.scheduling.fleet;

import static blockyard.scheduling.fleet.RosterParameters.USUAL;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.yard.Fleet;
import blockyard.yard.Misfit;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import java.time.Duration;
import java.util.List;

/** Any planner, followed by a roster for its plan within the same budget. Without a fleet it adds nothing. */
public record RosteringPlanner(Planner planner) implements Planner {
    @Override
    public String name() {
        return planner.name();
    }

    @Override
    public Plan plan(Scenario scenario, PlanRequest request) {
        if (scenario.site().fleet().isEmpty()) {
            return planner.plan(scenario, request);
        }
        long began = System.nanoTime();
        Misfit.requireNone(scenario);
        Budget budget = request.budget();
        Duration reserved = Duration.ofNanos(Math.min(
                (long) (budget.time().toNanos() * USUAL.timeShare()),
                1_000L * USUAL.microsPerBlock() * scenario.blocks().size()));
        // Without its fleet a plain yard is format 1 again, for which the planners have their best methods.
        Plan plan = planner.plan(
                scenario.withFleet(Fleet.NONE),
                request.withBudget(new Budget(budget.time().minus(reserved), budget.steps(), budget.threads())));

        Deadline deadline = Deadline.of(request, budget.time().minusNanos(System.nanoTime() - began), reserved);
        // A replan begins in mid-day, when less than a shift is left.
        int firstDay = request.aim() == PlanRequest.Aim.FEW_CHANGES ? 2 : 1;
        List<Move> moves = LiftLevelling.level(scenario, plan.moves(), firstDay, () -> deadline.used() >= 1);
        return PlanRosters.draw(scenario, plan, moves, request.seed(), deadline);
    }
}
