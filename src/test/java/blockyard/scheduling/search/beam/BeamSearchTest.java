package blockyard.scheduling.search.beam;

import static blockyard.scheduling.search.Problems.problem;
import static blockyard.scheduling.search.Problems.steps;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.study.Recipe;
import blockyard.yard.Limits;
import blockyard.yard.RandomScenarios;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class BeamSearchTest {
    @Provide
    Arbitrary<Scenario> supported() {
        return RandomScenarios.upTo(5, 30)
                .map(Scenario::withoutPinsOrClosures)
                .filter(scenario ->
                        problem(scenario).leavesAChoice() && problem(scenario).hasOnly(BeamSearch.SUPPORTS));
    }

    @Property(seed = "2009", tries = 100)
    void itsOwnMovesAreLegalAndHaveTheLeastWaiting(@ForAll("supported") Scenario scenario) {
        assertThat(score(scenario, 50_000).waiting()).isEqualTo(scenario.leastWaiting());
    }

    @Test
    void pricesAndWidthSaveMostLiftsOfTheGreedyPlan() {
        Scenario scenario = new Recipe(Yard.of(8, 8, Side.S), 0.85, 25, 7, 0.1, 3).scenario();

        assertThat(score(scenario, 2_000_000).lifts())
                .isLessThan(score(scenario, 0).lifts() / 2);
    }

    @Test
    void aDecisionHoldsTheLargestStageLanePositionAndBlock() {
        int lanes = 4 * Limits.SIDE;
        long decision = Decision.of(Limits.PERIODS, lanes - 1, lanes - 2, Limits.SIDE - 1);
        long pinned = Decision.pinned(Limits.PERIODS, Limits.BLOCKS - 1);

        assertThat(List.of(
                        Decision.stage(decision),
                        Decision.from(decision),
                        Decision.to(decision),
                        Decision.position(decision)))
                .containsExactly(Limits.PERIODS, lanes - 1, lanes - 2, Limits.SIDE - 1);
        assertThat(List.of(Decision.from(pinned), Decision.pinnedBlock(pinned)))
                .containsExactly(Decision.PINNED, Limits.BLOCKS - 1);
    }

    @Test
    void aPendingBlockHoldsTheLatestDeparture() {
        PendingBlocks pending = new PendingBlocks();

        pending.park(Limits.PERIODS);

        assertThat(pending.nextIsParked()).isTrue();
        assertThat(pending.takeNext()).isEqualTo(Limits.PERIODS);
    }

    private static Score score(Scenario scenario, long steps) {
        BeamSearch beam = new BeamSearch(problem(scenario), new SplittableRandom(1), 1 << 20, steps(steps));
        return Referee.score(scenario, beam.run().orElseThrow());
    }
}
