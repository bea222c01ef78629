package blockyard.scheduling.search.bound;

import static blockyard.scheduling.search.Problems.problem;
import static blockyard.scheduling.search.Problems.restrict;
import static blockyard.yard.Drawing.cell;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.yard.Closure;
import blockyard.yard.Drawing;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StandingBoundTest {
    private static final List<Yard> TINY_YARDS = List.of(
            Yard.of(4, 1, Side.S),
            Yard.of(2, 2, Side.S),
            Yard.of(5, 1, Side.N, Side.S),
            Yard.of(1, 6, Side.E, Side.W),
            Yard.of(3, 2, Side.N, Side.S),
            Yard.of(2, 2, Side.S, Side.E),
            Yard.of(2, 3, Side.S, Side.E));

    @Test
    void neverExceedsWhatExhaustiveSearchFinds() {
        Random random = new Random(2009);
        int proven = 0;
        for (int count = 0; count < 140; count++) {
            Scenario crowded = TinyScenarios.crowded(TINY_YARDS.get(count % TINY_YARDS.size()), 5, random);
            Scenario scenario = count % 3 == 0 ? restrict(crowded, random) : crowded;
            Optional<Score> best = Exhaustive.bestIfAny(scenario);
            if (best.isPresent()) {
                assertThat(bound(scenario))
                        .as("%s", scenario)
                        .isLessThanOrEqualTo(best.get().lifts());
                proven += bound(scenario);
            }
        }
        assertThat(proven).isGreaterThan(30);
    }

    @Test
    void countsTheBlocksThatCanLeaveByNeitherEndOfALine() {
        assertThat(bound(Drawing.scenario("EW", "a5 b1 c6 d2 e7"))).isEqualTo(2);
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

    private static int bound(Scenario scenario) {
        return StandingBound.of(problem(scenario));
    }
}
