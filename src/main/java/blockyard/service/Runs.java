package blockyard.service;

import blockyard.record.Timeline;
import blockyard.record.saved.Run;
import blockyard.record.saved.Run.Purpose;
import blockyard.record.saved.Status;
import blockyard.record.saved.StoredScenario;
import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Planner;
import blockyard.scheduling.catalog.Planners;
import blockyard.scheduling.slips.SlipModel;
import blockyard.store.Database;
import blockyard.store.PlannedScenario;
import blockyard.store.RunStore;
import blockyard.store.ScenarioStore;
import blockyard.yard.Message;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Running planners in the background and keeping their plans. */
public final class Runs {
    /** The longest that one run may hold the server's cores. */
    public static final Duration LONGEST = Duration.ofMinutes(10);

    /** A run this short never waits behind a longer search. */
    public static final Duration QUICK = Duration.ofSeconds(2);

    /** For each core, about 12 s. It is counted in steps, so that a busy server is slower but no worse. */
    private static final long IMPROVING_STEPS = 200_000_000;

    private static final Duration POLL = Duration.ofMillis(10);
    private static final int CACHED_MOVES = 400_000;

    private final Database database;
    private final RunStore store;
    private final ScenarioStore scenarios;
    private final YardRecord record;
    private final ScenarioLocks locks;
    private final Jobs jobs;
    private final Cache<Long, Timeline> timelines = Caffeine.newBuilder()
            .maximumWeight(CACHED_MOVES)
            .weigher((Long id, Timeline timeline) ->
                    1_000 + timeline.plan().moves().size())
            .softValues()
            .build();

    /** Marks the runs that the last stop of the server cut short. */
    public Runs(
            Database database,
            RunStore store,
            ScenarioStore scenarios,
            YardRecord record,
            ScenarioLocks locks,
            Jobs jobs) {
        this.database = database;
        this.store = store;
        this.scenarios = scenarios;
        this.record = record;
        this.locks = locks;
        this.jobs = jobs;
        store.failUnfinished(Message.of("planning.interrupted"));
    }

    /** The budget for a time that a user has asked for. */
    public static Budget budget(double seconds) {
        Refusal.unless(seconds >= 0 && seconds <= LONGEST.toSeconds(), "planning.seconds", LONGEST.toSeconds());
        return Budget.ofSeconds(seconds);
    }

    /**
     * Makes the first plan of a new scenario. Rather than wait for somebody else's search, it takes a short one. If
     * even that cannot be queued, the failed run says so on the scenario's page.
     */
    public void startFirst(StoredScenario stored) {
        PlanRequest planRequest =
                PlanRequest.within(Budget.of(jobs.occupied(Jobs.Queue.SEARCH) ? QUICK : Budget.USUAL_TIME));
        startIfThereIsRoom(
                () -> start(stored, stored.scenario(), Purpose.PLAN, Planners.named(Planners.BEST), planRequest));
    }

    /**
     * The same for somebody who should not wait at all: a short search gives a plan to look at, and a longer one goes on
     * from it. That one is left out if others are waiting for their turn already.
     */
    public void startQuickThenImprove(StoredScenario stored) {
        Planner search = Planners.named(Planners.BEST);
        Consumer<Plan> improve = first -> {
            if (!jobs.backedUp(Jobs.Queue.SEARCH)) {
                PlanRequest onwards = PlanRequest.within(Budget.ofSteps(IMPROVING_STEPS)
                                .onThreads(Runtime.getRuntime().availableProcessors()))
                        .seeded(2)
                        .startingFrom(first.moves());
                startIfThereIsRoom(() -> start(stored, stored.scenario(), Purpose.PLAN, search, onwards));
            }
        };
        startIfThereIsRoom(() ->
                start(stored, stored.scenario(), Purpose.PLAN, search, PlanRequest.within(Budget.of(QUICK)), improve));
    }

    private static void startIfThereIsRoom(Runnable start) {
        try {
            start.run();
        } catch (ServerBusy recordedWithTheRun) {
            // The scenario is stored, and its link must still reach the user.
        }
    }

    /** Queues a run on the stored scenario or, for a replan, on what is left of it. */
    public Run start(
            StoredScenario stored, Scenario scenario, Purpose purpose, Planner planner, PlanRequest planRequest) {
        return start(stored, scenario, purpose, planner, planRequest, plan -> {});
    }

    /** @param next is given the plan before the run counts as done, so that a page never sees a gap before what follows */
    private Run start(
            StoredScenario stored,
            Scenario scenario,
            Purpose purpose,
            Planner planner,
            PlanRequest planRequest,
            Consumer<Plan> next) {
        Duration time = planRequest.budget().time();
        Run.Request request = new Run.Request(
                stored.id(),
                stored.version(),
                purpose,
                planner.name(),
                planRequest.aim().name(),
                time);
        long id = locks.call(stored.id(), () -> store.queue(request));
        jobs.submit(
                queueFor(request),
                jobName(id),
                stored.id(),
                job -> work(id, request, scenario, planner, planRequest.reportingTo(job), next),
                reason -> store.fail(id, reason));
        return get(stored.id(), id);
    }

