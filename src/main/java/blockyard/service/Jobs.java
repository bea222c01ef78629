package blockyard.service;

import static java.util.Objects.requireNonNull;

import blockyard.record.saved.StorageFailure;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Background work. It is stopped by asking, never by an interrupt, which would make H2 close its file. */
public final class Jobs implements AutoCloseable {
    /** Jobs that may wait in each queue. */
    public static final int QUEUE = 20;

    private static final Duration TIME_TO_STOP = Duration.ofSeconds(10);
    private static final Duration STORAGE_RETRY = Duration.ofSeconds(2);
    private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);

    /** Each queue runs one job at a time, so a job waits only for others of its own kind. */
    public enum Queue {
        /** Short replans, which the yard is waiting for. */
        REPLAN,
        /** Other short searches, and runs of the standard rule. */
        QUICK,
        SEARCH,
        STUDY
    }

    private final Map<Queue, ThreadPoolExecutor> queues = new EnumMap<>(Queue.class);
    private final Map<String, Job> live = new ConcurrentHashMap<>();
    private final PagePriority pagePriority = new PagePriority();
    private volatile boolean closing;
    private final IdleWork idleWork = new IdleWork(pagePriority, this::idle);

    public Jobs() {
        for (Queue queue : Queue.values()) {
            queues.put(
                    queue,
                    new ThreadPoolExecutor(
                            1,
                            1,
                            0,
                            TimeUnit.SECONDS,
                            new ArrayBlockingQueue<>(QUEUE),
                            work -> new Thread(work, "jobs-" + queue)));
        }
    }

    /**
     * Queues work under a name such as "run 12". It is started even if it has been stopped meanwhile, so that it can
     * record that.
     *
     * @param scenarioId the scenario that the work is for, if any
     * @param onFailure is told why, if the work throws, cannot be queued, or is still waiting when the server stops
     * @throws ServerBusy if the queue is full
     */
    public void submit(
            Queue queue, String name, @Nullable Long scenarioId, Consumer<Job> work, Consumer<Message> onFailure) {
        Job job = new Job(pagePriority, scenarioId);
        live.put(name, job);
        idleWork.stop();
        try {
            requireNonNull(queues.get(queue)).execute(() -> perform(name, job, work, onFailure));
        } catch (RejectedExecutionException full) {
            live.remove(name);
            ServerBusy busy = new ServerBusy("planning.busy", QUEUE);
            onFailure.accept(busy.reason());
            throw busy;
        }
    }

    /** Offers some work a turn at intervals while there is no job. Its {@link Job} is stopped as soon as there is one. */
    public void whenIdle(Duration interval, Consumer<Job> work) {
        idleWork.repeat(interval, work);
    }

    /** A job that is queued or running. */
    public Optional<Job> find(String name) {
        return Optional.ofNullable(live.get(name));
    }

    void stopAllOf(long scenarioId) {
        live.values().stream().filter(job -> job.belongsTo(scenarioId)).forEach(Job::stop);
    }

    /** Whether a job submitted now would have to wait. */
    boolean occupied(Queue queue) {
        return requireNonNull(queues.get(queue)).getActiveCount() > 0;
    }

    /** Whether jobs are waiting behind the one that runs. */
    boolean backedUp(Queue queue) {
        return !requireNonNull(queues.get(queue)).getQueue().isEmpty();
    }

    public PagePriority pagePriority() {
        return pagePriority;
    }

    /** Asks every job to stop, and gives them time to store what they have. */
    @Override
    public void close() {
        closing = true;
        queues.values().forEach(ThreadPoolExecutor::shutdown);
        live.values().forEach(Job::stop);
        long deadline = System.nanoTime() + TIME_TO_STOP.toNanos();
        try {
            idleWork.close(TIME_TO_STOP.toNanos());
            for (ThreadPoolExecutor queue : queues.values()) {
                queue.awaitTermination(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean idle() {
        return live.isEmpty() && !closing;
    }

    private void perform(String name, Job job, Consumer<Job> work, Consumer<Message> onFailure) {
        try {
            Refusal.unless(!closing, "planning.interrupted");
            work.accept(job);
        } catch (RuntimeException | Error fault) {
            report(reasonFor(name, fault), onFailure);
        } finally {
            live.remove(name);
        }
    }

    private static Message reasonFor(String name, Throwable fault) {
        if (fault instanceof Refusal refusal) {
            return refusal.reason();
        }
        LOG.error("The job {} failed", name, fault);
        if (fault instanceof OutOfMemoryError) {
            return Message.of("planning.outOfMemory");
        }
        return Message.of(fault instanceof StorageFailure ? "server.storage" : "planning.fault");
    }

    /** While the disk is full the failure cannot be stored either, and the job would look as if it ran for ever. */
    private void report(Message reason, Consumer<Message> onFailure) {
        do {
            try {
                onFailure.accept(reason);
                return;
            } catch (StorageFailure notYet) {
                LockSupport.parkNanos(STORAGE_RETRY.toNanos());
            }
        } while (!closing);
    }
}
