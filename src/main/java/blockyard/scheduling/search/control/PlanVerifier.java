package blockyard.scheduling.search.control;

import blockyard.scheduling.repair.PlanRepair;
import blockyard.yard.IllegalPlan;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Passes moves by the referee. If they break a rule or leave a block waiting needlessly, it tries to repair them. */
public final class PlanVerifier {
    private final Scenario scenario;
    private final String planner;
    private final int leastWaiting;

    public PlanVerifier(Scenario scenario, String planner) {
        this.scenario = scenario;
        this.planner = planner;
        leastWaiting = scenario.leastWaiting();
    }

    public Optional<Plan> fit(List<Move> moves) {
        Optional<Plan> given = passed(() -> moves);
        if (given.isPresent() && given.get().score().waiting() == leastWaiting) {
            return given;
        }
        return Stream.concat(given.stream(), passed(() -> PlanRepair.fit(scenario, moves)).stream())
                .min(Comparator.comparing(Plan::score, Score.BEST_FIRST));
    }

    private Optional<Plan> passed(Supplier<List<Move>> moves) {
        try {
            return Optional.of(Referee.pass(scenario, planner, moves.get()));
        } catch (Refusal | IllegalPlan illegal) {
            return Optional.empty();
        }
    }
}
