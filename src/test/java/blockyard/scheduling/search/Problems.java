package blockyard.scheduling.search;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.PlanningScenario;
import blockyard.scheduling.Progress;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Shorthand for the tests of the search and its parts. */
public final class Problems {
    private Problems() {}

    public static YardProblem problem(Scenario scenario) {
        return YardProblem.of(scenario, PlanRequest.usual(), List.of());
    }

    /** Plans as {@link SearchPlanner} does. The search survives its own faults, so this asserts that it had none. */
    public static Plan plan(Scenario scenario, PlanRequest request) {
        Search search = new Search(PlanningScenario.of(scenario), request);
        Plan plan = search.run();
        assertThat(search.faults()).as("faults in planning %s", scenario).isZero();
        return plan;
    }

    /** A scenario with two more pins or closures, which may or may not be possible to meet. */
    public static Scenario restrict(Scenario scenario, Random random) {
        List<Cell> cells = scenario.yard().usableCells();
        Scenario restricted = scenario;
        for (int count = 0; count < 2 && !cells.isEmpty() && !scenario.blocks().isEmpty(); count++) {
            Cell cell = cells.get(random.nextInt(cells.size()));
            int first = 1 + random.nextInt(8);
            restricted = random.nextBoolean()
                    ? change(restricted, random.nextInt(scenario.blocks().size()), block -> block.pinnedTo(cell))
                    : restricted.withClosures(List.of(new Closure(cell, first, first + random.nextInt(4))));
        }
        return restricted;
    }

    public static Scenario change(Scenario scenario, int index, UnaryOperator<Block> change) {
        List<Block> blocks = new ArrayList<>(scenario.blocks());
        blocks.set(index, change.apply(blocks.get(index)));
        return scenario.withBlocks(blocks);
    }

    public static StepBudget steps(long steps) {
        return new StepBudget(Budget.ofSteps(steps), Progress.UNWATCHED);
    }
}
