package blockyard.scheduling.search.control;

import static blockyard.scheduling.search.Problems.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SearchWorkersTest {
    private static final PlanRequest THREE_THREADS =
            PlanRequest.within(Budget.ofSteps(1_000).onThreads(3));

    @Test
    void givesEachWorkerItsOwnRandomNumbersInARepeatableOrder() {
        assertThat(draws()).hasSize(3).doesNotHaveDuplicates().isEqualTo(draws());
    }

    @Test
    void chargesTheBudgetForOneWorkerSinceTheyRunSideBySide() {
        StepBudget budget = steps(1_000);

        new SearchWorkers(THREE_THREADS, budget, 1)
                .run(
                        100,
                        (part, random) -> {
                            part.spend(part.left());
                            return Optional.empty();
                        },
                        result -> {});

        assertThat(budget.spent()).isEqualTo(101);
    }

    @Test
    void startsFewerWorkersToGiveEachItsMemory() {
        assertThat(new SearchWorkers(THREE_THREADS, steps(1), 40L << 20).bytesEach())
                .isEqualTo(48L << 20);
    }

    @Test
    void handsOverTheOtherResultsAndThenThrowsWhatAWorkerThrew() {
        Thread caller = Thread.currentThread();
        OutOfMemoryError failure = new OutOfMemoryError();
        List<String> results = new ArrayList<>();
        SearchWorkers workers = new SearchWorkers(THREE_THREADS, steps(1_000), 1);

        assertThatThrownBy(() -> workers.run(
                        100,
                        (part, random) -> {
                            if (Thread.currentThread().equals(caller)) {
                                throw failure;
                            }
                            return Optional.of("plan");
                        },
                        results::add))
                .isSameAs(failure);
        assertThat(results).hasSize(2);
    }

    private static List<Long> draws() {
        List<Long> draws = new ArrayList<>();
        new SearchWorkers(THREE_THREADS, steps(1_000), 1)
                .run(100, (part, random) -> Optional.of(random.nextLong()), draws::add);
        return draws;
    }
}
