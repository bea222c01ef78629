package blockyard.scheduling.search.beam;

import static blockyard.scheduling.search.Problems.problem;
import static blockyard.scheduling.search.Problems.steps;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.study.Recipe;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MigrationTest {
    private static final Scenario DEEP = new Recipe(Yard.of(10, 5, Side.S), 0.9, 40, 7, 0.1, 1).scenario();

    @Test
    void aBeamWithoutPricesTakesOverTheStatesOfABetterOne() {
        Migration migration = new Migration(2);
        CompletableFuture<Integer> better =
                CompletableFuture.supplyAsync(() -> lifts(migration, 2_000_000, 1), job -> new Thread(job).start());
        int helped = lifts(migration, 0, 2);
        assertThat(Math.max(helped, better.join())).isLessThan(lifts(Migration.none(), 0, 2) / 2);
    }

    @Test
    void aBeamDoesNotWaitForOneThatHasLeft() {
        Migration migration = new Migration(2);
        migration.leave();
        assertThat(lifts(migration, 0, 1)).isEqualTo(lifts(Migration.none(), 0, 1));
    }

    private static int lifts(Migration migration, long steps, long seed) {
        BeamSearch beam = new BeamSearch(problem(DEEP), new SplittableRandom(seed), 1 << 24, steps(steps));
        return Referee.score(DEEP, beam.run(migration).orElseThrow()).lifts();
    }
}