    /** Searches on from a run's plan, for three times as long. The result is never worse, unless the run was for moving dates. */
    public Run searchLonger(StoredScenario stored, Run run, SlipModel slips) {
        long thrice = 3 * run.request().budget().toMillis();
        Duration time = Duration.ofMillis(Math.max(Budget.USUAL_TIME.toMillis(), Math.min(LONGEST.toMillis(), thrice)));
        PlanRequest planRequest = PlanRequest.within(Budget.of(time))
                .seeded(run.id() + 1)
                .aimingAt(PlanRequest.Aim.valueOf(run.request().aim()))
                .startingFrom(timeline(run).plan().moves());
        planRequest = planRequest.aim() == PlanRequest.Aim.MOVING_DATES ? planRequest.expecting(slips) : planRequest;
        return start(stored, stored.scenario(), Purpose.PLAN, Planners.named(Planners.BEST), planRequest);
    }

    /** A run that has begun keeps its best plan so far; one that is still waiting is cancelled. */
    public void stop(Run run) {
        store.advance(run.id(), Status.QUEUED, Status.CANCELLED);
        job(run).ifPresent(Job::stop);
    }

    public Run get(long scenarioId, long runId) {
        return store.find(scenarioId, runId).orElseThrow(() -> new NotFound("planning.noSuchRun"));
    }

    /** The run once it has ended, or as it is when patience runs out. */
    public Run awaitEnd(Run run, Duration patience) {
        long began = System.nanoTime();
        while (job(run).isPresent() && System.nanoTime() - began < patience.toNanos()) {
            LockSupport.parkNanos(POLL.toNanos());
        }
        return get(run.request().scenarioId(), run.id());
    }

    /** Newest first. */
    public List<Run> latest(long scenarioId, int count, Purpose... purposes) {
        return store.latest(scenarioId, List.of(purposes), count);
    }

    public Optional<Run> working(StoredScenario stored) {
        return Optional.ofNullable(stored.workingRun()).flatMap(id -> store.find(stored.id(), id));
    }

    /** The progress of a run that is queued or running. */
    public Optional<Job> job(Run run) {
        return jobs.find(jobName(run.id()));
    }

    /** The plan of a run that is done. */
    public Timeline timeline(Run run) {
        return timelines.get(
                run.id(),
                id -> store.content(run.request().scenarioId(), id)
                        .map(planned -> new Timeline(planned.scenario(), planned.plan()))
                        .orElseThrow(() -> new NotFound("planning.noPlan")));
    }

    /** Whether the scenario has changed since the run began, in more than its name. */
    public boolean outdated(StoredScenario stored, Run run) {
        Scenario now = stored.scenario();
        return run.request().version() != stored.version()
                && scenarios
                        .asOf(stored.id(), run.request().version())
                        .filter(then -> then.withName(now.name()).equals(now))
                        .isEmpty();
    }

    /** Makes a run's plan the one that the yard follows. Once work is recorded, that takes an accepted replan. */
    public void choose(Run run) {
        Refusal.unless(run.status() == Status.DONE, "planning.noPlan");
        long scenarioId = run.request().scenarioId();
        locks.run(scenarioId, () -> {
            Refusal.unless(
                    run.request().purpose() != Purpose.REPLAN && !record.underWay(scenarioId), "planning.underWay");
            scenarios.setWorkingRun(scenarioId, run.id());
        });
    }

    private static Jobs.Queue queueFor(Run.Request request) {
        if (request.budget().compareTo(QUICK) > 0 && !request.planner().equals(Planners.BASELINE)) {
            return Jobs.Queue.SEARCH;
        }
        return request.purpose() == Purpose.REPLAN ? Jobs.Queue.REPLAN : Jobs.Queue.QUICK;
    }

    private void work(
            long id,
            Run.Request request,
            Scenario scenario,
            Planner planner,
            PlanRequest planRequest,
            Consumer<Plan> next) {
        if (!store.advance(id, Status.QUEUED, Status.RUNNING)) {
            return;
        }
        long began = System.nanoTime();
        // A replan is compared with the plan in force, and the standard rule is its own baseline.
        boolean standardRule = planner.name().equals(Planners.BASELINE);
        TimedBaseline baseline = standardRule || request.purpose() == Purpose.REPLAN
                ? TimedBaseline.skipped(planRequest)
                : TimedBaseline.of(scenario, planRequest, System::nanoTime);
        Plan plan = planner.plan(scenario, baseline.rest());
        Duration took = Duration.ofNanos(System.nanoTime() - began);
        Score score = Referee.score(scenario, plan.moves(), plan.roster());
        Run.Result result = new Run.Result(score, took, standardRule ? TimedBaseline.summary(score) : baseline.score());
        next.accept(plan);
        save(id, request, new PlannedScenario(scenario, plan), result);
    }

    private void save(long id, Run.Request request, PlannedScenario planned, Run.Result result) {
        RunStore.Content content = store.pack(request.scenarioId(), planned);
        locks.run(request.scenarioId(), () -> {
            boolean working = becomesWorkingPlan(id, request);
            database.atomically(() -> {
                store.finish(id, content, result);
                if (working) {
                    scenarios.setWorkingRun(request.scenarioId(), id);
                }
                return true;
            });
        });
    }

    /** A slow run must not displace one that was asked for after it. */
    private boolean becomesWorkingPlan(long id, Run.Request request) {
        if (request.purpose() != Purpose.PLAN || record.underWay(request.scenarioId())) {
            return false;
        }
        long working = scenarios
                .find(request.scenarioId())
                .map(StoredScenario::workingRun)
                .orElse(0L);
        return working < id;
    }

    private static String jobName(long runId) {
        return "run " + runId;
    }
}
