package blockyard.scheduling.search.control;

import blockyard.scheduling.PlanRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;

/**
 * Runs one job on every core, each with random numbers of its own. Results are taken in a fixed order once all are in,
 * so a search by steps is repeatable however the threads are scheduled.
 */
public final class SearchWorkers {
    /** The bytes that all threads of a search may take together. It does not follow the heap, to stay repeatable. */
    private static final long MEMORY = 96L << 20;

    private static final Executor NEW_THREAD = job -> {
        Thread thread = new Thread(job, "search");
        thread.setDaemon(true);
        thread.start();
    };

    private final StepBudget effort;
    private final SplittableRandom random;
    private final int threads;
    private final long tableBytes;

    public SearchWorkers(long tableBytes, PlanRequest request, StepBudget effort) {
        this.effort = effort;
        random = new SplittableRandom(request.seed());
        this.tableBytes = tableBytes;
        // Fewer threads that can revise do better than many that cannot.
        long roomFor = tableBytes <= MEMORY ? MEMORY / tableBytes : Integer.MAX_VALUE;
        threads = (int) Math.max(1, Math.min(roomFor, request.budget().threads()));
    }

    public long memoryEach() {
        return MEMORY / threads;
    }

    /** Whether each thread has room for a table. */
    public boolean canRevise() {
        return tableBytes <= memoryEach();
    }

    public <T> List<T> each(long steps, BiFunction<StepBudget, SplittableRandom, Optional<T>> job) {
        List<StepBudget> parts = new ArrayList<>();
        List<CompletableFuture<Optional<T>>> results = new ArrayList<>();
        for (int thread = 1; thread <= threads; thread++) {
            StepBudget own = effort.part(steps);
            SplittableRandom ownRandom = random.split();
            parts.add(own);
            results.add(CompletableFuture.supplyAsync(
                    () -> job.apply(own, ownRandom), thread == threads ? Runnable::run : NEW_THREAD));
        }
        List<T> found =
                results.stream().flatMap(result -> result.join().stream()).toList();
        effort.spend(1 + parts.stream().mapToLong(StepBudget::spent).max().orElseThrow());
        return found;
    }
}
