package blockyard.service;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Work that nobody waits for. It is offered a turn at intervals while no job runs, and is told to stop when one comes. */
final class IdleWork {
    private static final Logger LOG = LoggerFactory.getLogger(IdleWork.class);

    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "jobs-idle"));
    private final PagePriority pagePriority;
    private final BooleanSupplier idle;
    private volatile @Nullable Job current;

    IdleWork(PagePriority pagePriority, BooleanSupplier idle) {
        this.pagePriority = pagePriority;
        this.idle = idle;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A turn catches its own faults.
    void repeat(Duration interval, Consumer<Job> work) {
        thread.scheduleWithFixedDelay(() -> turn(work), interval.toNanos(), interval.toNanos(), TimeUnit.NANOSECONDS);
    }

    /** To be called once the server is no longer idle. */
    void stop() {
        Job job = current;
        if (job != null) {
            job.stop();
        }
    }

    void close(long nanos) throws InterruptedException {
        thread.shutdown();
        stop();
        thread.awaitTermination(nanos, TimeUnit.NANOSECONDS);
    }

    /** The job is published before the check, so that a job which comes at that moment either stops it or is seen. */
    private void turn(Consumer<Job> work) {
        Job job = new Job(pagePriority, null);
        current = job;
        try {
            if (idle.getAsBoolean()) {
                work.accept(job);
            }
        } catch (RuntimeException | Error fault) {
            LOG.error("Idle work failed", fault);
        }
    }
}
