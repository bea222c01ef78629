package blockyard.scheduling.search.bound;

import static blockyard.scheduling.search.Problems.problem;
import static blockyard.scheduling.search.Problems.restrict;
import static blockyard.scheduling.search.Problems.steps;
import static blockyard.yard.Drawing.cell;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.study.Recipe;
import blockyard.yard.Block;
import blockyard.yard.Drawing;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IntervalBoundTest {
    private static final List<Yard> ONE_SIDE = List.of(
            Yard.of(3, 1, Side.S),
            Yard.of(4, 1, Side.S),
            Yard.of(2, 2, Side.S),
            Yard.of(2, 2, Side.S).closing(List.of(cell("A2"))),
            Yard.of(2, 3, Side.E).closing(List.of(cell("A1"))));

    /** The exact search starts from the prices' bound and prunes by it, so a fault in either would show. */
    @Test
    void endsAtTheOptimumOfExhaustiveSearch() {
        Random random = new Random(17);
        int lifts = 0;
        for (int count = 0; count < 150; count++) {
            Scenario scenario = TinyScenarios.fitting(ONE_SIDE.get(count % ONE_SIDE.size()), 6, random);
            int optimum = Exhaustive.best(scenario).lifts();
            assertThat(bound(scenario)).as("%s", scenario).isEqualTo(optimum);
            lifts += optimum;
        }
        assertThat(lifts).isGreaterThan(150);
    }

    @Test
    void holdsUnderOverflowPinsAndClosures() {
        Random random = new Random(18);
        int proven = 0;
        for (int count = 0; count < 150; count++) {
            Scenario crowded = TinyScenarios.crowded(ONE_SIDE.get(count % ONE_SIDE.size()), 5, random);
            Scenario scenario = count % 3 == 0 ? crowded : restrict(crowded, random);
            Optional<Score> best = Exhaustive.bestIfAny(scenario);
            if (best.isPresent() && best.get().waiting() == scenario.leastWaiting()) {
                int bound = bound(scenario);
                assertThat(bound)
                        .as("%s", scenario)
                        .isLessThanOrEqualTo(best.get().lifts());
                proven += bound;
            }
        }
        assertThat(proven).isGreaterThan(50);
    }

    @Test
    void countsAParkAndAReturnWhereOverlappingStaysShareTheOnlyLane() {
        assertThat(bound(Drawing.scenario("S", ".\n.", Block.arriving("x", 1, 3), Block.arriving("y", 2, 4))))
                .isEqualTo(2);
    }

    @Test
    void countsABlockThatMustMoveTwice() {
        assertThat(bound(Drawing.scenario("S", """
                a1 c2
                b3 .
                """))).isEqualTo(2);
    }

    @Test
    void letsAParkedBlockReturnToTheCellOfTheOneThatItHeldUp() {
        assertThat(bound(Drawing.scenario("S", """
                a2 c7
                b7 d7
                """))).isEqualTo(2);
    }

    @Test
    void countsAStraightMoveThatMakesRoomForAnArrival() {
        assertThat(bound(Drawing.scenario("S", ".\na5", Block.arriving("x", 2, 4))))
                .isEqualTo(1);
    }

    @Test
    void isWellAboveZeroForALongScheduleInADeepCrowdedYard() {
        Scenario scenario = new Recipe(Yard.of(10, 4, Side.S), 0.9, 30, 7, 0.1, 5).scenario();
        assertThat(IntervalBound.raise(problem(scenario), 0, Integer.MAX_VALUE, steps(500_000)))
                .isGreaterThan(20);
    }

    private static int bound(Scenario scenario) {
        return IntervalBound.raise(problem(scenario), 0, Integer.MAX_VALUE, steps(200_000));
    }
}
