package blockyard.scheduling.search.reinsert;

import static blockyard.scheduling.search.Problems.problem;
import static blockyard.scheduling.search.Problems.steps;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.paper.PaperPlanner;
import blockyard.scheduling.search.bound.IntervalBound;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.study.Recipe;
import blockyard.yard.Drawing;
import blockyard.yard.Plan;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ReinserterTest {
    @Provide
    Arbitrary<Scenario> scenarios() {
        return RandomScenarios.upTo(6, 12).map(Scenario::withoutPinsOrClosures);
    }

    @Property(seed = "17", tries = 300)
    void keepsAPlanLegalWithTheSameWaitingAndNoMoreLifts(@ForAll("scenarios") Scenario scenario) {
        YardProblem problem = problem(scenario);
        Assume.that(problem.leavesAChoice() && problem.hasOnly(Reinserter.SUPPORTS));
        Score before = paper(scenario).score();
        Optional<Score> after = reinserted(scenario, 20_000);
        Assume.that(after.isPresent());
        assertThat(after.get().waiting()).isEqualTo(before.waiting());
        assertThat(after.get().lifts()).isLessThanOrEqualTo(before.lifts());
    }

    @Test
    void removesMostOfThePapersLiftsInADeepCrowdedYard() {
        Scenario scenario = new Recipe(Yard.of(10, 5, Side.S), 0.9, 20, 7, 0.1, 2).scenario();
        assertThat(reinserted(scenario, 2_000_000).orElseThrow().lifts())
                .isLessThan(paper(scenario).score().lifts() / 2);
    }

    @Test
    void liftsABlockEarlyToMakeRoomForOthers() {
        Scenario scenario = Drawing.scenario("S", """
                a1 e2 f9
                b6 .  g3
                c7 .  .
                d8 .  .
                """);
        assertThat(reinserted(scenario, 100_000).orElseThrow().lifts())
                .isEqualTo(IntervalBound.raise(problem(scenario), 0, 99, steps(1_000_000)));
    }

    private static Optional<Score> reinserted(Scenario scenario, long steps) {
        YardProblem problem = problem(scenario);
        return LanePlan.of(problem, paper(scenario).moves()).map(lanes -> {
            new Reinserter(problem, lanes, new SplittableRandom(1)).removeLifts(0, steps(steps));
            return Referee.score(scenario, lanes.moves());
        });
    }

    private static Plan paper(Scenario scenario) {
        return new PaperPlanner().plan(scenario, PlanRequest.usual());
    }
}
