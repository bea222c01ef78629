package blockyard.scheduling.search.control;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Progress;
import blockyard.yard.Plan;
import blockyard.yard.Score;
import java.util.List;
import org.junit.jupiter.api.Test;

class BestPlanTest {
    @Test
    void prefersLessWaitingThenFewerLiftsThenTheLowerTieCost() {
        // The tie cost here prefers more travel, to show that travel itself decides nothing.
        BestPlan best =
                new BestPlan(scoring(1, 0, 5), plan -> 0, plan -> -plan.score().travel(), Progress.UNWATCHED);

        for (Plan better : List.of(scoring(0, 9, 5), scoring(0, 8, 1), scoring(0, 8, 2))) {
            Plan worse = best.plan();
            best.offer(better);
            best.offer(worse);
            assertThat(best.plan()).isSameAs(better);
        }
    }

    private static Plan scoring(int waiting, int lifts, long travel) {
        return new Plan("search", List.of(), new Score(waiting, lifts, lifts, travel), null, List.of());
    }
}
