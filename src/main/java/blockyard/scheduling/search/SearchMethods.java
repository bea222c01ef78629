package blockyard.scheduling.search;

import blockyard.scheduling.search.anneal.Annealer;
import blockyard.scheduling.search.anneal.AnnealingState;
import blockyard.scheduling.search.anneal.OccupancyTable;
import blockyard.scheduling.search.beam.BeamSearch;
import blockyard.scheduling.search.beam.Migration;
import blockyard.scheduling.search.control.BestPlan;
import blockyard.scheduling.search.control.PlanVerifier;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.Feature;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.search.reinsert.LanePlan;
import blockyard.scheduling.search.reinsert.Reinserter;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * The methods that a worker of a {@link Search} can run. Every plan that they give has passed the referee.
 *
 * @param bytes that one worker may take
 */
record SearchMethods(YardProblem problem, PlanVerifier verifier, long bytes) {
    /** The beam is run on problems that it does not support too, since its plan is a good one to repair. */
    Optional<Plan> beam(Migration migration, StepBudget budget, SplittableRandom random) {
        Optional<List<Move>> found;
        try {
            found = new BeamSearch(problem, random, bytes, budget).run(migration);
        } finally {
            migration.leave();
        }
        return found.flatMap(moves -> verifier.verify("beam", problem.hasOnly(BeamSearch.SUPPORTS), moves));
    }

    /** A plan with fewer lifts, or else the same one. Pins and closures are met by repairing the result. */
    Plan reinsert(Plan plan, int bound, StepBudget budget, SplittableRandom random) {
        if (plan.score().lifts() <= bound || budget.exhausted() || problem.has(Feature.CELLS_OUTSIDE_LANES)) {
            return plan;
        }
        return withFewerLifts(plan, LanePlan.of(problem, plan.moves()).flatMap(lanes -> {
            new Reinserter(problem, lanes, random).removeLifts(bound, budget);
            return verifier.verify("reinserter", problem.hasOnly(Reinserter.SUPPORTS), lanes.moves());
        }));
    }

    /** A plan with fewer lifts, or else the same one. */
    Plan annealLifts(Plan plan, int bound, StepBudget budget, SplittableRandom random) {
        if (plan.score().lifts() <= bound || budget.exhausted()) {
            return plan;
        }
        return withFewerLifts(plan, anneal(plan, random, annealer -> annealer.removeLifts(bound, budget)));
    }

    Optional<Plan> annealTies(Plan plan, StepBudget budget, SplittableRandom random) {
        return anneal(plan, random, annealer -> annealer.breakTies(budget));
    }

    private Optional<Plan> anneal(Plan plan, SplittableRandom random, Consumer<Annealer> work) {
        if (!problem.hasOnly(Annealer.SUPPORTS) || OccupancyTable.bytes(problem) > bytes) {
            return Optional.empty();
        }
        AnnealingState state = new AnnealingState(problem, plan.moves());
        work.accept(new Annealer(problem, state, random));
        return state.moves().flatMap(moves -> verifier.verify("annealer", true, moves));
    }

    private static Plan withFewerLifts(Plan plan, Optional<Plan> changed) {
        return changed.filter(other -> BestPlan.BEFORE_TIES.compare(other.score(), plan.score()) < 0)
                .orElse(plan);
    }
}
