package blockyard.service.daily;

import blockyard.record.Conflict;
import blockyard.record.Logbook;
import blockyard.record.Proposal;
import blockyard.record.RemainingProblem;
import blockyard.record.Timeline;
import blockyard.record.saved.Run;
import blockyard.record.saved.Status;
import blockyard.record.saved.StoredScenario;
import blockyard.scheduling.Budget;
import blockyard.scheduling.PlanRequest;
import blockyard.scheduling.Progress;
import blockyard.scheduling.catalog.Planners;
import blockyard.service.NotFound;
import blockyard.service.Runs;
import blockyard.service.Scenarios;
import blockyard.yard.Block;
import blockyard.yard.Cell;
import blockyard.yard.Message;
import blockyard.yard.Plan;
import blockyard.yard.Referee;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import blockyard.yard.Score;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** New plans from the real state, with or without a new pin. Each is a run that changes nothing until it is accepted. */
public final class Replans {
    /** Leaves time within a second to store the answer and show it. */
    public static final Duration FIRST_ANSWER = Duration.ofMillis(500);

    /** How long closing a day waits for its replan. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** How long a yard must have been left alone before its next replan is prepared. */
    public static final Duration QUIET = Duration.ofSeconds(5);

    /** "What if I put it here?" */
    public record Pin(String block, Cell cell) {}

    private final Records records;
    private final Workdays workdays;
    private final Scenarios scenarios;
    private final Runs runs;
    private final PreparedReplans prepared = new PreparedReplans(Planners.named(Planners.BEST));

    public Replans(Records records, Workdays workdays, Scenarios scenarios, Runs runs) {
        this.records = records;
        this.workdays = workdays;
        this.scenarios = scenarios;
        this.runs = runs;
    }

    /**
     * Starts the search from the plan in force, for the slips that the yard has seen.
     *
     * @throws Refusal at once, if pins or closures leave no legal plan
     */
    public Run propose(long id, @Nullable Pin pin, Duration time) {
        Question question = question(id, pin, time);
        if (!question.request().slips().datesHold()) {
            prepared.watch(id);
        }
        return runs.start(
                question.stored(),
                question.scenario(),
                Run.Purpose.REPLAN,
                prepared.plannerFor(id),
                question.request());
    }

    /** Works out the next replan of one yard whose dates move, if any has changed and then been left alone since the last call. */
    public void prepare(Progress progress) {
        for (long id : prepared.watched()) {
            try {
                if (prepared.due(id, workdays.stamp(scenarios.get(id)))) {
                    Question question = question(id, null, PreparedReplans.TIME);
                    prepared.prepare(id, question.scenario(), question.request(), progress);
                    return;
                }
            } catch (Refusal goneOrWithoutPlan) {
                prepared.forget(id);
            }
        }
    }

    /**
     * Replans and accepts the answer unseen, as a yard may ask for after each day.
     *
     * @return whether the answer came in time and was not overtaken by another change
     */
    public boolean replanUnseen(long id, String author) {
        Logbook logbook = workdays.logbook(id);
        try {
            Run run = runs.awaitEnd(propose(id, null, FIRST_ANSWER), PATIENCE);
            if (run.status() == Status.DONE) {
                accept(run, logbook.plan().version(), author);
            }
            return run.status() == Status.DONE;
        } catch (Refusal notNow) {
            return false;
        }
    }

    public Run get(long id, long runId) {
        Run run = runs.get(id, runId);
        if (run.request().purpose() != Run.Purpose.REPLAN) {
            throw new NotFound("planning.noSuchRun");
        }
        return run;
    }

    /** The pin that a finished run has tried out: the one that the stored scenario did not have. */
    public Optional<Pin> pin(Run run) {
        Map<String, Block> stored = scenarios
                .asOf(run.request().scenarioId(), run.request().version())
                .blocksById();
        for (Block block : runs.timeline(run).scenario().blocks()) {
            if (block.pin() != null
                    && !block.pin()
                            .equals(stored.getOrDefault(block.id(), block).pin())) {
                return Optional.of(new Pin(block.id(), block.pin()));
            }
        }
        return Optional.empty();
    }

