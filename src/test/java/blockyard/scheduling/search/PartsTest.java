package blockyard.scheduling.search;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Progress;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.search.anneal.Annealer;
import blockyard.scheduling.search.anneal.AnnealingState;
import blockyard.scheduling.search.beam.BeamSearch;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.scheduling.search.pricing.LagrangianPricing;
import blockyard.study.Recipe;
import blockyard.yard.Move;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The planner drops or mends what the referee rejects, which would hide a fault. Here each search stands alone. */
class PartsTest {
    @Provide
    Arbitrary<Scenario> scenarios() {
        // More than 64 days, so that the annealer's bit sets take several words.
        return RandomScenarios.upTo(5, 70).filter(scenario -> scenario.yard().capacity() > 0 && scenario.horizon() > 2);
    }

    @Property(seed = "2009", tries = 100)
    void theBeamsOwnMovesAreLegalAndFillItsLanes(@ForAll("scenarios") Scenario scenario) {
        YardProblem problem = new YardProblem(scenario, PlanRequest.usual());
        Assume.that(problem.laneCapacity() == scenario.yard().capacity());

        List<Move> moves = new BeamSearch(problem, new SplittableRandom(1), 1 << 20, steps(50_000))
                .run()
                .orElseThrow();

        assertThat(Referee.score(scenario, moves).waiting()).isEqualTo(scenario.leastWaiting());
    }

    @Property(seed = "2009", tries = 100)
    void aDraftKnowsItsLiftsAndNeverGetsWorse(@ForAll("scenarios") Scenario scenario) {
        YardProblem problem = new YardProblem(scenario, PlanRequest.usual());
        AnnealingState draft = paperDraft(problem);
        int before = draft.lifts();

        Annealer annealer = new Annealer(problem, draft, new SplittableRandom(1));
        annealer.removeLifts(0, steps(20_000));
        annealer.breakTies(steps(20_000));

        List<Move> moves = draft.moves().orElseThrow();
        assertThat(Referee.score(scenario, moves).lifts())
                .isEqualTo(draft.lifts())
                .isLessThanOrEqualTo(before);
        assertThat(new AnnealingState(problem, moves).traffic().tieBreak())
                .isEqualTo(draft.traffic().tieBreak());
    }

    @Test
    void theAnnealerAloneRemovesMostLiftsOfATwoSidedYard() {
        YardProblem problem = twoSided();
        AnnealingState draft = paperDraft(problem);
        int before = draft.lifts();

        new Annealer(problem, draft, new SplittableRandom(1)).removeLifts(0, steps(3_000_000));

        assertThat(draft.lifts()).isLessThan(before / 2);
    }

    @Test
    void theAnnealerAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        YardProblem problem = twoSided();
        Annealer annealer = new Annealer(problem, paperDraft(problem), new SplittableRandom(1));
        annealer.breakTies(steps(10_000));
        StepBudget effort = steps(1_000_000);

        long before = threads.getCurrentThreadAllocatedBytes();
        annealer.breakTies(effort);

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
    }

    @Test
    void theMarketChargesMoreForAStayOverAFullNight() {
        LagrangianPricing market = new LagrangianPricing(4, 2, 2, 0.1);
        market.offer(0, 4, 2, 3);
        market.want(0, 1, 1);
        market.want(2, 3, 6);

        market.open();
        for (int round = 0; round < 200; round++) {
            market.trade();
        }

        assertThat(market.price(2, 3)).isGreaterThan(market.price(0, 1) + 0.2f);
    }

    private static YardProblem twoSided() {
        return new YardProblem(
                new Recipe(Yard.of(8, 8, Side.N, Side.S), 0.9, 20, 7, 0.1, 1).scenario(), PlanRequest.usual());
    }

    private static AnnealingState paperDraft(YardProblem problem) {
        return new AnnealingState(
                problem,
                new PaperPlanner().plan(problem.scenario(), PlanRequest.usual()).moves());
    }

    private static StepBudget steps(long steps) {
        return new StepBudget(Budget.ofSteps(steps), Progress.UNWATCHED);
    }
}
