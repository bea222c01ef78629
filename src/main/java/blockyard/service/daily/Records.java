package blockyard.service.daily;

import blockyard.record.HistoryGuard;
import blockyard.record.Logbook;
import blockyard.record.RemainingProblem;
import blockyard.record.WorkPlan;
import blockyard.record.YardEvent;
import blockyard.record.saved.Run;
import blockyard.record.saved.StoredScenario;
import blockyard.scheduling.PlanRequest;
import blockyard.service.NotFound;
import blockyard.service.YardRecord;
import blockyard.store.Database;
import blockyard.store.HistoryStore;
import blockyard.store.PlannedScenario;
import blockyard.store.RecordStore;
import blockyard.store.RunStore;
import blockyard.store.ScenarioStore;
import blockyard.store.StoredRecord;
import blockyard.yard.Message;
import blockyard.yard.Plan;
import blockyard.yard.Refusal;
import blockyard.yard.Scenario;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Keeps each yard's logbook, and keeps it in step with the scenario and the working plan. */
public final class Records implements YardRecord {
    private final Database database;
    private final RecordStore store;
    private final HistoryStore history;
    private final ScenarioStore scenarios;
    private final RunStore runs;

    public Records(Database database, ScenarioStore scenarios, RunStore runs) {
        this.database = database;
        this.store = new RecordStore(database);
        this.history = new HistoryStore(database);
        this.scenarios = scenarios;
        this.runs = runs;
    }

    @Override
    public boolean underWay(long scenarioId) {
        return store.revision(scenarioId).isPresent();
    }

    @Override
    public void follow(StoredScenario before, Scenario after, String author) {
        long id = before.id();
        store.find(id).ifPresent(record -> {
            Logbook logbook = logbook(before.scenario(), record);
            past(id, logbook, record).requireKept(after);
            Logbook next = logbook.changedTo(after);
            save(id, before.version() + 1, record.first(), next);
            if (!after.withName("").equals(before.scenario().withName(""))) {
                publish(id, before.version() + 1, next, RemainingProblem.REPAIR);
            }
        });
    }

    Optional<Logbook> find(long id) {
        return store.find(id).map(record -> logbook(scenarioOf(id, record), record));
    }

    Optional<HistoryGuard> past(long id) {
        return store.find(id).map(record -> past(id, logbook(scenarioOf(id, record), record), record));
    }

    long revision(long id) {
        return store.revision(id).orElse(0L);
    }

    List<YardEvent> events(long id, int period) {
        return store.events(id, period);
    }

    WorkPlan plan(long id, int version) {
        return store.plan(id, version);
    }

    void open(StoredScenario stored, Logbook logbook, String author, boolean repaired) {
        save(stored.id(), stored.version(), logbook.today(), logbook);
        history.add(
                stored.id(),
                author,
                Message.of("daily.event.opened", logbook.scenario().day(logbook.today())));
        if (repaired) {
            publish(stored.id(), stored.version(), logbook, RemainingProblem.REPAIR);
        }
    }

    /** Applies an operation to the newest logbook. One that changes nothing leaves no trace. */
    Logbook update(long id, String author, String planner, UnaryOperator<Logbook> operation, Summary summary) {
        return database.atomically(() -> {
            StoredRecord record = store.find(id).orElseThrow(() -> new Refusal("daily.refused.notOpen"));
            Logbook before = logbook(scenarioOf(id, record), record);
            Logbook after = operation.apply(before);
            if (!after.equals(before)) {
                save(id, record.scenarioVersion(), record.first(), after);
                history.add(id, author, summary.of(before, after));
            }
            if (after.plan().version() != before.plan().version()) {
                publish(id, record.scenarioVersion(), after, planner);
            }
            return after;
        });
    }

    /** The line that an operation leaves in the history. */
    interface Summary {
        Message of(Logbook before, Logbook after);
    }

    /** Stores a finished plan as a run and makes it the working plan, which is what the plan page shows. */
    void publish(long id, int version, Run.Purpose purpose, Scenario scenario, Plan plan) {
        long run = runs.queue(new Run.Request(
                id, version, purpose, plan.planner(), PlanRequest.Aim.FEW_CHANGES.name(), Duration.ZERO));
        runs.finish(run, new PlannedScenario(scenario, plan), new Run.Result(plan.score(), Duration.ZERO, null));
        scenarios.setWorkingRun(id, run);
    }

    private void publish(long id, int version, Logbook logbook, String planner) {
        if (logbook.plan().trouble() == null) {
            RemainingProblem problem = logbook.remainingProblem();
            publish(id, version, Run.Purpose.REPLAN, problem.scenario(), problem.asPlan(planner, logbook.remaining()));
        }
    }

    private void save(long id, int version, int first, Logbook logbook) {
        store.save(
                id,
                new StoredRecord(version, first, logbook.today(), logbook.morning(), logbook.events(), logbook.plan()));
    }

    private HistoryGuard past(long id, Logbook logbook, StoredRecord record) {
        Set<String> retrieved = new HashSet<>(store.retrieved(id));
        logbook.scenario().blocks().stream()
                .filter(block -> block.depart() < record.first())
                .forEach(block -> retrieved.add(block.id()));
        return new HistoryGuard(logbook, retrieved);
    }

    private Scenario scenarioOf(long id, StoredRecord record) {
        return scenarios.asOf(id, record.scenarioVersion()).orElseThrow(() -> new NotFound("planning.noSuchLink"));
    }

    private static Logbook logbook(Scenario scenario, StoredRecord record) {
        return new Logbook(scenario, record.today(), record.morning(), record.events(), record.plan());
    }
}