    /**
     * What a finished run would change.
     *
     * @throws Conflict if the yard or the schedule has changed since it began
     */
    public Proposal review(StoredScenario stored, Logbook logbook, Run run) {
        RemainingProblem problem = problem(logbook, pin(run).orElse(null));
        return Proposal.of(
                logbook,
                problem,
                answer(problem, run),
                records.slips().of(stored).toPlanFor());
    }

    /**
     * Makes a run's plan the one in force, and sets the pin.
     *
     * @param seen the version of the plan that it was compared with
     */
    public Logbook accept(Run run, int seen, String author) {
        Pin pin = pin(run).orElse(null);
        long id = run.request().scenarioId();
        return scenarios.change(id, change -> {
            Logbook logbook = workdays.logbook(id);
            RemainingProblem problem = problem(logbook, pin);
            Plan plan = answer(problem, run);
            if (logbook.plan().version() != seen && !logbook.remaining().equals(problem.orders(plan))) {
                throw new Conflict("daily.refused.overtaken");
            }
            StoredScenario stored = pin == null
                    ? change.stored()
                    : scenarios.edit(
                            change, author, Changes.pin(logbook.scenario().site(), pin.block(), pin.cell()));
            if (change.record().isEmpty()) {
                Plan whole = Referee.pass(stored.scenario(), plan.planner(), plan.moves());
                records.publish(change, stored.version(), Run.Purpose.PLAN, stored.scenario(), whole);
                return Logbook.open(stored.scenario(), whole.moves(), 1);
            }
            return records.update(
                    change,
                    author,
                    plan.planner(),
                    present -> present.ordering(problem.orders(plan)),
                    (before, after) -> Message.of(
                            "daily.event.replanned",
                            after.plan().version(),
                            problem.score(after.remaining()).lifts()));
        });
    }

    /** What the plan in force costs from here on. */
    public Score cost(Logbook logbook) {
        return logbook.remainingProblem().score(logbook.remaining());
    }

    private record Question(StoredScenario stored, Scenario scenario, PlanRequest request) {}

    private Question question(long id, @Nullable Pin pin, Duration time) {
        // Both of one instant: a pin that the run has and its version lacks would count as one being tried out.
        record State(StoredScenario stored, Logbook logbook) {}
        State state = scenarios.locked(id, () -> new State(scenarios.get(id), workdays.logbook(id)));
        Logbook logbook = state.logbook();
        RemainingProblem problem = problem(logbook, pin);
        PlanRequest request = PlanRequest.within(Budget.of(time))
                .aimingAt(PlanRequest.Aim.FEW_CHANGES)
                .expecting(records.slips().of(state.stored()).toPlanFor())
                .startingFrom(problem.repair(logbook.referenceMoves()).moves());
        return new Question(state.stored(), problem.scenario(), request);
    }

    private Plan answer(RemainingProblem problem, Run run) {
        Timeline timeline = runs.timeline(run);
        if (!timeline.scenario().withName("").equals(problem.scenario().withName(""))) {
            throw new Conflict("daily.refused.overtaken");
        }
        return problem.adopt(timeline.plan());
    }

    private static RemainingProblem problem(Logbook logbook, @Nullable Pin pin) {
        if (pin == null) {
            return logbook.remainingProblem();
        }
        Scenario pinned = Changes.pin(logbook.scenario().site(), pin.block(), pin.cell())
                .change()
                .apply(logbook.scenario());
        RemainingProblem problem = new RemainingProblem(pinned, logbook.today(), logbook.yard());
        Block block = problem.scenario().blocksById().get(pin.block());
        Refusal.unless(
                block != null && block.depart() > Math.max(1, block.arrive()), "daily.refused.noNight", pin.block());
        return problem;
    }
}
