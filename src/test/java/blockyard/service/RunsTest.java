package blockyard.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blockyard.record.saved.Run;
import blockyard.record.saved.Status;
import blockyard.scheduling.Planner;
import blockyard.scheduling.catalog.Planners;
import blockyard.yard.Block;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunsTest {
    private static final Scenario ONE_BLOCK = Scenario.of(Yard.of(1, 2, Side.S), List.of(Block.arriving("a", 1, 4)));
    private static final Planner PAPER = Planners.named(Planners.BASELINE);

    private static Services site;

    @BeforeAll
    static void start(@TempDir Path folder) {
        site = new Services(folder);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void aReplanDoesNotWaitForARunOfTheStandardRule() {
        long id = site.create(ONE_BLOCK);
        Run slow = startUntilStopped(id, Planners.BASELINE);
        try {
            Run replan = site.outcome(site.replans.propose(id, null, Duration.ZERO));

            assertThat(replan.status()).isEqualTo(Status.DONE);
            assertThat(site.runs.get(id, slow.id()).status()).isEqualTo(Status.RUNNING);
        } finally {
            site.runs.stop(slow);
        }
    }

    @Test
    void deletingAScenarioStopsItsRunsAndNoOthers() {
        long doomed = site.create(ONE_BLOCK);
        Run doomedRun = startUntilStopped(doomed, "search");
        Run otherRun = startUntilStopped(site.create(ONE_BLOCK), Planners.BASELINE);
        Job doomedJob = site.runs.job(doomedRun).orElseThrow();
        Job otherJob = site.runs.job(otherRun).orElseThrow();

        site.scenarios.delete(doomed);

        try {
            assertThat(doomedJob.stopRequested()).isTrue();
            assertThat(otherJob.stopRequested()).isFalse();
        } finally {
            doomedJob.stop();
            otherJob.stop();
        }
    }

    /** Returns once a planner of this name has begun. It ends only when it is stopped. */
    private static Run startUntilStopped(long id, String name) {
        CompletableFuture<Void> begun = new CompletableFuture<>();
        Planner endless = Services.planner(name, (scenario, request) -> {
            var plan = PAPER.plan(scenario, request);
            begun.complete(null);
            await().forever().pollInterval(Duration.ofMillis(2)).until(request.progress()::stopRequested);
            return plan;
        });
        Run run = site.start(id, endless, Runs.LONGEST);
        begun.join();
        return run;
    }
}
