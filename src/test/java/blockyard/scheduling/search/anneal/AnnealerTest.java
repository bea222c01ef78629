package blockyard.scheduling.search.anneal;

import static blockyard.scheduling.search.Problems.problem;
import static blockyard.scheduling.search.Problems.steps;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.search.Problems;
import blockyard.scheduling.search.control.StepBudget;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.study.Recipe;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class AnnealerTest {
    private static final YardProblem TWO_SIDED =
            problem(new Recipe(Yard.of(8, 8, Side.N, Side.S), 0.9, 20, 7, 0.1, 1).scenario());

    @Provide
    Arbitrary<Scenario> scenarios() {
        // More than 64 stages, so that the bit sets take several words.
        return RandomScenarios.upTo(5, 70)
                .map(scenario -> scenario.blocks().size() % 2 == 0
                        ? scenario
                        : Problems.restrict(
                                scenario, new Random(scenario.blocks().size())))
                .filter(scenario -> problem(scenario).leavesAChoice() && canBeMet(scenario));
    }

    @Property(seed = "2009", tries = 80)
    void countsLiftsAsTheRefereeDoesAndNeverGetsWorse(@ForAll("scenarios") Scenario scenario) {
        YardProblem problem = problem(scenario);
        Plan paper = paperPlan(scenario);
        AnnealingState state = new AnnealingState(problem, paper.moves());
        int before = state.lifts();

        Annealer annealer = new Annealer(problem, state, new SplittableRandom(1));
        annealer.removeLifts(0, steps(20_000));
        annealer.breakTies(steps(20_000));

        List<Move> moves = state.moves().orElseThrow();
        Score score = Referee.score(scenario, moves);
        assertThat(score.waiting()).isEqualTo(paper.score().waiting());
        assertThat(score.lifts()).isEqualTo(state.lifts()).isLessThanOrEqualTo(before);
        assertThat(new AnnealingState(problem, moves).bits().tieBreak())
                .isEqualTo(state.bits().tieBreak());
    }

    @Test
    void countsTheTravelOfAPlanWithoutLiftsAsTheRefereeDoes() {
        Scenario scenario = new Recipe(Yard.of(6, 6, Side.S), 0.5, 80, 7, 0.1, 1).scenario();
        Plan plan = Problems.plan(scenario, PlanRequest.within(Budget.ofSteps(300_000)));

        assertThat(plan.score().lifts()).isZero();
        assertThat((long) new AnnealingState(problem(scenario), plan.moves())
                        .bits()
                        .tieBreak())
                .isEqualTo(plan.score().travel());
    }

    @Test
    void removesMostLiftsOfATwoSidedYardAlone() {
        AnnealingState state =
                new AnnealingState(TWO_SIDED, paperPlan(TWO_SIDED.scenario()).moves());
        int before = state.lifts();

        new Annealer(TWO_SIDED, state, new SplittableRandom(1)).removeLifts(0, steps(3_000_000));

        assertThat(state.lifts()).isLessThan(before / 2);
    }

    @Test
    void allocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // In a larger yard a day can have 44 jobs or more, and the JDK may allocate to sort so many.
        Scenario scenario = new Recipe(Yard.of(7, 3, Side.N, Side.S), 0.9, 20, 7, 0.1, 1).scenario();
        YardProblem problem = problem(scenario);
        AnnealingState state = new AnnealingState(problem, paperPlan(scenario).moves());
        assertThat(state.lifts()).isPositive();
        Annealer annealer = new Annealer(problem, state, new SplittableRandom(1));
        annealer.breakTies(steps(10_000));
        StepBudget budget = steps(1_000_000);

        long before = threads.getCurrentThreadAllocatedBytes();
        annealer.breakTies(budget);

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
    }

    private static boolean canBeMet(Scenario scenario) {
        try {
            paperPlan(scenario);
            return true;
        } catch (Refusal cannotBeMet) {
            return false;
        }
    }

    private static Plan paperPlan(Scenario scenario) {
        return new PaperPlanner().plan(scenario, PlanRequest.usual());
    }
}
