package blockyard.scheduling.search.control;

import blockyard.scheduling.PlanRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;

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

    private final StepBudget budget;
    private final SplittableRandom random;
    private final int threads;

    /** Starts fewer workers than were asked for if that gives each the bytes that it would like. */
    public SearchWorkers(PlanRequest request, StepBudget budget, long bytesWanted) {
        this.budget = budget;
        random = new SplittableRandom(request.seed());
        long roomFor = bytesWanted <= MEMORY ? MEMORY / bytesWanted : Integer.MAX_VALUE;
        threads = (int) Math.max(1, Math.min(roomFor, request.budget().threads()));
    }

    public int count() {
        return threads;
    }

    public long bytesEach() {
        return MEMORY / threads;
    }

    /**
     * Runs a job on every worker for so many steps, and then hands over the results on the calling thread. If a worker
     * has failed, what it threw is thrown here, after the results of the others.
     */
    public <T> void run(long steps, BiFunction<StepBudget, SplittableRandom, Optional<T>> job, Consumer<T> receiver) {
        List<StepBudget> parts = new ArrayList<>();
        List<CompletableFuture<Optional<T>>> results = new ArrayList<>();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        for (int thread = 1; thread <= threads; thread++) {
            StepBudget part = budget.part(steps);
            SplittableRandom ownRandom = random.split();
            Executor executor = thread == threads ? Runnable::run : NEW_THREAD;
            parts.add(part);
            results.add(CompletableFuture.supplyAsync(() -> job.apply(part, ownRandom), executor)
                    .exceptionally(wrapped -> {
                        failure.compareAndSet(null, wrapped.getCause());
                        return Optional.empty();
                    }));
        }
        List<T> found =
                results.stream().flatMap(result -> result.join().stream()).toList();
        budget.spend(1 + parts.stream().mapToLong(StepBudget::spent).max().orElseThrow());
        found.forEach(receiver);
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
