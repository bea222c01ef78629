package blockyard.scheduling.search;

import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Progress;
import blockyard.study.Recipe;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FailingSearchTest {
    private static final Scenario DEEP = new Recipe(Yard.of(10, 10, Side.S), 0.9, 25, 7, 0.1, 3).scenario();

    @Test
    void keepsTheBestPlanWhenAWorkerRunsOutOfMemory() {
        Thread caller = Thread.currentThread();
        List<Score> reported = new ArrayList<>();
        Progress failsOnOtherThreads = new Progress() {
            @Override
            public void improved(Score best) {
                reported.add(best);
            }

            @Override
            public boolean stopRequested() {
                if (!Thread.currentThread().equals(caller)) {
                    throw new OutOfMemoryError("thrown by the test");
                }
                return false;
            }
        };
        Search search = new Search(
                DEEP, PlanRequest.within(Budget.ofSteps(8_000_000).onThreads(2)).reportingTo(failsOnOtherThreads));

        Plan plan = search.run();

        // The first plan, and then that of the worker which did not fail.
        assertThat(reported).hasSize(2).endsWith(plan.score());
        assertThat(Referee.score(DEEP, plan.moves())).isEqualTo(plan.score());
        assertThat(search.faults()).isEqualTo(1);
    }
}
