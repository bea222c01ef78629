package blockyard.scheduling.search.control;

import static blockyard.scheduling.search.Problems.steps;
import static org.assertj.core.api.Assertions.assertThat;

import blockyard.scheduling.Budget;
import blockyard.scheduling.Progress;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class StepBudgetTest {
    @Test
    void aPartGetsNoMoreThanIsLeftAndIsChargedAfterwards() {
        StepBudget budget = steps(100);
        budget.spend(40);

        long offered = budget.within(500, part -> {
            long left = part.left();
            part.spend(25);
            return left;
        });

        assertThat(offered).isEqualTo(60);
        assertThat(budget.left()).isEqualTo(35);
    }

    @Test
    void workMayBeFinishedAfterTheLastStepButNotAfterTheDeadline() {
        assertThat(steps(0).exhausted()).isTrue();
        assertThat(steps(0).cancelled()).isFalse();
        assertThat(new StepBudget(Budget.of(Duration.ZERO), Progress.UNWATCHED).cancelled())
                .isTrue();
    }
}
