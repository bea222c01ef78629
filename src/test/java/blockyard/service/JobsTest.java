package blockyard.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import blockyard.service.Jobs.Queue;
import blockyard.yard.Message;
import blockyard.yard.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class JobsTest {
    private final Jobs jobs = new Jobs();
    private final List<String> events = new CopyOnWriteArrayList<>();

    @AfterEach
    void stop() {
        jobs.close();
    }

    @Test
    void aFullQueueRefusesMoreAndHoldsUpNoOtherQueue() {
        beginLongSearch();
        for (int waiting = 0; waiting < Jobs.QUEUE; waiting++) {
            jobs.submit(Queue.SEARCH, "search " + waiting, null, job -> {}, reason -> {});
        }

        assertThatThrownBy(() -> jobs.submit(Queue.SEARCH, "one too many", null, job -> {}, this::failed))
                .isInstanceOf(ServerBusy.class);
        jobs.submit(Queue.QUICK, "replan", null, job -> events.add("replanned"), this::failed);

        await().until(() -> events.contains("replanned"));
        assertThat(events).containsExactly("began", "planning.busy", "replanned");
        assertThat(jobs.find("one too many")).isEmpty();
    }

    @Test
    void idleWorkStopsForAJobAndGetsNoTurnWhileThatRuns() {
        jobs.whenIdle(Duration.ofMillis(1), job -> {
            events.add("idle");
            await().pollInterval(Duration.ofMillis(1)).until(job::stopRequested);
            events.add("idle stopped");
        });
        await().until(() -> events.contains("idle"));

        beginLongSearch();

        await().during(Duration.ofMillis(100)).until(() -> events.size() == 3);
        assertThat(events).containsExactlyInAnyOrder("idle", "idle stopped", "began");
    }

    @Test
    void closingLetsRunningWorkKeepItsResultAndMarksWaitingWork() {
        beginLongSearch();
        jobs.submit(Queue.SEARCH, "waiting", null, job -> events.add("worked"), this::failed);

        jobs.close();

        assertThat(events).containsExactly("began", "stopped without an interrupt", "planning.interrupted");
    }

    @Test
    void everyKindOfFailureIsReportedAndTheQueueGoesOn() {
        jobs.submit(Queue.QUICK, "refused", null, job -> Refusal.unless(false, "planning.noPlan"), this::failed);
        jobs.submit(
                Queue.QUICK,
                "too large",
                null,
                job -> events.add("got " + new long[Integer.MAX_VALUE].length),
                this::failed);
        jobs.submit(Queue.QUICK, "sound", null, job -> events.add("worked"), this::failed);

        await().until(() -> events.contains("worked"));
        assertThat(events).containsExactly("planning.noPlan", "planning.outOfMemory", "worked");
    }

    @Test
    void aSearchPausesWhilePagesAreMadeAndYetIsNeverStarved() {
        AtomicLong steps = new AtomicLong();
        CompletableFuture<Thread> worker = new CompletableFuture<>();
        jobs.submit(
                Queue.SEARCH,
                "busy",
                null,
                job -> {
                    worker.complete(Thread.currentThread());
                    while (!job.stopRequested()) {
                        steps.incrementAndGet();
                    }
                },
                this::failed);

        jobs.pagePriority().serve(() -> {
            await().until(() -> {
                jobs.pagePriority().serve(() -> LockSupport.parkNanos(5_000_000));
                return worker.join().getState() == Thread.State.TIMED_WAITING;
            });
            long before = steps.get();
            await().pollInterval(Duration.ofMillis(1)).until(() -> {
                jobs.pagePriority().serve(() -> {});
                return steps.get() > before;
            });
        });
    }

    private void beginLongSearch() {
        jobs.submit(
                Queue.SEARCH,
                "long",
                null,
                job -> {
                    events.add("began");
                    while (!job.stopRequested()) {
                        LockSupport.parkNanos(1_000_000);
                    }
                    events.add(Thread.interrupted() ? "interrupted" : "stopped without an interrupt");
                },
                this::failed);
        await().until(() -> events.contains("began"));
    }

    private void failed(Message reason) {
        events.add(reason.key());
    }
}
