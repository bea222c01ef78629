package blockyard.scheduling.search;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Progress;
import blockyard.scheduling.paper.PaperPlanner;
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
        Problem problem = new Problem(scenario, PlanRequest.usual());
        Assume.that(problem.laneCapacity() == scenario.yard().capacity());

        List<Move> moves = new Beam(problem, new SplittableRandom(1), 1 << 20, steps(50_000))
                .run()
                .orElseThrow();

        assertThat(Referee.score(scenario, moves).waiting()).isEqualTo(scenario.leastWaiting());
    }

    @Property(seed = "2009", tries = 100)
    void aDraftKnowsItsLiftsAndNeverGetsWorse(@ForAll("scenarios") Scenario scenario) {
        Problem problem = new Problem(scenario, PlanRequest.usual());
        Draft draft = paperDraft(problem);
        int before = draft.lifts();

        Annealer annealer = new Annealer(problem, draft, new SplittableRandom(1));
        annealer.removeLifts(0, steps(20_000));
        annealer.breakTies(steps(20_000));

        List<Move> moves = draft.moves().orElseThrow();
        assertThat(Referee.score(scenario, moves).lifts())
                .isEqualTo(draft.lifts())
                .isLessThanOrEqualTo(before);
        assertThat(new Draft(problem, moves).traffic().tieBreak())
                .isEqualTo(draft.traffic().tieBreak());
    }

    @Test
    void theAnnealerAloneRemovesMostLiftsOfATwoSidedYard() {
        Problem problem = twoSided();
        Draft draft = paperDraft(problem);
        int before = draft.lifts();

        new Annealer(problem, draft, new SplittableRandom(1)).removeLifts(0, steps(3_000_000));

        assertThat(draft.lifts()).isLessThan(before / 2);
    }

    @Test
    void theAnnealerAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Problem problem = twoSided();
        Annealer annealer = new Annealer(problem, paperDraft(problem), new SplittableRandom(1));
        annealer.breakTies(steps(10_000));
        Effort effort = steps(1_000_000);

        long before = threads.getCurrentThreadAllocatedBytes();
        annealer.breakTies(effort);

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
    }

    @Test
    void theMarketChargesMoreForAStayOverAFullNight() {
        Market market = new Market(4, 2, 2, 0.1);
        market.offer(0, 4, 2, 3);
        market.want(0, 1, 1);
        market.want(2, 3, 6);

        market.open();
        for (int round = 0; round < 200; round++) {
            market.trade();
        }

        assertThat(market.price(2, 3)).isGreaterThan(market.price(0, 1) + 0.2f);
    }

    private static Problem twoSided() {
        return new Problem(
                new Recipe(Yard.of(8, 8, Side.N, Side.S), 0.9, 20, 7, 0.1, 1).scenario(), PlanRequest.usual());
    }

    private static Draft paperDraft(Problem problem) {
        return new Draft(
                problem,
                new PaperPlanner().plan(problem.scenario, PlanRequest.usual()).moves());
    }

    private static Effort steps(long steps) {
        return new Effort(Budget.ofSteps(steps), Progress.UNWATCHED);
    }
}
