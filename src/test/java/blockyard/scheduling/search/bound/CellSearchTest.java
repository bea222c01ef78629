package blockyard.scheduling.search.bound;

import static blockyard.scheduling.search.Problems.plan;
import static blockyard.scheduling.search.Problems.problem;
import static blockyard.scheduling.search.Problems.steps;
import static blockyard.yard.Drawing.cell;
import static blockyard.yard.Side.E;
import static blockyard.yard.Side.N;
import static blockyard.yard.Side.S;
import static blockyard.yard.Side.W;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.yard.Drawing;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CellSearchTest {
    private static final List<Yard> YARDS = List.of(
            Yard.of(3, 1, S),
            Yard.of(2, 2, S),
            Yard.of(4, 1, N, S),
            Yard.of(1, 5, E, W),
            Yard.of(2, 2, S, E),
            Yard.of(2, 3, S, E).closing(List.of(cell("B2"))),
            Yard.of(3, 2, N, W).closing(List.of(cell("A1"))));

    @Test
    void findsAPlanAsGoodAsExhaustiveSearchAndProvesIt() {
        Random random = new Random(17);
        int lifts = 0;
        for (int count = 0; count < 140; count++) {
            Scenario scenario = TinyScenarios.crowded(YARDS.get(count % YARDS.size()), 6, random);
            Score best = Exhaustive.best(scenario);
            CellSearch.Result result = CellSearch.solve(problem(scenario), 0, Integer.MAX_VALUE, steps(10_000_000));
            assertThat(result.bound()).as("%s", scenario).isEqualTo(best.lifts());
            assertThat(Referee.score(scenario, result.moves().orElseThrow()))
                    .extracting(Score::waiting, Score::lifts)
                    .containsExactly(best.waiting(), best.lifts());
            lifts += best.lifts();
        }
        assertThat(lifts).isGreaterThan(50);
    }

    @Test
    void provesNothingWithoutABudget() {
        assertThat(CellSearch.solve(problem(Drawing.scenario("NS", "a3\nb1\nc2")), 0, 9, steps(0))
                        .bound())
                .isZero();
    }

    @Test
    void letsThePlannerSolveSmallYardsToAProof() {
        Random random = new Random(18);
        for (Yard yard :
                List.of(Yard.of(4, 3, S), Yard.of(4, 2, N, S), Yard.of(3, 3, S, E), Yard.of(3, 3, N, E, S, W))) {
            for (int count = 0; count < 4; count++) {
                Scenario scenario = TinyScenarios.crowded(yard, yard.capacity() + 3, random);
                Plan plan = plan(scenario, PlanRequest.within(Budget.ofSteps(3_000_000)));
                assertThat(plan.bound())
                        .as("%s", scenario)
                        .isEqualTo(plan.score().lifts());
            }
        }
    }
}
