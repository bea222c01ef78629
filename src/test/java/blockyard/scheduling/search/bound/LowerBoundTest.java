package blockyard.scheduling.search.bound;

import static blockyard.scheduling.search.Problems.plan;
import static blockyard.scheduling.search.Problems.problem;
import static blockyard.scheduling.search.Problems.steps;
import static blockyard.yard.Drawing.cell;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.search.model.YardProblem;
import blockyard.study.Recipe;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Closure;
import blockyard.yard.Drawing;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LowerBoundTest {
    private static final List<Yard> TINY_YARDS = List.of(
            Yard.of(3, 1, Side.S),
            Yard.of(4, 1, Side.S),
            Yard.of(2, 2, Side.S),
            Yard.of(2, 2, Side.S).closing(List.of(cell("A2"))),
            Yard.of(4, 1, Side.N, Side.S),
            Yard.of(2, 2, Side.S, Side.E));

    @Test
    void neverExceedsWhatExhaustiveSearchFindsAndTheSearchNearlyAlwaysMatchesThat() {
        Random random = new Random(2009);
        int optimum = 0;
        int proven = 0;
        int found = 0;
        for (int count = 0; count < 90; count++) {
            Scenario scenario = crowd(TINY_YARDS.get(count % TINY_YARDS.size()), random);
            Score best = Exhaustive.best(scenario);
            Plan plan = plan(scenario, PlanRequest.within(Budget.ofSteps(100_000)));

            assertThat(plan.score().waiting()).as("%s", scenario).isEqualTo(best.waiting());
            assertThat(best.lifts())
                    .as("%s", scenario)
                    .isBetween(bound(scenario), plan.score().lifts());
            optimum += best.lifts();
            proven += plan.bound();
            found += plan.score().lifts();
        }
        assertThat(proven).isBetween(optimum / 4, optimum);
        assertThat(found).isLessThan(optimum * 21 / 20);
    }

    @Test
    void countsEachBlockThatStandsInFrontOfAnEarlierOne() {
        assertThat(bound(Drawing.scenario("S", """
                a1 d5 .
                b3 e4 .
                c2 f6 .
                """))).isEqualTo(3);
    }

    @Test
    void countsOneLiftForABlockThatIsHemmedInOnEverySide() {
        assertThat(bound(Drawing.scenario("NESW", """
                .  a5 .
                b5 c1 d5
                .  e5 .
                """))).isEqualTo(1);
    }

    @Test
    void countsTheBlocksThatAPinOrAClosureMoves() {
        Scenario drawn = Drawing.scenario("S", "a5 b5 . .");
        Scenario scenario = drawn.withBlocks(List.of(
                        drawn.blocks().get(0).pinnedTo(cell("A3")),
                        drawn.blocks().get(1)))
                .withClosures(List.of(new Closure(cell("A2"), 3, 3)));

        assertThat(bound(scenario)).isEqualTo(2);
    }

    @Test
    void seesThatOverlappingStaysCannotShareALane() {
        Scenario scenario = Drawing.scenario("S", ".\n.", Block.arriving("x", 1, 3), Block.arriving("y", 2, 4));

        assertThat(bound(scenario)).isEqualTo(1);
    }

    @Test
    void isWellAboveZeroForAGeneratedScheduleInADeepCrowdedYard() {
        Scenario scenario = new Recipe(Yard.of(10, 4, Side.S), 0.9, 30, 7, 0.1, 5).scenario();

        Plan plan = plan(scenario, PlanRequest.within(Budget.ofSteps(5_000_000)));

        assertThat(plan.bound())
                .isBetween(plan.score().lifts() / 5, plan.score().lifts())
                .isPositive();
    }

    private static int bound(Scenario scenario) {
        YardProblem problem = problem(scenario);
        int nesting = problem.hasOnly(NestingBound.SUPPORTS) ? NestingBound.of(problem, steps(100_000)) : 0;
        return Math.max(LowerBound.ofStandingBlocks(problem), nesting);
    }

    private static Scenario crowd(Yard yard, Random random) {
        List<Block> blocks = new ArrayList<>();
        for (Cell cell : yard.usableCells()) {
            if (random.nextBoolean()) {
                blocks.add(Block.standing("B" + blocks.size(), cell, 1 + random.nextInt(5)));
            }
        }
        while (blocks.size() < 6) {
            int arrive = 1 + random.nextInt(5);
            blocks.add(Block.arriving("B" + blocks.size(), arrive, arrive + 1 + random.nextInt(4)));
        }
        return Scenario.of(yard, blocks);
    }
}
