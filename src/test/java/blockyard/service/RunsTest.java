package blockyard.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blockyard.record.saved.Run;
import blockyard.record.saved.Status;
import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.catalog.Planners;
import blockyard.yard.Block;
import blockyard.yard.Message;
import blockyard.yard.Move;
import blockyard.yard.Plan;
import blockyard.yard.Scenario;
import blockyard.yard.Side;
import blockyard.yard.Yard;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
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

    @Test
    void theBaselineIsPaidForFromTheBudget() {
        CompletableFuture<Duration> given = new CompletableFuture<>();
        Planner planner = Services.planner("search", (scenario, request) -> {
            given.complete(request.budget().time());
            return PAPER.plan(scenario, request);
        });

        Run run = site.outcome(site.start(site.create(ONE_BLOCK), planner, Runs.LONGEST));

        assertThat(run.result().baseline()).isEqualTo(new Run.Baseline(0, 0, null));
        assertThat(given.join()).isStrictlyBetween(Runs.LONGEST.dividedBy(2), Runs.LONGEST);
    }

    @Test
    void aSlowBaselineIsGivenUpAndLeavesTheSearchHalfOfTheBudget() {
        PlanRequest request = PlanRequest.within(Budget.ofSeconds(10));
        AtomicLong clock = new AtomicLong();

        TimedBaseline baseline = TimedBaseline.of(
                ONE_BLOCK, request, () -> clock.addAndGet(Duration.ofSeconds(6).toNanos()));

        assertThat(baseline.score()).isNull();
        assertThat(baseline.rest().budget().time()).hasSeconds(5);
    }

    @Test
    void noBaselineIsComputedAfterStop() {
        long id = site.create(ONE_BLOCK);
        Run ahead = startUntilStopped(id, "search");
        Run run = site.start(id, Planners.named(Planners.BEST), Runs.LONGEST);

        // The job alone: stopping a run that still waits would cancel it.
        site.runs.job(run).orElseThrow().stop();
        site.runs.stop(ahead);

        assertThat(site.outcome(run).result().baseline()).isNull();
        assertThat(site.outcome(ahead).result().baseline())
                .as("one that was ready is kept")
                .isNotNull();
    }

    @Test
    void anIllegalPlanIsLoggedAndShownAsAFaultOfTheServer() {
        Planner faulty = Services.planner("search", (scenario, request) -> {
            Plan legal = PAPER.plan(scenario, request);
            List<Move> withoutTheStore = legal.moves().subList(1, 2);
            return new Plan("search", withoutTheStore, legal.score(), null, List.of());
        });
        long id = site.create(ONE_BLOCK);
        PrintStream standardError = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            Run run = site.outcome(site.start(id, faulty, Duration.ZERO));

            assertThat(run.failure()).hasToString(Message.of("planning.fault").toString());
            assertThat(log.toString(StandardCharsets.UTF_8)).contains("run " + run.id(), "IllegalPlan");
            assertThat(site.scenarios.get(id).workingRun()).isNull();
        } finally {
            System.setErr(standardError);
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
